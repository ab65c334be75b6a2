/** Reads a file as text or as bytes, or says why it cannot. */
import { closeSync, constants, openSync, readFileSync, readSync, statSync } from 'node:fs';
import type { BytesResult, CodePage, ReadResult } from '../project/host';
import { MAX_FILE_BYTES, TOO_LARGE } from '../project/limits';
import { decode } from './encoding';

const ABSENT = 'does not exist';
const CAUSES = new Map([
  ['ENOENT', ABSENT],
  ['ENOTDIR', ABSENT],
  ['EACCES', 'cannot be accessed: permission denied'],
  ['EPERM', 'cannot be accessed: permission denied'],
  ['ELOOP', 'is a loop of symbolic links'],
  ['EISDIR', 'is a folder'],
  ['EROFS', 'is on a read-only disk'],
  ['ENOSPC', 'is on a disk that is full'],
  ['EDQUOT', 'does not fit in your disk quota'],
  ['EFBIG', 'would be larger than this system allows'],
  ['EBUSY', 'is open in another program'],
]);

/** Completes a sentence that starts with the file's name. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES.get(code) ?? `cannot be used (${code || message})`;
}

export const isAbsence = (error: unknown): boolean => causeOf(error) === ABSENT;

/** It looks before it opens, because opening a pipe waits and a device may never end. */
function withOpenFile<Result>(
  path: string,
  use: (descriptor: number, size: number) => Result,
): Result | { readonly problem: string } {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return { problem: 'is a folder' };
    if (!stats.isFile()) return { problem: 'is a device or a pipe, not a file' };
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      return use(descriptor, stats.size);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    return { problem: causeOf(error) };
  }
}

export function readText(bytes: Buffer, codePage?: CodePage): ReadResult {
  return (
    decode(bytes, codePage) ?? { problem: 'holds a zero byte, so it is a binary file and not text' }
  );
}

export function readTextFile(path: string, codePage?: CodePage): ReadResult {
  return withOpenFile(path, (descriptor, size): ReadResult => {
    if (size > MAX_FILE_BYTES) return { problem: TOO_LARGE };
    // Kernel files claim to be empty, and some never end.
    return readText(size === 0 ? Buffer.alloc(0) : readFileSync(descriptor), codePage);
  });
}

export function readBytes(path: string, start: number, length: number): BytesResult {
  return withOpenFile(path, (descriptor, size) => {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, size - start)));
    const count = bytes.length > 0 ? readSync(descriptor, bytes, 0, bytes.length, start) : 0;
    return { bytes: bytes.subarray(0, count), size };
  });
}
