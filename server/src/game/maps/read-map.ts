/** Reads the entities of one map, piece by piece. */
import { ASSUMED_CODE_PAGE } from '../../project/encodings/windows-1252';
import type { CodePage, Host } from '../../project/host';
import { BinaryFile } from '../binary-file';
import { BadFile, Unsupported } from '../bytes';
import { entityLumpOf } from './entity-lump';
import { EntityText } from './entity-text';
import { isCompiled, type MapEntity } from './map-entity';

const PIECE_SIZE = 2 ** 20;
const MAX_GIGABYTES = 1;
const LINE_FEED = 10;

/** The entities, or why they cannot be read. */
export type MapFile = readonly MapEntity[] | BadFile;

/** The own formats of Source 2's Hammer, Hammer 3 and J.A.C.K. They are found only to be named. */
export const isOtherFormat = (path: string): boolean => /\.(?:vmap|rmf|jmf)$/i.test(path);

/** TrenchBroom keeps older copies of each map in `autosave`. */
export const isMapPath = (path: string): boolean =>
  (/\.(?:map|vmf|ent|bsp)$/i.test(path) || isOtherFormat(path)) &&
  !/\/autosave\/[^/]*$/i.test(path);

const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** Older editors save maps in the code page of Windows. */
function textOf(bytes: Uint8Array, codePage: CodePage): string {
  try {
    return UTF8.decode(bytes);
  } catch {
    return codePage.decode(bytes);
  }
}

function* piecesOf(file: BinaryFile, codePage: CodePage): Generator<string> {
  const { start, end } = isCompiled(file.path) ? entityLumpOf(file) : { start: 0, end: file.size };
  if (end - start > MAX_GIGABYTES * 2 ** 30)
    throw new Unsupported(`is over the limit of ${MAX_GIGABYTES} GB`);
  for (let at = start; at < end;) {
    const { data } = file.part(at, Math.min(PIECE_SIZE, end - at));
    const length = at + data.length < end ? data.lastIndexOf(LINE_FEED) + 1 : data.length;
    if (length === 0) throw new BadFile('is not a map');
    yield textOf(data.subarray(0, length), codePage);
    at += length;
  }
}

export function* readMap(
  host: Host,
  path: string,
  codePage = ASSUMED_CODE_PAGE,
): Generator<void, MapFile> {
  if (isOtherFormat(path)) return new Unsupported('is in a format that is not read');
  const text = new EntityText(path, /\.vmf$/i.test(path));
  try {
    for (const piece of piecesOf(new BinaryFile(host, path), codePage)) {
      text.push(piece);
      yield;
    }
    return text.finish();
  } catch (error) {
    if (error instanceof BadFile) return error;
    throw error;
  }
}
