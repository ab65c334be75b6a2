/** Turns bytes and pictures into text that a hover or the panel can show. */
// fflate's entry for Node.js loads worker_threads, which slows every start.
import { zlibSync } from 'fflate/browser';
import { joined } from '../../bytes';
import { PREVIEW_SIDE, shrunk, type Image, type Pixels } from './image';

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** Eight bits a channel, with alpha, and the only kinds of packing and filtering that there are. */
const RGBA_HEADER = [8, 6, 0, 0, 0];
const CRC_POLYNOMIAL = 0xedb88320;
const ARGUMENTS_AT_ONCE = 8192;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? CRC_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

const fourBytes = (number: number): number[] =>
  [24, 16, 8, 0].map((shift) => (number >>> shift) & 0xff);

function chunk(name: string, data: ArrayLike<number>): Uint8Array {
  const body = joined([new TextEncoder().encode(name), data]);
  const crc = body.reduce((sum, byte) => (CRC_TABLE[(sum ^ byte) & 0xff] ?? 0) ^ (sum >>> 8), -1);
  return joined([fourBytes(data.length), body, fourBytes(~crc)]);
}

export function pngOf({ width, height, rgba }: Pixels): Uint8Array {
  const rowSize = width * 4;
  const rows = Array.from({ length: height }, (_, row) => [
    [0],
    rgba.subarray(row * rowSize, (row + 1) * rowSize),
  ]);
  return joined([
    PNG_SIGNATURE,
    chunk('IHDR', [...fourBytes(width), ...fourBytes(height), ...RGBA_HEADER]),
    chunk('IDAT', zlibSync(joined(rows.flat()), { level: 1 })),
    chunk('IEND', []),
  ]);
}

export function base64Of(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += ARGUMENTS_AT_ONCE)
    text += Reflect.apply(
      String.fromCharCode,
      undefined,
      bytes.subarray(at, at + ARGUMENTS_AT_ONCE),
    ) as string;
  return btoa(text);
}

export const dataUrlOf = (type: string, bytes: Uint8Array): string =>
  `data:${type};base64,${base64Of(bytes)}`;

export function imageUrlOf(image: Image, longestSide = PREVIEW_SIDE): string {
  return 'rgba' in image
    ? dataUrlOf('image/png', pngOf(shrunk(image, longestSide)))
    : dataUrlOf(image.type, image.file);
}
