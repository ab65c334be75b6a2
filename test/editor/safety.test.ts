/** What a person types and saves in the packaged extension comes out as they meant it. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { closeAfterTests, startDriver } from './driver';
import { until } from './until';

const TYPED = readFileSync(join(__dirname, '../fixtures/cases/typed-by-hand.fgd'), 'utf8');
const narrow = (base) =>
  Buffer.from(
    `@include "lights.fgd"\r\n// Müller\r\n@PointClass studio("90°") base(${base}) = lamp : "\x93Lamp\x94" []\r\n`,
    'latin1',
  );
const FILES = {
  'on.fgd': '',
  'off.fgd': '',
  'quick.fgd': '',
  'lights.fgd': '@BaseClass = Lit []\n',
  'stock.fgd': narrow('Lit'),
  'viewed.fgd': Buffer.from('// Müller\n@PointClass = sign []\n', 'latin1'),
  'closed.fgd': '@PointClass base(Gone) = unseen []\n',
};
const unindented = (bytes) => bytes.toString().replace(/^[ \t]+/gm, '');

function prepare(folder) {
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
  mkdirSync(join(folder, '.vscode'));
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.invalid', ...args], {
      cwd: folder,
    });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Start');
}

describe('the packaged extension, at work', () => {
  let driver;
  let page;
  before(async () => {
    driver = await startDriver(prepare, { 'git.enabled': true, 'git.autofetch': false });
    ({ page } = driver);
  });
  closeAfterTests(() => driver);

  async function openEmpty(name) {
    await driver.open(name);
    await page.locator('.statusbar-item', { hasText: '(guessed)' }).waitFor();
  }
  /** The extension may still be taking a doubled bracket away, so this saves until the text is right. */
  const savesAs = (name, text) =>
    until(
      async () => {
        await page.keyboard.press('Control+s');
        return unindented(readFileSync(join(driver.folder, name)));
      },
      (saved) => saved === text,
    );
  /** The window's title shows when they have been taken. */
  async function setSettings(settings) {
    const title = Object.keys(settings).join();
    writeFileSync(
      join(driver.folder, '.vscode/settings.json'),
      JSON.stringify({ ...settings, 'window.title': title }),
    );
    await until(async () => (await page.title()).includes(title));
  }
  const problem = (text) => page.locator('.markers-panel .monaco-list-row', { hasText: text });
  /** Once this new mistake is listed, so is all that the server was asked before. */
  async function addMistake(base) {
    await page.keyboard.press('Control+End');
    await page.keyboard.insertText(`@PointClass base(${base}) = with_${base} []\n`);
    await problem(`'${base}' is not defined`).waitFor();
  }

  it('writes skeletons with tab stops, and accepts with Enter', async () => {
    await openEmpty('quick.fgd');
    await driver.type('@Po');
    await page.locator('.suggest-widget .focused', { hasText: '@PointClass' }).waitFor();
    await driver.type('\nlamp\tA lamp\tstyle(');
    await page.locator('.suggest-widget', { hasText: 'A whole number' }).waitFor();
    await driver.screenshot('completion');
    await driver.type('ch\nStyle');
    await savesAs(
      'quick.fgd',
      '@PointClass = lamp : "A lamp"\n[\nstyle(choices) : "Style" : 0 =\n[\n0 : "First"\n1 : "Second"\n]\n]',
    );
  });

  it('keeps a class as it is typed, with brackets that close by themselves', async () => {
    await openEmpty('on.fgd');
    await driver.type(TYPED);
    await savesAs('on.fgd', TYPED);
    await driver.screenshot('typed');
  });

  it('keeps a class as it is typed, without them', async () => {
    await setSettings({
      'editor.autoClosingBrackets': 'never',
      'editor.autoClosingQuotes': 'never',
    });
    await openEmpty('off.fgd');
    await driver.type(`${TYPED}@BaseClass = key\n[\nid(string) readonly\n]`);
    await savesAs('off.fgd', `${TYPED}@BaseClass = key\n[\nid(string) readonly\n]`);
  });

  it('renames in a closed Windows-1252 file, and changes no other byte', async () => {
    await driver.open('lights.fgd');
    await driver.goTo(1, 15);
    await page.keyboard.press('F2');
    await page.locator('.rename-box input').fill('Shining');
    await page.keyboard.press('Enter');
    assert.deepEqual(
      await driver.saved('stock.fgd', (bytes) => bytes.includes('Shining')),
      narrow('Shining'),
    );
  });

  it('warns of a wrong encoding, and reopens the file in the right one', async () => {
    await driver.open('viewed.fgd');
    const offer = page.getByRole('button', { name: 'Reopen as Windows-1252' });
    await offer.waitFor();
    await driver.screenshot('encoding');
    await offer.click();
    await page.locator('.view-line', { hasText: 'Müller' }).waitFor();
  });

  it('checks closed files into the Problems view, and follows their changes', async () => {
    await driver.command('FGD: Check All Files in the Workspace');
    await problem("'Gone' is not defined").waitFor();
    await driver.screenshot('workspace');
    writeFileSync(join(driver.folder, 'closed.fgd'), '@PointClass base(Lost) = unseen []\n');
    await problem("'Lost' is not defined").waitFor();
    await driver.open('closed.fgd');
    await page.locator('.squiggly-error').waitFor();
    await addMistake('Absent');
    assert.equal(await problem("'Lost' is not defined").count(), 1);
  });

  it('reports nothing in the old version that Open Changes shows', async () => {
    await page.locator('.editor-actions [aria-label^="Open Changes"]').click();
    await page.locator('.monaco-diff-editor .view-line', { hasText: 'Gone' }).first().waitFor();
    await page.locator('.editor.modified .view-line').last().click();
    await addMistake('Unheard');
    assert.equal(await problem("'Gone' is not defined").count(), 0);
    await page.keyboard.press('Control+s');
  });

  it('logs the protocol once fgd.trace.server is set', async () => {
    await setSettings({ 'fgd.trace.server': 'messages' });
    await driver.command('FGD: Show Log');
    await page.locator('.output-view :focus').waitFor();
    await driver.open('harbour.fgd');
    await page
      .locator('.output-view .view-line', { hasText: /Received.response/ })
      .first()
      .waitFor();
    await driver.command('View: Toggle Panel Visibility');
  });

  it('keeps the entity panel across a reload', async () => {
    await driver.goTo(16, 10);
    await driver.command('FGD: Show Entity');
    await driver.panel.locator('h1', { hasText: 'item_rations' }).waitFor();
    await Promise.all([page.waitForEvent('load'), driver.command('Developer: Reload Window')]);
    await driver.panel.locator('h1', { hasText: 'item_rations' }).waitFor();
  });
});
