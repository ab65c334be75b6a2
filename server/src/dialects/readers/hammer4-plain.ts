/**
 * Nearly every member is written in one plain way that is sure to load in Hammer 4. A pattern passes
 * a run of those much faster than the tokens do. Whatever it does not match is read token by token.
 */

const GAP = String.raw`(?:[ \t\r\n]|//[^\n]{0,1000}\n)*`;
const COLON = String.raw`[ \t]*:[ \t]*`;
const WORD = String.raw`[a-z_]\w*`;
const INTEGER = String.raw`-?\d+(?![-\w])`;
/** These lengths keep within Hammer's limits, for a description even when eight parts are joined. */
const SHORT_TEXT = String.raw`"[^"\r]{0,127}"`;
const LONG_TEXT = String.raw`"[^"\r]{0,1000}"`;
const DESCRIPTION = String.raw`${COLON}${LONG_TEXT}(?:[ \t]*\+[ \t\r\n]*${LONG_TEXT}){0,7}`;
const VALUE = `(?:${INTEGER}|${SHORT_TEXT})`;

const TEXT_TYPES =
  'string|float|target_source|target_destination|color255|studio|sound|angle|vector';
const IO_TYPES = 'void|string|integer|float|bool';

function key(types: string, value: string): string {
  const fields = `${COLON}${SHORT_TEXT}(?:${COLON}(?:${value})?${DESCRIPTION}|${COLON}${value})?`;
  return String.raw`(?!(?:key|input|output)\b)${WORD}\((?:${types})\)${fields}`;
}

const MEMBERS = [
  String.raw`(?:input|output) +${WORD}\((?:${IO_TYPES})\)${DESCRIPTION}`,
  key(TEXT_TYPES, VALUE),
  key('integer', INTEGER),
  String.raw`${key('choices', VALUE)}${GAP}=${GAP}\[${GAP}(?:${VALUE}${COLON}${SHORT_TEXT}${GAP})*\]`,
];

/** A member counts only if the next member or the end of the body follows it. */
export const PLAIN_MEMBERS = new RegExp(
  String.raw`(?:(?:${MEMBERS.join('|')})${GAP}(?=[a-z_\]])){1,1000}`,
  'iy',
);
