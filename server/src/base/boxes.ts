/** Points and boxes in a level. */

export type Triple = readonly [number, number, number];

export interface Box {
  readonly min: Triple;
  readonly max: Triple;
}

type Point = readonly number[];

/** The eight corners of the box that has these two as opposite ones. */
export function cornersBetween(one: Point, other: Point): Triple[] {
  const ends = (axis: number): number[] => [one[axis] ?? 0, other[axis] ?? 0];
  return ends(0).flatMap((x) => ends(1).flatMap((y) => ends(2).map((z): Triple => [x, y, z])));
}

/** The smallest box that holds a few points. */
export function boxAround(points: readonly Point[]): Box {
  const corner = (pick: typeof Math.min): Triple => {
    const along = (axis: number): number => pick(...points.map((point) => point[axis] ?? 0));
    return [along(0), along(1), along(2)];
  };
  return { min: corner(Math.min), max: corner(Math.max) };
}

export function tripleOf(numbers: readonly number[] | undefined): Triple | undefined {
  const [x, y, z] = numbers ?? [];
  return x === undefined || y === undefined || z === undefined ? undefined : [x, y, z];
}
