/** Characters that cannot be told apart by looking. */

/** Names a character that may look like another, or like nothing: `U+FF1A`. */
export const codePointOf = (character: string): string =>
  `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

export function hasMixedLineEnds(text: string): boolean {
  return new Set(text.match(/\r\n?|\n/g)).size > 1;
}
