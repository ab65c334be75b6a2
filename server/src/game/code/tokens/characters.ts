/** Finds where a word, a string, a comment or a directive ends. None of them can fail. */

const codeOf = (character: string): number => character.charCodeAt(0);
export const LINE_FEED = codeOf('\n');
export const SLASH = codeOf('/');
export const STAR = codeOf('*');
export const QUOTE = codeOf('"');
export const APOSTROPHE = codeOf("'");
export const DOT = codeOf('.');
const BACKSLASH = codeOf('\\');
const RETURN = codeOf('\r');

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

const WORD_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/\w/.test(String.fromCharCode(code))),
);
export const isWordCharacter = (code: number): boolean => code < 128 && WORD_CHARACTERS[code] === 1;

export function endOfWord(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && isWordCharacter(text.charCodeAt(at))) at++;
  return at;
}

/** With its decimals, its suffix, and the apostrophes of `1'000`. */
export function endOfNumber(text: string, start: number): number {
  let at = endOfWord(text, start);
  while (
    text.charCodeAt(at) === DOT ||
    (text.charCodeAt(at) === APOSTROPHE && isDigit(text.charCodeAt(at + 1)))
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
    if (code === BACKSLASH) at += text.charCodeAt(at + 1) === RETURN ? 2 : 1;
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
  const next = text.charCodeAt(start + 1);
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
    if (code === BACKSLASH) at += text.charCodeAt(at + 1) === RETURN ? 3 : 2;
    else if (code === SLASH) at = endOfComment(text, at) ?? at + 1;
    else if (code === QUOTE) at = endOfQuoted(text, at) ?? endOfLine(text, at);
    else at++;
  }
  return Math.min(at, text.length);
}
