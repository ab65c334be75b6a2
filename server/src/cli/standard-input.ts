/** The argument `-`, and the place that `--stdin-filename` gives its text. */
import { readSync } from 'node:fs';
import { corePath, diskHost, withSlashes } from '../host/disk-host';
import { causeOf } from '../host/read';
import { sleep } from '../host/sleep';
import { Disk } from '../project/disk';
import { MAX_FILE_BYTES, TOO_LARGE } from '../project/limits';
import { inputIsTerminal, UsageError, warn } from './terminal';

export const STDIN = '-';
export const STDIN_NAME = '<stdin>';
export const STDIN_FLAG = { 'stdin-filename': { type: 'string' } } as const;

const CHUNK_BYTES = 2 ** 16;

export interface StandardInput {
  /** The file that it stands in for, which is never read or written. */
  readonly path: string;
  /** What reports call it. */
  readonly name: string;
  /** `--fix` replaces them. */
  bytes: Buffer;
}

/** Empty at the end of the input. */
function readChunk(): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  for (;;) {
    try {
      return Buffer.from(chunk.subarray(0, readSync(0, chunk)));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') return Buffer.alloc(0);
      if (code !== 'EAGAIN') throw new UsageError(`Standard input ${causeOf(error)}.`);
      sleep(5);
    }
  }
}

function readAll(): Buffer {
  if (inputIsTerminal()) {
    const endKeys = process.platform === 'win32' ? 'Ctrl+Z and Enter' : 'Ctrl+D';
    warn(`fgd: Reading an FGD from the terminal. End it with ${endKeys}.`);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for (let chunk = readChunk(); chunk.length > 0; chunk = readChunk()) {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw new UsageError(`Standard input ${TOO_LARGE}.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The arguments of a command, where `--stdin-filename` with no path implies `-`. */
export function withImpliedStdin(
  names: readonly string[],
  filename: string | undefined,
): readonly string[] {
  if (filename !== undefined && names.length === 0) return [STDIN];
  const count = names.filter((name) => name === STDIN).length;
  if (count > 1)
    throw new UsageError("Standard input can be read only once, so give '-' only once.");
  if (filename !== undefined && count === 0)
    throw new UsageError("--stdin-filename is for standard input. Give '-' as a path too.");
  return names;
}

/** With no file name, the text is a file of the current folder. */
export function readStandardInput(filename: string | undefined): StandardInput {
  const path = new Disk(diskHost).identify(corePath(filename ?? `${STDIN_NAME}.fgd`));
  if (diskHost.kindOf(path) === 'folder')
    throw new UsageError(`--stdin-filename takes a file, and '${filename ?? ''}' is a folder.`);
  return { path, name: withSlashes(filename ?? STDIN_NAME), bytes: readAll() };
}
