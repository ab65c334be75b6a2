/** Everything that reaches the user's terminal. */
import { createColors } from 'picocolors';

/** The command cannot run as it was given. It ends with this one line and exit code 2. */
export class UsageError extends Error {}

const { env, stdout, stderr } = process;

export const colors = createColors(!env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : stdout.isTTY && env.TERM !== 'dumb'));

/** Control characters would move the cursor or recolour the terminal. Each becomes one visible mark. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu, '\ufffd');
}

/** A file's text as it is, unless it goes to a terminal. */
export function printText(text: string, bytes?: () => Buffer): void {
  stdout.write(stdout.isTTY ? text.split(/\r\n?|\n/).map(printable).join('\n') : (bytes?.() ?? text));
}

export function warn(line: string): void {
  stderr.write(`${printable(line)}\n`);
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : noun.endsWith('x') ? 'es' : 's'}`;

const QUIET_MILLISECONDS = 300;

/** Goes through the files, and shows how far it is once that takes a while on a terminal. */
export function* withProgress<Value>(verb: string, values: readonly Value[]): Generator<Value> {
  let next = Date.now() + QUIET_MILLISECONDS;
  let shown = false;
  try {
    for (const [index, value] of values.entries()) {
      if (Date.now() >= next && stderr.isTTY) {
        stderr.write(`\r${verb} ${index + 1} of ${values.length} files\x1b[K`);
        [next, shown] = [Date.now() + 100, true];
      }
      yield value;
    }
  } finally {
    if (shown) stderr.write('\r\x1b[K');
  }
}
