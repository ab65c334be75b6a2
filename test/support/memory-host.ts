import { encodingNamed } from '../../server/src/host/code-pages';
import type { EntryKind, Host } from '../../server/src/project/host';
import { child, folderOf, isInside, nameOf } from '../../server/src/project/paths';

/**
 * A host over texts in memory, by absolute path. It sees later changes to the map. With
 * `ignoresCase` it finds files as Windows does.
 */
export function memoryHost(
  files: ReadonlyMap<string, string | Buffer>,
  { ignoresCase = false } = {},
): Host {
  const spelled = (given) =>
    (ignoresCase &&
      [...files.keys()]
        .find((path) => isInside(path.toLowerCase(), given.toLowerCase()))
        ?.slice(0, given.length)) ||
    given;
  const list = (given) => {
    const folder = spelled(given);
    const entries = new Map<string, EntryKind>();
    for (const path of files.keys()) {
      if (path === folder || !isInside(path, folder)) continue;
      if (folderOf(path) === folder) entries.set(nameOf(path), 'file');
      else entries.set(path.slice(child(folder, '').length).replace(/\/.*/, ''), 'folder');
    }
    return entries;
  };
  return {
    homeFolder: '/home',
    read(path) {
      const text = files.get(spelled(path))?.toString();
      if (text === undefined) return { problem: 'does not exist' };
      const marked = text.startsWith('\ufeff');
      return { text: text.slice(Number(marked)), encoding: { name: 'UTF-8', marked } };
    },
    readBytes(path, start, length) {
      const content = files.get(spelled(path));
      if (content === undefined) return { problem: 'does not exist' };
      const bytes = Buffer.from(content);
      return { bytes: bytes.subarray(start, start + length), size: bytes.length };
    },
    encodingNamed,
    list,
    kindOf(path) {
      if (files.has(spelled(path))) return 'file';
      return list(path).size > 0 ? 'folder' : undefined;
    },
    forbids: () => false,
    realPath: spelled,
  };
}
