/** The directories of archives, read once for all the games that mount them. */
import type { Host } from '../../project/host';
import { insideAny } from '../../project/paths';
import { BadFile, attempt } from '../bytes';
import { type Store, archiveStore } from './stores';

export class ArchiveCache {
  private readonly archives = new Map<string, Store | BadFile>();
  /** The archives that are being read, less those that have changed since they were begun. */
  private readonly unchanged = new Set<string>();

  constructor(private readonly host: Host) {}

  /** For files or folders that were made, changed or deleted. */
  changed(paths: readonly string[]): void {
    const isOutdated = insideAny(paths);
    for (const known of [this.archives, this.unchanged])
      for (const archive of known.keys()) if (isOutdated(archive)) known.delete(archive);
  }

  keepOnly(mounted: ReadonlySet<string>): void {
    for (const archive of this.archives.keys())
      if (!mounted.has(archive)) this.archives.delete(archive);
  }

  /** It yields now and then, so that it can be paused. */
  *open(path: string): Generator<void, Store | BadFile> {
    const known = this.archives.get(path);
    if (known) return known;
    this.unchanged.add(path);
    const reading = archiveStore(this.host, path);
    let step = attempt(() => reading.next());
    for (; !(step instanceof BadFile) && !step.done; step = attempt(() => reading.next())) yield;
    const store = step instanceof BadFile ? step : step.value;
    if (this.unchanged.delete(path)) this.archives.set(path, store);
    return store;
  }
}
