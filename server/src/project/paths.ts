/**
 * The core names a file by an absolute path with forward slashes, such as `/mod/a.fgd` or
 * `c:/mod/a.fgd`. A buffer that has no file keeps its URI, and has no folder.
 */

const ROOT = /^(?:[A-Za-z]:\/|\/\/[^/]+\/[^/]+\/?|\/)/;

export function isAbsolute(path: string): boolean {
  return ROOT.test(path);
}

export function isNetworkPath(written: string): boolean {
  return /^(?:[/\\]{2}|[/\\]\?\?[/\\]|[A-Za-z][\w+.-]+:[/\\]{2})/.test(written);
}

export function normalize(written: string): string {
  const path = written.replaceAll('\\', '/');
  const root = ROOT.exec(path)?.[0] ?? '';
  const parts: string[] = [];
  for (const part of path.slice(root.length).split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return root.replace(/^[A-Z]:/, (drive) => drive.toLowerCase()) + parts.join('/');
}

export function child(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

export function resolve(folder: string, written: string): string {
  const path = written.replaceAll('\\', '/');
  return normalize(isAbsolute(path) ? path : child(folder, path));
}

export function folderOf(path: string): string | undefined {
  const root = ROOT.exec(path)?.[0];
  if (root === undefined || root.length === path.length) return undefined;
  return path.slice(0, Math.max(root.length, path.lastIndexOf('/')));
}

/** Nearest first. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let folder = folderOf(path); folder !== undefined; folder = folderOf(folder))
    folders.push(folder);
  return folders;
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Each file's name, with as many of its folders as tell it from the others in any letter case. */
export function shortNames(paths: readonly string[]): Map<string, string> {
  const names = new Map<string, string>();
  for (let depth = 1, left = paths; left.length > 0; depth++) {
    const endOf = (path: string): string => path.split('/').slice(-depth).join('/');
    const counts = new Map<string, number>();
    const ends = left.map((path) => endOf(path).toLowerCase());
    for (const end of ends) counts.set(end, (counts.get(end) ?? 0) + 1);
    for (const path of left) names.set(path, endOf(path));
    left = left.filter(
      (path) => counts.get(endOf(path).toLowerCase()) !== 1 && endOf(path) !== path,
    );
  }
  return names;
}

export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(child(folder, ''));
}

export function relative(folder: string, path: string): string {
  const from = folder.split('/').filter(Boolean);
  const to = path.split('/').filter(Boolean);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  if (shared === 0 && !path.startsWith('/')) return path;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

export function isFgdPath(path: string): boolean {
  return /\.fgd$/i.test(path);
}

/** A document such as `git:/mod/a.fgd`. It has a place among other files, but not on the disk. */
export function isOffDisk(path: string): boolean {
  return /^(?!untitled:)[A-Za-z][\w+.-]+:/.test(path);
}

/** The deepest folder that holds all of these files. */
export function commonFolder(paths: readonly string[]): string | undefined {
  const [first = ''] = paths;
  return foldersAbove(first).find((folder) => paths.every((path) => isInside(path, folder)));
}

/** Up to this many, it is quicker to try each than to look up the folders above a path. */
const FEW_PLACES = 8;

/** A test for being at or under any of some paths. Its cost does not grow with their number. */
export function insideAny(places: readonly string[]): (path: string) => boolean {
  if (places.length <= FEW_PLACES) return (path) => places.some((place) => isInside(path, place));
  const all = new Set(places);
  return (path) => all.has(path) || foldersAbove(path).some((folder) => all.has(folder));
}
