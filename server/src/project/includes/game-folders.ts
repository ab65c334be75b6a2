/** Finds the folders of a Source or Source 2 game in which its tools look for FGDs, and those that they load. */
import type { Files } from '../files';
import { readKeyValues } from '../key-values';
import { child, folderOf, foldersAbove, isFgdPath, isNetworkPath, resolve } from '../paths';

/** The `Game` entries of a gameinfo file's search paths, as they are written. */
export function gameSearchPaths(gameInfo: string): string[] {
  return readKeyValues(gameInfo)
    .filter(({ path }) => path.at(-2) === 'searchpaths' && path.at(-1)?.split('+').includes('game'))
    .map(({ value }) => value)
    .filter((value) => !isNetworkPath(value));
}

interface Mod {
  readonly folder: string;
  /** The folder above it. */
  readonly game: string;
  /** The text of its `gameinfo.gi`. A Source mod has none. */
  readonly gameInfo?: string;
}

function modAround(files: Files, path: string): Mod | undefined {
  for (const folder of foldersAbove(path)) {
    const game = folderOf(folder);
    if (game === undefined) break;
    const gameInfo = files.disk.find(child(folder, 'gameinfo.gi'));
    if (gameInfo !== undefined) return { folder, game, gameInfo: files.savedText(gameInfo) ?? '' };
    if (files.disk.find(child(folder, 'gameinfo.txt')) !== undefined) return { folder, game };
  }
  return undefined;
}

/**
 * Source 2 lists them in the mod's `gameinfo.gi`, relative to the folder above the mod, and `core`
 * is among them in every known game. Source keeps its FGDs in `bin`, beside the mod's folder.
 */
function foldersOf({ game, gameInfo }: Mod): string[] {
  if (gameInfo === undefined) return [child(game, 'bin')];
  return [...gameSearchPaths(gameInfo), 'core'].map((folder) => resolve(game, folder));
}

export function gameFoldersOf(files: Files, path: string): string[] {
  const mod = modAround(files, path);
  if (mod) return foldersOf(mod);
  const [, parent] = foldersAbove(path);
  return parent === undefined ? [] : [child(parent, 'core')];
}

/** Under `Hammer`: the value of `fgd`, and then the keys of `fgd_files`, as in `"csgo.fgd" "1"`. */
function fgdNamesIn(gameInfo: string): string[] {
  const values = readKeyValues(gameInfo).filter(({ path }) => path[1] === 'hammer');
  const single = values.filter(({ path }) => path[2] === 'fgd').map(({ value }) => value);
  const listed = values
    .filter(({ path }) => path[2] === 'fgd_files')
    .map(({ path: [, , , key = ''], value }) => (isFgdPath(value) ? value : key));
  return [...single, ...listed].filter((name) => isFgdPath(name) && !isNetworkPath(name));
}

/** The FGDs that Source 2's Hammer loads for the mod around a file, in order. One that is not found is absent. */
export function fgdsListedFor(files: Files, path: string): (string | undefined)[] {
  const mod = modAround(files, path);
  if (mod?.gameInfo === undefined) return [];
  const folders = [...foldersOf(mod), mod.folder];
  return fgdNamesIn(mod.gameInfo).map(
    (name) => folders.flatMap((folder) => files.disk.find(resolve(folder, name)) ?? [])[0],
  );
}
