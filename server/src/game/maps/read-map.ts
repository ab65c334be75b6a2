/** Reads the entities of one map, piece by piece. */
import { decodeWithStrays, isMostlyUtf8 } from '../../project/encodings/stray-bytes';
import { ASSUMED_CODE_PAGE, toLatin1 } from '../../project/encodings/windows-1252';
import type { CodePage, Host } from '../../project/host';
import { BinaryFile } from '../binary-file';
import { BadFile, Unsupported } from '../bytes';
import { Cursor } from './formats/cursor';
import { entityLumpOf, type Stretch } from './formats/entity-lump';
import { EntityText, notAMap } from './formats/entity-text';
import { readJmf } from './formats/jmf';
import { readRmf } from './formats/rmf';
import { SavedEntities } from './formats/saved-entities';
import { endingOf, isCompiled, MAP_ENDINGS, type MapEntity } from './map-entity';

const PIECE_SIZE = 2 ** 20;
const MAX_GIGABYTES = 1;
const LINE_FEED = 10;

/** The entities, or why they cannot be read. */
export type MapFile = readonly MapEntity[] | BadFile;

/** The format of Source 2's Hammer. It is found only to be named. */
export const isOtherFormat = (path: string): boolean => /\.vmap$/i.test(path);

/** TrenchBroom keeps older copies of each map in `autosave`. Other editors give theirs another ending, such as `.rmx`. */
export const isMapPath = (path: string): boolean =>
  (MAP_ENDINGS.includes(endingOf(path)) || isOtherFormat(path)) &&
  !/\/autosave\/[^/]*$/i.test(path);

const BINARY_READERS = new Map([
  ['.rmf', readRmf],
  ['.jmf', readJmf],
]);

const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** Older editors save maps in the code page of Windows. */
function textOf(bytes: Uint8Array, codePage: CodePage): string {
  try {
    return UTF8.decode(bytes);
  } catch {
    const latin1 = toLatin1(bytes);
    const hasStrays = isMostlyUtf8(latin1, codePage !== ASSUMED_CODE_PAGE);
    return hasStrays ? decodeWithStrays(latin1).text : codePage.decode(bytes);
  }
}

function checkSize({ size }: Stretch): void {
  if (size > MAX_GIGABYTES * 2 ** 30)
    throw new Unsupported(`is over the limit of ${MAX_GIGABYTES} GB`);
}

function* piecesOf(text: Stretch, codePage: CodePage): Generator<string> {
  checkSize(text);
  for (let at = 0; at < text.size;) {
    const { data } = text.part(at, Math.min(PIECE_SIZE, text.size - at));
    const length = at + data.length < text.size ? data.lastIndexOf(LINE_FEED) + 1 : data.length;
    if (length === 0) throw notAMap();
    yield textOf(data.subarray(0, length), codePage);
    at += length;
  }
}

function* entitiesOf(file: BinaryFile, codePage: CodePage): Generator<void, MapEntity[]> {
  const { path } = file;
  const readBinary = BINARY_READERS.get(endingOf(path));
  if (readBinary) {
    checkSize(file);
    const entities = new SavedEntities(path);
    yield* readBinary(file.head, new Cursor(file, (bytes) => textOf(bytes, codePage)), entities);
    return entities.list;
  }
  const text = new EntityText(path, endingOf(path) === '.vmf');
  for (const piece of piecesOf(isCompiled(path) ? entityLumpOf(file) : file, codePage)) {
    text.push(piece);
    yield;
  }
  return text.finish();
}

export function* readMap(
  host: Host,
  path: string,
  codePage = ASSUMED_CODE_PAGE,
): Generator<void, MapFile> {
  if (isOtherFormat(path)) return new Unsupported('is in a format that is not read');
  try {
    return yield* entitiesOf(new BinaryFile(host, path), codePage);
  } catch (error) {
    if (error instanceof BadFile) return error;
    throw error;
  }
}
