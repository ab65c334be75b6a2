/** Compares the classes of an FGD with those of a game: whether they belong together, and which the FGD lacks. */
import { sentences } from '../../base/english';
import type { Entry } from '../../model/load/entry';
import { isEntity } from '../../model/load/links';
import type { Load } from '../../model/load/load';
import { describeUnreadFiles } from '../unread';
import type { ClassSource } from './class-source';
import type { NamedPlace } from './description';

/** Right pairs link over 80% of their classes. Games of one family share up to about 60%. */
export const MIN_SHARE = 0.7;
/** So few missing classes are worth listing, unless there are hardly any others. */
const FEW_MISSING = 5;
const MIN_SHARE_OF_FEW = 0.25;
const MIN_WRITTEN = 3;
/** A file with fewer entities than this is judged together with the files that load with it. */
const ENOUGH_ENTITIES = 10;

export interface Pairing {
  readonly linked: number;
  readonly total: number;
  readonly fits: boolean;
  /** The one entry at which to say that the pair is wrong. */
  readonly first: Entry | undefined;
}

function pairingOf(entities: readonly Entry[], source: ClassSource): Pairing {
  const counted = entities.filter(({ name = '' }) => source.canJudge(name));
  const linked = counted.filter(({ name = '' }) => source.has(name)).length;
  const total = counted.length;
  const least = total - linked > FEW_MISSING ? MIN_SHARE : MIN_SHARE_OF_FEW;
  // A young game has written few of its classes, but the FGD has most of those.
  const isYoung = linked >= MIN_WRITTEN && linked >= MIN_SHARE * source.classes.length;
  return { linked, total, fits: isYoung || linked >= least * total, first: counted[0] };
}

/** What follows from the names of a load's classes. An edit that changes a name makes a new load. */
interface Comparison {
  readonly source: ClassSource;
  readonly pairings: Map<string, Pairing>;
  missingClasses?: readonly NamedPlace[];
}

const comparisons = new WeakMap<Load, Comparison>();

function comparisonOf(load: Load, source: ClassSource): Comparison {
  const known = comparisons.get(load);
  const comparison =
    known?.source === source ? known : { source, pairings: new Map<string, Pairing>() };
  comparisons.set(load, comparison);
  return comparison;
}

/** An included file may be the base game's, so each large file is judged by itself. */
export function pairingIn(load: Load, path: string, source: ClassSource): Pairing {
  const { pairings } = comparisonOf(load, source);
  const remembered = (id: string, make: () => Pairing): Pairing => {
    const pairing = pairings.get(id) ?? make();
    pairings.set(id, pairing);
    return pairing;
  };
  const own = remembered(path, () =>
    pairingOf((load.byPath.get(path) ?? []).filter(isEntity), source),
  );
  if (own.total >= ENOUGH_ENTITIES) return own;
  const whole = remembered('', () => pairingOf(load.entries.filter(isEntity), source));
  return load.includeOrder.database ? whole : { ...whole, first: own.first };
}

/** The game's classes that a load does not declare. */
export function missingClasses(load: Load, source: ClassSource): readonly NamedPlace[] {
  const isDeclared = (name: string): boolean =>
    load
      .named(name)
      .some(
        (entry) =>
          isEntity(entry) && (source.conventions.ignoresCaseOfClasses || entry.name === name),
      );
  return (comparisonOf(load, source).missingClasses ??= source.classes.filter(
    ({ name }) => !isDeclared(name),
  ));
}

export function wrongPairMessage(
  { linked, total }: Pairing,
  { name, unread }: ClassSource,
): string {
  return sentences(
    `Only ${linked} of this FGD's ${total} classes are in the ${name} code that is linked, so the two seem to be for different games.`,
    describeUnreadFiles(unread, 'code'),
  );
}
