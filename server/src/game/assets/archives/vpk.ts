/** Source's VPK. The data of `x_dir.vpk` may be in `x_000.vpk` and the files after it. */
import type { Host } from '../../../project/host';
import { nameOf } from '../../../project/paths';
import { BinaryFile } from '../../binary-file';
import { attempt, BadFile, Bytes, joined, Unsupported } from '../../bytes';
import type { ArchivedFile } from './archive';

const HEADER_SIZES = new Map([
  [1, 12],
  [2, 28],
]);
const RECORD_SIZE = 18;
const IN_DIRECTORY_FILE = 0x7fff;
/** It stands for the root folder, or for no extension. */
const BLANK = ' ';

function dataFile(archive: BinaryFile, host: Host, number: number): BinaryFile {
  const path = archive.path.replace(/(?:_dir)?(?=\.vpk$)/i, `_${String(number).padStart(3, '0')}`);
  const file = attempt(() => new BinaryFile(host, path));
  if (file instanceof BadFile)
    throw new Unsupported(`is stored in '${nameOf(path)}', which ${file.message}`);
  return file;
}

export function* readVpk(archive: BinaryFile, host: Host): Generator<ArchivedFile> {
  const headerSize = HEADER_SIZES.get(archive.head.u32(4));
  if (headerSize === undefined)
    throw new Unsupported('is a VPK of a version that is not supported');
  const tree = archive.part(headerSize, archive.head.u32(8));
  const dataStart = headerSize + tree.size;

  function read(record: number): Bytes {
    const preloaded = tree.slice(record + RECORD_SIZE, tree.u16(record + 4));
    const [number, start, length] = [
      tree.u16(record + 6),
      tree.u32(record + 8),
      tree.u32(record + 12),
    ];
    if (length === 0) return new Bytes(preloaded);
    const rest =
      number === IN_DIRECTORY_FILE
        ? archive.part(dataStart + start, length)
        : dataFile(archive, host, number).part(start, length);
    return new Bytes(joined([preloaded, rest.data]));
  }

  let at = 0;
  /** The tree nests extensions, folders and names. An empty name ends each level. */
  function* level(): Generator<string> {
    while (tree.u8(at) !== 0) {
      const name = tree.name(at);
      at += tree.nameLength(at) + 1;
      yield name;
    }
    at++;
  }
  for (const extension of level()) {
    const ending = extension === BLANK ? '' : `.${extension}`;
    for (const folder of level()) {
      for (const name of level()) {
        const record = at;
        at += RECORD_SIZE + tree.u16(record + 4);
        yield {
          name: (folder === BLANK ? '' : `${folder}/`) + name + ending,
          read: () => read(record),
        };
      }
    }
  }
}
