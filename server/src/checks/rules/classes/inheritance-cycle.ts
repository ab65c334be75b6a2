/** A class that inherits from itself. */
import { excerpt, quoted } from '../../../base/excerpts';
import type { Entry } from '../../../model/load/entry';
import { collides, linksOf } from '../../../model/load/links';
import { MAX_INHERITANCE_DEPTH } from '../../../project/limits';
import { isClass } from '../../../syntax/tree';
import { declaredAt, type Finding, type Rule } from '../../rule';

/** The shortest way from one class up to another, both included. */
function pathBetween(from: Entry, to: Entry): Entry[] {
  const cameFrom = new Map<Entry, Entry | undefined>([[from, undefined]]);
  for (const entry of cameFrom.keys()) {
    if (entry === to || cameFrom.size > 1000) break;
    for (const { target } of linksOf(entry))
      if (target && !cameFrom.has(target)) cameFrom.set(target, entry);
  }
  const path: Entry[] = [];
  for (let entry: Entry | undefined = to; entry; entry = cameFrom.get(entry)) path.push(entry);
  return path.reverse();
}

function cycle(entry: Entry, target: Entry): Omit<Finding, 'at'> {
  const steps = pathBetween(target, entry).slice(0, -1);
  const names = steps.slice(0, 6).map(({ name }) => excerpt(name ?? ''));
  const through =
    steps.length > 0
      ? `, through ${[...names, ...(steps.length > 6 ? ['...'] : [])].join(' > ')}`
      : '';
  return {
    severity: 'error',
    message: `Class ${quoted(entry.name ?? '')} inherits from itself${through}.`,
    advice: 'Remove one of these bases.',
  };
}

export const inheritanceCycle: Rule = {
  code: 'inheritance-cycle',
  severity: 'error',
  summary: `A class inherits from itself, or its chain of bases is over ${MAX_INHERITANCE_DEPTH} deep.`,
  example: {
    wrong: '@BaseClass base(Hen) = Egg []\n@BaseClass base(Egg) = Hen []',
    right: '@BaseClass = Egg []\n@BaseClass base(Egg) = Hen []',
  },
  checkLinks(entry, load, report) {
    if (!isClass(entry.item) || load.mayBeInGap(entry)) return;
    entry.item.node.bases.forEach((base, index) => {
      const { target, cut } = entry.links[index] ?? {};
      if (!target) return;
      const isNamesake =
        target.name === entry.name ||
        (target.name?.toLowerCase() === entry.name?.toLowerCase() && collides(load, target, entry));
      if (!cut && !isNamesake) return;
      const related = [declaredAt(target, 'The base class is declared here.')];
      if (cut === 'cycle') report({ at: base, ...cycle(entry, target), related });
      else if (cut === 'depth') {
        const message = `The chain of bases from ${quoted(base.text)} is over ${MAX_INHERITANCE_DEPTH} deep, and is not followed.`;
        report({ at: base, severity: 'error', message, related });
      } else {
        const message =
          target.name === entry.name
            ? `Class ${quoted(base.text)} is redefined with itself as its base.`
            : `Class ${quoted(entry.name ?? '')} has the same name as its base ${quoted(base.text)}, apart from the letter case.`;
        report({ at: base, message, reaction: ({ mistakes }) => mistakes.ownBase, related });
      }
    });
  },
};
