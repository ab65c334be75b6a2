import { child, folderOf, isInside, nameOf } from './paths';

export type ReadResult =
  | { readonly text: string; readonly byteOrderMark?: string; readonly problem?: undefined }
  | {
      readonly text?: undefined;
      /** Completes a sentence that starts with the file's name. */
      readonly problem: string;
    };

export type EntryKind = 'file' | 'folder';

/** All that the core knows of the disk. */
export interface Host {
  read(path: string): ReadResult;
  /** Empty for a folder that cannot be listed. What is no folder counts as a file. */
  list(folder: string): ReadonlyMap<string, EntryKind>;
  /** The path with its symbolic links followed. */
  realPath(path: string): string;
}

/** A host over texts in memory, by absolute path. It sees later changes to the map. */
export function memoryHost(files: ReadonlyMap<string, string>): Host {
  return {
    read(path) {
      const text = files.get(path);
      if (text === undefined) return { problem: 'does not exist' };
      return text.startsWith('\ufeff') ? { text: text.slice(1), byteOrderMark: 'UTF-8' } : { text };
    },
    list(folder) {
      const entries = new Map<string, EntryKind>();
      for (const path of files.keys()) {
        if (path === folder || !isInside(path, folder)) continue;
        if (folderOf(path) === folder) entries.set(nameOf(path), 'file');
        else entries.set(path.slice(child(folder, '').length).replace(/\/.*/, ''), 'folder');
      }
      return entries;
    },
    realPath: (path) => path,
  };
}
