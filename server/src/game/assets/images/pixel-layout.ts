/**
 * A layout names the channels of a pixel, as `fromChannels` takes them. Each has a byte, as in `bgra`.
 * Or they share 16 bits, from the lowest up, and a digit for each says how many it has: `bgr565`.
 */
import { Bytes } from '../../bytes';
import { fromChannels, type Pixels, type Size } from './image';

const PACKED_SIZE = 2;

export const pixelSizeOf = (layout: string): number =>
  /\d/.test(layout) ? PACKED_SIZE : layout.length;

/** Gives each channel a byte of its own. */
function widened(data: Bytes, bitCounts: readonly number[]): Uint8Array {
  const wide = new Uint8Array((data.size / PACKED_SIZE) * bitCounts.length);
  for (let at = 0, filled = 0; at < data.size; at += PACKED_SIZE) {
    let rest = data.u16(at);
    for (const bits of bitCounts) {
      wide[filled++] = Math.round(((rest % 2 ** bits) * 255) / (2 ** bits - 1));
      rest >>= bits;
    }
  }
  return wide;
}

export function fromLayout(data: Uint8Array, size: Size, layout: string): Pixels {
  const bitCounts = layout.match(/\d/g)?.map(Number);
  const channels = bitCounts ? widened(new Bytes(data), bitCounts) : data;
  return fromChannels(channels, size, layout.replace(/\d+/, ''));
}
