/** Writes files so that a failure never leaves a part of one. */
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { causeOf, isAbsence } from './read';
import { sleep } from './sleep';

/** A virus scanner or a level editor often holds a file for a moment. These add up to 1.5 s. */
const RETRY_MILLISECONDS = [50, 100, 200, 400, 750];

class FileInUse extends Error {}

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** Windows reports a file that another program holds open with any of these codes. */
const meansInUse = (error: unknown): boolean =>
  process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error));

function renameWhenFree(from: string, to: string): void {
  for (const pause of [0, ...RETRY_MILLISECONDS]) {
    sleep(pause);
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!meansInUse(error)) throw error;
    }
  }
  throw new FileInUse();
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: Stats): void {
  for (const copy of [
    fchownSync.bind(undefined, descriptor, uid, gid),
    fchmodSync.bind(undefined, descriptor, mode),
  ]) {
    try {
      copy();
    } catch (error) {
      // Only an administrator may give a file away, and some disks have no owners or modes.
      if (!['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'].includes(codeOf(error))) throw error;
    }
  }
}

/** Writes all the bytes beside the file, and only then puts them in its place. */
function replaceFile(path: string, bytes: Buffer, original: Stats | undefined): void {
  const temporary = join(dirname(path), `.fgd-${process.pid}-${Date.now()}.tmp`);
  const descriptor = openSync(temporary, 'wx', original?.mode);
  try {
    try {
      // Unlike writeSync, this goes on after a short write, and so meets the error behind it.
      writeFileSync(descriptor, bytes);
      if (original) copyOwnerAndMode(descriptor, original);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameWhenFree(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Where a new file belongs: at the end of the links that start at this path, if there are any. */
function placeForNew(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return placeForNew(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/**
 * Replaces a file in one step, through any symbolic link, keeping its permissions. Returns why it
 * could not, in which case the original is whole.
 */
export function writeBytes(path: string, bytes: Buffer): string | undefined {
  try {
    const original = statSync(path, { throwIfNoEntry: false });
    // A rename would replace a read-only file too, or put a file in the place of a device.
    if (original) accessSync(path, constants.W_OK);
    if (original && !original.isFile()) writeFileSync(path, bytes);
    else replaceFile(original ? realpathSync(path) : placeForNew(path), bytes, original);
    return undefined;
  } catch (error) {
    if (error instanceof FileInUse)
      return 'is open in another program. Close it there and try again';
    return isAbsence(error) ? 'is in a folder that does not exist' : causeOf(error);
  }
}
