/** A host on which one path has other bytes than on the disk, or exists only here. */
import type { EntryKind, Host } from '../project/host';
import { folderOf, foldersAbove, nameOf } from '../project/paths';
import { readText } from './read';

export interface Overlay {
  readonly path: string;
  readonly bytes: Buffer;
}

export function withOverlay(host: Host, overlay: Overlay): Host {
  const added = new Map<string, EntryKind>([
    [overlay.path, 'file'],
    ...foldersAbove(overlay.path).map((folder) => [folder, 'folder'] as const),
  ]);
  const addedTo = (folder: string): [string, EntryKind][] =>
    [...added]
      .filter(([path]) => folderOf(path) === folder)
      .map(([path, kind]) => [nameOf(path), kind]);
  return {
    ...host,
    read: (path, codePage) =>
      path === overlay.path ? readText(overlay.bytes, codePage) : host.read(path, codePage),
    list(folder) {
      const listing = host.list(folder);
      return Object.assign(new Map([...listing, ...addedTo(folder)]), { problem: listing.problem });
    },
    kindOf: (path) => added.get(path) ?? host.kindOf(path),
  };
}
