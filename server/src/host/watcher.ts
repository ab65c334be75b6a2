/**
 * A host that notices when something that it has read changes. An editor watches at most its own
 * workspace, while includes lie in the game's folder too; and some editors watch nothing.
 */
import { statSync } from 'node:fs';
import { setImmediate as breathe } from 'node:timers/promises';
import { isGameConfigPath } from '../project/game-config';
import type {
  BytesResult,
  CodePage,
  EntryKind,
  Host,
  Listing,
  NamedEncoding,
} from '../project/host';
import { child, isFgdPath } from '../project/paths';
import { CONFIG_NAME } from '../project/settings/settings';

const MIN_PAUSE_MILLISECONDS = 500;
const MAX_PAUSE_MILLISECONDS = 15_000;
/** The pause between two rounds is this many times the work of one. */
const PAUSE_FACTOR = 100;
/** One round may be slow because a disk spins up, so the quickest of the last few counts. */
const ROUNDS_COMPARED = 3;
const SLICE_MILLISECONDS = 2;

export interface Changes {
  /** Files and folders that were read, and FGDs and settings that came or went. */
  readonly relevant: string[];
  /** Other files and folders that came or went. Most of them only outdate a listing. */
  readonly others: string[];
}

interface SeenFolder {
  readonly stamp: string;
  readonly listing: Listing;
}

/** Its first word tells which file or folder it is. */
function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size, dev, ino } = statSync(path);
    return `${dev}:${ino} ${mtimeMs} ${ctimeMs} ${size}`;
  } catch {
    return '';
  }
}

const identityIn = (stamp: string): string | undefined => stamp.split(' ')[0];

/** `works` are the milliseconds that each round has taken, with the latest last. */
export function pauseAfter(works: readonly number[]): number {
  const usual = works.length < ROUNDS_COMPARED ? 0 : Math.min(...works.slice(-ROUNDS_COMPARED));
  return Math.min(MAX_PAUSE_MILLISECONDS, Math.max(MIN_PAUSE_MILLISECONDS, usual * PAUSE_FACTOR));
}

export class WatchingHost implements Host {
  private readonly files = new Map<string, string>();
  private readonly folders = new Map<string, SeenFolder>();
  private works: number[] = [];

  constructor(private readonly host: Host) {}

  get homeFolder(): string {
    return this.host.homeFolder;
  }

  /** The first stamp stays until a round has compared it, since an earlier reader may hold the old text. */
  private watchFile(path: string): void {
    if (!this.files.has(path)) this.files.set(path, stampOf(path));
  }

  unwatch(paths: readonly string[]): void {
    for (const path of paths) this.files.delete(path);
  }

  read(path: string, codePage?: CodePage): ReturnType<Host['read']> {
    this.watchFile(path);
    return this.host.read(path, codePage);
  }

  encodingNamed(label: string): NamedEncoding {
    return this.host.encodingNamed(label);
  }

  readBytes(path: string, start: number, length: number): BytesResult {
    this.watchFile(path);
    return this.host.readBytes(path, start, length);
  }

  /** Only a round replaces the listing that it compares with, or a change could go unreported. */
  list(folder: string): Listing {
    const seen = this.look(folder);
    if (!this.folders.has(folder)) this.folders.set(folder, seen);
    return seen.listing;
  }

  kindOf(path: string): EntryKind | undefined {
    return this.host.kindOf(path);
  }

  forbids(path: string): boolean {
    return this.host.forbids(path);
  }

  realPath(path: string): string {
    return this.host.realPath(path);
  }

  private look(folder: string): SeenFolder {
    return { stamp: stampOf(folder), listing: this.host.list(folder) };
  }

  private compareListing(
    folder: string,
    { stamp, listing: before }: SeenFolder,
    changes: Changes,
  ): void {
    const seen = this.look(folder);
    this.folders.set(folder, seen);
    // A link may now lead to another folder that has the same names.
    const isAnother = identityIn(seen.stamp) !== identityIn(stamp);
    if (isAnother || seen.listing.problem !== before.problem) changes.relevant.push(folder);
    for (const [name] of [...before, ...seen.listing]) {
      if (before.get(name) === seen.listing.get(name)) continue;
      const matters = isFgdPath(name) || name === CONFIG_NAME || isGameConfigPath(name);
      (matters ? changes.relevant : changes.others).push(child(folder, name));
    }
  }

  /** Looks at everything once. It yields after each look, so that it can be paused. */
  private *round(changes: Changes): Generator<void> {
    for (const [path, stamp] of this.files) {
      if (stampOf(path) !== stamp && this.files.delete(path)) changes.relevant.push(path);
      yield;
    }
    for (const [folder, seen] of this.folders) {
      if (stampOf(folder) !== seen.stamp) this.compareListing(folder, seen, changes);
      yield;
    }
  }

  /** Looks again and again, in short slices, for about a hundredth of the time. */
  async watch(onChange: (changes: Changes) => void): Promise<void> {
    const changes: Changes = { relevant: [], others: [] };
    const round = this.round(changes);
    let work = 0;
    for (let done = false; !done;) {
      const started = performance.now();
      while (!done && performance.now() - started < SLICE_MILLISECONDS)
        done = round.next().done === true;
      work += performance.now() - started;
      await breathe();
    }
    this.works = [...this.works, work].slice(-ROUNDS_COMPARED);
    setTimeout(() => void this.watch(onChange), pauseAfter(this.works)).unref();
    onChange(changes);
  }
}
