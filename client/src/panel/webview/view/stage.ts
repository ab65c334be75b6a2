/** What stands around the model: its box, its helpers, the grid and the axes. */
import {
  AxesHelper,
  Box3,
  Box3Helper,
  BufferGeometry,
  Color,
  Euler,
  GridHelper,
  Group,
  Line,
  LineBasicMaterial,
  MathUtils,
  Sphere,
  Texture,
  Vector3,
  type Object3D,
} from 'three';
import type { EntityBox, EntityGuide } from '../../../../../server/src/protocol/entity';
import type { PreviewBounds } from '../../../../../server/src/protocol/preview';
import { materialsOf } from './objects';

const USUAL_BOX_COLOR = '#9a9a9a';
const USUAL_GUIDE_COLOR = '#d7a700';
const CIRCLE_POINTS = 96;
const GRID_COLOR = 0x808080;
const GRID_OPACITY = 0.3;
/** About this many cells span the entity. */
const CELLS_ACROSS = 4;
const GRID_CELLS = 12;

export function box3Of({ min, max }: PreviewBounds): Box3 {
  return new Box3().setFromPoints([new Vector3().fromArray(min), new Vector3().fromArray(max)]);
}

/** From pitch, yaw and roll in degrees. */
export function rotationOf([pitch = 0, yaw = 0, roll = 0]: readonly number[]): Euler {
  return new Euler(
    MathUtils.degToRad(roll),
    MathUtils.degToRad(pitch),
    MathUtils.degToRad(yaw),
    'ZYX',
  );
}

function linesOf({ shape, from, to }: EntityGuide, color: Color): Object3D[] {
  if (shape === 'box') return [new Box3Helper(box3Of({ min: from, max: to }), color)];
  const through = (points: readonly Vector3[]): Line =>
    new Line(new BufferGeometry().setFromPoints([...points]), new LineBasicMaterial({ color }));
  if (shape === 'line') return [through([from, to].map((end) => new Vector3().fromArray(end)))];
  const [radius = 0] = to;
  const circle = Array.from({ length: CIRCLE_POINTS + 1 }, (_, index) =>
    new Vector3().setFromCylindricalCoords(radius, (index / CIRCLE_POINTS) * 2 * Math.PI, 0),
  );
  return [
    through(circle),
    through(circle).rotateX(Math.PI / 2),
    through(circle).rotateZ(Math.PI / 2),
  ];
}

export function guideObject(guide: EntityGuide): Group {
  const group = new Group().add(...linesOf(guide, new Color(guide.color ?? USUAL_GUIDE_COLOR)));
  group.rotation.copy(rotationOf(guide.angles));
  return group;
}

/** The smallest ball that holds a helper's shape. */
export function ballAround({ shape, from, to, angles }: EntityGuide): Sphere {
  const ball = box3Of({ min: from, max: to }).getBoundingSphere(new Sphere());
  ball.center.applyEuler(rotationOf(angles));
  return shape === 'sphere' ? ball.set(ball.center, to[0] ?? 0) : ball;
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
