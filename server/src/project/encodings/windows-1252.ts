/** Windows-1252, in which a file that is not Unicode is read unless another code page is named. */
import type { CodePage } from '../host';

/**
 * The bytes 0x80 to 0x9F of Windows-1252. Its five gaps keep their own code, so a file in any other
 * 8-bit code page is written back unchanged too.
 */
const UPPER_CONTROLS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Few enough to pass as the arguments of one call. */
const CHUNK_BYTES = 8192;

/** From a text that has one character for each byte, with that byte's code. */
export function fromLatin1(text: string): string {
  return text.replace(/[\x80-\x9f]/g, (character) =>
    UPPER_CONTROLS.charAt(character.charCodeAt(0) - 0x80),
  );
}

/** One character for each byte, with that byte's code. */
export function toLatin1(bytes: Uint8Array): string {
  const chunks: string[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    chunks.push(
      Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK_BYTES)) as string,
    );
  return chunks.join('');
}

/** `TextDecoder` gets this code page wrong in some releases of Node.js. */
const decode = (bytes: Uint8Array): string => fromLatin1(toLatin1(bytes));

function encode(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const index = code <= 0xff ? undefined : UPPER_CONTROLS.indexOf(text.charAt(at));
    if (index === -1) return undefined;
    bytes[at] = index === undefined ? code : 0x80 + index;
  }
  return bytes;
}

export const ASSUMED_CODE_PAGE: CodePage = { name: 'Windows-1252', decode, encode };
