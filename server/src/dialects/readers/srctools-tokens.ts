/** The tokens of srctools, and the small pieces of its grammar that both headers and bodies use. */
import type { Kind, Scan, Tokens } from './tokens';

const SPACE = /[ \t]*(?:\/\/[^\r\n]*)?/y;
const LINE_BREAK = /\r\n?|\n/y;
const PUNCTUATION = '{}=,[]():';
const STRING = /"[^"\\]*(?:\\[^][^"\\]*){0,10000}"/y;
const WORD = /[^"'{};,=[\]()\r\n\t :+]+/y;
const WORD_WITH_PLUS = /[^"'{};,=[\]()\r\n\t :]+/y;

/** A word and a quoted string are the same to it, so both have the kind `string`. */
function scanWith(word: RegExp): Scan {
  return (tokens) => {
    const start = tokens.match(SPACE, tokens.end);
    const first = tokens.text[start];
    const pattern = first === '"' ? STRING : word;
    if (first === undefined) tokens.found('end', start, start);
    else if (PUNCTUATION.includes(first)) tokens.found(first, start, start + 1);
    else if (tokens.match(LINE_BREAK, start) >= 0)
      tokens.found('newline', start, LINE_BREAK.lastIndex);
    else if (first !== '/' && tokens.match(pattern, start) >= 0)
      tokens.found(first === '#' ? 'directive' : 'string', start, pattern.lastIndex);
    else {
      tokens.found(first, start, start + 1);
      if (first === '"') tokens.refuse('This string has no closing quote.');
      if (first !== '+')
        tokens.refuse(
          `Found ${tokens.described()}, which is allowed only in strings and comments.`,
        );
    }
  };
}

export const scanSrctools = scanWith(WORD);
/** Among a helper's arguments, `+` is part of a word. */
export const scanArguments = scanWith(WORD_WITH_PLUS);

export const unquoted = (tokens: Tokens): string => tokens.current().replace(/^"|"$/g, '');

export function skipLines(tokens: Tokens): void {
  while (tokens.at('newline')) tokens.next();
}

/** Wherever one certain token must come, it may be on a later line. Gives its text. */
export function take(tokens: Tokens, kind: Kind, what?: string): string {
  skipLines(tokens);
  const text = unquoted(tokens);
  tokens.expect(kind, what);
  return text;
}

/** Passes blank lines, and tells whether a token of this kind is next. */
export function reaches(tokens: Tokens, kind: Kind): boolean {
  skipLines(tokens);
  return tokens.at(kind);
}

export function takeInteger(tokens: Tokens): void {
  skipLines(tokens);
  if (!/^\s*[-+]?\d+\s*$/.test(unquoted(tokens))) tokens.expected('a whole number');
  tokens.next();
}

/** Reads `#snippet Name`, if that is next. */
export function eatSnippet(tokens: Tokens): boolean {
  if (!tokens.atWord('#snippet')) return false;
  tokens.next();
  take(tokens, 'string', 'the name of a snippet');
  return true;
}

/** Reads a list of tags, if one is next. Gives how many there were. */
export function eatTags(tokens: Tokens, opener = '[', closer = ']'): number {
  const seen = new Set<string>();
  if (!tokens.eat(opener)) return 0;
  while (!tokens.eat(closer)) {
    if (tokens.eat(',')) continue;
    if (tokens.eat('+')) while (tokens.at(',')) tokens.next();
    const name = unquoted(tokens)
      .replace(/^[-+!]+/, '')
      .toLowerCase();
    if (seen.has(name)) tokens.refuse('This tag is already in the list.');
    seen.add(name);
    tokens.expect('string', `a tag or '${closer}'`);
  }
  return seen.size;
}
