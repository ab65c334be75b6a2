/**
 * Runs `test/editor/suite.ts` inside VS Code: a downloaded desktop one, or with `--browser` the
 * workbench of code-server. The browser run goes on to click through the packaged extension.
 */
import { runTests } from '@vscode/test-electron';
import { buildSync } from 'esbuild';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NODE_BUNDLE } from './bundle';
import { openWorkbench } from './editor/workbench';
import { main, ROOT, runMocha } from './run';

const SUITE = join(ROOT, '.cache', 'editor-suite.js');
const PATIENCE = 10 * 60_000;

async function runInBrowser(folder: string): Promise<void> {
  const { page, host, close } = await openWorkbench();
  try {
    const exit = new Promise<unknown>((resolve) => {
      void page.exposeFunction('codeAutomationExit', resolve);
      setTimeout(resolve, PATIENCE, 'none: it timed out').unref();
    });
    await page.exposeFunction('codeAutomationLog', (_type: string, args: unknown[]) => {
      const line = args.join(' ');
      if (line.startsWith('suite: ')) console.log(line.slice('suite: '.length));
    });
    const payload = [
      ['extensionDevelopmentPath', ROOT],
      ['extensionTestsPath', SUITE],
    ].map(([name, path]) => [name, `vscode-remote://${host}${path ?? ''}`]);
    await page.goto(
      `http://${host}/?${new URLSearchParams({ folder, payload: JSON.stringify(payload) }).toString()}`,
    );
    const code = await exit;
    if (code !== 0) throw new Error(`The editor suite failed, with exit code ${String(code)}.`);
  } finally {
    await close();
  }
}

main(async () => {
  buildSync({
    ...NODE_BUNDLE,
    entryPoints: { 'editor-suite': 'test/editor/suite.ts' },
    outdir: '.cache',
    external: ['vscode', 'mocha'],
  });
  const folder = mkdtempSync(join(tmpdir(), 'fgd-editor-'));
  cpSync(join(ROOT, 'examples'), folder, { recursive: true });
  try {
    if (process.argv.includes('--browser')) {
      await runInBrowser(folder);
      runMocha(
        ...[
          'packaged',
          'walkthrough',
          'settings',
          'projects',
          'safety',
          'game',
          'looks',
          'panels',
          'maps',
          'import',
          'from-code',
        ].map((name) => `test/editor/${name}.test.ts`),
      );
    } else
      await runTests({
        extensionDevelopmentPath: ROOT,
        extensionTestsPath: SUITE,
        launchArgs: [folder, '--disable-workspace-trust'],
      });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
