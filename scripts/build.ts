/** Bundles each entry point into `dist/`. With `--types` it also writes the library's declarations. */
import { buildSync, type BuildOptions } from 'esbuild';
import { chmodSync, copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { main, ROOT, run } from './run';

const NODE: BuildOptions = {
  absWorkingDir: ROOT,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  // jsonc-parser's main file loads its parts in a way that a bundler cannot follow.
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: 'warning',
};

main(() => {
  const entryPoints = { server: 'server/src/lsp/main.ts', index: 'server/src/index.ts', extension: 'client/src/extension.ts', session: 'client/src/session.ts' };
  buildSync({ ...NODE, entryPoints, external: ['vscode'] });
  buildSync({ ...NODE, entryPoints: { fgd: 'server/src/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } });
  buildSync({ ...NODE, entryPoints: { panel: 'client/src/panel/main.ts' }, platform: 'browser', target: 'es2022' });
  copyFileSync(join(ROOT, 'client/src/panel/panel.css'), join(ROOT, 'dist/panel.css'));
  chmodSync(join(ROOT, 'dist/fgd.js'), 0o755);
  if (process.argv.includes('--types')) run(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'server/tsconfig.types.json']);
});
