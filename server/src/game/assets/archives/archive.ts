/** What an archive's reader gives: its directory, and a way to read one file later. */
import type { Host } from '../../../project/host';
import type { BinaryFile } from '../../binary-file';
import type { Bytes } from '../../bytes';

export interface ArchivedFile {
  readonly name: string;
  readonly read: () => Bytes;
}

/** It gives one file at a time, so that a long directory can be read in the background. */
export type ArchiveReader = (archive: BinaryFile, host: Host) => Iterable<ArchivedFile>;
