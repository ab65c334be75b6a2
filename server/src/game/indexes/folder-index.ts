/** Joins the readings of some folders into one answer. Other indexes may share those readings. */
import { unlistedFolders, type UnreadFile } from '../unread';
import type { FileKind } from './file-kind';
import type { FolderReading } from './folder-reading';
import { counting, type Index } from './work';

type AtPath = readonly [path: string, value: unknown];
const byPath = ([a]: AtPath, [b]: AtPath): number => (a < b ? -1 : 1);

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
    return new Map(files.sort(byPath));
  }

  private unlisted(): UnreadFile[] {
    const folders = this.readings.flatMap(({ unlisted }) => [...unlisted]);
    return unlistedFolders(new Map(folders.sort(byPath)));
  }

  *work(): Generator<number> {
    let count = 0;
    while (this.hasWork) {
      for (const reading of this.readings) count = yield* reading.work(count);
      const { readAt } = this;
      if (readAt === this.joinedAt) continue;
      const files = this.files();
      const value = yield* counting(this.kind.join(files, this.unlisted()), count);
      this.joined = { value, fileCount: files.size };
      this.joinedAt = readAt;
      this.revision++;
    }
  }
}
