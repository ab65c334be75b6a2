/**
 * Writes back a file whose bytes are not those that its code page's encoder gives. Shift JIS and
 * Big5 have two codes for some characters, and some codes that are read but never written.
 */
import { REPLACEMENT, type CodePage } from '../project/host';

/** A text that cannot be saved. The message completes a sentence that starts with the file's name. */
export class Unwritable extends Error {}

const CHARACTER_LENGTHS = [1, 2, 3, 4];

/** The bytes that a file has for each of its characters outside ASCII. */
function codesIn(saved: Buffer, codePage: CodePage): Map<string, Buffer> {
  const codes = new Map<string, Buffer>();
  for (let at = 0; at < saved.length;) {
    if (saved.readUInt8(at) < 0x80) {
      at++;
      continue;
    }
    const length = CHARACTER_LENGTHS.find(
      (count) => !codePage.decode(saved.subarray(at, at + count)).includes(REPLACEMENT),
    );
    if (length === undefined)
      throw new Unwritable(
        `has bytes that are not ${codePage.name} text. Name the encoding that it is saved in`,
      );
    const code = saved.subarray(at, at + length);
    const character = codePage.decode(code);
    if (codes.get(character)?.equals(code) === false)
      throw new Unwritable(
        `has two ${codePage.name} codes for '${character}', and one would replace the other. Use one of them throughout`,
      );
    codes.set(character, code);
    at += length;
  }
  return codes;
}

export function encodeRegular(text: string, codePage: CodePage): Uint8Array {
  const bytes = codePage.encode(text);
  if (bytes) return bytes;
  const lacked = Array.from(text).find((character) => !codePage.encode(character)) ?? '';
  throw new Unwritable(`is saved as ${codePage.name}, which has no '${lacked}'`);
}

/** Each character gets the bytes that it has in `saved`. */
export function encodeLike(saved: Uint8Array, text: string, codePage: CodePage): Buffer {
  const codes = codesIn(Buffer.from(saved), codePage);
  // Four codes of Big5 are a letter with its accent, which must match before the letter alone.
  const known = [...codes.keys()].sort((a, b) => b.length - a.length);
  const pieces = text.split(new RegExp(`(${known.join('|')})`, 'u'));
  return Buffer.concat(pieces.map((piece) => codes.get(piece) ?? encodeRegular(piece, codePage)));
}
