/** Uses the packaged extension as a person would: with keys and clicks. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { name, version } from '../../package.json';
import { openWorkbench } from '../../scripts/editor/workbench';
import { ROOT } from '../../scripts/run';
import { followHost } from './host-traffic';
import { until } from './until';

const GONE = { state: 'detached' } as const;

export const VSIX = join(ROOT, `${name}-${version}.vsix`);

/** How many of a picture's pixels are plainly red, and how many plainly green. It runs in the page. */
async function countColours(bytes) {
  const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const counts = { red: 0, green: 0 };
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] > 2 * data[at + 1] + 40) counts.red++;
    if (data[at + 1] > 2 * data[at] + 40) counts.green++;
  }
  return counts;
}

export async function startDriver(
  prepare: (folder: string) => void = () => {},
  settings = {},
  environment = {},
) {
  const parent = mkdtempSync(join(tmpdir(), 'fgd-packaged-'));
  const folder = join(parent, 'examples');
  cpSync(join(ROOT, 'examples'), folder, { recursive: true });
  prepare(folder);
  const { page, host, close } = await openWorkbench(VSIX, settings, environment);
  const answered = followHost(page);
  await page.goto(`http://${host}/?folder=${encodeURIComponent(folder)}`);
  await page.locator('.explorer-item', { hasText: 'harbour.fgd' }).waitFor();

  const palette = async (text, expected) => {
    // Keys do not reach the workbench while a webview has the focus.
    await page.locator('.part.statusbar').focus();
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
      await palette(file, basename(file));
      await page.locator('.tab.active', { hasText: basename(file) }).waitFor();
      await page.locator('.view-line').first().waitFor();
    },
    goTo: (line, column) => palette(`:${line}:${column}`, `line ${line}`),
    /** Puts the cursor in the first word like this on the screen. */
    async click(word) {
      const token = page.locator('.view-line span span', { hasText: word }).first();
      // A token has no box at the moment when its line is coloured again.
      const { x, y, width } = await until(() => token.boundingBox(), Boolean);
      const text = await token.textContent();
      await page.mouse.click(x + (width * (text.indexOf(word) + 1)) / text.length, y + 8);
    },
    /** Key by key, and before each Enter any list that the keys open is there. */
    async type(text) {
      for (const piece of text.split(/([\n\t])/)) {
        if (piece === '\n') await answered();
        if (piece === '\t') await page.keyboard.press('Tab', { delay: 70 });
        else await page.keyboard.type(piece, { delay: 70 });
      }
    },
    /** A row of the open quick pick. */
    choice: (text) => page.locator('.quick-input-list .monaco-list-row', { hasText: text }),
    /** A row of the changes or the report. */
    result: (text) => page.locator('.part.panel .monaco-list-row', { hasText: text }),
    status: (text) => page.locator('.statusbar-item', { hasText: text }),
    lens: (text) => page.locator('.codelens-decoration a:visible', { hasText: text }),
    /** Waits until the editor groups show these tabs, from left to right. */
    inView: (...names) =>
      until(
        () => page.locator('.tab.active .label-name').allTextContents(),
        (shown) => isDeepStrictEqual(shown, names),
      ),
    /** Waits until the cursor is on this line of this file. */
    async arrivedAt(file, line) {
      await page.locator('.editor-group-container.active .tab.active', { hasText: file }).waitFor();
      await page.locator('.statusbar-item', { hasText: `Ln ${line},` }).waitFor();
    },
    /** VS Code looks for actions when the cursor moves, and that cancels a list that is on its way. */
    openQuickFixes: () =>
      until(async () => {
        if (await page.locator('.action-widget').isVisible()) return true;
        await page.keyboard.press('Control+.');
        await answered();
        return false;
      }),
    /** Chooses from the light bulb's open list. It ignores the mouse until that has moved. */
    async action(title) {
      const row = page.locator('.action-widget .monaco-list-row', { hasText: title });
      await row.hover({ force: true });
      await row.click();
    },
    /** Waits until a file on the disk passes a test, and gives its bytes. */
    saved(file, passes) {
      const path = join(folder, file);
      return until(() => (existsSync(path) ? readFileSync(path) : Buffer.alloc(0)), passes);
    },
    /** Waits until an element's picture is still and its red and green pixels pass a test, and counts them. */
    colours(element, passes) {
      let before;
      return until(
        async () => page.evaluate(countColours, [...(await element.screenshot())]),
        (counts) => {
          const isStill = isDeepStrictEqual(counts, before);
          before = counts;
          return isStill && passes(counts);
        },
      );
    },
    /** Answers the dialog that asks for a file or folder. In a browser, it is a box to type a path into. */
    async answerDialog(title, path) {
      const dialog = page.locator('.quick-input-widget', { hasText: title });
      const listed = () => dialog.locator('.label-name').allTextContents();
      const isStill = () => dialog.locator('.monaco-progress-container.active').waitFor(GONE);
      const first = await until(listed, ({ length }) => length > 0);
      await isStill();
      const isFolder = path.endsWith('/');
      const folder = isFolder ? path : `${dirname(path)}/`;
      const input = dialog.locator('.quick-input-box input');
      // While it starts, the dialog may put its own folder back.
      await until(
        async () => {
          if ((await input.inputValue()) !== folder) await input.fill(folder);
          return listed();
        },
        (rows) => (isFolder ? !isDeepStrictEqual(rows, first) : rows.includes(basename(path))),
      );
      if (!isFolder) return dialog.getByText(basename(path), { exact: true }).click();
      await isStill();
      await dialog.locator('.quick-input-action .monaco-button:visible').first().click();
    },
    async screenshot(file) {
      mkdirSync(join(ROOT, '.cache/screenshots'), { recursive: true });
      const path = join(ROOT, '.cache/screenshots', `${file}.png`);
      await page.screenshot({ path, animations: 'disabled' });
    },
    async close() {
      await close();
      rmSync(parent, { recursive: true, force: true });
    },
  };
}

/** A test that fails leaves a screenshot. */
export function closeAfterTests(driverOf) {
  afterEach(async function () {
    if (this.currentTest.state === 'failed')
      await driverOf().screenshot(`failed ${this.currentTest.title}`);
  });
  after(() => driverOf()?.close());
}
