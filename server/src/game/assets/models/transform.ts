/** Moves, turns and scales points, for bones and for the nodes of a scene. */
import type { Vector } from '../../bytes';

/** Where the x, y and z axes point, and where the origin is. */
export type Transform = readonly [x: Vector, y: Vector, z: Vector, origin: Vector];

export const IDENTITY: Transform = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0, 0, 0],
];

export function apply([x, y, z, origin]: Transform, point: Vector): Vector {
  const along = (axis: 0 | 1 | 2): number =>
    x[axis] * point[0] + y[axis] * point[1] + z[axis] * point[2] + origin[axis];
  return [along(0), along(1), along(2)];
}

/** The transform that applies `inner` and then `outer`. */
export function within(outer: Transform, [x, y, z, origin]: Transform): Transform {
  const turn: Transform = [outer[0], outer[1], outer[2], IDENTITY[3]];
  return [apply(turn, x), apply(turn, y), apply(turn, z), apply(outer, origin)];
}

export function fromQuaternion(
  [x = 0, y = 0, z = 0, w = 1]: readonly number[],
  origin: Vector,
): Transform {
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)],
    [2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)],
    [2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)],
    origin,
  ];
}

/** Turns about x, then y, then z, by angles in radians. */
export function fromAngles(angles: Vector, origin: Vector): Transform {
  const about = (axis: 0 | 1 | 2, place = IDENTITY[3]): Transform =>
    fromQuaternion(
      [
        ...IDENTITY[axis].map((part) => part * Math.sin(angles[axis] / 2)),
        Math.cos(angles[axis] / 2),
      ],
      place,
    );
  return within(about(2, origin), within(about(1), about(0)));
}
