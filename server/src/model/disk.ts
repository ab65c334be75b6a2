import type { EntryKind, Host } from './host';
import { child, folderOf, isFgdPath, nameOf } from './paths';

const SKIPPED_FOLDER = /^(?:\.|node_modules$)/;

/** Remembers folder listings, and finds files as Windows would. */
export class Disk {
  private readonly listings = new Map<string, ReadonlyMap<string, EntryKind>>();
  private readonly realPaths = new Map<string, string>();

  constructor(readonly host: Host) {}

  forget(): void {
    this.listings.clear();
    this.realPaths.clear();
  }

  list(folder: string): ReadonlyMap<string, EntryKind> {
    let listing = this.listings.get(folder);
    if (!listing) this.listings.set(folder, (listing = this.host.list(folder)));
    return listing;
  }

  realPath(path: string): string {
    let real = this.realPaths.get(path);
    if (real === undefined) this.realPaths.set(path, (real = this.host.realPath(path)));
    return real;
  }

  kindOf(path: string): EntryKind | undefined {
    const folder = folderOf(path);
    return folder === undefined ? 'folder' : this.list(folder).get(nameOf(path));
  }

  /** The path as it is spelled on disk, whatever letter case was given. */
  find(path: string): string | undefined {
    if (this.kindOf(path)) return path;
    const parent = folderOf(path);
    if (parent === undefined || path.length > 1000) return undefined;
    const folder = this.list(parent).size > 0 ? parent : this.find(parent);
    if (folder === undefined) return undefined;
    const lower = nameOf(path).toLowerCase();
    const name = [...this.list(folder).keys()].find((entry) => entry.toLowerCase() === lower);
    return name === undefined ? undefined : child(folder, name);
  }

  fgdFilesIn(folder: string): string[] {
    return [...this.list(folder)]
      .filter(([name, kind]) => kind === 'file' && isFgdPath(name))
      .map(([name]) => child(folder, name))
      .sort();
  }

  /** Yields the FGD files of each folder at or under a root, so a caller can pause between them. */
  *walk(root: string): Generator<string[]> {
    const seen = new Set<string>();
    const pending = [root];
    for (const folder of pending) {
      const real = this.realPath(folder);
      if (seen.has(real)) continue;
      seen.add(real);
      yield this.fgdFilesIn(folder);
      for (const [name, kind] of this.list(folder)) {
        if (kind === 'folder' && !SKIPPED_FOLDER.test(name)) pending.push(child(folder, name));
      }
    }
  }

  fgdFilesUnder(root: string): string[] {
    return [...this.walk(root)].flat().sort();
  }
}
