/** Reads the code in some folders once, for an import. Nothing is kept up to date. */
import { Disk } from '../../project/disk';
import type { CodePage, Host } from '../../project/host';
import { FolderIndex } from '../indexes/folder-index';
import { FolderReading } from '../indexes/folder-reading';
import { CODE } from './code-files';
import type { JoinedCode } from './join-code';

export interface CodeInFolders extends JoinedCode {
  /** Every file that was looked at. */
  readonly inputs: readonly string[];
}

/** It yields how many files it has read. */
export function* readCodeIn(
  host: Host,
  folders: readonly string[],
  codePage: CodePage | undefined,
): Generator<number, CodeInFolders> {
  const disk = new Disk(host);
  const readings = folders.map((folder) => new FolderReading(disk, folder, CODE, codePage));
  const index = new FolderIndex(CODE, readings);
  yield* index.work();
  const { code, unread = [] } = index.joined?.value ?? {};
  return { code, unread, inputs: readings.flatMap(({ files }) => [...files.keys()]) };
}
