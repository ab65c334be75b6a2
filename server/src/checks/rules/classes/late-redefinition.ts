/** A class that is redefined after others have inherited from it. */
import { quoted } from '../../../base/excerpts';
import { NONE } from '../../../base/lists';
import type { Entry } from '../../../model/load/entry';
import { resolveClass } from '../../../model/classes/inheritance';
import { KeyPositions, mayHaveShiftedKeys } from '../../../model/classes/key-positions';
import { standingAt } from '../../../model/load/links';
import type { Load } from '../../../model/load/load';
import { onRedeclared } from '../shared/redeclared';
import type { Finding, Rule } from '../../rule';

type Outcome = Omit<Finding, 'at'> | undefined;

const ADVICE =
  'Change the original class, or declare the classes that use it again after this one.';
/** Bounds the work for a file that redefines a much-used base over and over. */
const MAX_SUBCLASSES = 2000;

function earlyUsers(rival: Entry, entry: Entry): Entry[] {
  return (rival.users ?? []).filter(({ order }) => order < entry.order);
}

/** Keys can shift in every class that inherits from the original, the new declaration included. */
function entityCountOf(rival: Entry, entry: Entry): Entry[] {
  const subclasses = new Set(earlyUsers(rival, entry));
  for (const subclass of subclasses) {
    if (subclasses.size > MAX_SUBCLASSES) break;
    for (const user of subclass.users ?? NONE) if (user.order <= entry.order) subclasses.add(user);
  }
  return [...subclasses];
}

/** A subclass matters if a mapper can place it, or a later class reads its keys. */
function matters(load: Load, subclass: Entry, entry: Entry): boolean {
  const isPlaced = subclass.role !== 'base' && standingAt(load, subclass, Infinity) === subclass;
  return isPlaced || (subclass.users ?? NONE).some(({ order }) => order > entry.order);
}

interface Shift {
  readonly subclass: string;
  readonly was: string;
  /** Absent where the position is now empty. */
  readonly now: string | undefined;
}

function shiftsIn(load: Load, rival: Entry, entry: Entry): Shift[] {
  const before = new KeyPositions(load, entry.order, resolveClass);
  const after = new KeyPositions(load, entry.order + 1, resolveClass);
  const subclasses = entityCountOf(rival, entry).filter(
    (subclass) => matters(load, subclass, entry) && mayHaveShiftedKeys(load, subclass),
  );
  return subclasses.flatMap((subclass) =>
    before.of(subclass).flatMap((key, position) => {
      const was = key?.node.name.text;
      const now = after.of(subclass)[position]?.node.name.text;
      if (was === undefined || was.toLowerCase() === now?.toLowerCase()) return [];
      return { subclass: subclass.name ?? '', was, now };
    }),
  );
}

function shiftedKeys(load: Load, rival: Entry, entry: Entry): Outcome {
  const shifts = resolveClass(load, entry)?.complete ? shiftsIn(load, rival, entry) : [];
  const shift = shifts.find(({ now }) => now === undefined) ?? shifts[0];
  if (!shift) return undefined;
  const { subclass, was, now } = shift;
  const lead = `${quoted(entry.name ?? '')} is redefined after other classes have inherited its keys by position.`;
  if (now !== undefined) {
    const message = `${lead} So ${quoted(subclass)} now has ${quoted(now)} in place of ${quoted(was)}.`;
    return {
      severity: 'warning',
      message,
      advice: 'Keep the original keys first, and in their order.',
    };
  }
  return {
    severity: 'warning',
    message: `${lead} So ${quoted(subclass)} has nothing where ${quoted(was)} was.`,
    reaction: ({ mistakes }) => mistakes.brokenKeyPositions,
    advice: ADVICE,
  };
}

/** By position, changes to the original keys do reach the earlier classes. Nothing else does. */
function addsMembers(load: Load, rival: Entry, entry: Entry): boolean {
  const original = resolveClass(load, rival)?.members;
  return [...(resolveClass(load, entry)?.members.keys() ?? [])].some((id) => !original?.has(id));
}

function tooLate(load: Load, rival: Entry, entry: Entry): Outcome {
  const [first, ...others] = earlyUsers(rival, entry);
  if (!first || entry.role !== 'base' || rival.path === entry.path) return undefined;
  const byPosition = load.dialect.inheritance.keysByPosition;
  if (byPosition && !addsMembers(load, rival, entry)) return undefined;
  const users = quoted(first.name ?? '') + (others.length > 0 ? ` and ${others.length} more` : '');
  const loss = byPosition ? ' They do not get the members that this one adds.' : '';
  return {
    // With users of its own, it is likely meant for those alone.
    severity: entry.users ? 'hint' : 'warning',
    message: (where) =>
      `Base class ${quoted(entry.name ?? '')} is redefined too late for ${users}, which inherited the one ${where}.${loss}`,
    advice: ADVICE,
  };
}

export function lateOutcome(entry: Entry, rival: Entry, load: Load): Outcome {
  if (load.dialect.freeOrder) return undefined;
  // A class that names itself as its base is reported as a cycle.
  const shifts =
    load.dialect.inheritance.keysByPosition && !entry.links.some(({ target }) => target === rival);
  return (shifts ? shiftedKeys(load, rival, entry) : undefined) ?? tooLate(load, rival, entry);
}

export const lateRedefinition: Rule = {
  code: 'late-redefinition',
  severity: 'error',
  summary:
    'A class is redefined after other classes have inherited from it. Those classes do not get the members that it adds. Hammer 4 remembers their inherited keys by position, so they get whichever keys now stand there, and it crashes if there are fewer.',
  example: {
    target: 'hammer4',
    wrong:
      '@include "boats.fgd"\n@BaseClass = Boat [ oars(integer) : "Oars" : 2 ]\n//- boats.fgd\n@BaseClass = Boat []\n@PointClass base(Boat) = dinghy []',
    right:
      '@include "boats.fgd"\n@BaseClass = Oars [ oars(integer) : "Oars" : 2 ]\n@PointClass base(Boat, Oars) = rowing_boat []\n//- boats.fgd\n@BaseClass = Boat []\n@PointClass base(Boat) = dinghy []',
  },
  checkLinks: onRedeclared(lateOutcome),
};
