/** A flag whose value is not one bit, or is a bit that the editor has no checkbox for. */
import { quoted } from '../../../base/excerpts';
import { hasCheckbox, isFatal, loses, notes } from '../../../dialects/dialect';
import { flagBit, type ResolvedOption } from '../../../model/classes/members';
import { typeOf } from '../../../model/classes/merge';
import type { ResolvedClass } from '../../../model/classes/resolved-class';
import type { Item, Option } from '../../../syntax/tree';
import { removeText } from '../../fixes/remove-text';
import type { Finding, Report, Rule } from '../../rule';
import { eachList, soundMembers } from '../shared/written-members';

const WHOLE_NUMBER = /^(?:[-+]?\d+|2?\^\d+)$/;
const USE_ONE_BIT = 'Use 1, 2, 4, 8 and so on.';

const notWhole = ({ value }: Option): Finding => ({
  at: value,
  severity: 'error',
  message: `The flag ${quoted(value.text)} is not a whole number in decimal digits.`,
  advice: USE_ONE_BIT,
  reaction: ({ mistakes }) => (isFatal(mistakes.oddFlag) ? mistakes.oddFlag : undefined),
});

function notOneBit(item: Item, option: Option): Finding {
  const isZero = flagBit(option) === 0;
  return {
    at: option.value,
    severity: 'warning',
    message: `The flag ${quoted(option.value.text)} is not a power of two, so it sets ${isZero ? 'no bit' : 'several bits'}.`,
    advice: isZero ? 'Delete it, or give it a free bit such as 1, 2, 4 or 8.' : USE_ONE_BIT,
    reaction: ({ mistakes }) => mistakes.oddFlag,
    fixes: [isZero && removeText('Delete this flag', item, option)],
  };
}

function checkFlag(item: Item, option: Option): Finding | undefined {
  if (!WHOLE_NUMBER.test(option.value.text)) return notWhole(option);
  return Number.isInteger(Math.log2(flagBit(option))) ? undefined : notOneBit(item, option);
}

/** A base has no checkboxes of its own, and its subclasses may have a warning that they lose the flag. */
function withoutCheckbox({ value }: Option, checkboxes: number, isBase: boolean): Finding {
  const reaction = (isBase ? notes : loses)('has no checkbox for it');
  return {
    at: value,
    message: `The flag ${quoted(value.text)} is not one of the lowest ${checkboxes} bits.`,
    advice: `Use a flag up to ${2 ** (checkboxes - 1)}, or a key of its own.`,
    reaction: ({ flagCheckboxes }) => (flagCheckboxes === undefined ? undefined : reaction),
  };
}

/** A flag that a merge drops is reported as lost. */
function checkCheckboxes(resolved: ResolvedClass, report: Report): void {
  const checkboxes = resolved.dialect.flagCheckboxes;
  if (checkboxes === undefined) return;
  const isPastLast = ({ node }: ResolvedOption): boolean =>
    !hasCheckbox(flagBit(node), resolved.dialect);
  for (const member of soundMembers(resolved)) {
    if (typeOf(member) !== 'flags' || !member.options.some(isPastLast)) continue;
    for (const { node } of resolved.merge(member).options.filter(isPastLast))
      report(withoutCheckbox(node, checkboxes, resolved.role === 'base'));
  }
}

export const flagBits: Rule = {
  code: 'flag-bit',
  severity: 'error',
  summary:
    'The value of a flag is not a power of two, so it sets no bit or several bits. TrenchBroom has checkboxes only for the lowest 24 bits.',
  example: {
    wrong:
      '@PointClass = cart\n[\n    spawnflags(flags) = [ 2 : "Parked" : 0  3 : "Loaded" : 0 ]\n]',
    right:
      '@PointClass = cart\n[\n    spawnflags(flags) = [ 2 : "Parked" : 0  4 : "Loaded" : 0 ]\n]',
  },
  checkItem(item, _dialect, report) {
    eachList(item, (options, flags) => {
      for (const option of flags ? options : []) {
        const finding = checkFlag(item, option);
        if (finding) report(finding);
      }
    });
  },
  checkClass: checkCheckboxes,
};
