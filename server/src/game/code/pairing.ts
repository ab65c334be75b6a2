/** Compares the classes of an FGD with those of a game: whether they belong together, and what each lacks. */
import { sentences } from '../../base/english';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import type { Entry } from '../../model/load/entry';
import { isEntity } from '../../model/load/links';
import type { Load } from '../../model/load/load';
import { describeUnreadFiles } from '../unread';
import type { TestedFlag } from './classes/class-flags';
import type { CodeClass, CodeMember, Located } from './facts';
import type { GameCode } from './game-code';

/** Right pairs link over 80% of their classes. Games of one family share up to about 60%. */
export const MIN_SHARE = 0.7;
/** So few missing classes are worth listing, unless there are hardly any others. */
const FEW_MISSING = 5;
const MIN_SHARE_OF_FEW = 0.25;
const MIN_WRITTEN = 3;
/** A file with fewer entities than this is judged together with the files that load with it. */
const ENOUGH_ENTITIES = 10;
/** A C++ class with more subclasses than this is a general base, such as that of all entities. */
const MAX_SUBCLASSES = 20;

export interface Pairing {
  readonly linked: number;
  readonly total: number;
  readonly fits: boolean;
  /** The one entry at which to say that the pair is wrong. */
  readonly first: Entry | undefined;
}

function pairingOf(entities: readonly Entry[], code: GameCode): Pairing {
  const counted = entities.filter(
    ({ name = '' }) => !code.engine.otherClasses.test(name) && !code.mayBeListedElsewhere(name),
  );
  const linked = counted.filter(({ name = '' }) => code.linksOf(name).length > 0).length;
  const total = counted.length;
  const least = total - linked > FEW_MISSING ? MIN_SHARE : MIN_SHARE_OF_FEW;
  // A young game has written few of its classes, but the FGD has most of those.
  const isYoung = linked >= MIN_WRITTEN && linked >= MIN_SHARE * code.entities.length;
  return { linked, total, fits: isYoung || linked >= least * total, first: counted[0] };
}

/** What follows from the names of a load's classes. An edit that changes a name makes a new load. */
interface Comparison {
  readonly code: GameCode;
  readonly pairings: Map<string, Pairing>;
  missingClasses?: readonly Located<CodeClass>[];
}

const comparisons = new WeakMap<Load, Comparison>();

function comparisonOf(load: Load, code: GameCode): Comparison {
  const known = comparisons.get(load);
  const comparison = known?.code === code ? known : { code, pairings: new Map<string, Pairing>() };
  comparisons.set(load, comparison);
  return comparison;
}

/** An included file may be the base game's, so each large file is judged by itself. */
export function pairingIn(load: Load, path: string, code: GameCode): Pairing {
  const { pairings } = comparisonOf(load, code);
  const remembered = (id: string, make: () => Pairing): Pairing => {
    const pairing = pairings.get(id) ?? make();
    pairings.set(id, pairing);
    return pairing;
  };
  const own = remembered(path, () =>
    pairingOf((load.byPath.get(path) ?? []).filter(isEntity), code),
  );
  if (own.total >= ENOUGH_ENTITIES) return own;
  const whole = remembered('', () => pairingOf(load.entries.filter(isEntity), code));
  return load.includeOrder.database ? whole : { ...whole, first: own.first };
}

/** The game's classes that a load does not declare. */
export function missingClasses(load: Load, code: GameCode): readonly Located<CodeClass>[] {
  const isDeclared = (name: string): boolean =>
    load
      .named(name)
      .some(
        (entry) => isEntity(entry) && (code.engine.ignoresCaseOf.classes || entry.name === name),
      );
  return (comparisonOf(load, code).missingClasses ??= code.entities.filter(
    ({ name }) => !isDeclared(name),
  ));
}

/** Whether a class of the FGD has a member that the game would take for this one. */
function declares(resolved: ResolvedClass, code: GameCode): (member: CodeMember) => boolean {
  const idOf = ({ kind, name }: CodeMember): string => `${kind} ${name}`;
  const declared = new Set(
    [...resolved.members.values()]
      .flatMap(({ node }) => code.named(node.kind, node.name.text))
      .map(idOf),
  );
  // The editors turn `angle` and `angles` into each other.
  const hasAngle = resolved.key('angle') ?? resolved.key('angles');
  return (member) =>
    declared.has(idOf(member)) || (hasAngle !== undefined && /^angles?$/.test(member.name));
}

/** The members that the game has for a class and the FGD lacks, nearest first. */
export function missingMembers(resolved: ResolvedClass, code: GameCode): Located<CodeMember>[] {
  const isDeclared = declares(resolved, code);
  return code.profileOf(resolved.name).members.filter((member) => !isDeclared(member));
}

/** Whether a class has a member only because it derives from a general base, or runs a general function. */
export function isGeneral(
  { owner }: { readonly owner?: string | undefined },
  className: string,
  code: GameCode,
): boolean {
  if (owner === undefined || code.entityCountOf(owner) <= MAX_SUBCLASSES) return false;
  return code.linksOf(className).every((link) => link.owner !== owner);
}

export function wrongPairMessage({ linked, total }: Pairing, { engine, unread }: GameCode): string {
  return sentences(
    `Only ${linked} of this FGD's ${total} classes are in the ${engine.name} code that is linked, so the two seem to be for different games.`,
    describeUnreadFiles(unread, 'code'),
  );
}

/** The flags that a class's code tests and the FGD lacks. Those that the code sets itself are only its own notes. */
export function missingFlags(resolved: ResolvedClass, code: GameCode): TestedFlag[] {
  const declared = (resolved.key('spawnflags')?.options ?? []).reduce(
    (mask, { node }) => mask | Number(node.value.text),
    0,
  );
  const { tested, set } = code.profileOf(resolved.name).flags;
  return tested.filter(
    ({ bit }) => ((declared | set) & bit) === 0 && !code.engine.commonFlags.has(bit),
  );
}
