/** The 8-bit PCX of Quake 2's skins. Its palette is at its end. */
import { Unsupported, type Bytes } from '../../bytes';
import {
  checkImageSize,
  fromChannels,
  fromPalette,
  lastIsHole,
  PALETTE_SIZE,
  type Pixels,
} from './image';

const SIGNATURE = '\x0a';
const HEADER_SIZE = 128;
const NOT_PACKED = 0;
/** A byte with these bits set gives the length of a run in its other bits. */
const RUN = 0xc0;

export const paletteOfPcx = (file: Bytes): Uint8Array =>
  file.slice(file.size - PALETTE_SIZE, PALETTE_SIZE);

/** Fills `indices`, and says where their data ends. */
function unpackInto(indices: Uint8Array, file: Bytes): number {
  const isPacked = file.u8(2) !== NOT_PACKED;
  let at = HEADER_SIZE;
  for (let filled = 0; filled < indices.length;) {
    const first = file.u8(at++);
    if (isPacked && first >= RUN) indices.fill(file.u8(at++), filled, (filled += first - RUN));
    else indices[filled++] = first;
  }
  return at;
}

export function readPcx(file: Bytes): Pixels {
  if (!file.startsWith(SIGNATURE) || file.u8(3) !== 8 || file.u8(65) !== 1)
    throw new Unsupported('is not a PCX of 256 colours, which is the only kind that is supported');
  const [width, height] = [file.u16(8) - file.u16(4) + 1, file.u16(10) - file.u16(6) + 1];
  const rowSize = Math.max(width, file.u16(66));
  checkImageSize(width, height);
  checkImageSize(rowSize, height);
  const rows = new Uint8Array(rowSize * height);
  const isGrey = unpackInto(rows, file) === file.size;
  // A row may be longer in the file than in the picture.
  for (let row = 1; row < height; row++)
    rows.copyWithin(row * width, row * rowSize, row * rowSize + width);
  const indices = rows.subarray(0, width * height);
  return isGrey
    ? fromChannels(indices, { width, height }, 'i')
    : fromPalette(indices, { width, height }, paletteOfPcx(file), lastIsHole);
}
