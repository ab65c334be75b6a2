/** Reads the entities of one map, piece by piece. */
import { withoutLoneReturns } from '../../base/characters';
import { decodeWithStrays, isMostlyUtf8 } from '../../project/encodings/stray-bytes';
import { ASSUMED_CODE_PAGE, toLatin1 } from '../../project/encodings/windows-1252';
import type { CodePage, Host } from '../../project/host';
import { BinaryFile } from '../binary-file';
import { BadFile, damaged, Unsupported } from '../bytes';
import { Cursor } from './formats/cursor';
import { entityLumpOf, type TokenRange } from './formats/entity-lump';
import { EntityText, notAMap } from './formats/entity-text';
import { readJmf } from './formats/jmf';
import { readRmf } from './formats/rmf';
import { SavedEntities } from './formats/saved-entities';
import { endingOf, isCompiled, isCompilerOutput, MAP_ENDINGS, type MapEntity } from './map-entity';

const PIECE_SIZE = 2 ** 20;
const MAX_GIGABYTES = 1;
const [LINE_FEED, RETURN] = [10, 13];

/** The entities, or why they cannot be read. */
export type MapFile = readonly MapEntity[] | BadFile;

/** The format of Source 2's Hammer. It is found only to be named. */
export const isOtherFormat = (path: string): boolean => /\.vmap$/i.test(path);

/**
 * The older copies that editors keep of a map: `autosave/dock.1.map` of TrenchBroom, and Radiant's
 * `autosave.map`, `dock.autosave.map` and `snapshots/dock.1.map`. Others get another ending, such as `.rmx`.
 */
const BACKUP = /\/autosave\/[^/]*$|[/.]autosave\.map$|\/snapshots\/[^/]*\.\d+\.map$/i;

export const isMapPath = (path: string): boolean =>
  (MAP_ENDINGS.includes(endingOf(path)) || isOtherFormat(path)) && !BACKUP.test(path);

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

function checkSize({ size }: TokenRange): void {
  if (size > MAX_GIGABYTES * 2 ** 30)
    throw new Unsupported(`is over the limit of ${MAX_GIGABYTES} GB`);
}

/** How much of a piece is whole lines. A CR at its very end may be half of a line end. */
function wholeLinesIn(data: Uint8Array): number {
  return data.lastIndexOf(LINE_FEED) + 1 || data.lastIndexOf(RETURN, -2) + 1;
}

/**
 * A game stops reading at a zero byte, and old text may follow it. In an editor's own file, zeros
 * stand where a crash has left a part unwritten.
 */
function* piecesOf(text: TokenRange, codePage: CodePage, endsAtZero: boolean): Generator<string> {
  checkSize(text);
  for (let at = 0; at < text.size;) {
    const { data } = text.part(at, Math.min(PIECE_SIZE, text.size - at));
    const zero = data.indexOf(0);
    if (zero >= 0 && !endsAtZero && at + zero < text.size - 1) throw damaged();
    const isLast = zero >= 0 || at + data.length >= text.size;
    const length = zero >= 0 ? zero : isLast ? data.length : wholeLinesIn(data);
    if (length === 0 && !isLast) throw notAMap();
    yield withoutLoneReturns(textOf(data.subarray(0, length), codePage));
    if (isLast) return;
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
  const mayBeSource = endingOf(path) === '.ent' || file.head.startsWith('VBSP');
  const text = new EntityText(path, endingOf(path) === '.vmf', mayBeSource);
  const stored = isCompiled(path) ? entityLumpOf(file) : file;
  for (const piece of piecesOf(stored, codePage, isCompilerOutput(path))) {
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
