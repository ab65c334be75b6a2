/** Finds the file that an `@include` names. */
import type { Files } from './files';
import { folderOf, isAbsolute, isFgdPath, isNetworkPath, resolve } from './paths';

export type Included =
  | {
      readonly path: string;
      readonly foundIn: 'own folder' | 'include path' | 'root folder';
      readonly problem?: undefined;
    }
  | {
      readonly path?: undefined;
      /** Completes a sentence that starts with the path. */
      readonly problem: string;
    };

export const NOT_FOUND = 'was not found';
const NOT_TRUSTED =
  'is not in this workspace. Trust the workspace to allow reading files outside it';

function locate(files: Files, folder: string, written: string): string | undefined {
  const path = resolve(folder, written);
  if (files.isOpen(path)) return path;
  const found = files.disk.find(path);
  // srctools adds the extension where it is left off.
  return found ?? (isFgdPath(path) ? undefined : files.disk.find(`${path}.fgd`));
}

/** Looks beside the including file, then in the include paths, then beside the root file. */
export function resolveInclude(
  files: Files,
  written: string,
  from: string,
  includePaths: readonly string[],
  root = from,
): Included {
  if (isNetworkPath(written)) return { problem: 'is a network path, which is never opened' };
  if (written.trim() === '') return { problem: 'names no file' };
  const places = [
    { folder: folderOf(from) ?? (isAbsolute(written) ? '/' : undefined), foundIn: 'own folder' },
    ...includePaths.map((folder) => ({ folder, foundIn: 'include path' }) as const),
    { folder: folderOf(root), foundIn: 'root folder' },
  ] as const;
  let forbidden = false;
  for (const { folder, foundIn } of places) {
    if (folder === undefined) continue;
    forbidden ||= files.disk.host.forbids(resolve(folder, written));
    const path = locate(files, folder, written);
    if (path === undefined) continue;
    const problem = files.problemWith(path);
    return problem === undefined ? { path, foundIn } : { problem };
  }
  return { problem: forbidden ? NOT_TRUSTED : NOT_FOUND };
}
