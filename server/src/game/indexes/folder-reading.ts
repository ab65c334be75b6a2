/** The files of one kind under one folder. After a change, only the files that it touches are read again. */
import type { Disk } from '../../project/disk';
import type { CodePage } from '../../project/host';
import { insideAny, isInside } from '../../project/paths';
import type { FileKind } from './file-kind';
import { counting } from './work';

export class FolderReading<Facts> {
  /** Every wanted file that the last walk found. The facts are absent for one that gave none. */
  readonly files = new Map<string, Facts | undefined>();
  /** The folders that the last walk could not list, each with the cause. */
  unlisted: ReadonlyMap<string, string> = new Map();
  revision = 0;
  private readonly unread = new Set<string>();
  /** Counts the changes that only a walk can explain. Its listings are cached, so it is cheap. */
  private walksWanted = 1;
  private walksDone = 0;

  constructor(
    private readonly disk: Disk,
    readonly folder: string,
    private readonly kind: Pick<FileKind<Facts, unknown>, 'wants' | 'read'>,
    private readonly codePage?: CodePage,
  ) {}

  get hasWork(): boolean {
    return this.walksDone < this.walksWanted || this.unread.size > 0;
  }

  /** For files or folders that were made, changed or deleted. */
  changed(paths: readonly string[]): void {
    const others: string[] = [];
    for (const path of paths) {
      if (!isInside(path, this.folder) && !isInside(this.folder, path)) continue;
      if (this.files.has(path) && this.disk.kindOf(path) === 'file') this.unread.add(path);
      else others.push(path);
    }
    if (others.length === 0) return;
    const isTouched = insideAny(others);
    const touched = [...this.files.keys()].filter(isTouched);
    for (const path of touched) this.unread.add(path);
    // Even a file of another kind may have taken the place of a folder.
    const needsWalk =
      touched.length > 0 ||
      [...this.unlisted.keys()].some(isTouched) ||
      others.some((path) => this.kind.wants(path) || this.disk.kindOf(path) !== 'file');
    if (needsWalk) this.walksWanted++;
  }

  /** Only a walk decides which files count, so the index equals a new one, hidden folders and links included. */
  private *walk(count: number): Generator<number> {
    const wanted = this.walksWanted;
    const found = new Set<string>();
    const unlisted = new Map<string, string>();
    for (const folder of this.disk.foldersUnder(this.folder)) {
      for (const path of this.disk.filesIn(folder, this.kind.wants))
        if (this.kind.wants(path)) found.add(path);
      const { problem } = this.disk.list(folder);
      if (problem !== undefined) unlisted.set(folder, problem);
      yield count;
    }
    if (JSON.stringify([...unlisted]) !== JSON.stringify([...this.unlisted])) this.revision++;
    this.unlisted = unlisted;
    for (const path of this.files.keys()) {
      if (found.has(path)) continue;
      this.files.delete(path);
      this.unread.delete(path);
      this.revision++;
    }
    for (const path of found) {
      if (this.files.has(path)) continue;
      this.files.set(path, undefined);
      this.unread.add(path);
    }
    this.walksDone = wanted;
  }

  private *read(path: string, count: number): Generator<number> {
    // It is taken off first, so that a change during the read puts it back.
    this.unread.delete(path);
    let isRead = false;
    try {
      this.files.set(
        path,
        yield* counting(this.kind.read(this.disk.host, path, this.codePage), count),
      );
      this.revision++;
      isRead = true;
    } finally {
      if (!isRead) this.unread.add(path);
    }
  }

  /** Yields the number of files read so far, from `start` on, and returns the last. */
  *work(start: number): Generator<number, number> {
    let count = start;
    while (this.hasWork) {
      if (this.walksDone < this.walksWanted) yield* this.walk(count);
      for (const path of this.unread) yield* this.read(path, count++);
    }
    return count;
  }
}
