/** A class name that is declared more than once. */
import { quoted } from '../../../base/excerpts';
import type { Entry } from '../../../model/load/entry';
import { winnerOf } from '../../../model/load/links';
import { onRedeclared } from '../shared/redeclared';
import { repeatsItem } from '../shared/exact-repeats';
import { removeItem } from '../../fixes/move-items';
import type { Rule } from '../../rule';
import { lateOutcome } from './late-redefinition';

/** The same text gives another class if one of its bases was replaced in between. */
function isExactRepeat(entry: Entry, rival: Entry): boolean {
  const hasSameBases = entry.links.every(
    ({ target }, index) => target === rival.links[index]?.target,
  );
  return hasSameBases && repeatsItem(entry.item, rival.item);
}

export const duplicateClass: Rule = {
  code: 'duplicate-class',
  severity: 'error',
  summary:
    'A class is declared twice. Mods often replace a class from an included file on purpose, so that case is only a hint unless the editor objects to it. An exact repeat is a hint too.',
  example: {
    wrong: '@PointClass = bale : "Round" []\n@PointClass = bale : "Square" []',
    right: '@PointClass = bale_round : "Round" []\n@PointClass = bale_square : "Square" []',
  },
  checkLinks: onRedeclared((entry, rival, load) => {
    if (lateOutcome(entry, rival, load)) return undefined;
    const { freeOrder, mistakes } = load.dialect;
    // Then it becomes its own base, which is reported as a cycle.
    if (freeOrder && mistakes.ownBase && entry.links.some(({ target }) => target === rival))
      return undefined;
    const sameFile = rival.path === entry.path;
    const wins = winnerOf(load, rival, entry) === entry;
    const refused = !sameFile && load.includeOrder.database;
    const declared = (where: string): string =>
      `Class ${quoted(entry.name ?? '')} is already declared ${where}`;
    if (!refused && isExactRepeat(entry, rival))
      return {
        severity: 'hint',
        message: (where) => `${declared(where)}, in just the same way.`,
        fixes: [removeItem('Remove the repeat')],
      };
    return {
      // Where a second include undoes it, that include has the warning.
      severity: sameFile || (!wins && load.lastRead(rival) === rival.order) ? 'warning' : 'hint',
      message: (where) =>
        `${declared(where)}.${refused ? '' : wins ? ' The editor uses this declaration.' : ' The editor ignores this declaration.'}`,
      reaction: (editor) => editor.mistakes[refused ? 'classInTwoFiles' : 'repeatedClass'],
    };
  }),
};
