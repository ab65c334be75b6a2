/** The entries of a choices or flags list. */
import { typeName } from '../dialects/types';
import { flagBit, tagsId } from '../model/members';
import { snippetCategory } from '../syntax/keywords';
import { membersOf, type Item, type Option } from '../syntax/tree';
import { quoted, type Rule } from './rule';

function eachList(item: Item, visit: (options: readonly Option[], flags: boolean) => void): void {
  const written = (options: readonly Option[]): Option[] =>
    options.filter(({ value }) => value.kind !== 'snippet');
  for (const { list, type, broken } of membersOf(item)) {
    if (list && !broken) visit(written(list.options), typeName(type?.text) === 'flags');
  }
  const { node } = item;
  if (node.kind === 'snippet' && node.list && item.faults.length === 0) {
    visit(written(node.list.options), snippetCategory(node.category?.text) === 'flags');
  }
}

export const duplicateOption: Rule = {
  code: 'duplicate-option',
  severity: 'warning',
  summary:
    'A choice value or flag bit that one list holds twice. Neither wins: the editor lists both, and they set the same value.',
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
            advice: `Both are shown, and the map cannot tell them apart.`,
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

export const flagBits: Rule = {
  code: 'flag-bit',
  severity: 'error',
  summary: 'A flag whose value is no power of two, so that it sets no bit or several.',
  example: {
    wrong:
      '@PointClass = cart\n[\n    spawnflags(flags) = [ 2 : "Parked" : 0  3 : "Loaded" : 0 ]\n]',
    right:
      '@PointClass = cart\n[\n    spawnflags(flags) = [ 2 : "Parked" : 0  4 : "Loaded" : 0 ]\n]',
  },
  checkItem(item, _dialect, report) {
    eachList(item, (options, flags) => {
      for (const option of flags ? options : []) {
        const bit = flagBit(option);
        const { value } = option;
        const whole = /^(?:[-+]?\d+|2?\^\d+)$/.test(value.text);
        if (whole && bit >= 1 && Number.isInteger(Math.log2(bit))) continue;
        report({
          at: value,
          severity: whole ? 'warning' : 'error',
          message: whole
            ? `The flag ${quoted(value.text)} is no power of two, so it sets ${bit === 0 ? 'no bit' : 'several bits'}.`
            : `The flag ${quoted(value.text)} is no whole number in decimal digits.`,
          advice: 'Use 1, 2, 4, 8 and so on.',
          reaction: ({ faults }) => faults.oddFlag,
        });
      }
    });
  },
};
