/** Chooses a picture's reader. Of a PNG or a JPEG only the size is read, since a browser decodes those. */
import { damaged, Unsupported, type Bytes } from '../../bytes';
import { checkImageSize, type Image } from './image';
import { readPcx } from './pcx';
import { readTga } from './tga';

export const IMAGE_ENDINGS = ['.png', '.jpg', '.jpeg', '.tga', '.pcx'];

/** The markers from C0 to CF start a frame, but for these three. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];
const MAX_SEGMENTS = 1000;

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
  for (let at = 2, count = 0; count < MAX_SEGMENTS; at += 2 + bigEndian(file, at + 2, 2), count++) {
    const marker = file.u8(at + 1);
    if (marker >> 4 === 0xc && !NOT_FRAMES.includes(marker))
      return webImage('image/jpeg', file, bigEndian(file, at + 7, 2), bigEndian(file, at + 5, 2));
  }
  throw damaged();
}

export function readImage(file: Bytes, path: string): Image {
  if (file.startsWith('\x89PNG'))
    return webImage('image/png', file, bigEndian(file, 16, 4), bigEndian(file, 20, 4));
  if (file.startsWith('\xff\xd8')) return readJpeg(file);
  if (/\.pcx$/i.test(path)) return readPcx(file);
  if (/\.tga$/i.test(path)) return readTga(file);
  throw new Unsupported('is not a PNG, JPEG, TGA or PCX picture');
}
