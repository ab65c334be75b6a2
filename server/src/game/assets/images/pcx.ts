/** The 8-bit PCX of Quake 2's skins. Its palette is at its end. */
import { Unsupported, type Bytes } from '../../bytes';
import { checkImageSize, fromPalette, lastIsHole, PALETTE_SIZE, type Pixels } from './image';

const HEADER_SIZE = 128;
/** A byte with these bits set gives the length of a run in its other bits. */
const RUN = 0xc0;

export const paletteOfPcx = (file: Bytes): Uint8Array =>
  file.slice(file.size - PALETTE_SIZE, PALETTE_SIZE);

export function readPcx(file: Bytes): Pixels {
  if (file.u8(3) !== 8 || file.u8(65) !== 1) throw new Unsupported('is not an 8-bit PCX');
  const [width, height] = [file.u16(8) - file.u16(4) + 1, file.u16(10) - file.u16(6) + 1];
  const rowSize = Math.max(width, file.u16(66));
  checkImageSize(width, height);
  checkImageSize(rowSize, height);
  const indices = new Uint8Array(rowSize * height);
  for (let at = HEADER_SIZE, filled = 0; filled < indices.length;) {
    const first = file.u8(at++);
    const length = first >= RUN ? first - RUN : 1;
    indices.fill(first >= RUN ? file.u8(at++) : first, filled, (filled += length));
  }
  // A row may be longer in the file than in the picture.
  for (let row = 1; row < height; row++)
    indices.copyWithin(row * width, row * rowSize, row * rowSize + width);
  return fromPalette(
    indices.subarray(0, width * height),
    { width, height },
    paletteOfPcx(file),
    lastIsHole,
  );
}
