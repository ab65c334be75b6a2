/** TGA, in true colour, in grey or with a palette, plain or packed in runs. */
import { damaged, Unsupported, type Bytes } from '../../bytes';
import { blankPixels, checkImageSize, fromChannels, fromPalette, type Pixels } from './image';

const HEADER_SIZE = 18;
const HAS_PALETTE = 1;
const PACKED = 8;
const FROM_TOP = 0x20;
const REPEATED = 0x80;
const ORDERS = new Map([
  [8, 'i'],
  [24, 'bgr'],
  [32, 'bgra'],
]);

function orderOf(bits: number): string {
  const order = ORDERS.get(bits);
  if (order === undefined)
    throw new Unsupported(`is a TGA of ${bits} bits a pixel, which is not supported`);
  return order;
}

function unpackRuns(file: Bytes, start: number, size: number, pixelSize: number): Uint8Array {
  if (size > file.size * REPEATED) throw damaged();
  const data = new Uint8Array(size);
  for (let at = start, filled = 0; filled < size;) {
    const packet = file.u8(at++);
    const length = ((packet % REPEATED) + 1) * pixelSize;
    const stored = file.slice(at, packet >= REPEATED ? pixelSize : length);
    for (let byte = 0; byte < length; byte++) data[filled++] = stored[byte % stored.length] ?? 0;
    at += stored.length;
  }
  return data;
}

function upsideDown({ width, height, rgba }: Pixels): Pixels {
  const turned = blankPixels(width, height);
  const rowSize = width * 4;
  for (let row = 0; row < height; row++)
    turned.rgba.set(
      rgba.subarray(row * rowSize, (row + 1) * rowSize),
      (height - 1 - row) * rowSize,
    );
  return turned;
}

export function readTga(file: Bytes): Pixels {
  const type = file.u8(2);
  const size = { width: file.u16(12), height: file.u16(14) };
  checkImageSize(size.width, size.height);
  const order = orderOf(file.u8(16));
  const palette = file.slice(HEADER_SIZE + file.u8(0), file.u16(5) * (file.u8(7) >> 3));
  const start = HEADER_SIZE + file.u8(0) + palette.length;
  const length = size.width * size.height * order.length;
  const data =
    type & PACKED ? unpackRuns(file, start, length, order.length) : file.slice(start, length);
  let pixels: Pixels;
  if (type % PACKED === HAS_PALETTE) {
    const { rgba } = fromChannels(palette, { width: 256, height: 1 }, orderOf(file.u8(7)));
    const colours = rgba.filter((_, at) => at % 4 < 3);
    pixels = fromPalette(data, size, colours, (index) => rgba[index * 4 + 3] ?? 0);
  } else pixels = fromChannels(data, size, order);
  return file.u8(17) & FROM_TOP ? pixels : upsideDown(pixels);
}
