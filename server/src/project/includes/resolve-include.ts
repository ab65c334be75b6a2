/** Finds the file that an `@include` names. */
import type { Disk } from '../disk';
import type { Files } from '../files';
import { gameFoldersOf } from './game-folders';
import { folderOf, isAbsolute, isFgdPath, isNetworkPath, resolve } from '../paths';

export type Included =
  | {
      readonly path: string;
      readonly foundIn: 'own folder' | 'include path' | 'root folder' | 'game folder';
      readonly problem?: undefined;
    }
  | {
      readonly path?: undefined;
      /** Completes a sentence that starts with the path. */
      readonly problem: string;
      /** The file, if it was found. */
      readonly unreadable?: string;
    };

export const NOT_FOUND = 'was not found';
export const NOT_TRUSTED =
  'is not in this workspace. Trust the workspace to allow reading files outside it';

/** For something that is at none of these paths. Completes a sentence that starts with its name. */
export function whyNotFound(disk: Disk, paths: readonly string[]): string {
  if (paths.some((path) => disk.host.forbids(path))) return NOT_TRUSTED;
  const [cause] = paths.flatMap((path) => disk.whyHidden(path) ?? []);
  return cause === undefined ? NOT_FOUND : `may be in a folder that ${cause}`;
}

function locate(files: Files, folder: string, written: string): string | undefined {
  const path = resolve(folder, written);
  if (files.isOpen(path)) return path;
  const found = files.disk.find(path);
  // srctools adds the extension where it is left off.
  return found ?? (isFgdPath(path) ? undefined : files.disk.find(`${path}.fgd`));
}

interface SearchPlace {
  readonly folder: string | undefined;
  readonly foundIn: Extract<Included, { path: string }>['foundIn'];
}

/** In order. The game's folders take work to find, so that waits until the others have failed. */
function* placesToLook(
  files: Files,
  written: string,
  from: string,
  includePaths: readonly string[],
  root: string,
): Generator<SearchPlace> {
  yield {
    folder: folderOf(from) ?? (isAbsolute(written) ? '/' : undefined),
    foundIn: 'own folder',
  };
  for (const folder of includePaths) yield { folder, foundIn: 'include path' };
  yield { folder: folderOf(root), foundIn: 'root folder' };
  for (const folder of new Set([root, from].flatMap((path) => gameFoldersOf(files, path))))
    yield { folder, foundIn: 'game folder' };
}

export function resolveInclude(
  files: Files,
  written: string,
  from: string,
  includePaths: readonly string[],
  root = from,
): Included {
  if (isNetworkPath(written)) return { problem: 'is a network path, which is never opened' };
  if (written.trim() === '') return { problem: 'names no file' };

  const tried: string[] = [];
  for (const { folder, foundIn } of placesToLook(files, written, from, includePaths, root)) {
    if (folder === undefined) continue;
    // A game's folder is only a guess, so it is no reason to ask for trust.
    if (foundIn !== 'game folder') tried.push(resolve(folder, written));
    const path = locate(files, folder, written);
    if (path === undefined) continue;
    const problem = files.problemWith(path);
    return problem === undefined ? { path, foundIn } : { problem, unreadable: path };
  }
  return { problem: whyNotFound(files.disk, tried) };
}
