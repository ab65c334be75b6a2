/** What an index needs to know of the files that it reads. */
import type { CodePage, Host } from '../../project/host';
import type { UnreadFile } from '../unread';

/** How to read one kind of game file, and how to join what was read. */
export interface FileKind<Facts, Joined> {
  /** For the progress bar, such as "game code". */
  readonly title: string;
  readonly wants: (path: string) => boolean;
  /** Both yield often enough to be paused between keystrokes. */
  readonly read: (
    host: Host,
    path: string,
    codePage?: CodePage,
  ) => Generator<void, Facts | undefined>;
  /** `unlisted` are the folders whose files are unknown. */
  readonly join: (
    files: ReadonlyMap<string, Facts>,
    unlisted?: readonly UnreadFile[],
  ) => Generator<void, Joined>;
}
