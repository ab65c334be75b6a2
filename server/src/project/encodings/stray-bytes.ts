/**
 * UTF-8 with a few bytes of a code page in it, such as a pasted copyright line. Each stray byte is
 * read as Windows-1252 and written back as it was, and the rest stays UTF-8.
 */
import type { Strays } from '../host';
import { looksWestern } from './western';
import { ASSUMED_CODE_PAGE, fromLatin1 } from './windows-1252';

const NEXT = String.raw`[\x80-\xbf]`;
/** One character outside ASCII, as the Unicode standard lists its bytes. */
const UTF8_CHARACTER = [
  String.raw`[\xc2-\xdf]${NEXT}`,
  String.raw`(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef]${NEXT}|\xed[\x80-\x9f])${NEXT}`,
  String.raw`(?:\xf0[\x90-\xbf]|[\xf1-\xf3]${NEXT}|\xf4[\x80-\x8f])${NEXT}{2}`,
].join('|');
const ANY_UTF8_CHARACTER = new RegExp(UTF8_CHARACTER, 'g');
const STRAY_OR_CHARACTER = new RegExp(String.raw`${UTF8_CHARACTER}|([\x80-\xff])`, 'g');
/** Latin letters, punctuation and signs, which are what UTF-8 has inside a Latin word. */
const FITS_LATIN_WORD = /[\u0300-\u036f\xa0-\u024f\u1e00-\u2bff\ufeff\ufffd]/;
/** A named code page is believed unless UTF-8 outweighs it this many times. */
const WEIGHT_OF_A_NAME = 2;

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });
const fromUtf8 = (bytes: string): string =>
  UTF8.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));

/** Windows-1252 is valid UTF-8 by chance, as at the end of „groß“. The character then gives it away. */
function isUtf8Run(run: string, isInLatinWord: boolean): boolean {
  if (run.replace(ANY_UTF8_CHARACTER, '') !== '') return false;
  return !isInLatinWord || run.length > 4 || FITS_LATIN_WORD.test(fromUtf8(run));
}

/**
 * `bytes` has one character for each byte of a text that is not valid UTF-8. Other code pages also
 * have valid characters by chance, so only whole runs of them count.
 */
export function isMostlyUtf8(bytes: string, isCodePageNamed: boolean): boolean {
  if (bytes.search(ANY_UTF8_CHARACTER) < 0) return false;
  let [characters, strays] = [0, 0];
  const rest = bytes.replace(/[\x80-\xff]+/g, (run, index: number) => {
    const isUtf8 = isUtf8Run(run, /[A-Za-z]/.test(bytes.charAt(index - 1)));
    if (isUtf8) characters += run.replace(/[\x80-\xbf]/g, '').length;
    else strays += run.length;
    return isUtf8 ? ' ' : run;
  });
  if (isCodePageNamed) return characters >= strays * WEIGHT_OF_A_NAME;
  return characters >= strays || (characters > 0 && looksWestern(fromLatin1(rest)));
}

/** `bytes` is as for `isMostlyUtf8`. */
export function decodeWithStrays(bytes: string): { text: string; strays: Strays } {
  const offsets: number[] = [];
  let shortening = 0;
  const text = bytes.replace(STRAY_OR_CHARACTER, (found, stray: unknown, index: number) => {
    if (stray !== undefined) offsets.push(index - shortening);
    const character = stray === undefined ? fromUtf8(found) : fromLatin1(found);
    shortening += found.length - character.length;
    return character;
  });
  return { text, strays: { text, offsets } };
}

/** The text with a space for each character of UTF-8, so that the strays can be judged alone. */
export function straysAlone({ text, offsets }: Strays): string {
  const isStray = new Set(offsets);
  return text.replace(/[^\0-\x7f]/g, (one, index: number) => (isStray.has(index) ? one : ' '));
}

function placesOf(character: string, text: string): number[] {
  const places: number[] = [];
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1))
    places.push(at);
  return places;
}

/**
 * Where the strays are in an edited text. For a character that the file has in both encodings, that
 * is known only while their number stays. Otherwise the result is that character.
 */
function straysAfterEdit(edited: string, { text, offsets }: Strays): number[] | string {
  const wasStray = new Set(offsets);
  const found: number[][] = [];
  for (const character of new Set(offsets.map((offset) => text.charAt(offset)))) {
    const before = placesOf(character, text).map((offset) => wasStray.has(offset));
    const places = placesOf(character, edited);
    if (!before.includes(false)) found.push(places);
    else if (places.length === before.length) found.push(places.filter((_, at) => before[at]));
    else if (places.length > 0) return character;
  }
  return found.flat().sort((a, b) => a - b);
}

/** The pieces of the new bytes, or the end of a sentence that starts with the file's name. */
export function encodeWithStrays(text: string, strays: Strays): Uint8Array[] | string {
  const offsets = straysAfterEdit(text, strays);
  if (typeof offsets === 'string')
    return `has '${offsets}' both in UTF-8 and in Windows-1252, and one would replace the other. Save it all as UTF-8`;
  const encoder = new TextEncoder();
  return [-1, ...offsets].flatMap((offset, index) => [
    ASSUMED_CODE_PAGE.encode(text.charAt(offset)) ?? new Uint8Array(),
    encoder.encode(text.slice(offset + 1, offsets[index])),
  ]);
}
