/** Source's VTF. Of its frames, faces and layers the first is read, at a size that suits a preview. */
import decodeDxt from 'decode-dxt';
import { damaged, Unsupported, type Bytes } from '../../bytes';
import {
  blankPixels,
  checkImageSize,
  makeSolid,
  PREVIEW_SIDE,
  type Pixels,
  type Size,
} from './image';
import { fromLayout, pixelSizeOf } from './pixel-layout';

/** By the number in the file: the layout of a pixel, or a kind of DXT. */
const FORMATS = new Map([
  [0, 'rgba'],
  [1, 'abgr'],
  [2, 'rgb'],
  [3, 'bgr'],
  [4, 'rgb565'],
  [5, 'i'],
  [6, 'ia'],
  [8, 'a'],
  [9, 'rgb'],
  [10, 'bgr'],
  // Its name is ARGB8888, but this is the order in Valve's files.
  [11, 'gbar'],
  [12, 'bgra'],
  [13, 'dxt1'],
  [14, 'dxt3'],
  [15, 'dxt5'],
  [16, 'bgrx'],
  [17, 'bgr565'],
  [18, 'bgrx5551'],
  [19, 'bgra4444'],
  [20, 'dxt1'],
  [21, 'bgra5551'],
]);
/** In these formats, pure blue stands for a hole. */
const BLUE_SCREENS = [9, 10];
const PLAIN_DXT1 = 13;
const NO_FORMAT = -1;

const MAJOR_VERSION = 7;
/** The minor versions that changed the layout. */
const [WITH_SPHERE, WITH_DEPTH, WITH_RESOURCES, WITHOUT_SPHERE] = [1, 2, 3, 5];
const LAST_MINOR_VERSION = 5;

const [HAS_ALPHA, IS_CUBE] = [0x3000, 0x4000];
const CUBE_FACES = 6;
/** As the first frame of a cube, it says that no sphere follows the faces. */
const NO_SPHERE = 0xffff;
const IMAGE_RESOURCE = '\x30\0\0';
const BLOCK_SIDE = 4;

const isDxt = (format: string): boolean => format.startsWith('dxt');
const wholeBlocks = (side: number): number => Math.ceil(side / BLOCK_SIDE) * BLOCK_SIDE;
const sideAt = (level: number, side: number): number => Math.max(1, Math.floor(side / 2 ** level));

function byteCount(format: string, { width, height }: Size): number {
  if (!isDxt(format)) return width * height * pixelSizeOf(format);
  return (wholeBlocks(width) * wholeBlocks(height)) / (format === 'dxt1' ? 2 : 1);
}

/** The blocks at the right and at the bottom may reach past the picture. */
function fromBlocks(data: Uint8Array, { width, height }: Size, format: string): Pixels {
  const blocks = new DataView(data.buffer, data.byteOffset, data.length);
  const whole = decodeDxt(blocks, wholeBlocks(width), wholeBlocks(height), format);
  const pixels = blankPixels(width, height);
  for (let row = 0; row < height; row++) {
    const start = row * wholeBlocks(width) * 4;
    pixels.rgba.set(whole.subarray(start, start + width * 4), row * width * 4);
  }
  return pixels;
}

function clearBlue({ rgba }: Pixels): void {
  for (let at = 0; at < rgba.length; at += 4)
    if (rgba[at] === 0 && rgba[at + 1] === 0 && rgba[at + 2] === 255) rgba.fill(0, at, at + 4);
}

function minorVersionOf(file: Bytes): number {
  if (!file.startsWith('VTF\0')) throw new Unsupported('is not a VTF for the PC');
  const [major, minor] = [file.u32(4), file.u32(8)];
  if (major !== MAJOR_VERSION || minor > LAST_MINOR_VERSION)
    throw new Unsupported(`is a VTF of version ${major}.${minor}, which is not supported`);
  return minor;
}

function imageStart(file: Bytes, version: number): number {
  if (version < WITH_RESOURCES) {
    const thumbnail = { width: file.u8(61), height: file.u8(62) };
    const format = FORMATS.get(file.i32(57)) ?? 'dxt1';
    return file.u32(12) + (file.i32(57) === NO_FORMAT ? 0 : byteCount(format, thumbnail));
  }
  const resource = file
    .rows(80, file.u32(68), 8)
    .find((row) => file.startsWith(IMAGE_RESOURCE, row));
  if (resource === undefined) throw damaged();
  return file.u32(resource + 4);
}

function faceCount(file: Bytes, version: number): number {
  if ((file.u32(20) & IS_CUBE) === 0) return 1;
  const hasSphere =
    version >= WITH_SPHERE && version < WITHOUT_SPHERE && file.u16(26) !== NO_SPHERE;
  return hasSphere ? CUBE_FACES + 1 : CUBE_FACES;
}

function picturesAt(level: number, file: Bytes, version: number): number {
  const layers = version < WITH_DEPTH ? 1 : sideAt(level, file.u16(63));
  return Math.max(1, file.u16(24)) * faceCount(file, version) * layers;
}

export interface Vtf {
  readonly pixels: Pixels;
  /** Its full size, which the pixels may be smaller than. */
  readonly width: number;
  readonly height: number;
}

export function readVtf(file: Bytes): Vtf {
  const version = minorVersionOf(file);
  const [width, height] = [file.u16(16), file.u16(18)];
  const formatNumber = file.i32(52);
  const format = FORMATS.get(formatNumber);
  if (format === undefined)
    throw new Unsupported('is a VTF of a pixel format that is not supported');
  const sizeAt = (level: number): Size => ({
    width: sideAt(level, width),
    height: sideAt(level, height),
  });

  // The smallest level comes first, each with all its pictures.
  let at = imageStart(file, version);
  let level = Math.max(1, file.u8(56)) - 1;
  for (; level > 0 && sideAt(level, Math.max(width, height)) < PREVIEW_SIDE; level--)
    at += byteCount(format, sizeAt(level)) * picturesAt(level, file, version);
  const size = sizeAt(level);
  checkImageSize(size.width, size.height);
  const data = file.slice(at, byteCount(format, size));
  const pixels = isDxt(format) ? fromBlocks(data, size, format) : fromLayout(data, size, format);
  if (BLUE_SCREENS.includes(formatNumber)) clearBlue(pixels);
  // DXT1 has one code for both black and a hole.
  if (formatNumber === PLAIN_DXT1 && (file.u32(20) & HAS_ALPHA) === 0) makeSolid(pixels);
  return { width, height, pixels };
}
