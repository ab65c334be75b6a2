/** A number that does not fit in the 32 bits that editors and games keep it in. */
import { quoted } from '../../../base/excerpts';
import { NONE } from '../../../base/lists';
import { valueShapeOf } from '../../../dialects/types';
import { flagBit } from '../../../model/classes/members';
import { isInteger } from '../../../syntax/literals';
import { membersOf } from '../../../syntax/tree';
import type { Rule } from '../../rule';
import { eachList } from '../shared/written-members';

const LOWEST = -(2 ** 31);
const HIGHEST = 2 ** 31 - 1;
const HIGHEST_FLAG = 2 ** 31;
/** No shorter text can hold such a number. */
const LONG_NUMBER = /\d{10}|\^\d\d/;

export const numberRange: Rule = {
  code: 'number-range',
  severity: 'warning',
  summary:
    'An integer default or a flag does not fit in 32 bits. The editor or the game then reads a different number.',
  example: {
    wrong: '@PointClass = kiln\n[\n    heat(integer) : "Heat" : 3000000000\n]',
    right: '@PointClass = kiln\n[\n    heat(integer) : "Heat" : 3000\n]',
  },
  checkItem(item, _dialect, report) {
    if (!LONG_NUMBER.test(item.text)) return;
    for (const { default: value, type, broken } of membersOf(item)) {
      if (!value || broken || valueShapeOf(type?.text) !== 'integer') continue;
      const number = Number(value.text);
      if (!isInteger(value.text) || (number >= LOWEST && number <= HIGHEST)) continue;
      const message = `The default ${quoted(value.text)} does not fit in an integer, which goes from ${LOWEST} to ${HIGHEST}.`;
      report({ at: value, severity: 'warning', message });
    }
    eachList(item, (options, flags) => {
      for (const option of flags ? options : NONE) {
        if (!(flagBit(option) > HIGHEST_FLAG)) continue;
        const message = `The flag ${quoted(option.value.text)} does not fit in 32 bits. The highest flag is ${HIGHEST_FLAG}.`;
        report({ at: option.value, severity: 'warning', message });
      }
    });
  },
};
