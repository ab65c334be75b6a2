/** Everything that reaches the user's terminal. */
import { fstatSync, writeSync } from 'node:fs';
import { styleText } from 'node:util';
import { countOf } from '../base/english';
import { sleep } from '../host/sleep';

/** The command cannot run as it was given. It ends with this one line and exit code 2. */
export class UsageError extends Error {}

const { env } = process;
const [IN, OUT, ERRORS] = [0, 1, 2];

/** `process.stdout` takes long to load, so it is used only for a terminal. */
const isTerminal = (descriptor: number): boolean =>
  fstatSync(descriptor).isCharacterDevice() &&
  (descriptor === OUT ? process.stdout : process.stderr).isTTY;

export const inputIsTerminal = (): boolean =>
  fstatSync(IN).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(IN);

function write(descriptor: number, content: string | Buffer): void {
  if (isTerminal(descriptor)) {
    (descriptor === OUT ? process.stdout : process.stderr).write(content);
    return;
  }
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A reader such as `head` may close the pipe early. That is not a failure.
      if (code === 'EPIPE' || (descriptor === ERRORS && code !== 'EAGAIN')) return;
      if (code !== 'EAGAIN')
        throw new UsageError(`The output could not be written (${String(code)}).`);
      sleep(1);
    }
  }
}

/** For text that is already safe to show. */
export function print(text: string): void {
  write(OUT, `${text}\n`);
}

/** The same, for when standard output carries a file's text. */
export function printAside(text: string): void {
  write(ERRORS, `${text}\n`);
}

const wantsColor =
  !env.NO_COLOR &&
  (env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : isTerminal(OUT) && env.TERM !== 'dumb');

export type Style = 'red' | 'yellow' | 'blue' | 'dim' | 'bold';

export function styled(style: Style, text: string): string {
  return wantsColor ? styleText(style, text, { validateStream: false }) : text;
}

/** Control characters would move the cursor or recolour the terminal. Each becomes one visible mark. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu, '\ufffd');
}

/** A file's text as it is, unless it goes to a terminal. */
export function printText(text: string, bytes: Buffer): void {
  write(
    OUT,
    isTerminal(OUT)
      ? text
          .split(/\r\n?|\n/)
          .map(printable)
          .join('\n')
      : bytes,
  );
}

/** JSON escapes only some of the characters that a terminal acts on. */
export function printJson(value: unknown): void {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  print(
    JSON.stringify(value, undefined, 2).replace(
      /[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,
      escaped,
    ),
  );
}

export function warn(line: string): void {
  write(ERRORS, `${printable(line)}\n`);
}

const QUIET_MILLISECONDS = 300;

/** Passes values on, and shows how far it is once that takes a while on a terminal. */
function* showing<Value>(
  values: Iterable<Value>,
  describe: (value: Value, index: number) => string,
): Generator<Value> {
  let next = Date.now() + QUIET_MILLISECONDS;
  let shown = false;
  let index = 0;
  try {
    for (const value of values) {
      if (Date.now() >= next) {
        shown = isTerminal(ERRORS);
        if (shown) write(ERRORS, `\r${describe(value, index)}\x1b[K`);
        next = Date.now() + 100;
      }
      index++;
      yield value;
    }
  } finally {
    if (shown) write(ERRORS, '\r\x1b[K');
  }
}

export function withProgress<Value>(verb: string, files: readonly Value[]): Generator<Value> {
  return showing(files, (_file, index) => `${verb} ${index + 1} of ${files.length} files`);
}

/** Runs work that yields how many files it has done. */
export function showCount<Result>(title: string, work: Generator<number, Result>): Result {
  let step = work.next();
  function* counts(): Generator<number> {
    for (; !step.done; step = work.next()) yield step.value;
  }
  Array.from(showing(counts(), (done) => `${title}: ${countOf(done, 'file')}`));
  return step.value as Result;
}
