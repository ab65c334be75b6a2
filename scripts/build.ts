/** Bundles each entry point into `dist/`. With `--types` it also writes the library's declarations. */
import { buildSync } from 'esbuild';
import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALL_RULES } from '../server/src/checks/rules/index';
import { NODE_BUNDLE } from './bundle';
import { rulePage } from './generated-docs';
import { licencesOf } from './licences';
import { main, ROOT, run } from './run';

main(() => {
  const entryPoints = {
    fgd: 'server/src/cli/main.ts',
    commands: 'server/src/cli/all-commands.ts',
    readers: 'server/src/cli/readers.ts',
    server: 'server/src/lsp/main.ts',
    'code-page-tables': 'server/src/host/code-page-tables.ts',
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

  const panel = buildSync({
    ...NODE_BUNDLE,
    entryPoints: { panel: 'client/src/panel/webview/main.ts' },
    platform: 'browser',
    target: 'es2022',
    minifyIdentifiers: true,
    metafile: true,
  });
  const inputs = Object.keys({ ...metafile.inputs, ...panel.metafile.inputs });
  writeFileSync(join(ROOT, 'dist/third-party.txt'), licencesOf(inputs));
  copyFileSync(join(ROOT, 'client/src/panel/webview/panel.css'), join(ROOT, 'dist/panel.css'));
  mkdirSync(join(ROOT, 'dist/rules'), { recursive: true });
  for (const rule of ALL_RULES)
    writeFileSync(join(ROOT, `dist/rules/${rule.code}.md`), rulePage(rule));
  chmodSync(join(ROOT, 'dist/fgd.js'), 0o755);

  if (process.argv.includes('--types'))
    run(process.execPath, [
      require.resolve('typescript/bin/tsc'),
      '-p',
      'server/tsconfig.types.json',
    ]);
});
