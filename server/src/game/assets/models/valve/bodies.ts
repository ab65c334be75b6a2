/** A GoldSrc or Source model has parts, such as a head, and each part has models to choose from. One number chooses for all. */

export interface BodyPart {
  readonly count: number;
  /** By how much the number must grow to choose this part's next model. */
  readonly step: number;
}

const MAX_BODIES = 2 ** 31;

export function chosenModel({ count, step }: BodyPart, body = 0): number {
  return count > 1 && step > 0 ? Math.floor(body / step) % count : 0;
}

export function bodyCount(parts: readonly BodyPart[]): number {
  return Math.min(
    MAX_BODIES,
    parts.reduce((product, { count }) => product * Math.max(1, count), 1),
  );
}
