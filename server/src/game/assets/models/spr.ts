/** The SPR of Quake and of GoldSrc, and Quake 2's SP2. Of a group of frames, the first stands for all. */
import { entryOf, Unsupported, type Bytes } from '../../bytes';
import {
  checkImageSize,
  fromChannels,
  fromPalette,
  lastIsHole,
  PALETTE_SIZE,
} from '../images/image';
import type { Companions } from './companions';
import type { Material } from './material';
import { checkFrameCount, spriteDrawing, type Drawing, type ModelFile, type Pose } from './model';

const [QUAKE, GOLDSRC, TRUE_COLOUR] = [1, 2, 32];
const [ADDITIVE, INDEX_IS_ALPHA, LAST_IS_HOLE] = [1, 2, 3];
const SP2_VERSION = 2;
const PICTURE_HEADER_SIZE = 16;
const GREYS = new Uint8Array(PALETTE_SIZE).fill(180);

const unknownVersion = (): Unsupported =>
  new Unsupported('is a sprite of a version that is not supported');

function framesOf(file: Bytes, start: number, count: number, pixelSize: number): number[] {
  checkFrameCount(count);
  const frames: number[] = [];
  for (let at = start; frames.length < count;) {
    const isGroup = file.i32(at) !== 0;
    const durations = isGroup ? file.rows(at + 8, file.i32(at + 4), 4) : [];
    at += isGroup ? 8 + durations.length * 4 : 4;
    frames.push(at);
    for (let left = Math.max(1, durations.length); left > 0; left--) {
      checkImageSize(file.i32(at + 8), file.i32(at + 12));
      at +=
        PICTURE_HEADER_SIZE +
        file.slice(at + PICTURE_HEADER_SIZE, file.i32(at + 8) * file.i32(at + 12) * pixelSize)
          .length;
    }
  }
  return frames;
}

function goldSrcMaterial(
  file: Bytes,
  indices: Uint8Array,
  size: { width: number; height: number },
): Material {
  const palette = file.slice(42, file.u16(40) * 3);
  const style = file.i32(12);
  if (style === INDEX_IS_ALPHA) {
    const tint = GREYS.map((_, at) => palette.at((at % 3) - 3) ?? 0);
    return { image: fromPalette(indices, size, tint, (index) => index), blend: 'alpha' };
  }
  const image = fromPalette(
    indices,
    size,
    palette,
    style === LAST_IS_HOLE ? lastIsHole : undefined,
  );
  return { image, blend: style === ADDITIVE ? 'add' : 'alpha' };
}

export function readSpr(file: Bytes): ModelFile {
  const version = file.i32(4);
  if (![QUAKE, GOLDSRC, TRUE_COLOUR].includes(version)) throw unknownVersion();
  const pixelSize = version === TRUE_COLOUR ? 4 : 1;
  const frames =
    version === GOLDSRC
      ? framesOf(file, 42 + file.u16(40) * 3, file.i32(28), 1)
      : framesOf(file, 36, file.i32(24), pixelSize);

  function draw({ frame }: Pose, files: Companions): Drawing {
    const at = entryOf(frames, frame);
    const size = { width: file.i32(at + 8), height: file.i32(at + 12) };
    const data = file.slice(at + PICTURE_HEADER_SIZE, size.width * size.height * pixelSize);
    const inColours = (palette: Uint8Array): Material => ({
      image: fromPalette(data, size, palette, lastIsHole),
      blend: 'alpha',
    });
    const material = files.material(() => {
      if (version === GOLDSRC) return goldSrcMaterial(file, data, size);
      return version === QUAKE
        ? inColours(files.palette())
        : { image: fromChannels(data, size, 'rgba'), blend: 'alpha' };
    });
    const needsOutline = files.wantsTextures && version === QUAKE && !material.image;
    return spriteDrawing(
      needsOutline ? inColours(GREYS) : material,
      size.width,
      size.height,
      file.i32(at),
      file.i32(at + 4),
    );
  }

  return {
    format: version === GOLDSRC ? 'GoldSrc sprite' : 'Quake sprite',
    isSprite: true,
    frames: frames.map(() => ''),
    draw,
  };
}

export function readSp2(file: Bytes): ModelFile {
  if (file.i32(4) !== SP2_VERSION) throw unknownVersion();
  checkFrameCount(file.i32(8));
  const frames = file.rows(12, file.i32(8), 80);
  return {
    format: 'Quake 2 sprite',
    isSprite: true,
    frames: frames.map(() => ''),
    draw({ frame }, files) {
      const at = entryOf(frames, frame);
      const [width, height] = [file.i32(at), file.i32(at + 4)];
      checkImageSize(width, height);
      // The origin counts from the bottom left corner.
      const [left, top] = [-file.i32(at + 8), height - file.i32(at + 12)];
      return spriteDrawing(
        { ...files.picture(file.name(at + 16, 64)), blend: 'alpha' },
        width,
        height,
        left,
        top,
      );
    },
  };
}
