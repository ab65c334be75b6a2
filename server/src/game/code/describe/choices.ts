/** Makes a key's list of choices from the values that the code has names or branches for. */
import { capitalized } from '../../../base/english';
import { distinctBy } from '../../../base/lists';
import type { MemberDescription } from '../../classes/description';
import type { Analysis } from '../analysis';
import type { Use } from '../classes/class-keys';
import type { Case, CodeMember, Located } from '../facts';
import type { ValueList } from '../tokens/value-lists';

interface Choice {
  readonly value: number;
  readonly caption: string | undefined;
}

const MAX_CHOICES = 40;
const MAX_CAPTION_LENGTH = 40;
/** These count or measure, although the code may treat a few of their values apart. */
const AMOUNT = /^(?:wait|delay|speed|health|count|cnt|dmg|lip|height|frame|angles?)$|time$/i;
/** The member that only marks the end of an enumeration. */
const END_MARK = /^(?:last|count|max|num|total)$/;

const wordsIn = (name: string): string[] =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .split('_')
    .filter(Boolean);

/** "Oil" and "Gas" for `LANTERN_OIL` and `LANTERN_GAS`. */
function choicesIn(list: ValueList): Choice[] {
  const isEndMark = (name: string, index: number): boolean =>
    index === list.length - 1 && wordsIn(name).some((word) => END_MARK.test(word));
  const members = list.filter(({ name }, index) => !isEndMark(name, index));
  const names = members.map(({ name }) => wordsIn(name));
  const isShared = (index: number): boolean =>
    names.every((words) => words.length > index + 1 && words[index] === names[0]?.[index]);
  // A constant that stands alone still starts with the word for its kind.
  const start = names.length > 1 ? names[0]?.findIndex((_, index) => !isShared(index)) : 1;
  return members.map(({ value }, index) => ({
    value,
    caption: names[index]?.slice(start).join(' '),
  }));
}

const captionOf = ({ hint }: Case): string | undefined =>
  hint !== undefined && hint.length <= MAX_CAPTION_LENGTH ? hint : undefined;

function listOfCase({ text, path }: Located<Case>, code: Analysis): ValueList | undefined {
  return /^[a-z]/i.test(text) ? code.valueLists.listWith(text, path) : undefined;
}

/** A constant brings the others of its list. */
function choicesOfCase(one: Located<Case>, code: Analysis): Choice[] {
  const list = listOfCase(one, code);
  if (list) return choicesIn(list);
  const value = code.constants.valueOf(one.text, one.path);
  return typeof value === 'number' ? [{ value, caption: captionOf(one) }] : [];
}

/** With `case 0:`, `case 2:` and `default:`, the last one stands for 1. */
function choiceOfOthers(cases: readonly Case[], choices: readonly Choice[]): Choice[] {
  const other = cases.find(({ text }) => text === 'default');
  const values = new Set(choices.map(({ value }) => value));
  let value = 0;
  while (values.has(value)) value++;
  return other && choices.some((choice) => choice.value > value)
    ? [{ value, caption: captionOf(other) }]
    : [];
}

function comparedChoices(
  member: Located<CodeMember>,
  uses: readonly Use[],
  code: Analysis,
): Choice[] {
  if (AMOUNT.test(member.name) || uses.some(({ isAmount }) => isAmount)) return [];
  const cases = [member, ...uses].flatMap(({ cases: own = [], path }) =>
    own.map((one) => ({ ...one, path })),
  );
  const named = distinctBy(cases, ({ text, hint }) => `${text} ${hint ?? ''}`).flatMap((one) =>
    choicesOfCase(one, code),
  );
  const choices = [...named, ...choiceOfOthers(cases, named)];
  // A test for 0, 1 or -1 alone only shows a switch, or a special value among any others.
  const values = new Set(choices.map(({ value }) => value).filter((value) => value > 0));
  return values.size > 1 || cases.some((one) => (listOfCase(one, code)?.length ?? 0) > 1)
    ? choices
    : [];
}

function declaredChoices(member: Located<CodeMember>, code: Analysis): Choice[] | undefined {
  const type = member.castTo ?? code.declarationOf(member)?.enumeration;
  const list = type === undefined ? undefined : code.valueLists.enumerationNamed(type, member.path);
  return list && choicesIn(list);
}

/** The list also has the value that the key has when it is left out. */
export function choicesOf(
  member: Located<CodeMember>,
  { label = member.name, default: fallback }: MemberDescription,
  uses: readonly Use[],
  code: Analysis,
): MemberDescription['choices'] {
  if (member.kind !== 'key' || !/^(?:integer|float|any)$/.test(member.type)) return undefined;
  const found = declaredChoices(member, code) ?? comparedChoices(member, uses, code);
  const choices = distinctBy(
    [
      ...found.filter(({ caption }) => caption !== undefined),
      { value: Number(fallback ?? 0), caption: 'Default' },
      ...found,
    ],
    ({ value }) => value,
  );
  const isList =
    choices.length > 1 &&
    choices.length <= MAX_CHOICES &&
    choices.every(({ value }) => Number.isInteger(value));
  if (!isList) return undefined;
  return choices
    .sort((a, b) => a.value - b.value)
    .map(({ value, caption }) => ({
      value: String(value),
      caption: capitalized(caption ?? `${label} ${value}`),
    }));
}
