/** Chooses the reader of a model or a sprite. `.mdl` alone stands for three formats. */
import { Unsupported, type BadFile, type Bytes } from '../../bytes';
import { IMAGE_ENDINGS, readImage } from '../images/read-image';
import { readBspModel } from './bsp';
import type { Companions } from './companions';
import { readGltf } from './gltf';
import { readGoldSrcMdl } from './goldsrc-mdl';
import { readMd2 } from './md2';
import { readMd3 } from './md3';
import { spriteDrawing, UNNAMED_FRAME, type ModelFile, type ModelReader } from './model';
import { readObj } from './obj';
import { readQuakeMdl } from './quake-mdl';
import { readSourceMdl } from './source-mdl';
import { readSp2, readSpr } from './spr';
import { readVmtSprite } from './vmt';

const GOLDSRC_VERSION = 10;
const SOURCE_VERSIONS = { first: 44, last: 49 };

const unknownVersion = (): BadFile => new Unsupported('is of a version that is not supported');

const ofVersion =
  (version: number, reader: ModelReader): ModelReader =>
  (file, files) => {
    if (file.i32(4) !== version) throw unknownVersion();
    return reader(file, files);
  };

function readStudioMdl(file: Bytes, files: Companions): ModelFile {
  const version = file.i32(4);
  if (version === GOLDSRC_VERSION) return readGoldSrcMdl(file, files);
  if (version >= SOURCE_VERSIONS.first && version <= SOURCE_VERSIONS.last)
    return readSourceMdl(file);
  throw unknownVersion();
}

function readPicture(file: Bytes, { path }: Companions): ModelFile {
  const image = readImage(file, path);
  const drawing = spriteDrawing({ image, blend: 'alpha' }, image.width, image.height);
  return { format: 'Picture', isSprite: true, frames: UNNAMED_FRAME, draw: () => drawing };
}

const BY_SIGNATURE = new Map<string, ModelReader>([
  ['IDPO', ofVersion(6, readQuakeMdl)],
  ['IDST', readStudioMdl],
  ['IDP2', ofVersion(8, readMd2)],
  ['IDP3', ofVersion(15, readMd3)],
  ['IDSP', readSpr],
  ['IDS2', readSp2],
  ['\x1d\0\0\0', readBspModel],
  ['\x1e\0\0\0', readBspModel],
  ['glTF', readGltf],
]);

const BY_ENDING = new Map<string, ModelReader>([
  ['.gltf', readGltf],
  ['.obj', readObj],
  ['.vmt', readVmtSprite],
  ...IMAGE_ENDINGS.map((ending) => [ending, readPicture] as const),
]);

export function readModel(file: Bytes, files: Companions): ModelFile {
  const reader =
    [...BY_SIGNATURE].find(([signature]) => file.startsWith(signature))?.[1] ??
    [...BY_ENDING].find(([ending]) => files.path.toLowerCase().endsWith(ending))?.[1];
  if (!reader) throw new Unsupported('is not in a format that can be shown');
  return reader(file, files);
}
