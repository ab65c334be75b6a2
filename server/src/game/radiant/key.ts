/** Finds a key's type, default and choices in the words that describe it. */
import { capitalized } from '../../base/english';
import { TYPES } from '../../dialects/types';
import { numbersIn } from '../../syntax/literals';
import type { MemberDescription } from '../classes/description';
import type { Choices } from './block';
import { joinLines, NUMBERED, type KeyText } from './prose';

const NUMBER = String.raw`-?(?:\d{1,12}(?:\.\d{1,12})?|\.\d{1,12})`;
const NUMBERS = String.raw`${NUMBER}(?: ${NUMBER} ${NUMBER})?`;
const DEFAULT_IS = String.raw`\bdef(?:aults?)?(?: value)?(?: ?[:=] ?| is | to | of |\s)`;

/** "default 100", "def='0 0 0'", "(100 default)" and "100 is default", but not "default 1-5". */
const DEFAULTS = [
  new RegExp(String.raw`${DEFAULT_IS}(${NUMBERS})s?(?![\w%]|[-/.*]\d)`, 'i'),
  new RegExp(String.raw`${DEFAULT_IS}["']([^"'\n]{1,100})["']`, 'i'),
  new RegExp(String.raw`(?:^|[(,] ?|\n)(${NUMBERS})(?: is(?: the)?| ?=)? default\b(?! \w)`, 'i'),
  new RegExp(String.raw`^(${NUMBERS})(?:$|\.\n)`),
];
const DEFAULT_MARK = /\s?\(def(?:ault)?\.?\)/i;
const INLINE_CHOICE = /^(-?\d+) ?= ?([^=]+)$/;

const TYPES_BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/^targetname\d?$/, 'target_source'],
  [/target\d?$/, 'target_destination'],
  [/^(?:noise\d?|snd_.*)$/, 'sound'],
  [/^(?:model|mdl(?:_.*)?)$/, 'studio'],
  [/^(?:angles|mangle)$/, 'angle'],
  [/colou?r\d?$/, 'string'],
  [/^(?:angle|count|style|sounds|skin|frame)$/, 'integer'],
  [/^(?:wait|delay|speed|health|dmg|lip|height|volume|alpha)$/, 'float'],
];

/** "Start open" for `START_OPEN`. A word with no vowel, such as DM, stays as it is. */
export function inWords(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .split(/[_\s]+/)
    .filter(Boolean)
    .map((word) => (/[aeiouy]/i.test(word) ? word.toLowerCase() : word))
    .join(' ');
  return capitalized(words);
}

interface Listing {
  readonly choices: Choices;
  readonly others: readonly string[];
}

function listingIn(lines: readonly string[], pattern: RegExp): Listing {
  const choices = lines.flatMap((line) => {
    const [, value, caption = ''] = pattern.exec(line) ?? [];
    return value === undefined ? [] : { value, caption: caption.trim().replace(/^"(.*)"$/, '$1') };
  });
  return { choices, others: lines.filter((line) => !pattern.test(line)) };
}

/** One value a line, or a whole line such as `1=yellow, 2=green`. One value alone is a special case. */
function choicesIn(lines: readonly string[]): Listing {
  const [first = '', ...rest] = lines;
  const inline = listingIn(first.split(/, ?(?=-?\d+ ?=)/), INLINE_CHOICE);
  if (inline.choices.length > 1 && inline.others.length === 0) return { ...inline, others: rest };
  const listed = listingIn(lines, NUMBERED);
  return listed.choices.length > 1 ? listed : { choices: [], others: lines };
}

function typeOf(name: string, written: string | undefined, value: string | undefined): string {
  const named = TYPES_BY_NAME.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];
  const type = written?.toLowerCase() ?? '';
  if (TYPES.has(type) && !['string', 'void', 'choices', 'flags'].includes(type)) return type;
  const count = numbersIn(value ?? '')?.length;
  return named ?? (count === 1 ? 'float' : count === 3 ? 'vector' : 'string');
}

export function draftKey(name: string, { type, lines }: KeyText): MemberDescription {
  const { choices, others } = choicesIn(lines.filter(Boolean));
  const description = joinLines(others);
  const value =
    choices.find(({ caption }) => DEFAULT_MARK.test(caption))?.value ??
    DEFAULTS.map((pattern) => pattern.exec(description)?.[1]).find(Boolean);
  return {
    kind: 'key',
    name,
    type: typeOf(name, type, value),
    label: inWords(name),
    default: value,
    description: description === value ? undefined : description || undefined,
    ...(choices.length > 0 && { choices }),
  };
}
