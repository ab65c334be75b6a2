/** Bytes to text and back. Decoding and then encoding gives the same bytes, or says why it cannot. */
import { isUtf8 } from 'node:buffer';
import { decodeWithStrays, encodeWithStrays, isMostlyUtf8 } from '../project/encodings/stray-bytes';
import { ASSUMED_CODE_PAGE, fromLatin1 } from '../project/encodings/windows-1252';
import type { CodePage, Encoding } from '../project/host';
import { encodeLike, encodeRegular, Unwritable } from './irregular-bytes';

export const PLAIN_UTF8: Encoding = { name: 'UTF-8', marked: false };

interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

const startsWith = (bytes: Buffer, ...mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte);

/** Without a mark, UTF-16 shows in the zero byte of each ASCII character. */
function byteOrderOf(bytes: Buffer): Encoding | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  if (startsWith(bytes, 0xff, 0xfe)) return { name: 'UTF-16 LE', marked: true };
  if (startsWith(bytes, 0xfe, 0xff)) return { name: 'UTF-16 BE', marked: true };
  const sample = bytes.subarray(0, 2000);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > sample.length / 4 && zeros(0) < sample.length / 50)
    return { name: 'UTF-16 LE', marked: false };
  return zeros(0) > sample.length / 4 && zeros(1) < sample.length / 50
    ? { name: 'UTF-16 BE', marked: false }
    : undefined;
}

function detect(bytes: Buffer, codePage: CodePage): Encoding {
  const marked = startsWith(bytes, 0xef, 0xbb, 0xbf);
  return (
    byteOrderOf(bytes) ??
    (isUtf8(bytes) ? { name: 'UTF-8', marked } : { name: codePage.name, marked, codePage })
  );
}

function markOf({ name, marked }: Encoding): Buffer {
  if (!marked) return Buffer.alloc(0);
  return Buffer.from(
    name === 'UTF-16 LE' ? [0xff, 0xfe] : name === 'UTF-16 BE' ? [0xfe, 0xff] : [0xef, 0xbb, 0xbf],
  );
}

function textOf(bytes: Buffer, { name, codePage }: Encoding): string {
  if (codePage === ASSUMED_CODE_PAGE) return fromLatin1(bytes.toString('latin1'));
  if (codePage) return codePage.decode(bytes);
  if (name === 'UTF-8') return bytes.toString('utf8');
  return (name === 'UTF-16 BE' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

function isRegular(bytes: Buffer, text: string, { codePage }: Encoding): boolean {
  if (!codePage || codePage === ASSUMED_CODE_PAGE) return true;
  const written = codePage.encode(text);
  return written !== undefined && bytes.equals(written);
}

function decodeAny(bytes: Buffer, codePage: CodePage): Decoded {
  const encoding = detect(bytes, codePage);
  const body = bytes.subarray(markOf(encoding).length);
  const latin1 = encoding.codePage && body.toString('latin1');
  if (latin1 !== undefined && isMostlyUtf8(latin1, codePage !== ASSUMED_CODE_PAGE)) {
    const { text, strays } = decodeWithStrays(latin1);
    return { text, encoding: { name: 'UTF-8', marked: encoding.marked, strays } };
  }
  const text = textOf(body, encoding);
  return {
    text,
    encoding: isRegular(body, text, encoding) ? encoding : { ...encoding, irregularBytes: body },
  };
}

/** Nothing for bytes that are not text. Zeros at the very end are padding that old tools left. */
export function decode(bytes: Buffer, codePage = ASSUMED_CODE_PAGE): Decoded | undefined {
  const decoded = decodeAny(bytes, codePage);
  const zero = decoded.text.indexOf('\0');
  const padded = zero > 0 && !/[^\0\s]/.test(decoded.text.slice(zero));
  return zero < 0 || padded ? decoded : undefined;
}

function bytesOf(text: string, { name, codePage, irregularBytes, strays }: Encoding): Uint8Array {
  if (strays) {
    const pieces = encodeWithStrays(text, strays);
    if (typeof pieces === 'string') throw new Unwritable(pieces);
    return Buffer.concat(pieces);
  }
  if (codePage)
    return irregularBytes
      ? encodeLike(irregularBytes, text, codePage)
      : encodeRegular(text, codePage);
  if (name === 'UTF-8') return Buffer.from(text, 'utf8');
  return name === 'UTF-16 LE'
    ? Buffer.from(text, 'utf16le')
    : Buffer.from(text, 'utf16le').swap16();
}

/** Throws `Unwritable`. */
export function encode(text: string, encoding: Encoding): Buffer {
  return Buffer.concat([markOf(encoding), bytesOf(text, encoding)]);
}

/** The bytes, or the end of a sentence that starts with the file's name. */
export function tryEncode(text: string, encoding: Encoding): Buffer | string {
  try {
    return encode(text, encoding);
  } catch (error) {
    if (error instanceof Unwritable) return error.message;
    throw error;
  }
}

export const canEncode = (text: string, encoding: Encoding): boolean =>
  typeof tryEncode(text, encoding) !== 'string';
