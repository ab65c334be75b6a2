/** An index as its owner holds it: it can be paused, and let go of while it is being read. */

/** Something that is read from the disk, and kept up to date. */
export interface Index {
  /** For the progress bar, such as "game code". */
  readonly title: string;
  readonly hasWork: boolean;
  /** Rises whenever its answers may have changed. */
  readonly revision: number;
  /** Yields the number of files read so far, often enough to be paused. It may be abandoned at any yield. */
  work(): Generator<number>;
}

export class Work<Held extends Index = Index> {
  /** Completes "Reading the game code ...", while it is paused. */
  pausedBecause: string | undefined;
  private isReleased = false;
  private pauses = 0;

  constructor(readonly index: Held) {}

  get title(): string {
    return this.index.title;
  }

  get revision(): number {
    return this.index.revision + this.pauses;
  }

  private get isActive(): boolean {
    return !this.isReleased && this.pausedBecause === undefined;
  }

  get isDue(): boolean {
    return this.isActive && this.index.hasWork;
  }

  *steps(): Generator<number> {
    for (const count of this.index.work()) {
      yield count;
      if (!this.isActive) return;
    }
  }

  pause(cause: string): void {
    this.pausedBecause = cause;
    this.pauses++;
  }

  resume(): void {
    if (this.pausedBecause !== undefined) this.pauses++;
    this.pausedBecause = undefined;
  }

  release(): void {
    this.isReleased = true;
  }
}

/** Passes on each pause of some work, as the count so far. */
export function* counting<Result>(
  steps: Generator<void, Result>,
  count: number,
): Generator<number, Result> {
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield count;
  return step.value;
}
