/** What stands around the model: its box, the grid and the axes. */
import {
  AxesHelper,
  Box3,
  Box3Helper,
  Color,
  GridHelper,
  Group,
  Vector3,
  type Object3D,
  Texture,
  type BufferGeometry,
} from 'three';
import { materialsOf } from './objects';
import type { EntityBox } from '../../../../../server/src/protocol/entity';
import { type PreviewBounds } from '../../../../../server/src/protocol/preview';

const USUAL_BOX_COLOR = '#9a9a9a';
const GRID_COLOR = 0x808080;
const GRID_OPACITY = 0.3;
/** About this many cells span the entity. */
const CELLS_ACROSS = 4;
const GRID_CELLS = 12;

export function box3Of({ min, max }: PreviewBounds): Box3 {
  return new Box3().setFromPoints([new Vector3().fromArray(min), new Vector3().fromArray(max)]);
}

/** `extent` holds both the model and the box. The grid is under it, and its cells are a power of two. */
export function stageOf(box: EntityBox | undefined, extent: Box3): Group {
  const span = Math.max(...extent.getSize(new Vector3()).toArray());
  const cell = 2 ** Math.round(Math.log2(span / CELLS_ACROSS));
  const grid = new GridHelper(cell * GRID_CELLS, GRID_CELLS, GRID_COLOR, GRID_COLOR).rotateX(
    Math.PI / 2,
  );
  // A little lower, so that it does not flicker through the underside.
  grid.position.z = extent.min.z - span / 1000;
  Object.assign(grid.material, { transparent: true, opacity: GRID_OPACITY, depthWrite: false });
  grid.renderOrder = -1;
  const stage = new Group().add(grid, new AxesHelper(span * 0.8));
  return box
    ? stage.add(new Box3Helper(box3Of(box), new Color(box.color ?? USUAL_BOX_COLOR)))
    : stage;
}

/** The graphics card keeps what an object has used until it is told. */
export function dispose(object: Object3D): void {
  object.traverse((part) => {
    if ('geometry' in part) (part.geometry as BufferGeometry).dispose();
    for (const material of materialsOf(part)) {
      for (const value of Object.values(material)) if (value instanceof Texture) value.dispose();
      material.dispose();
    }
  });
}
