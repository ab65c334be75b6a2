/** Finds the folders of a Source or Source 2 game in which its tools look for included FGDs. */
import type { Files } from '../files';
import { readKeyValues } from '../key-values';
import { child, folderOf, foldersAbove, isNetworkPath, resolve } from '../paths';

/** The `Game` entries of a gameinfo file's search paths, as they are written. */
export function gameSearchPaths(gameInfo: string): string[] {
  return readKeyValues(gameInfo)
    .filter(({ path }) => path.at(-2) === 'searchpaths' && path.at(-1)?.split('+').includes('game'))
    .map(({ value }) => value)
    .filter((value) => !isNetworkPath(value));
}

/**
 * Source 2 lists them in the mod's `gameinfo.gi`, relative to the folder above the mod, and `core`
 * is among them in every known game. Source keeps its FGDs in `bin`, beside the mod's folder.
 */
export function gameFoldersOf(files: Files, path: string): string[] {
  const folders = foldersAbove(path);
  for (const mod of folders) {
    const game = folderOf(mod);
    if (game === undefined) break;
    const gameInfo = files.disk.find(child(mod, 'gameinfo.gi'));
    if (gameInfo !== undefined) {
      const listed = gameSearchPaths(files.savedText(gameInfo) ?? '');
      return [...listed, 'core'].map((folder) => resolve(game, folder));
    }
    if (files.disk.find(child(mod, 'gameinfo.txt')) !== undefined) return [child(game, 'bin')];
  }
  const [, parent] = folders;
  return parent === undefined ? [] : [child(parent, 'core')];
}
