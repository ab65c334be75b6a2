/** A flag whose value is not one bit. */
import { isFatal } from '../../../dialects/dialect';
import { flagBit } from '../../../model/classes/members';
import { quoted, type Rule } from '../../rule';
import { eachList } from '../shared/written-members';

export const flagBits: Rule = {
  code: 'flag-bit',
  severity: 'error',
  summary: 'The value of a flag is not a power of two, so it sets no bit or several bits.',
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
            ? `The flag ${quoted(value.text)} is not a power of two, so it sets ${bit === 0 ? 'no bit' : 'several bits'}.`
            : `The flag ${quoted(value.text)} is not a whole number in decimal digits.`,
          advice: 'Use 1, 2, 4, 8 and so on.',
          reaction: ({ mistakes }) =>
            whole || isFatal(mistakes.oddFlag) ? mistakes.oddFlag : undefined,
        });
      }
    });
  },
};
