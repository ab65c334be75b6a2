/** Reads a file as text, or says why it cannot. */
import { closeSync, constants, openSync, readFileSync, statSync } from 'node:fs';
import type { ReadResult } from '../project/host';
import { MAX_FILE_BYTES, TOO_LARGE } from '../project/limits';
import { decode } from './encoding';

const CAUSES = new Map([
  ['ENOENT', 'does not exist'],
  ['ENOTDIR', 'does not exist'],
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

/** It looks before it opens, because opening a pipe waits and a device may never end. */
export function readTextFile(path: string): ReadResult {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return { problem: 'is a folder' };
    if (!stats.isFile()) return { problem: 'is a device or a pipe, not a file' };
    if (stats.size > MAX_FILE_BYTES) return { problem: TOO_LARGE };
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      // Kernel files claim to be empty, and some never end.
      return (
        decode(stats.size === 0 ? Buffer.alloc(0) : readFileSync(descriptor)) ?? {
          problem: 'holds a zero byte, so it is a binary file and not text',
        }
      );
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    return { problem: causeOf(error) };
  }
}
