/** TGA, in true colour, in grey or with a palette, plain or packed in runs. */
import { damaged, Unsupported, type Bytes } from '../../bytes';
import {
  blankPixels,
  checkImageSize,
  fromPalette,
  makeSolid,
  type Pixels,
  type Size,
} from './image';
import { fromLayout, pixelSizeOf } from './pixel-layout';

const HEADER_SIZE = 18;
const [INDEXED, TRUE_COLOUR, GREY] = [1, 2, 3];
/** It is added to one of those three types. */
const PACKED = 8;
const [ALPHA_BITS, FROM_RIGHT, FROM_TOP] = [0x0f, 0x10, 0x20];
const REPEATED = 0x80;
const INDEX_COUNT = 256;
const [FOOTER_SIZE, FOOTER_SIGNATURE] = [26, 'TRUEVISION-XFILE.\0'];
const [ALPHA_KIND_AT, NO_ALPHA] = [494, 0];

/** Programs disagree on whether the 16th bit means solid or clear, so it is not used. */
const COLOUR_LAYOUTS = new Map([
  [15, 'bgrx5551'],
  [16, 'bgrx5551'],
  [24, 'bgr'],
  [32, 'bgra'],
]);
const GREY_LAYOUTS = new Map([
  [8, 'i'],
  [16, 'ia'],
]);
const LAYOUTS_BY_TYPE = new Map([
  [INDEXED, new Map([[8, 'i']])],
  [TRUE_COLOUR, COLOUR_LAYOUTS],
  [GREY, GREY_LAYOUTS],
]);

function layoutOf(type: number, bits: number): string {
  const layout = LAYOUTS_BY_TYPE.get(type)?.get(bits);
  if (layout === undefined) throw new Unsupported('is not a kind of TGA that is supported');
  return layout;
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

/** Without a palette, some programs leave anything in the fields that describe one. */
const paletteSizeOf = (file: Bytes): number =>
  file.u8(1) === 0 ? 0 : file.u16(5) * Math.ceil(file.u8(7) / 8);

/** The palette may leave out its first entries. */
function withPalette(file: Bytes, palette: Uint8Array, indices: Uint8Array, size: Size): Pixels {
  const layout = layoutOf(TRUE_COLOUR, file.u8(7));
  const entrySize = pixelSizeOf(layout);
  const entries = new Uint8Array(INDEX_COUNT * entrySize);
  const first = Math.min(file.u16(3) * entrySize, entries.length);
  entries.set(palette.subarray(0, entries.length - first), first);
  const { rgba } = fromLayout(entries, { width: INDEX_COUNT, height: 1 }, layout);
  const colours = rgba.filter((_, at) => at % 4 < 3);
  return fromPalette(indices, size, colours, (index) => rgba[index * 4 + 3] ?? 0);
}

function fromTopLeft({ width, height, rgba }: Pixels, flags: number): Pixels {
  const turned = blankPixels(width, height);
  const [from, to] = [new Uint32Array(rgba.buffer), new Uint32Array(turned.rgba.buffer)];
  for (let row = 0; row < height; row++) {
    const pixels = from.subarray(row * width, (row + 1) * width);
    const place = flags & FROM_TOP ? row : height - 1 - row;
    to.set(flags & FROM_RIGHT ? pixels.toReversed() : pixels, place * width);
  }
  return turned;
}

/** The second version of the format may end with a block that says what the fourth channel holds. */
function deniesAlpha(file: Bytes): boolean {
  if (!file.startsWith(FOOTER_SIGNATURE, file.size - FOOTER_SIGNATURE.length)) return false;
  const block = file.u32(file.size - FOOTER_SIZE);
  return block !== 0 && file.data[block + ALPHA_KIND_AT] === NO_ALPHA;
}

/** The games use an alpha that the header does not declare, so the header alone does not settle it. */
function isAlphaPadding(file: Bytes, { rgba }: Pixels): boolean {
  if ((file.u8(17) & ALPHA_BITS) !== 0) return false;
  return deniesAlpha(file) || rgba.every((value, at) => at % 4 < 3 || value === 0);
}

export function readTga(file: Bytes): Pixels {
  const [isPacked, type] = [(file.u8(2) & PACKED) !== 0, file.u8(2) & ~PACKED];
  const layout = layoutOf(type, file.u8(16));
  const size = { width: file.u16(12), height: file.u16(14) };
  checkImageSize(size.width, size.height);
  const palette = file.slice(HEADER_SIZE + file.u8(0), paletteSizeOf(file));
  const start = HEADER_SIZE + file.u8(0) + palette.length;
  const pixelSize = pixelSizeOf(layout);
  const length = size.width * size.height * pixelSize;
  const data = isPacked ? unpackRuns(file, start, length, pixelSize) : file.slice(start, length);
  const pixels =
    type === INDEXED ? withPalette(file, palette, data, size) : fromLayout(data, size, layout);
  if (isAlphaPadding(file, pixels)) makeSolid(pixels);
  return fromTopLeft(pixels, file.u8(17));
}
