/** Lists the formats of models and sprites, and chooses a reader. `.mdl` alone stands for three. */
import type { AssetKind } from '../../../dialects/dialect';
import { Unsupported, type BadFile, type Bytes } from '../../bytes';
import { IMAGE_ENDINGS, readImage } from '../images/read-image';
import type { Companions } from './companions';
import { spriteDrawing, UNNAMED_FRAME, type ModelFile, type ModelReader } from './model';
import { readGltf } from './open/gltf';
import { readObj } from './open/obj';
import { readBspModel } from './quake/bsp';
import { readMd2 } from './quake/md2';
import { readMd3 } from './quake/md3';
import { readQuakeMdl } from './quake/quake-mdl';
import { readSp2, readSpr } from './spr';
import { readGoldSrcMdl } from './valve/goldsrc-mdl';
import { readSourceMdl } from './valve/source/mdl';
import { readVmtSprite } from './valve/vmt';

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
    return readSourceMdl(file, files);
  throw unknownVersion();
}

function readPicture(file: Bytes, { path }: Companions): ModelFile {
  const image = readImage(file, path);
  const drawing = spriteDrawing({ image, blend: 'alpha' }, image.width, image.height);
  return { format: 'Picture', isSprite: true, frames: UNNAMED_FRAME, draw: () => drawing };
}

interface Format {
  readonly kind: Exclude<AssetKind, 'sound'>;
  readonly endings: readonly string[];
  /** The first bytes, which count for more than the ending. Without any, the ending chooses the reader. */
  readonly signatures?: readonly string[];
  /** Without one, a file is completed and looked for, but not shown. */
  readonly read?: ModelReader;
}

const FORMATS: readonly Format[] = [
  { kind: 'model', endings: ['.mdl'], signatures: ['IDPO'], read: ofVersion(6, readQuakeMdl) },
  { kind: 'model', endings: ['.mdl'], signatures: ['IDST'], read: readStudioMdl },
  { kind: 'model', endings: ['.md2'], signatures: ['IDP2'], read: ofVersion(8, readMd2) },
  { kind: 'model', endings: ['.md3'], signatures: ['IDP3'], read: ofVersion(15, readMd3) },
  {
    kind: 'model',
    endings: ['.bsp'],
    signatures: ['\x1d\0\0\0', '\x1e\0\0\0'],
    read: readBspModel,
  },
  { kind: 'model', endings: ['.glb'], signatures: ['glTF'], read: readGltf },
  { kind: 'model', endings: ['.gltf'], read: readGltf },
  { kind: 'model', endings: ['.obj'], read: readObj },
  { kind: 'model', endings: ['.mdx', '.md5mesh', '.dkm', '.fm', '.ase', '.iqm', '.fbx', '.dae'] },
  { kind: 'model', endings: ['.vmdl', '.vmdl_c'] },
  { kind: 'picture', endings: ['.spr'], signatures: ['IDSP'], read: readSpr },
  { kind: 'picture', endings: ['.sp2'], signatures: ['IDS2'], read: readSp2 },
  { kind: 'picture', endings: ['.vmt'], read: readVmtSprite },
  { kind: 'picture', endings: IMAGE_ENDINGS, read: readPicture },
  { kind: 'picture', endings: ['.vmat', '.vmat_c', '.bmp'] },
];

const BY_ENDING = new Map(
  FORMATS.flatMap((format) => format.endings.map((ending) => [ending, format] as const)),
);

/** The format that a file's name suggests. */
export function formatByEnding(path: string): Format | undefined {
  return BY_ENDING.get(path.slice(path.lastIndexOf('.')).toLowerCase());
}

function readerOf(file: Bytes, path: string): ModelReader | undefined {
  const signed = FORMATS.find(({ signatures }) => signatures?.some((one) => file.startsWith(one)));
  if (signed) return signed.read;
  const named = formatByEnding(path);
  return named?.signatures ? undefined : named?.read;
}

export function readModel(file: Bytes, files: Companions): ModelFile {
  const reader = readerOf(file, files.path);
  if (!reader) throw new Unsupported('is not in a format that can be shown');
  return reader(file, files);
}
