/** Source's VTF. Of its frames the first is read, at a size that suits a preview. */
import decodeDxt from 'decode-dxt';
import { BadFile, Bytes, damaged, Unsupported } from '../../bytes';
import { checkImageSize, fromChannels, PREVIEW_SIDE, type Pixels } from './image';

/** By the number in the file: the order of a pixel's bytes, or a kind of DXT. */
const FORMATS = new Map([
  [0, 'rgba'],
  [1, 'abgr'],
  [2, 'rgb'],
  [3, 'bgr'],
  [5, 'i'],
  [6, 'ia'],
  [8, 'a'],
  [9, 'rgb'],
  [10, 'bgr'],
  [11, 'argb'],
  [12, 'bgra'],
  [13, 'dxt1'],
  [14, 'dxt3'],
  [15, 'dxt5'],
  [16, 'bgrx'],
  [20, 'dxt1'],
]);
/** The formats of 16 bits a pixel: the channels from the lowest bit up, and the bits of each. */
const PACKED_FORMATS = new Map([
  [4, 'rgb565'],
  [17, 'bgr565'],
  [18, 'bgrx5551'],
  [19, 'bgra4444'],
  [21, 'bgra5551'],
]);
const FIRST_WITH_RESOURCES = 3;
const IMAGE_RESOURCE = 0x30;
const BLOCK_SIDE = 4;

const isDxt = (format: string): boolean => format.startsWith('dxt');
const wholeBlocks = (side: number): number => Math.ceil(side / BLOCK_SIDE) * BLOCK_SIDE;

function byteCount(format: string, width: number, height: number): number {
  if (!isDxt(format)) return width * height * (/\d/.test(format) ? 2 : format.length);
  return (wholeBlocks(width) * wholeBlocks(height)) / (format === 'dxt1' ? 2 : 1);
}

/** Gives each channel a byte of its own. */
function widened(data: Bytes, bitCounts: readonly number[]): Uint8Array {
  const wide = new Uint8Array((data.size / 2) * bitCounts.length);
  for (let at = 0, filled = 0; at < data.size; at += 2) {
    let rest = data.u16(at);
    for (const bits of bitCounts) {
      wide[filled++] = ((rest % 2 ** bits) * 255) / (2 ** bits - 1);
      rest >>= bits;
    }
  }
  return wide;
}

function decode(data: Uint8Array, format: string, width: number, height: number): Pixels {
  if (isDxt(format)) {
    const size = { width: wholeBlocks(width), height: wholeBlocks(height) };
    const blocks = new DataView(data.buffer, data.byteOffset, data.length);
    return { ...size, rgba: decodeDxt(blocks, size.width, size.height, format) };
  }
  const bitCounts = format.match(/\d/g)?.map(Number);
  return fromChannels(
    bitCounts ? widened(new Bytes(data), bitCounts) : data,
    { width, height },
    format.replace(/\d+/, ''),
  );
}

function imageStart(file: Bytes): number {
  if (file.u32(8) < FIRST_WITH_RESOURCES) {
    const thumbnailSize = byteCount('dxt1', file.u8(61), file.u8(62));
    return file.u32(12) + thumbnailSize;
  }
  const resource = file.rows(80, file.u32(68), 8).find((row) => file.u8(row) === IMAGE_RESOURCE);
  if (resource === undefined) throw damaged();
  return file.u32(resource + 4);
}

export interface Vtf {
  readonly pixels: Pixels;
  /** Its full size, which the pixels may be smaller than. */
  readonly width: number;
  readonly height: number;
}

export function readVtf(file: Bytes): Vtf {
  if (!file.startsWith('VTF\0')) throw new BadFile('is not a VTF');
  const [width, height] = [file.u16(16), file.u16(18)];
  const format = FORMATS.get(file.i32(52)) ?? PACKED_FORMATS.get(file.i32(52));
  if (format === undefined)
    throw new Unsupported('is a VTF of a pixel format that is not supported');
  const sidesAt = (level: number): [number, number] =>
    [width / 2 ** level, height / 2 ** level].map((side) => Math.max(1, Math.floor(side))) as [
      number,
      number,
    ];

  // The smallest level comes first, each with all the frames.
  let at = imageStart(file);
  let level = Math.max(1, file.u8(56)) - 1;
  for (; level > 0 && Math.max(...sidesAt(level)) < PREVIEW_SIDE; level--)
    at += byteCount(format, ...sidesAt(level)) * Math.max(1, file.u16(24));
  const [columns, rows] = sidesAt(level);
  checkImageSize(columns, rows);
  const data = file.slice(at, byteCount(format, columns, rows));
  return { width, height, pixels: decode(data, format, columns, rows) };
}
