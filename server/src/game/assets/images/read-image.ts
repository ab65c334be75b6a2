/** Chooses a picture's reader. Of a PNG or a JPEG only the size is read, since a browser decodes those. */
import { Unsupported, type Bytes } from '../../bytes';
import { checkImageSize, type Image } from './image';
import { readPcx } from './pcx';
import { readTga } from './tga';

export const IMAGE_ENDINGS = ['.png', '.jpg', '.jpeg', '.tga', '.pcx'];

/** The markers from C0 to CF start a frame, but for these three. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];
const MARKER_START = 0xff;
/** The markers from D0 to D9 have no length, and nor have those below C0. */
const hasLength = (marker: number): boolean =>
  marker >= 0xc0 && marker !== MARKER_START && (marker < 0xd0 || marker > 0xd9);

const bigEndian = (file: Bytes, at: number, size: number): number =>
  file.slice(at, size).reduce((number, byte) => number * 256 + byte, 0);

function webImage(
  type: 'image/png' | 'image/jpeg',
  file: Bytes,
  width: number,
  height: number,
): Image {
  checkImageSize(width, height);
  return { type, file: file.data, width, height };
}

function readJpeg(file: Bytes): Image {
  // This ends at a frame, or where the file does.
  for (let at = 2; ;) {
    const marker = file.u8(at + 1);
    // Decoders skip any padding or stray bytes between two segments.
    if (file.u8(at) !== MARKER_START || !hasLength(marker)) at++;
    else if (marker >> 4 !== 0xc || NOT_FRAMES.includes(marker))
      at += 2 + bigEndian(file, at + 2, 2);
    else
      return webImage('image/jpeg', file, bigEndian(file, at + 7, 2), bigEndian(file, at + 5, 2));
  }
}

export function readImage(file: Bytes, path: string): Image {
  if (file.startsWith('\x89PNG'))
    return webImage('image/png', file, bigEndian(file, 16, 4), bigEndian(file, 20, 4));
  if (file.startsWith('\xff\xd8')) return readJpeg(file);
  if (/\.pcx$/i.test(path)) return readPcx(file);
  if (/\.tga$/i.test(path)) return readTga(file);
  throw new Unsupported('is not a PNG, JPEG, TGA or PCX picture');
}
