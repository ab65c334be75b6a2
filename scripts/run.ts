/** Runs other programs for the scripts, and reports their failures. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const ROOT = join(__dirname, '..');

/** Runs a program with this process's streams, and throws if it fails. */
export function run(command: string, args: readonly string[], cwd = ROOT): void {
  // On Windows npm and code are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath;
  const quoted = (word: string): string => (shell && /\s/.test(word) ? `"${word}"` : word);
  const { status, error } = spawnSync(quoted(command), args.map(quoted), {
    cwd,
    shell,
    stdio: 'inherit',
  });
  if (status !== 0)
    throw new Error(
      `${command} ${args.join(' ')} failed: ${error?.message ?? `exit code ${String(status)}`}`,
    );
}

/** For the slow suites, which `npm test` leaves out. */
export function runMocha(...args: readonly string[]): void {
  const options = ['--no-config', '-r', 'tsx/cjs', '-t', '900000'];
  run(process.execPath, [require.resolve('mocha/bin/mocha.js'), ...options, ...args]);
}

export function findProgram(...names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const endings = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  return names
    .flatMap((name) =>
      folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))),
    )
    .find((path) => existsSync(path));
}

export function requireProgram(...names: readonly string[]): string {
  const path = findProgram(...names);
  if (path === undefined) throw new Error(`Install ${names.join(' or ')}, and put it on the PATH.`);
  return path;
}

/** Runs a script's body, and turns a failure into one line and an exit code. */
export function main(body: () => Promise<void> | void): void {
  Promise.resolve()
    .then(body)
    .catch((error: unknown) => {
      console.error(error instanceof Error ? error.message : error);
      process.exitCode = 1;
    });
}
