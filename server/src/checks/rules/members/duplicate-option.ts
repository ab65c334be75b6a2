/** A value that one choices or flags list holds twice. */
import { flagBit, tagsId } from '../../../model/classes/members';
import type { Option } from '../../../syntax/tree';
import { quoted, type Rule } from '../../rule';
import { eachList } from '../shared/written-members';

export const duplicateOption: Rule = {
  code: 'duplicate-option',
  severity: 'warning',
  summary:
    'A list has the same choice value or flag bit twice. Both entries set the same value, and TrenchBroom drops the second flag when it merges lists.',
  example: {
    wrong:
      '@PointClass = cart\n[\n    spawnflags(flags) = [ 1 : "Parked" : 0  1 : "Loaded" : 0 ]\n]',
    right:
      '@PointClass = cart\n[\n    spawnflags(flags) = [ 1 : "Parked" : 0  2 : "Loaded" : 0 ]\n]',
  },
  checkItem(item, _dialect, report) {
    eachList(item, (options, flags) => {
      const seen = new Map<string, Option>();
      for (const option of options) {
        const { value, tags } = option;
        const id = (flags ? String(flagBit(option) || value.text) : value.text) + tagsId(tags);
        const earlier = seen.get(id);
        if (!earlier) seen.set(id, option);
        else {
          report({
            at: value,
            severity: 'warning',
            message: (where) =>
              `The ${flags ? 'flag' : 'choice'} ${quoted(value.text)} is already listed ${where}.`,
            advice: 'Give it another value: a map cannot tell the two apart.',
            related: [
              {
                start: earlier.value.start,
                end: earlier.value.end,
                message: 'The earlier entry is here.',
              },
            ],
          });
        }
      }
    });
  },
};
