/** A value that one choices or flags list holds twice. */
import { quoted } from '../../../base/excerpts';
import { flagBit, tagsId } from '../../../model/classes/members';
import type { Item, Option } from '../../../syntax/tree';
import { removeText } from '../../fixes/remove-text';
import type { Finding, Rule } from '../../rule';
import { repeatsOption } from '../shared/exact-repeats';
import { eachList } from '../shared/written-members';

/** A blank line, a rule such as "-----", or a heading such as "-- Doors --", "=== Doors" or "Doors:". */
const DIVIDER = /^[^\p{L}\p{N}]*$|^\s*(?:[-=*_#~>]{2}|([-=*~]) .* \1\s*$)|:\s*$/u;

const isDivider = ({ caption }: Option): boolean => DIVIDER.test(caption?.text ?? '');

type Wording = Pick<Finding, 'severity' | 'advice' | 'fixes'>;

const LAYOUT: Wording = {
  severity: 'hint',
  advice: 'That is fine for a blank line or a heading, since the editor keeps each entry.',
};
const CLASH: Wording = {
  severity: 'warning',
  advice: 'Give it another value: a map cannot tell the two apart.',
};

const exactRepeat = (item: Item, option: Option): Wording => ({
  severity: 'hint',
  advice: 'The two entries are the same, so this one can go.',
  fixes: [removeText('Remove the repeat', item, option)],
});

function checkList(item: Item, options: readonly Option[], isFlags: boolean): Finding[] {
  const idOf = (option: Option): string =>
    (isFlags ? String(flagBit(option) || option.value.text) : option.value.text) +
    tagsId(option.tags);
  const firsts = new Map<string, Option>();
  /** The values that the author uses to lay the list out. A checkbox is never a heading. */
  let layoutIds: ReadonlySet<string> | undefined;
  return options.flatMap((option) => {
    const id = idOf(option);
    const first = firsts.get(id);
    if (!first) {
      firsts.set(id, option);
      return [];
    }
    layoutIds ??= new Set(isFlags ? [] : options.filter(isDivider).map(idOf));
    const { start, end } = first.value;
    const wording = repeatsOption(first, option) ? exactRepeat(item, option) : CLASH;
    return {
      at: option.value,
      message: (where: string) =>
        `The ${isFlags ? 'flag' : 'choice'} ${quoted(option.value.text)} is already listed ${where}.`,
      related: [{ start, end, message: 'The earlier entry is here.' }],
      ...(layoutIds.has(id) ? LAYOUT : wording),
    };
  });
}

export const duplicateOption: Rule = {
  code: 'duplicate-option',
  severity: 'warning',
  summary:
    'A list has the same choice value or flag bit twice. Both entries set the same value, and TrenchBroom drops the second flag when it merges lists. An exact repeat is a hint, and so is a value that a list uses for its blank lines and headings.',
  example: {
    wrong:
      '@PointClass = cart\n[\n    spawnflags(flags) = [ 1 : "Parked" : 0  1 : "Loaded" : 0 ]\n]',
    right:
      '@PointClass = cart\n[\n    spawnflags(flags) = [ 1 : "Parked" : 0  2 : "Loaded" : 0 ]\n]',
  },
  checkItem(item, _dialect, report) {
    eachList(item, (options, isFlags) => {
      checkList(item, options, isFlags).forEach(report);
    });
  },
};
