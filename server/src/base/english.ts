/** Lists and counts, as a sentence has them. */

export function listOf(names: readonly string[], conjunction = 'and'): string {
  if (names.length < 2) return names.join('');
  return `${names.slice(0, -1).join(', ')} ${conjunction} ${names.at(-1) ?? ''}`;
}

/** Such as "1 skin" and "3 skins". */
export function countOf(count: number, thing: string): string {
  const things = /[sx]$/.test(thing) ? `${thing}es` : `${thing.replace(/(?<![aeiou])y$/, 'ie')}s`;
  return `${count} ${count === 1 ? thing : things}`;
}

/** Such as "a, b and 3 more". */
export function someOf(names: readonly string[], most: number): string {
  return listOf(
    names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names,
  );
}

/** Joins the sentences that are there. */
export function sentences(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Joins texts so that they still read as sentences in an editor that shows no line breaks. */
export function asSentences(...texts: readonly (string | false | undefined)[]): string {
  return texts
    .flatMap((text) => (text && text.trim() ? text.trim() : []))
    .map((text, index, all) =>
      index === all.length - 1 || /[.!?:;,]$/.test(text) ? text : `${text}.`,
    )
    .join('\n');
}
