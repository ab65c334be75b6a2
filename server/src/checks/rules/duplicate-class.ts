/** A class name that is declared more than once. */
import type { Entry } from '../../model/entry';
import { collides, namesakesAround, winnerOf } from '../../model/links';
import type { Load } from '../../model/load';
import { isClass } from '../../syntax/tree';
import { declaredAt, quoted, type Finding, type Rule } from '../rule';

/** The declaration of the same name that this one replaces, or loses to. */
function rivalOf(load: Load, entry: Entry): Entry | undefined {
  const name = entry.name ?? '';
  if (load.named(name).length < 2) return undefined;
  const rival = namesakesAround(load, name, entry).findLast(
    (other) => other.order < entry.order && collides(load, other, entry),
  );
  const excluded =
    rival &&
    load.exclusionsOf(name).some(({ order }) => order > rival.order && order < entry.order);
  return excluded ? undefined : rival;
}

/** The classes that took their members from `rival` before it was replaced. */
function earlyUsers(load: Load, rival: Entry, entry: Entry): Entry[] {
  return load.dialect.freeOrder
    ? []
    : (rival.users ?? []).filter(({ order }) => order < entry.order);
}

const comesTooLate = (load: Load, rival: Entry, entry: Entry): boolean =>
  entry.role === 'base' && rival.path !== entry.path && earlyUsers(load, rival, entry).length > 0;

function onRedeclared(
  judge: (entry: Entry, rival: Entry, load: Load) => Omit<Finding, 'at'> | undefined,
): Rule['checkLinks'] {
  return (entry, load, report) => {
    const at = isClass(entry.item) ? entry.item.node.name : undefined;
    const rival = at && rivalOf(load, entry);
    const finding = rival && judge(entry, rival, load);
    if (at && finding)
      report({ at, related: [declaredAt(rival, 'The earlier declaration is here.')], ...finding });
  };
}

export const duplicateClass: Rule = {
  code: 'duplicate-class',
  severity: 'error',
  summary:
    'A class is declared twice. Mods often replace a class from an included file on purpose, so that case is only a hint unless the editor objects to it.',
  example: {
    wrong: '@PointClass = bale : "Round" []\n@PointClass = bale : "Square" []',
    right: '@PointClass = bale_round : "Round" []\n@PointClass = bale_square : "Square" []',
  },
  checkLinks: onRedeclared((entry, rival, load) => {
    if (comesTooLate(load, rival, entry)) return undefined;
    const sameFile = rival.path === entry.path;
    const wins = winnerOf(load, rival, entry) === entry;
    const refused = !sameFile && load.includeOrder.database;
    return {
      severity: sameFile || !wins ? 'warning' : 'hint',
      message: (where) =>
        `Class ${quoted(entry.name ?? '')} is already declared ${where}.${refused ? '' : wins ? ' The editor uses this declaration.' : ' The editor ignores this declaration.'}`,
      reaction: ({ mistakes }) => (refused ? mistakes.classInTwoFiles : mistakes.repeatedClass),
    };
  }),
};

export const lateRedefinition: Rule = {
  code: 'late-redefinition',
  severity: 'warning',
  summary:
    'A base class is redefined after other classes have inherited from it. Hammer copies the members at once, so those classes keep the old ones.',
  example: {
    target: 'hammer4',
    wrong:
      '@include "boats.fgd"\n@BaseClass = Boat [ oars(integer) : "Oars" : 2 ]\n//- boats.fgd\n@BaseClass = Boat []\n@PointClass base(Boat) = dinghy []',
    right:
      '@include "boats.fgd"\n@BaseClass = Oars [ oars(integer) : "Oars" : 2 ]\n@PointClass base(Boat, Oars) = rowing_boat []\n//- boats.fgd\n@BaseClass = Boat []\n@PointClass base(Boat) = dinghy []',
  },
  checkLinks: onRedeclared((entry, rival, load) => {
    if (!comesTooLate(load, rival, entry)) return undefined;
    const [first, ...others] = earlyUsers(load, rival, entry);
    const users =
      quoted(first?.name ?? '') + (others.length > 0 ? ` and ${others.length} more` : '');
    return {
      // With users of its own, it is likely meant for those alone.
      severity: entry.users ? 'hint' : 'warning',
      message: (where) =>
        `Base class ${quoted(entry.name ?? '')} is redefined too late for ${users}, which inherited the one ${where}.`,
      advice: 'Change the original base class, or declare those classes again after this one.',
    };
  }),
};
