/**
 * Builds the package when npm installs or packs it. It is plain JavaScript, since it may have to
 * install the tools that run TypeScript.
 *
 * For `npm install --global` from a git URL, npm clones the repository and runs `npm install` in the
 * clone, but passes `--global` on. So no tools are installed, and the package's global folder is
 * replaced by a link to the clone, which is deleted a moment later. Both are put right here.
 */
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} command */
function run(command) {
  execSync(command, { stdio: 'inherit' });
}

/** npm then unpacks the built package into that folder. */
function restoreGlobalFolder() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (prefix === undefined || name === undefined) return;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync('.')) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

// npm sets this only while it prepares a clone of its own.
if (process.env._PACOTE_NO_PREPARE_ !== undefined) restoreGlobalFolder();
if (!existsSync('node_modules/tsx'))
  run(
    'npm ci --global=false --location=project --prefix . --include=dev --ignore-scripts --no-audit',
  );
run('tsx scripts/build.ts --types');
