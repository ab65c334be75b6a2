/** Turns the name of an asset in an FGD into the paths where an editor looks for it. */
import type { AssetKind, AssetNaming, Dialect } from '../../dialects/dialect';
import { withoutEnding } from './file-names';
import { formatByEnding } from './models/read-model';

const SOUND_ENDING = /\.(?:wav|ogg|mp3|flac|opus)$/i;
/** They tell the engine how to play a sound, and are no part of its path. */
const SOUND_MARKS = /^[*#@<>^)(}$!?]+/;
const SOUNDS: AssetNaming = { folder: 'sound/', endings: [] };

export function kindByEnding(path: string): AssetKind | undefined {
  return SOUND_ENDING.test(path) ? 'sound' : formatByEnding(path)?.kind;
}

export function namingOf(kind: AssetKind, dialect: Dialect): AssetNaming | undefined {
  return kind === 'sound' ? SOUNDS : dialect.assetNames?.[kind];
}

/** The usual place comes first. None for what is not a file's name, such as a named sound. */
export function pathsFor(written: string, expected: AssetKind, dialect: Dialect): string[] {
  const unmarked = written.trim().replace(expected === 'sound' ? SOUND_MARKS : /^:/, '');
  const name = unmarked.replace(/[/\\]+/g, '/').replace(/^\//, '');
  const kind = kindByEnding(name);
  const { folder = '', endings = [] } = namingOf(kind ?? expected, dialect) ?? {};
  const isCompleted = endings.length > 0 && (expected === 'picture' || name.includes('/'));
  if (
    name === '' ||
    name.endsWith('/') ||
    (kind === undefined && !isCompleted && !name.includes('/'))
  )
    return [];
  if (kind === undefined && expected === 'sound') return [];
  const placed = name.toLowerCase().startsWith(folder) ? name : folder + name;
  const stem = kind === undefined ? placed : withoutEnding(placed);
  const usual = endings.length > 0 ? endings.map((ending) => stem + ending) : [placed];
  return [...new Set([...usual, name])];
}
