/** Works out which editor a set of items is written for, by counting their clues. */
import type { Dialect } from '../dialects/dialect';
import { DIALECTS, PLAINEST_DIALECT } from '../dialects/index';
import type { Item } from '../syntax/tree';
import { bitOf, cluesIn, type Clues, type Strength } from './clues';

export interface Detection {
  readonly dialect: Dialect;
  /** The kind of clue that decided. */
  readonly strength: Strength;
  /** The clues are good enough to call what this editor refuses an error. */
  readonly clear: boolean;
  /** The editor would load every item. */
  readonly fits: boolean;
}

/** How many items have each kind of clue for one dialect. */
interface Tally extends Clues {
  readonly dialect: Dialect;
}

/** A detection is clear when the winner has this many times the clues of any rival... */
const CLEAR_LEAD = 3;
/** ...and would refuse only a few items, or one for every so many clues. */
const FEW_MISFITS = 3;
const CLUES_PER_MISFIT = 10;

const familyOf = ({ dialect }: Tally): string => dialect.extends ?? dialect.id;

/** A dialect with clues of its own also gets those of the dialect that it extends. */
function scoreOf({ strong, dialect }: Tally, tallies: readonly Tally[]): number {
  if (strong === 0) return 0;
  const parent = tallies.find((other) => other.dialect.id === dialect.extends);
  return strong + (parent?.strong ?? 0);
}

/** Any weak clue comes first, then the fewest misfits, then the most weak clues. */
function byWeakClues(a: Tally, b: Tally): number {
  return Math.sign(b.weak) - Math.sign(a.weak) || a.misfit - b.misfit || b.weak - a.weak;
}

function guess(tallies: readonly Tally[]): Detection {
  const [best] = tallies.filter(({ dialect }) => dialect.extends === undefined).sort(byWeakClues);
  const dialect = best?.dialect ?? PLAINEST_DIALECT;
  return { dialect, strength: 'weak', clear: false, fits: !best?.misfit };
}

function detect(tallies: readonly Tally[]): Detection {
  const [best, ...others] = tallies
    .map((tally) => ({ ...tally, score: scoreOf(tally, tallies) }))
    .sort((a, b) => b.score - a.score || a.misfit - b.misfit);
  if (!best || best.score === 0) return guess(tallies);
  const rival = others.find((other) => familyOf(other) !== familyOf(best));
  const leadsClearly = best.score >= CLEAR_LEAD * (rival?.score ?? 0);
  const refusesLittle = best.misfit <= Math.max(FEW_MISFITS, best.score / CLUES_PER_MISFIT);
  return {
    dialect: best.dialect,
    strength: 'strong',
    clear: leadsClearly && refusesLittle,
    fits: best.misfit === 0,
  };
}

/** Keeps its counts up to date through edits, so that a keystroke does not look at every item. */
export class Detector {
  /** Few distinct sets of clues occur, so each is counted first and spread over the dialects later. */
  private readonly counts = new Map<Readonly<Clues>, number>();

  constructor(items: readonly Item[]) {
    for (const item of items) this.count(item, 1);
  }

  private count(item: Item, step: 1 | -1): void {
    const clues = cluesIn(item);
    this.counts.set(clues, (this.counts.get(clues) ?? 0) + step);
  }

  replace(before: Item, after: Item): void {
    this.count(before, -1);
    this.count(after, 1);
  }

  private tallyFor(dialect: Dialect): Tally {
    const bit = bitOf(dialect);
    const tally = { dialect, strong: 0, weak: 0, misfit: 0 };
    for (const [{ strong, weak, misfit }, count] of this.counts) {
      if (strong & bit) tally.strong += count;
      if (weak & bit) tally.weak += count;
      if (misfit & bit) tally.misfit += count;
    }
    return tally;
  }

  detect(): Detection {
    return detect(DIALECTS.map((dialect) => this.tallyFor(dialect)));
  }

  /**
   * The best of some editors that are suggested from outside the text. Nothing, if the text points
   * to another editor or fits them worse than its own best guess.
   */
  confirm(suggested: readonly Dialect[]): Detection | undefined {
    const own = this.detect();
    const { misfit: ownMisfit } = this.tallyFor(own.dialect);
    const agrees = ({ dialect, misfit }: Tally): boolean =>
      misfit <= Math.min(ownMisfit, FEW_MISFITS) &&
      (own.strength === 'weak' || dialect === own.dialect || dialect.extends === own.dialect.id);
    const [best] = suggested
      .map((dialect) => this.tallyFor(dialect))
      .filter(agrees)
      .sort(byWeakClues);
    const clear = own.clear || suggested.length === 1;
    return best && { ...own, dialect: best.dialect, clear, fits: best.misfit === 0 };
  }
}
