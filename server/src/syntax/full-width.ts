/** The punctuation that a Chinese, Japanese or Korean keyboard types in place of the plain kind. */
import { codePointOf } from '../base/characters';
import { applyEdits } from './lines';
import type { Lexeme } from './scanner';
import type { ParseError } from './tree';

const PLAIN: ReadonlyMap<string, readonly [plain: string, name: string]> = new Map([
  ['\uff1a', [':', 'colon']],
  ['\uff08', ['(', 'parenthesis']],
  ['\uff09', [')', 'parenthesis']],
  ['\uff3b', ['[', 'bracket']],
  ['\uff3d', [']', 'bracket']],
  ['\u3010', ['[', 'bracket']],
  ['\u3011', [']', 'bracket']],
  ['\uff5b', ['{', 'brace']],
  ['\uff5d', ['}', 'brace']],
  ['\uff0c', [',', 'comma']],
  ['\uff1d', ['=', 'equals sign']],
  ['\uff0b', ['+', 'plus sign']],
]);

const REACH = 200;
const AFTER_FIELD = /[^\s:+][ \t]*$/;
const BEFORE_FIELD = /^\s*[-\d"\u201c\uff02\u300c\uff1a]/;

export const FULL_WIDTH = new RegExp(`[${[...PLAIN.keys()].join('')}]`);

/** Text in the quotes of such a keyboard is matched too, so that it is passed over. */
const MARK_OR_QUOTED = new RegExp(
  `${FULL_WIDTH.source}|[\u201c\u2018\uff02\u300c][^\u201d\u2019\uff02\u300d"\\r\\n]*[\u201d\u2019\uff02\u300d]?`,
  'g',
);

/** Unless it stands between two fields, a colon may be one too many. */
function mayBeSpare(text: string, at: number): boolean {
  const [before, after] = [text.slice(Math.max(0, at - REACH), at), text.slice(at + 1, at + REACH)];
  const isBetweenOptions = /\[[^\r\n]*"[ \t]*$/.test(before) && /^[ \t]*\S+[ \t]*:/.test(after);
  return !AFTER_FIELD.test(before) || !BEFORE_FIELD.test(after) || isBetweenOptions;
}

function errorAt(text: string, start: number, mark: string): ParseError[] {
  const [plain, name] = PLAIN.get(mark) ?? [];
  if (plain === undefined || name === undefined) return [];
  const span = { start, end: start + 1 };
  const certain = plain !== ':' || !mayBeSpare(text, start);
  return [
    {
      ...span,
      message: `This is a full-width ${name} (${codePointOf(mark)}). Use a plain '${plain}'.`,
      fix: { ...span, title: `Change to a plain '${plain}'`, certain, text: plain },
      otherFixes: certain ? undefined : [{ ...span, title: `Remove the ${name}`, text: '' }],
    },
  ];
}

/** One error for each such mark outside strings and comments. Its repair keeps the text's length. */
export function fullWidthErrors(text: string, lexemes: readonly Lexeme[]): ParseError[] {
  const blanks = lexemes
    .filter(({ kind }) => kind === 'string' || kind === 'comment')
    .map(({ start, end }) => ({ start, end, text: '"'.repeat(end - start) }));
  return [...applyEdits(text, blanks).matchAll(MARK_OR_QUOTED)].flatMap((match) =>
    errorAt(text, match.index, match[0]),
  );
}
