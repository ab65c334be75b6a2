/** Reads the files of one kind under some folders, and afterwards only those that change. */
import type { Disk } from '../project/disk';
import type { CodePage } from '../project/host';
import { isInside } from '../project/paths';
import type { FileKind } from './file-kind';

/** What the background worker needs of an index. */
export interface Work {
  readonly title: string;
  readonly hasWork: boolean;
  /** Yields the number of files read so far, often enough to be paused between keystrokes. */
  work(): Generator<number>;
  cancel(): void;
  changed(path: string): void;
}

/** Passes on each pause of some work, as the count so far. */
function* counting<Result>(
  steps: Generator<void, Result>,
  count: number,
): Generator<number, Result> {
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield count;
  return step.value;
}

export class FolderIndex<Facts, Joined> implements Work {
  /** Absent until the first reading is done. While a change is read, the old one stays. */
  joined: { readonly value: Joined } | undefined;
  private readonly files = new Map<string, Facts>();
  /** Files and folders that are yet to be read. */
  private readonly pending: Set<string>;
  private isOutdated = true;
  private isCancelled = false;

  constructor(
    private readonly disk: Disk,
    readonly folders: readonly string[],
    private readonly kind: FileKind<Facts, Joined>,
    private readonly codePage?: CodePage,
  ) {
    this.pending = new Set(folders);
  }

  get title(): string {
    return this.kind.title;
  }

  get hasWork(): boolean {
    return this.isOutdated && !this.isCancelled;
  }

  /** What has been read so far would give wrong answers, so it gives none. */
  cancel(): void {
    this.isCancelled = true;
    this.joined = undefined;
    this.files.clear();
  }

  /** For a file or folder that was made, changed or deleted. */
  changed(path: string): void {
    const inside = this.folders.some((folder) => isInside(path, folder));
    const affected = inside ? [path] : this.folders.filter((folder) => isInside(folder, path));
    for (const one of affected) {
      if (!this.kind.wants(one) && this.disk.kindOf(one) === 'file') continue;
      this.pending.add(one);
      this.isOutdated = true;
    }
  }

  private forget(path: string): void {
    if (this.files.delete(path)) return;
    for (const known of this.files.keys()) if (isInside(known, path)) this.files.delete(known);
  }

  *work(): Generator<number> {
    let count = 0;
    for (const path of this.pending) {
      this.pending.delete(path);
      this.forget(path);
      const kind = this.disk.kindOf(path);
      const batches =
        kind === 'folder' ? this.disk.walk(path, undefined, this.kind.wants) : [kind ? [path] : []];
      for (const batch of batches) {
        yield count;
        for (const file of batch.filter(this.kind.wants)) {
          const facts = yield* counting(
            this.kind.read(this.disk.host, file, this.codePage),
            count++,
          );
          if (facts !== undefined) this.files.set(file, facts);
        }
      }
    }
    this.joined = { value: yield* counting(this.kind.join(this.files), count) };
    this.isOutdated = this.pending.size > 0;
  }
}
