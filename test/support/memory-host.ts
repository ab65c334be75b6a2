import type { EntryKind, Host } from '../../server/src/model/host';
import { child, folderOf, isInside, nameOf } from '../../server/src/model/paths';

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
