/** Measures a glTF document, and checks that it is small enough to be loaded.  */
import { cornersBetween } from '../../../../base/boxes';
import { damaged, entryOf, Unsupported, type Vector } from '../../../bytes';
import { listIn, numberIn, objectOf, type Json } from '../../json';
import { checkTriangleCount, MAX_TRIANGLES } from '../meshes';
import { boundsOf, fromYUp, type Bounds } from '../model';
import { apply, fromQuaternion, IDENTITY, within, type Transform } from '../transform';

const MAX_NODES = 10_000;
const MAX_NODE_DEPTH = 200;
/** An accessor without data is filled with zeros, so its count alone could exhaust the memory. */
const MAX_ELEMENTS = 20 * MAX_TRIANGLES;

/** By component type: the whole number that stands for 1, where an accessor is normalized. */
const UNITS = new Map([
  [5120, 127],
  [5121, 255],
  [5122, 32767],
  [5123, 65535],
]);

function vectorIn(value: unknown, start = 0, usual = 0): Vector {
  const [x = usual, y = usual, z = usual] = listIn(value)
    .slice(start, start + 3)
    .map(numberIn);
  return [x, y, z];
}

/** The entry of one of the document's lists. */
export function referredTo(document: Json, list: string, index: unknown): Json {
  return objectOf(entryOf(listIn(document[list]), typeof index === 'number' ? index : -1));
}

function transformOf({ matrix, rotation, translation, scale }: Json): Transform {
  if (matrix)
    return [vectorIn(matrix), vectorIn(matrix, 4), vectorIn(matrix, 8), vectorIn(matrix, 12)];
  const [x, y, z] = vectorIn(scale, 0, 1);
  const turn = fromQuaternion(listIn(rotation).map(numberIn), vectorIn(translation));
  return within(turn, [[x, 0, 0], [0, y, 0], [0, 0, z], IDENTITY[3]]);
}

function cornersOf({ min, max, normalized, componentType }: Json): Vector[] {
  const unit = normalized === true ? (UNITS.get(numberIn(componentType)) ?? 1) : 1;
  const inUnits = (end: unknown): number[] => vectorIn(end).map((part) => part / unit);
  return cornersBetween(inUnits(min), inUnits(max));
}

function checkSize(document: Json): void {
  const counts = listIn(document.accessors).flatMap((accessor) => [
    objectOf(accessor),
    objectOf(objectOf(accessor).sparse),
  ]);
  const elements = counts.reduce((sum, { count }) => sum + Math.abs(Number(count ?? 0)), 0);
  if (!(elements <= MAX_ELEMENTS) || listIn(document.nodes).length > MAX_NODES)
    throw new Unsupported('has too many parts to be read');
}

export function measureGltf(document: Json): Bounds {
  checkSize(document);
  if (document.scenes === undefined) throw new Unsupported('has no scene to draw');
  const positions: number[] = [];
  const seen = new Set<unknown>();
  let triangleCount = 0;

  function visit(index: unknown, parent: Transform, depth: number): void {
    if (seen.has(index)) throw damaged();
    if (depth > MAX_NODE_DEPTH) throw new Unsupported('is nested too deeply to be read');
    seen.add(index);
    const node = referredTo(document, 'nodes', index);
    const transform = within(parent, transformOf(node));
    const primitives =
      node.mesh === undefined ? [] : listIn(referredTo(document, 'meshes', node.mesh).primitives);
    for (const { attributes, indices } of primitives.map(objectOf)) {
      const { POSITION: position } = objectOf(attributes);
      if (position === undefined) continue;
      const vertices = referredTo(document, 'accessors', position);
      const drawn = indices === undefined ? vertices : referredTo(document, 'accessors', indices);
      // Each primitive is a call to the graphics card, so it counts for more than its triangles.
      triangleCount += Math.max(MAX_TRIANGLES / MAX_NODES, numberIn(drawn.count) / 3);
      checkTriangleCount(triangleCount);
      // A skinned mesh is placed by its bones, and not by its node.
      const placed = node.skin === undefined ? transform : IDENTITY;
      for (const corner of cornersOf(vertices)) positions.push(...fromYUp(apply(placed, corner)));
    }
    for (const child of listIn(node.children)) visit(child, transform, depth + 1);
  }

  for (const root of listIn(referredTo(document, 'scenes', document.scene ?? 0).nodes))
    visit(root, IDENTITY, 0);
  const bounds = boundsOf([positions]);
  // A node outside the scene may still be a bone, which the loader would follow round a circle.
  const children = listIn(document.nodes).flatMap((node, index) =>
    seen.has(index) ? [] : listIn(objectOf(node).children),
  );
  if (children.length > 0 && listIn(document.skins).length > 0)
    throw new Unsupported('has bones outside its scene');
  return bounds;
}
