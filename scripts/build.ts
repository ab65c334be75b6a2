/** Bundles each entry point into `dist/`. With `--types` it also writes the library's declarations. */
import { buildSync, type Metafile } from 'esbuild';
import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALL_RULES } from '../server/src/checks/rules/index';
import { NODE_BUNDLE } from './bundle';
import { rulePage } from './generated-docs';
import { licencesOf } from './licences';
import { main, ROOT, run } from './run';

/** It has the class `BadFile`. With a second copy in one process, `instanceof` would miss the first's errors. */
const ONLY_IN_READERS = 'server/src/game/bytes.ts';

function requireOneCopyOfReaders({ outputs }: Metafile): void {
  for (const bundle of ['dist/fgd.js', 'dist/commands.js']) {
    if (outputs[bundle]?.inputs[ONLY_IN_READERS]?.bytesInOutput)
      throw new Error(`${bundle} holds ${ONLY_IN_READERS}. Reach it through 'loadReaders'.`);
  }
}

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
  requireOneCopyOfReaders(metafile);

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
