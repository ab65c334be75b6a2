/** Other releases of Node.js, installed from npm into the cache folder. */
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireProgram, ROOT, run } from '../../scripts/run';

const CACHE = join(ROOT, '.cache');

export function installNode(platform, version) {
  const name = `node-${platform}-x64`;
  const folder = join(CACHE, `${name}-${version}`);
  const program = join(
    folder,
    'node_modules',
    name,
    'bin',
    platform === 'win' ? 'node.exe' : 'node',
  );
  if (!existsSync(program)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
    // --force lets npm install a package that is for another system.
    const flags = ['--force', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    run('npm', ['install', ...flags, `${name}@${version}`], folder);
  }
  return program;
}

/** Runs a Windows program. Its streams go to a file, since Node.js cannot use Linux pipes there. */
export function underWine(args, folder) {
  const prefix = join(CACHE, 'wine');
  const env = {
    ...process.env,
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
  };
  const logPath = join(folder, 'wine.log');
  writeFileSync(logPath, '');
  const streams = [openSync(logPath, 'r'), openSync(logPath, 'a'), openSync(logPath, 'a')];
  const wine = (...words) =>
    spawnSync(requireProgram('wine'), words, {
      env,
      cwd: folder,
      stdio: streams,
      timeout: 600_000,
    });
  try {
    if (!existsSync(prefix)) wine('wineboot', '-i');
    wine('reg', 'add', 'HKCU\\Software\\Wine', '/v', 'Version', '/d', 'win10', '/f');
    return { status: wine(...args).status, log: readFileSync(logPath, 'utf8') };
  } finally {
    spawnSync(requireProgram('wineserver'), ['-k'], { env });
    streams.forEach(closeSync);
  }
}
