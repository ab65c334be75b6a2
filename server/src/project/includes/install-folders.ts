/** Finds the folders in which games and level editors are installed. */
import { distinctBy } from '../../base/lists';
import type { Disk } from '../disk';
import { readKeyValues } from '../key-values';
import { child, isAbsolute, isNetworkPath, nameOf, normalize } from '../paths';

/** Where a system keeps programs. */
export interface Computer {
  readonly homeFolder: string;
  /** Those that hold a folder for each program or for its data, such as `c:/Program Files`. */
  readonly programFolders: readonly string[];
  /** Where the system has recorded that Steam is. */
  readonly steamFolder?: string | undefined;
}

/** On Linux: Steam's own link to itself, Flatpak's two layouts, and Snap's. */
const STEAM_IN_HOME = [
  '.steam/steam',
  '.var/app/com.valvesoftware.Steam/.local/share/Steam',
  '.var/app/com.valvesoftware.Steam/data/Steam',
  'snap/steam/common/.local/share/Steam',
];
const LIBRARY_LISTS = ['steamapps/libraryfolders.vdf', 'config/libraryfolders.vdf'];
const IN_LIBRARY = ['steamapps/common', 'steamapps/sourcemods'];
/** `"1" { "path" "D:\\Games" }`, or before 2021 `"1" "D:\\Games"`. */
const LIBRARY_KEY = /^libraryfolders\/\d+(?:\/path)?$/;
/** Such as `.TrenchBroom`, `TrenchBroom-Win64-v2025.3`, `J.A.C.K` and `Valve Hammer Editor`. */
const EDITOR_NAME = /trenchbroom|^j\.?a\.?c\.?k(?![a-z])|(?:\b|jack)hammer|worldcraft/i;

export function subfoldersOf(disk: Disk, folder: string): string[] {
  return [...disk.list(folder)]
    .flatMap(([name, kind]) => (kind === 'folder' ? child(folder, name) : []))
    .sort();
}

/** Those that are there, in any letter case. */
function existing(disk: Disk, folder: string, names: readonly string[]): string[] {
  return names.flatMap((name) => disk.find(child(folder, name)) ?? []);
}

function librariesOf(disk: Disk, steam: string): string[] {
  const listed = existing(disk, steam, LIBRARY_LISTS)
    .flatMap((list) => readKeyValues(disk.host.read(list).text ?? ''))
    .filter(({ path, value }) => LIBRARY_KEY.test(path.join('/')) && !isNetworkPath(value))
    .map(({ value }) => normalize(value));
  return [steam, ...listed.filter(isAbsolute)];
}

function steamGames(disk: Disk, { homeFolder, programFolders, steamFolder }: Computer): string[] {
  return [
    steamFolder ?? [],
    programFolders.flatMap((folder) => existing(disk, folder, ['Steam'])),
    existing(disk, homeFolder, STEAM_IN_HOME),
  ]
    .flat()
    .flatMap((steam) => librariesOf(disk, steam))
    .flatMap((library) => existing(disk, library, IN_LIBRARY))
    .flatMap((folder) => subfoldersOf(disk, folder));
}

function editors(disk: Disk, { homeFolder, programFolders }: Computer): string[] {
  return [homeFolder, ...programFolders]
    .flatMap((folder) => subfoldersOf(disk, folder))
    .filter((folder) => EDITOR_NAME.test(nameOf(folder)));
}

/** Each once, however many links lead to it. The editors come first, since there are few of them. */
export function installFolders(disk: Disk, computer: Computer): string[] {
  const folders = [...editors(disk, computer), ...steamGames(disk, computer)];
  return distinctBy(folders, (folder) => disk.realPath(folder));
}
