/** Finds where a word, a string, a comment or a directive ends. None of them can fail. */

export const LINE_FEED = 0xa;
const RETURN = 0xd;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const DOLLAR = 0x24;
export const APOSTROPHE = 0x27;
export const OPEN_ROUND = 0x28;
export const CLOSE_ROUND = 0x29;
const STAR = 0x2a;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const SEMICOLON = 0x3b;
export const EQUALS = 0x3d;
export const OPEN_SQUARE = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_SQUARE = 0x5d;
const UNDERSCORE = 0x5f;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
export const LAST_ASCII = 0x7e;

/** Zero past the end, where `charCodeAt` would give NaN. */
export const codeAt = (text: string, at: number): number =>
  at < text.length ? text.charCodeAt(at) : 0;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Setting one bit makes a capital a small letter. */
const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

export const startsWord = (code: number): boolean => isLetter(code) || code === UNDERSCORE;
const WORD_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(startsWord(code) || isDigit(code)),
);

export function endOfWord(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && WORD_CHARACTERS[text.charCodeAt(at)] === 1) at++;
  return at;
}

/** With its decimals, its suffix, and the apostrophes of `1'000`. */
export function endOfNumber(text: string, start: number): number {
  let at = endOfWord(text, start);
  while (
    codeAt(text, at) === DOT ||
    (codeAt(text, at) === APOSTROPHE && isDigit(codeAt(text, at + 1)))
  )
    at = endOfWord(text, at);
  return at;
}

export function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

/** Nothing, if it is not closed on its line. */
export function endOfQuoted(text: string, start: number): number | undefined {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === LINE_FEED) break;
    if (code === BACKSLASH) at += codeAt(text, at + 1) === RETURN ? 2 : 1;
  }
  return undefined;
}

const RAW_OPENING = /"([^\s()\\"]{0,16})\(/y;

/** For the quote of `R"tag( ... )tag"`. Nothing, if no raw string opens there. */
export function endOfRawString(text: string, quote: number): number | undefined {
  RAW_OPENING.lastIndex = quote;
  const tag = RAW_OPENING.exec(text)?.[1];
  if (tag === undefined) return undefined;
  const close = text.indexOf(`)${tag}"`, quote);
  return close < 0 ? text.length : close + tag.length + 2;
}

/** For a slash. Nothing, if no comment starts there. */
export function endOfComment(text: string, start: number): number | undefined {
  const next = codeAt(text, start + 1);
  if (next === SLASH) return endOfLine(text, start);
  if (next !== STAR) return undefined;
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? text.length : close + 2;
}

/** A backslash joins the next line to it, and so does a comment that goes on there. */
export function endOfDirective(text: string, start: number): number {
  let at = start;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED) break;
    if (code === BACKSLASH) at += codeAt(text, at + 1) === RETURN ? 3 : 2;
    else if (code === SLASH) at = endOfComment(text, at) ?? at + 1;
    else if (code === QUOTE) at = endOfQuoted(text, at) ?? endOfLine(text, at);
    else at++;
  }
  return Math.min(at, text.length);
}
