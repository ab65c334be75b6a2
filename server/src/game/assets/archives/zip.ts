/** A PK3, which is a zip. fflate unpacks it, but cannot list one without having all of it in memory. */
// fflate's entry for Node.js loads worker_threads, which slows every start.
import { Inflate } from 'fflate/browser';
import { checkByteCount, type BinaryFile } from '../../binary-file';
import { Bytes, damaged, Unsupported } from '../../bytes';
import type { ArchivedFile } from './archive';

const END_SIZE = 22;
const MAX_COMMENT_LENGTH = 0xffff;
const ENTRY_SIZE = 46;
const LOCAL_HEADER_SIZE = 30;
const [STORED, DEFLATED] = [0, 8];
const NEEDS_ZIP64 = 0xffffffff;
const IS_ENCRYPTED = 1;
/** Deflate packs at most about a thousand to one, so a piece this small cannot grow far past the limit. */
const PIECE_SIZE = 8192;

function directoryOf(archive: BinaryFile): Bytes {
  const tailSize = Math.min(archive.size, END_SIZE + MAX_COMMENT_LENGTH);
  const tail = archive.part(archive.size - tailSize, tailSize);
  let end = tail.size - END_SIZE;
  while (end >= 0 && !tail.startsWith('PK\x05\x06', end)) end--;
  const [size, start] = [tail.u32(end + 12), tail.u32(end + 16)];
  if ([size, start].includes(NEEDS_ZIP64))
    throw new Unsupported('is a ZIP64 archive, which is not supported');
  return archive.part(start, size);
}

function inflate(packed: Uint8Array, size: number): Bytes {
  checkByteCount(size);
  const whole = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((piece) => {
    whole.set(piece, filled);
    filled += piece.length;
  });
  try {
    for (let at = 0; at < packed.length && filled < size; at += PIECE_SIZE)
      stream.push(packed.subarray(at, at + PIECE_SIZE), at + PIECE_SIZE >= packed.length);
  } catch {
    // The data is no deflate stream, or holds more than the directory says.
    throw damaged();
  }
  if (filled < size) throw damaged();
  return new Bytes(whole);
}

function unpack(archive: BinaryFile, directory: Bytes, entry: number): Bytes {
  const [packedSize, size, start] = [
    directory.u32(entry + 20),
    directory.u32(entry + 24),
    directory.u32(entry + 42),
  ];
  if ([packedSize, size, start].includes(NEEDS_ZIP64))
    throw new Unsupported('is stored as ZIP64, which is not supported');
  if (directory.u16(entry + 8) & IS_ENCRYPTED)
    throw new Unsupported('is encrypted, which is not supported');
  const header = archive.part(start, LOCAL_HEADER_SIZE);
  const packed = archive.part(
    start + LOCAL_HEADER_SIZE + header.u16(26) + header.u16(28),
    packedSize,
  );
  const method = directory.u16(entry + 10);
  if (method === STORED) return packed;
  if (method === DEFLATED) return inflate(packed.data, size);
  throw new Unsupported('is packed in a way that is not supported');
}

export function* readZip(archive: BinaryFile): Generator<ArchivedFile> {
  const directory = directoryOf(archive);
  for (let next = 0; next < directory.size;) {
    const entry = next;
    if (!directory.startsWith('PK\x01\x02', entry)) throw damaged();
    const nameSize = directory.u16(entry + 28);
    next += ENTRY_SIZE + nameSize + directory.u16(entry + 30) + directory.u16(entry + 32);
    const name = directory.name(entry + ENTRY_SIZE, nameSize);
    if (!name.endsWith('/')) yield { name, read: () => unpack(archive, directory, entry) };
  }
}
