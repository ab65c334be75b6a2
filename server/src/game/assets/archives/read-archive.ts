/** Chooses an archive's reader by its first bytes. */
import type { Host } from '../../../project/host';
import { BinaryFile } from '../../binary-file';
import { BadFile } from '../../bytes';
import type { ArchivedFile, ArchiveReader } from './archive';
import { readPak } from './pak';
import { readVpk } from './vpk';
import { readZip } from './zip';

const READERS: readonly (readonly [signature: string, reader: ArchiveReader])[] = [
  ['PACK', readPak],
  ['PK', readZip],
  ['\x34\x12\xaa\x55', readVpk],
];

/** A numbered VPK holds only data, and no directory. */
export const isArchivePath = (path: string): boolean =>
  /\.(?:pak|pk3|pk4|kpf|vpk)$/i.test(path) && !/_\d{3}\.vpk$/i.test(path);

export function readArchive(host: Host, path: string): Iterable<ArchivedFile> {
  const archive = new BinaryFile(host, path);
  const [, reader] = READERS.find(([signature]) => archive.head.startsWith(signature)) ?? [];
  if (!reader) throw new BadFile('is not a PAK, PK3 or VPK archive');
  return reader(archive, host);
}
