/** The PAK of Quake, Quake 2 and GoldSrc, and Daikatana's form of it. */
import type { BinaryFile } from '../../binary-file';
import { damaged, Unsupported, type Bytes } from '../../bytes';
import type { ArchivedFile } from './archive';

const NAME_SIZE = 56;
const ROW_SIZE = 64;
/** Daikatana adds a packed size, and a flag that says whether the file is packed. */
const DAIKATANA_ROW_SIZE = 72;

function rowsFit(directory: Bytes, rowSize: number, archiveSize: number): boolean {
  return (
    directory.size % rowSize === 0 &&
    directory
      .rows(0, directory.size / rowSize, rowSize)
      .every((row) => directory.u32(row + NAME_SIZE) <= archiveSize)
  );
}

export function* readPak(archive: BinaryFile): Generator<ArchivedFile> {
  const directory = archive.part(archive.head.i32(4), archive.head.i32(8));
  const rowSize = [ROW_SIZE, DAIKATANA_ROW_SIZE].find((size) =>
    rowsFit(directory, size, archive.size),
  );
  if (rowSize === undefined) throw damaged();
  for (let row = 0; row < directory.size; row += rowSize) {
    const [start, length] = [directory.i32(row + NAME_SIZE), directory.i32(row + NAME_SIZE + 4)];
    const isPacked = rowSize === DAIKATANA_ROW_SIZE && directory.i32(row + ROW_SIZE + 4) !== 0;
    yield {
      name: directory.name(row, NAME_SIZE),
      read() {
        if (isPacked) throw new Unsupported("is packed in Daikatana's way, which is not supported");
        return archive.part(start, length);
      },
    };
  }
}
