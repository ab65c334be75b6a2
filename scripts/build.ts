/** Bundles each entry point into `dist/`. With `--types` it also writes the library's declarations. */
import { buildSync } from 'esbuild';
import { chmodSync, copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NODE_BUNDLE } from './bundle';
import { licencesOf } from './licences';
import { main, ROOT, run } from './run';

main(() => {
  const entryPoints = {
    fgd: 'server/src/cli/main.ts',
    server: 'server/src/lsp/main.ts',
    index: 'server/src/index.ts',
    extension: 'client/src/extension.ts',
    session: 'client/src/session.ts',
  };
  const { metafile } = buildSync({
    ...NODE_BUNDLE,
    entryPoints,
    external: ['vscode'],
    metafile: true,
  });
  writeFileSync(join(ROOT, 'dist/third-party.txt'), licencesOf(Object.keys(metafile.inputs)));

  buildSync({
    ...NODE_BUNDLE,
    entryPoints: { panel: 'client/src/panel/main.ts' },
    platform: 'browser',
    target: 'es2022',
  });
  copyFileSync(join(ROOT, 'client/src/panel/panel.css'), join(ROOT, 'dist/panel.css'));
  chmodSync(join(ROOT, 'dist/fgd.js'), 0o755);

  if (process.argv.includes('--types'))
    run(process.execPath, [
      require.resolve('typescript/bin/tsc'),
      '-p',
      'server/tsconfig.types.json',
    ]);
});
