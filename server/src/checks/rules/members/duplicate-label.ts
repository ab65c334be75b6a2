/** Two keys of a class that the mapper cannot tell apart. */
import { quoted } from '../../../base/excerpts';
import { membersOf, type Member } from '../../../syntax/tree';
import type { Rule } from '../../rule';

const withoutNumbers = (name: string): string => name.toLowerCase().replace(/\d+/g, '');

export const duplicateLabel: Rule = {
  code: 'duplicate-label',
  severity: 'hint',
  summary:
    'Two keys of a class have the same label, which often means that a line was copied and not finished. Numbered keys, such as `sound1` and `sound2`, may share a label.',
  example: {
    wrong: '@SolidClass = hedge\n[\n    width(integer) : "Width"\n    height(integer) : "Width"\n]',
    right:
      '@SolidClass = hedge\n[\n    width(integer) : "Width"\n    height(integer) : "Height"\n]',
  },
  checkItem(item, _dialect, report) {
    const members = membersOf(item);
    if (members.length < 2) return;
    const byLabel = new Map<string, Member>();
    for (const key of members) {
      const { label, name } = key;
      // A tagged key may be another game's name for the same thing.
      if (!label || key.broken || key.tags) continue;
      const earlier = byLabel.get(label.text);
      if (!earlier) byLabel.set(label.text, key);
      // A label with no letter is blank, or a line that divides the list.
      else if (
        /\p{L}/u.test(label.text) &&
        withoutNumbers(earlier.name.text) !== withoutNumbers(name.text)
      ) {
        report({
          at: label,
          severity: 'hint',
          message: (where) =>
            `${quoted(name.text)} has the same label as ${quoted(earlier.name.text)} ${where}.`,
          related: [
            { start: earlier.name.start, end: earlier.name.end, message: 'The other key is here.' },
          ],
        });
      }
    }
  },
};
