import { statSync } from 'node:fs';
import type { EntryKind, Host } from '../model/host';
import { child, isFgdPath } from '../model/paths';
import { CONFIG_NAME } from '../model/settings';

const SHORTEST_PAUSE = 500;

function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${ctimeMs} ${size} ${ino}`;
  } catch {
    return '';
  }
}

/**
 * A host that notices when something that it has read changes. An editor watches at most its own
 * workspace, while includes lie in the game's folder too; and some editors watch nothing.
 */
export class WatchingHost implements Host {
  private readonly files = new Map<string, string>();
  private readonly folders = new Map<
    string,
    { stamp: string; listing: ReadonlyMap<string, EntryKind> }
  >();

  constructor(private readonly host: Host) {}

  read(path: string): ReturnType<Host['read']> {
    this.files.set(path, stampOf(path));
    return this.host.read(path);
  }

  list(folder: string): ReadonlyMap<string, EntryKind> {
    const stamp = stampOf(folder);
    const listing = this.host.list(folder);
    this.folders.set(folder, { stamp, listing });
    return listing;
  }

  realPath(path: string): string {
    return this.host.realPath(path);
  }

  /** The files and folders that were changed, made or deleted since they were last seen. */
  changes(): string[] {
    const changed = [...this.files].flatMap(([path, stamp]) =>
      stampOf(path) !== stamp && this.files.delete(path) ? path : [],
    );
    for (const [folder, { stamp, listing: before }] of this.folders) {
      if (stampOf(folder) === stamp) continue;
      const after = this.list(folder);
      for (const [name, kind] of [...before, ...after]) {
        const matters = kind === 'folder' || isFgdPath(name) || name === CONFIG_NAME;
        if (matters && before.get(name) !== after.get(name)) changed.push(child(folder, name));
      }
    }
    return changed;
  }

  /** Looks again and again, for at most a hundredth of the time. */
  watch(onChange: (paths: string[]) => void): void {
    const started = performance.now();
    const changed = this.changes();
    const pause = Math.max(SHORTEST_PAUSE, (performance.now() - started) * 100);
    setTimeout(this.watch.bind(this, onChange), pause).unref();
    if (changed.length > 0) onChange(changed);
  }
}
