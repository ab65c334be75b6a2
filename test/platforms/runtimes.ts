/** Other releases of Node.js, installed into the cache folder. */
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, requireProgram, ROOT, run } from '../../scripts/run';

const CACHE = join(ROOT, '.cache');

/** conda-forge has no build of these. */
const ONLY_ON_NPM = ['20.19.0'];

/**
 * Gives the path of the program. The `node-*` packages on npm are a third party's copies, so they
 * are used only where conda-forge's build cannot be had.
 */
export function installNode(platform, version) {
  const useCondaForge = findProgram('micromamba') && !ONLY_ON_NPM.includes(version);
  return useCondaForge ? fromCondaForge(platform, version) : fromNpm(platform, version);
}

function fromCondaForge(platform, version) {
  const folder = join(CACHE, `nodejs-${platform}-64-${version}`);
  const program = join(folder, platform === 'win' ? 'node.exe' : 'bin/node');
  if (!existsSync(program)) {
    const channel = ['--override-channels', '--channel=conda-forge', `--platform=${platform}-64`];
    run('micromamba', ['create', '-qy', '--prefix', folder, ...channel, `nodejs==${version}`]);
  }
  return program;
}

function fromNpm(platform, version) {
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
