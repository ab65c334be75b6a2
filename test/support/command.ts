import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export { folderWith } from './folder';

export const FGD = join(__dirname, '../../dist/fgd.js');

/** Runs the built command under a 512 MB heap. The time limit only turns a hang into a failure. */
export function fgd(cwd, args, env = {}, input = undefined) {
  const options = {
    cwd,
    input,
    env: { ...process.env, NO_COLOR: '', FORCE_COLOR: '', ...env },
    timeout: 100_000,
    maxBuffer: 2 ** 28,
  };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=512', FGD, ...args.split(' ').filter(Boolean)],
    options,
  );
  return { status, bytes: stdout, out: stdout.toString(), err: stderr.toString() };
}

/** For what Windows lacks or keeps for administrators: links, modes, pipes, `sh` and long paths. */
export const unixOnly = process.platform === 'win32' ? it.skip : it;
