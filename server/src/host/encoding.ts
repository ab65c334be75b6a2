/** Bytes to text and back. Decoding and then encoding gives the same bytes for any input. */
import { isUtf8 } from 'node:buffer';
import type { Encoding } from '../project/host';
import { asWindows1252, WINDOWS_1252 } from '../project/windows-1252';

export const PLAIN_UTF8: Encoding = { name: 'UTF-8', marked: false };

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

function detect(bytes: Buffer): Encoding {
  const marked = startsWith(bytes, 0xef, 0xbb, 0xbf);
  return byteOrderOf(bytes) ?? { name: isUtf8(bytes) ? 'UTF-8' : 'Windows-1252', marked };
}

function markOf({ name, marked }: Encoding): Buffer {
  if (!marked) return Buffer.alloc(0);
  return Buffer.from(
    name === 'UTF-16 LE' ? [0xff, 0xfe] : name === 'UTF-16 BE' ? [0xfe, 0xff] : [0xef, 0xbb, 0xbf],
  );
}

function textOf(bytes: Buffer, { name }: Encoding): string {
  if (name === 'UTF-8') return bytes.toString('utf8');
  if (name !== 'Windows-1252')
    return (name === 'UTF-16 BE' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  return asWindows1252(bytes.toString('latin1'));
}

/** Nothing for bytes that are not text. Zeros at the very end are padding that old tools left. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } | undefined {
  const encoding = detect(bytes);
  const text = textOf(bytes.subarray(markOf(encoding).length), encoding);
  const zero = text.indexOf('\0');
  const padded = zero > 0 && !/[^\0\s]/.test(text.slice(zero));
  return zero < 0 || padded ? { text, encoding } : undefined;
}

function bytesOf(text: string, { name }: Encoding): Buffer {
  if (name === 'UTF-8') return Buffer.from(text, 'utf8');
  if (name === 'UTF-16 LE') return Buffer.from(text, 'utf16le');
  if (name === 'UTF-16 BE') return Buffer.from(text, 'utf16le').swap16();
  const narrow = text.replace(/[\u0100-\uffff]/g, (character) => {
    const index = WINDOWS_1252.indexOf(character);
    if (index < 0) throw new Error(`'${character}' cannot be written in ${name}`);
    return String.fromCharCode(0x80 + index);
  });
  return Buffer.from(narrow, 'latin1');
}

export function encode(text: string, encoding: Encoding): Buffer {
  return Buffer.concat([markOf(encoding), bytesOf(text, encoding)]);
}

export function canEncode(text: string, { name }: Encoding): boolean {
  return (
    name !== 'Windows-1252' ||
    (text.match(/[\u0100-\uffff]/g) ?? []).every((character) => WINDOWS_1252.includes(character))
  );
}
