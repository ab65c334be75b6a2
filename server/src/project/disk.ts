/** Remembers folder listings, and finds files as Windows would. */
import type { EntryKind, Host, Listing } from './host';
import { child, folderOf, foldersAbove, insideAny, isFgdPath, nameOf } from './paths';

const SKIPPED_FOLDER = /^(?:\.|node_modules$)/;
/** Far above any real path. It bounds the work for an include of nothing but slashes. */
const MAX_PATH_LENGTH = 1000;

const spellingsByListing = new WeakMap<object, ReadonlyMap<string, string>>();

/** Windows and macOS ignore letter case. macOS also takes an accent as part of its letter or apart from it. */
const looseName = (name: string): string => name.normalize().toLowerCase();

/** For each loose name, the first entry that has it. A miss then costs no search of the folder. */
function spellingsIn(listing: ReadonlyMap<string, EntryKind>): ReadonlyMap<string, string> {
  const spellings =
    spellingsByListing.get(listing) ??
    new Map([...listing.keys()].reverse().map((name) => [looseName(name), name]));
  spellingsByListing.set(listing, spellings);
  return spellings;
}

export class Disk {
  private readonly listings = new Map<string, Listing>();
  private readonly realPaths = new Map<string, string>();
  /** What `find` was asked for, and each name that a listing lacked, as `looseName` gives it. */
  private readonly sought = new Set<string>();

  constructor(readonly host: Host) {}

  /** Drops only what a change at these paths can have outdated, so a save lists no folder again. */
  forget(changed: readonly string[]): void {
    const folders = changed.filter(
      (path) => this.listings.has(path) || this.host.kindOf(path) === 'folder',
    );
    const isOutdated = insideAny(folders);
    for (const known of folders.length > 0 ? [this.listings, this.realPaths] : [])
      for (const path of known.keys()) if (isOutdated(path)) known.delete(path);
    for (const path of changed) {
      this.realPaths.delete(path);
      this.forgetListingsAbove(path);
    }
  }

  private forgetListingsAbove(changed: string): void {
    let entry = changed;
    for (const folder of foldersAbove(changed)) {
      const listing = this.listings.get(folder);
      if (listing && listing.get(nameOf(entry)) !== this.host.kindOf(entry))
        this.listings.delete(folder);
      entry = folder;
    }
  }

  list(folder: string): Listing {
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
    if (folder === undefined) return 'folder';
    const listing = this.list(folder);
    // A folder that cannot be listed may still be entered.
    return listing.problem === undefined ? listing.get(nameOf(path)) : this.host.kindOf(path);
  }

  /** Gives each name of a path the spelling of its folder's listing, where `allowed` agrees. */
  private respell(path: string, allowed: (written: string) => boolean): string {
    const parent = folderOf(path);
    if (parent === undefined || path.length > MAX_PATH_LENGTH) return path;
    const folder = this.respell(parent, allowed);
    const listing = this.list(folder);
    const name = nameOf(path);
    const written = child(folder, name);
    if (listing.has(name)) return written;
    this.sought.add(looseName(written));
    if (!allowed(written)) return written;
    const spelled = spellingsIn(listing).get(looseName(name)) ?? name;
    const differsInCaseOnly = spelled.toLowerCase() === name.toLowerCase();
    return differsInCaseOnly || this.host.kindOf(written) ? child(folder, spelled) : written;
  }

  /**
   * The one name that the engine knows a file by. On a disk that ignores letter case, many paths
   * mean one file, so every path that comes from outside must pass through here.
   */
  identify(path: string): string {
    return this.respell(path, (written) => this.host.kindOf(written) !== undefined);
  }

  /** The path as it is spelled on disk, whatever letter case was given, on any system. */
  find(path: string): string | undefined {
    this.sought.add(looseName(path));
    const spelled = this.respell(path, () => true);
    return this.kindOf(spelled) ? spelled : undefined;
  }

  /** Whether an answer of `find` may change when something comes or goes at this path. */
  wasSought(path: string): boolean {
    return this.sought.has(looseName(path));
  }

  /** Why a path that `find` does not give may be there all the same: a folder above it cannot be listed. */
  whyHidden(path: string): string | undefined {
    if (path.length > MAX_PATH_LENGTH) return undefined;
    const nearest = foldersAbove(this.respell(path, () => true)).find((one) => this.kindOf(one));
    return nearest === undefined ? undefined : this.list(nearest).problem;
  }

  fgdFilesIn(folder: string): string[] {
    return this.filesIn(folder, isFgdPath);
  }

  filesIn(folder: string, wants: (name: string) => boolean): string[] {
    return [...this.list(folder)]
      .filter(([name, kind]) => kind === 'file' && wants(name))
      .map(([name]) => child(folder, name))
      .sort();
  }

  /** A root and the folders under it, each once. */
  *foldersUnder(root: string, enters: (folder: string) => boolean = () => true): Generator<string> {
    const seen = new Set<string>();
    const pending = [root];
    for (const folder of pending) {
      if (folder !== root && !enters(folder)) continue;
      const real = this.realPath(folder);
      if (seen.has(real)) continue;
      seen.add(real);
      yield folder;
      for (const [name, kind] of this.list(folder)) {
        if (kind === 'folder' && !SKIPPED_FOLDER.test(name)) pending.push(child(folder, name));
      }
    }
  }

  /** Yields the wanted files of each folder at or under a root, so a caller can pause between them. */
  *walk(
    root: string,
    enters?: (folder: string) => boolean,
    wants: (name: string) => boolean = isFgdPath,
  ): Generator<string[]> {
    for (const folder of this.foldersUnder(root, enters)) yield this.filesIn(folder, wants);
  }

  fgdFilesUnder(root: string): string[] {
    return [...this.walk(root)].flat().sort();
  }
}
