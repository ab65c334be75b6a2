/** Uses the packaged extension as a person would: with keys and clicks. */
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { name, version } from '../../package.json';
import { openWorkbench } from '../../scripts/editor/workbench';
import { ROOT } from '../../scripts/run';

export const VSIX = join(ROOT, `${name}-${version}.vsix`);

export async function startDriver(prepare: (folder: string) => void = () => {}) {
  const parent = mkdtempSync(join(tmpdir(), 'fgd-packaged-'));
  const folder = join(parent, 'examples');
  cpSync(join(ROOT, 'examples'), folder, { recursive: true });
  prepare(folder);
  const { page, host, close } = await openWorkbench(VSIX);
  await page.goto(`http://${host}/?folder=${encodeURIComponent(folder)}`);
  await page.locator('.explorer-item', { hasText: 'harbour.fgd' }).waitFor();

  const palette = async (text, expected) => {
    await page.locator('.part.statusbar').click({ position: { x: 500, y: 10 } });
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input').fill(text);
    await page
      .locator('.quick-input-list .monaco-list-row.focused', { hasText: expected })
      .waitFor();
    await page.keyboard.press('Enter');
  };
  return {
    page,
    folder,
    panel: page.frameLocator('iframe.webview').frameLocator('#active-frame'),
    command: (title) => palette(`>${title}`, title.replace(/^.*: /, '')),
    async open(file) {
      await palette(file, file);
      await page.locator('.tab.active', { hasText: file }).waitFor();
      await page.locator('.view-line').first().waitFor();
    },
    goTo: (line, column) => palette(`:${line}:${column}`, `line ${line}`),
    async screenshot(file) {
      mkdirSync(join(ROOT, '.cache/screenshots'), { recursive: true });
      await page.waitForTimeout(600);
      await page.screenshot({ path: join(ROOT, '.cache/screenshots', `${file}.png`) });
    },
    async close() {
      await close();
      rmSync(parent, { recursive: true, force: true });
    },
  };
}
