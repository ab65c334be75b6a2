/** Lists the folders and archives that a game takes its files from, in the order in which it looks. */
import type { Disk } from '../../project/disk';
import { gameSearchPaths } from '../../project/includes/game-folders';
import type { EntryKind } from '../../project/host';
import { child, folderOf, isNetworkPath, resolve } from '../../project/paths';
import { isArchivePath } from './archives/read-archive';
import type { GameConfig } from './game-config';

/** A game's own folder holds one of these, with the content in it. */
const BASE_GAMES = ['id1', 'baseq2', 'baseq3', 'valve'];
export const GAME_INFO = 'gameinfo.txt';
const MAX_PATH_LENGTH = 1000;

/** A path under a game's folder, in lower case. Nothing for one that would lead out of it. */
export function gamePathOf(written: string): string | undefined {
  if (written.length > MAX_PATH_LENGTH || written.includes(':') || isNetworkPath(written))
    return undefined;
  const parts: string[] = [];
  for (const part of written.toLowerCase().split(/[/\\]/)) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (part !== '..' && part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

function entriesOf(
  disk: Disk,
  folder: string,
  wanted: (name: string, kind: EntryKind) => boolean,
): string[] {
  return [...disk.list(folder)]
    .filter(([name, kind]) => wanted(name, kind))
    .map(([name]) => child(folder, name))
    .sort();
}

const isArchive = (name: string, kind: EntryKind): boolean =>
  kind === 'file' && isArchivePath(name);

/** A path counts from the folder above the mod, unless it says otherwise. */
function followGameInfo(disk: Disk, mod: string): string[] {
  const gameInfo = disk.find(child(mod, GAME_INFO));
  const listed = gameInfo === undefined ? [] : gameSearchPaths(disk.host.read(gameInfo).text ?? '');
  return listed.flatMap((written) => {
    const start = /^\|gameinfo_path\|/i.test(written) ? mod : (folderOf(mod) ?? mod);
    const path = resolve(start, written.replace(/^\|\w+\|[/\\]?/, ''));
    if (!path.endsWith('/*'))
      return disk.find(path) ?? disk.find(path.replace(/\.vpk$/i, '_dir.vpk')) ?? [];
    const folder = disk.find(path.slice(0, -2));
    return folder === undefined
      ? []
      : entriesOf(disk, folder, (name, kind) => kind === 'folder' || isArchive(name, kind));
  });
}

function contentUnder(disk: Disk, folder: string, config: GameConfig | undefined): string[] {
  const names = [gamePathOf(config?.searchPath ?? '') ?? [], BASE_GAMES].flat();
  const bases = names.flatMap((name) => disk.find(resolve(folder, name)) ?? []);
  const hasGameInfo = (mod: string): boolean => disk.find(child(mod, GAME_INFO)) !== undefined;
  const mods = hasGameInfo(folder)
    ? [folder]
    : entriesOf(disk, folder, (_name, kind) => kind === 'folder').filter(hasGameInfo);
  return [folder, ...bases, ...mods.flatMap((mod) => [mod, ...followGameInfo(disk, mod)])];
}

/** As in the games, a folder's archives come before its loose files, and the last archive first. */
export function mountsOf(
  disk: Disk,
  folders: readonly string[],
  config: GameConfig | undefined,
): string[] {
  const editorAssets = (config && disk.find(child(config.folder, 'assets'))) ?? [];
  const places = [
    folders.flatMap((folder) => contentUnder(disk, folder, config)),
    editorAssets,
  ].flat();
  const mounts = places.flatMap((place) => {
    if (disk.kindOf(place) === 'folder')
      return [...entriesOf(disk, place, isArchive).reverse(), place];
    return isArchivePath(place) ? place : [];
  });
  return [...new Set(mounts)];
}
