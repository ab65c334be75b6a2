/** A picture, and what the readers of pictures share. */
import { damaged, Unsupported } from '../../bytes';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Red, green, blue and alpha, row by row from the top. */
export interface Pixels extends Size {
  readonly rgba: Uint8Array;
}

/** A file that a browser decodes by itself. */
interface WebImage extends Size {
  readonly type: 'image/png' | 'image/jpeg';
  readonly file: Uint8Array;
}

export type Image = Pixels | WebImage;

export const MAX_SIDE_LENGTH = 4096;
/** Enough for the panel. */
export const PREVIEW_SIDE = 512;
export const PALETTE_SIZE = 768;

export function checkImageSize(width: number, height: number): void {
  if (width < 1 || height < 1) throw damaged();
  if (Math.max(width, height) > MAX_SIDE_LENGTH)
    throw new Unsupported(`has a picture over the limit of ${MAX_SIDE_LENGTH} pixels a side`);
}

export function blankPixels(width: number, height: number): Pixels {
  checkImageSize(width, height);
  return { width, height, rgba: new Uint8Array(width * height * 4) };
}

/** `alphaOf` says how solid each index is. */
export function fromPalette(
  indices: Uint8Array,
  { width, height }: Size,
  palette: Uint8Array,
  alphaOf: (index: number) => number = () => 255,
): Pixels {
  const pixels = blankPixels(width, height);
  indices.forEach((index, pixel) => {
    for (let part = 0; part < 3; part++)
      pixels.rgba[pixel * 4 + part] = palette[index * 3 + part] ?? 0;
    pixels.rgba[pixel * 4 + 3] = alphaOf(index);
  });
  return pixels;
}

export function makeSolid({ rgba }: Pixels): void {
  for (let alpha = 3; alpha < rgba.length; alpha += 4) rgba[alpha] = 255;
}

/** In most of these games, the last colour of a palette can stand for a hole. */
export const lastIsHole = (index: number): number => (index === 255 ? 0 : 255);

/** `order` names the bytes of one pixel, such as `bgra`. `i` is a grey, and `x` is unused. */
export function fromChannels(data: Uint8Array, { width, height }: Size, order: string): Pixels {
  const pixels = blankPixels(width, height);
  const { rgba } = pixels;
  Array.from('rgba').forEach((channel, part) => {
    const from = order.indexOf(channel !== 'a' && order.includes('i') ? 'i' : channel);
    for (let pixel = 0; pixel < width * height; pixel++)
      rgba[pixel * 4 + part] = from < 0 ? 255 : (data[pixel * order.length + from] ?? 0);
  });
  return pixels;
}

/** Keeps every nth pixel, so that no side is longer than given. */
export function shrunk(pixels: Pixels, longestSide: number): Pixels {
  const step = Math.ceil(Math.max(pixels.width, pixels.height) / longestSide);
  if (step === 1) return pixels;
  const small = blankPixels(Math.ceil(pixels.width / step), Math.ceil(pixels.height / step));
  for (let y = 0; y < small.height; y++) {
    for (let x = 0; x < small.width; x++) {
      const from = (y * pixels.width + x) * step * 4;
      small.rgba.set(pixels.rgba.subarray(from, from + 4), (y * small.width + x) * 4);
    }
  }
  return small;
}
