/** Joins the readings of some folders into one answer. Other indexes may share those readings. */
import type { FileKind } from './file-kind';
import type { FolderReading } from './folder-reading';
import { type Index, counting } from './work';

export class FolderIndex<Facts, Joined> implements Index {
  /** Absent until the first reading is done. While a change is read, the old one stays. */
  joined: { readonly value: Joined; readonly fileCount: number } | undefined;
  revision = 0;
  /** The sum of the readings' revisions that `joined` was made from. */
  private joinedAt = -1;

  constructor(
    private readonly kind: FileKind<Facts, Joined>,
    private readonly readings: readonly FolderReading<Facts>[],
  ) {}

  get title(): string {
    return this.kind.title;
  }

  private get readAt(): number {
    return this.readings.reduce((sum, { revision }) => sum + revision, 0);
  }

  get hasWork(): boolean {
    return this.joinedAt !== this.readAt || this.readings.some(({ hasWork }) => hasWork);
  }

  /** Sorted, so that the order in which files were read makes no difference. */
  private files(): Map<string, Facts> {
    const files = this.readings
      .flatMap(({ files }) => [...files])
      .filter((file): file is [string, Facts] => file[1] !== undefined);
    return new Map(files.sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  *work(): Generator<number> {
    let count = 0;
    while (this.hasWork) {
      for (const reading of this.readings) count = yield* reading.work(count);
      const { readAt } = this;
      if (readAt === this.joinedAt) continue;
      const files = this.files();
      this.joined = { value: yield* counting(this.kind.join(files), count), fileCount: files.size };
      this.joinedAt = readAt;
      this.revision++;
    }
  }
}
