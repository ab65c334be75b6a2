/** The engine's access to the real disk. */
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { failedListing, type EntryKind, type Host, type Listing } from '../project/host';
import { child, isInside, normalize } from '../project/paths';
import { encodingNamed } from './code-pages';
import { causeOf, isAbsence, readBytes, readTextFile } from './read';

/** A path of this system, as the core names it. */
export function corePath(path: string): string {
  const absolute = resolve(path);
  return process.platform === 'win32' ? normalize(absolute) : absolute;
}

/** Outside Windows, a backslash is part of a name. */
export function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}

function realPath(path: string): string {
  try {
    return corePath(realpathSync.native(path));
  } catch {
    return path;
  }
}

function kindOf(path: string): EntryKind | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

function list(folder: string): Listing {
  try {
    return new Map(
      readdirSync(folder, { withFileTypes: true }).map((entry) => {
        const isFolder =
          entry.isDirectory() ||
          (entry.isSymbolicLink() && kindOf(child(folder, entry.name)) === 'folder');
        return [entry.name, isFolder ? 'folder' : 'file'];
      }),
    );
  } catch (error) {
    return isAbsence(error) ? new Map() : failedListing(causeOf(error));
  }
}

export const diskHost: Host = {
  homeFolder: corePath(homedir()),
  read: readTextFile,
  encodingNamed,
  readBytes,
  list,
  kindOf,
  forbids: () => false,
  realPath,
};

/** While `folders` gives a list, nothing outside those folders is read, even through a link. */
export function confinedHost(folders: () => readonly string[] | undefined): Host {
  const allowed = (path: string): boolean =>
    folders()?.some(
      (folder) => isInside(path, folder) && isInside(realPath(path), realPath(folder)),
    ) ?? true;
  const refusal = { problem: 'is outside this workspace, which is not trusted' };
  return {
    homeFolder: diskHost.homeFolder,
    read: (path, codePage) => (allowed(path) ? readTextFile(path, codePage) : refusal),
    encodingNamed,
    readBytes: (path, start, length) => (allowed(path) ? readBytes(path, start, length) : refusal),
    list: (folder) => (allowed(folder) ? list(folder) : failedListing(refusal.problem)),
    kindOf: (path) => (allowed(path) ? kindOf(path) : undefined),
    forbids: (path) => !allowed(path),
    realPath: (path) => (allowed(path) ? realPath(path) : path),
  };
}
