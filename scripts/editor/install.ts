/** Installs code-server, which holds the real VS Code workbench, from npm into the cache folder. */
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireProgram, ROOT, run } from '../run';

const VERSION = '4.100.3';

/** Returns the script that starts it. */
export function installCodeServer(): string {
  const cache = join(ROOT, '.cache', `code-server-${VERSION}`);
  const home = join(cache, 'node_modules', 'code-server');
  const done = join(cache, 'installed');
  if (!existsSync(done)) {
    const ripgrep = requireProgram('rg');
    const vscode = join(home, 'lib', 'vscode');
    // Its own install scripts download ripgrep, so they are left out and done by hand.
    const install = [
      'install',
      '--omit=dev',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
    ];
    rmSync(cache, { recursive: true, force: true });
    mkdirSync(cache, { recursive: true });
    writeFileSync(join(cache, 'package.json'), '{ "private": true }\n');
    run('npm', [...install, `code-server@${VERSION}`], cache);
    run('npm', install, vscode);
    run('npm', install, join(vscode, 'extensions'));
    const bin = join(vscode, 'node_modules', '@vscode', 'ripgrep', 'bin');
    mkdirSync(bin, { recursive: true });
    symlinkSync(ripgrep, join(bin, 'rg'));
    run('npm', ['rebuild', '@vscode/spdlog', 'native-watchdog', '@parcel/watcher'], vscode);
    run('npm', ['rebuild', 'argon2'], cache);
    writeFileSync(done, '');
  }
  return join(home, 'out', 'node', 'entry.js');
}
