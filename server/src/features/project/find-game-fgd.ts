/** Looks on this computer for an included FGD that comes with a game or a level editor. */
import { Disk } from '../../project/disk';
import type { Host } from '../../project/host';
import {
  installFolders,
  subfoldersOf,
  type Computer,
} from '../../project/includes/install-folders';
import { foldersAbove, nameOf, normalize, relative, resolve } from '../../project/paths';

export interface InstalledFgd {
  readonly path: string;
  /** The folder of the game or editor that has it. */
  readonly install: string;
}

/** The deepest is in `TrenchBroom.app/Contents/Resources/games/Quake`. */
const MAX_DEPTH = 4;
const LIMITS = { foldersOfOneInstall: 400, folders: 50_000 };
/** They have most of a game's folders, and none of its FGDs. */
const CONTENT =
  /^(?:materials|models|sounds?|maps|textures|sprites|particles|panorama|downloads?)$/i;

/** It searches near the top of each install first, and yields how many folders it has listed. */
export function* findGameFgd(
  host: Host,
  computer: Computer,
  include: string,
  limits = LIMITS,
): Generator<number, InstalledFgd[]> {
  const wanted = nameOf(normalize(include)).toLowerCase();
  const found: InstalledFgd[] = [];
  let listed = 0;
  for (const install of installFolders(new Disk(host), computer)) {
    const enters = (folder: string): boolean =>
      !CONTENT.test(nameOf(folder)) && relative(install, folder).split('/').length <= MAX_DEPTH;
    const last = Math.min(listed + limits.foldersOfOneInstall, limits.folders);
    for (const files of new Disk(host).walk(
      install,
      enters,
      (name) => name.toLowerCase() === wanted,
    )) {
      found.push(...files.map((path) => ({ path, install })));
      yield ++listed;
      if (listed >= last) break;
    }
    if (listed >= limits.folders) break;
  }
  return found;
}

/** The folder from which an include's path leads to a file: `game` for `bin/base.fgd` and `game/bin/base.fgd`. */
export function includeFolderFor(disk: Disk, include: string, file: string): string | undefined {
  const above = foldersAbove(file);
  // For `../base.fgd`, any subfolder of the file's own will do.
  const below = above.slice(0, 1).flatMap((folder) => subfoldersOf(disk, folder));
  return [...above, ...below].find((folder) => disk.find(resolve(folder, include)) === file);
}
