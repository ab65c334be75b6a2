/** Characters that cannot be told apart by looking. */

/** Names a character that may look like another, or like nothing: `U+FF1A`. */
export const codePointOf = (character: string): string =>
  `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

export function hasMixedLineEnds(text: string): boolean {
  return new Set(text.match(/\r\n?|\n/g)).size > 1;
}

/** For a reader that knows only LF and CRLF: a CR alone becomes LF, so every offset stays. */
export function withoutLoneReturns(text: string): string {
  return text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
}
