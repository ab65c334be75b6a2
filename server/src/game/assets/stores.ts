/** A folder and an archive, each as a place to look a game's file up in. Letter case does not count. */
import type { Disk } from '../../project/disk';
import type { EntryKind, Host } from '../../project/host';
import { child, isInside } from '../../project/paths';
import { BinaryFile } from '../binary-file';
import { Unsupported, type Bytes } from '../bytes';
import type { ArchivedFile } from './archives/archive';
import { readArchive } from './archives/read-archive';
import { gamePathOf } from './mounts';

export interface StoredFile {
  /** The file itself, or the archive that holds it. */
  readonly diskPath: string;
  readonly isLoose: boolean;
  readonly read: () => Bytes;
}

/** Paths are as `gamePathOf` gives them. */
export interface Store {
  find(path: string): StoredFile | undefined;
  list(folder: string): Iterable<readonly [name: string, kind: EntryKind]>;
}

const FILES_BETWEEN_PAUSES = 500;
const MAX_FILES = 500_000;

/** `allowed` are the game's folders. A link that leads out of them all is not followed. */
export function folderStore(disk: Disk, root: string, allowed: readonly string[]): Store {
  const staysInside = (path: string): boolean =>
    allowed.some((folder) => isInside(disk.realPath(path), disk.realPath(folder)));
  return {
    find(path) {
      const diskPath = disk.find(child(root, path));
      if (diskPath === undefined || disk.kindOf(diskPath) !== 'file') return undefined;
      const isLoose = staysInside(diskPath);
      const read = (): Bytes => {
        if (!isLoose)
          throw new Unsupported("is a link that leads out of the folders of 'game.assets'");
        return new BinaryFile(disk.host, diskPath).whole();
      };
      return { diskPath, isLoose, read };
    },
    list(folder) {
      const found = folder === '' ? root : disk.find(child(root, folder));
      return found !== undefined && staysInside(found) ? disk.list(found) : [];
    },
  };
}

/** Reads an archive's directory. It yields now and then, so that it can be paused. */
export function* archiveStore(host: Host, diskPath: string): Generator<void, Store> {
  const files = new Map<string, ArchivedFile>();
  const folders = new Map<string, Map<string, EntryKind>>();
  let count = 0;
  for (const file of readArchive(host, diskPath)) {
    if (++count > MAX_FILES)
      throw new Unsupported(`is over the limit of ${MAX_FILES.toLocaleString('en')} files`);
    if (count % FILES_BETWEEN_PAUSES === 0) yield;
    const path = gamePathOf(file.name);
    if (path === undefined) continue;
    files.set(path, file);
    // Enter it in its folder, and that folder in the one above, up to one that is known already.
    const names = path.split('/');
    for (
      let kind: EntryKind = 'file', isKnown = false;
      names.length > 0 && !isKnown;
      kind = 'folder'
    ) {
      const name = names.pop() ?? '';
      const listing = folders.get(names.join('/'));
      isKnown = listing !== undefined;
      folders.set(names.join('/'), (listing ?? new Map<string, EntryKind>()).set(name, kind));
    }
  }
  return {
    find(path) {
      const file = files.get(path);
      return file && { diskPath, isLoose: false, read: file.read };
    },
    list: (folder) => folders.get(folder) ?? [],
  };
}
