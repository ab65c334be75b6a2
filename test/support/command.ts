import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const FGD = join(__dirname, '../../dist/fgd.js');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'fgd-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds these texts or bytes. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, 'mod-'));
  for (const [name, content] of Object.entries<string | Buffer>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs the built command under a 512 MB heap. The time limit only turns a hang into a failure. */
export function fgd(cwd, args, env = {}) {
  const options = {
    cwd,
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

export const unixOnly = process.platform === 'win32' ? it.skip : it;
