import { accessSync, constants, existsSync, statSync, writeFileSync } from 'node:fs';
import type WriteFileAtomic from 'write-file-atomic';
import { encode, type Encoding } from './encoding';
import { causeOf } from './read';

/**
 * Replaces a file in one step, through any symbolic link, keeping its permissions. Returns why it
 * could not, in which case the original is whole.
 */
export function writeTextFile(path: string, text: string, encoding: Encoding): string | undefined {
  try {
    const bytes = encode(text, encoding);
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Loading it is slow, and most runs write nothing.
    const writeFileAtomic = require('write-file-atomic') as typeof WriteFileAtomic;
    const exists = existsSync(path);
    // A rename would replace a read-only file too, or put a file in the place of a device.
    if (exists) accessSync(path, constants.W_OK);
    if (exists && !statSync(path).isFile()) writeFileSync(path, bytes);
    else writeFileAtomic.sync(path, bytes);
    return undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT'
      ? 'is in a folder that does not exist'
      : causeOf(error);
  }
}
