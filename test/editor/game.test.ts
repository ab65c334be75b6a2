import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDriver } from './driver';

describe('the packaged extension, with a game', () => {
  let driver;
  let page;
  before(async () => {
    driver = await startDriver((folder) =>
      writeFileSync(
        join(folder, 'lighthouse/fgdconfig.json'),
        '// Mine\n{ "targets": ["trenchbroom"] }\n',
      ),
    );
    ({ page } = driver);
  });
  afterEach(async function () {
    if (this.currentTest.state === 'failed')
      await driver.screenshot(`failed ${this.currentTest.title}`);
  });
  after(() => driver?.close());

  async function acceptOffer(words, setting) {
    const toast = page.locator('.notification-toast', { hasText: words });
    await toast.waitFor();
    await driver.screenshot(`offer ${setting}`);
    await toast.getByRole('button', { name: 'Link' }).click();
    return String(
      await driver.saved('lighthouse/fgdconfig.json', (bytes) => bytes.includes(setting)),
    );
  }

  it('offers to link the code, and then checks against it', async () => {
    await driver.open('lighthouse.fgd');
    await driver.command('View: Toggle Primary Side Bar Visibility');
    assert.match(await acceptOffer('holds code', 'code'), /^\/\/ Mine[^]*"code": \[\s*"code"/);
    await page.locator('.squiggly-warning').first().waitFor();
    await driver.click('intervall');
    await driver.command('Show or Focus Hover');
    await page.locator('.monaco-hover', { hasText: "The code has 'interval'." }).waitFor();
    await driver.screenshot('not-in-game');
    await page.keyboard.press('Escape');
  });

  it('completes a key from the code, and goes to its line there', async () => {
    await driver.click('speed');
    await page.keyboard.press('End');
    await driver.type('\nran');
    await page.locator('.suggest-widget .monaco-list-row.focused', { hasText: 'range' }).waitFor();
    await driver.screenshot('game-completion');
    await page.keyboard.press('Enter');
    await page.locator('.view-line', { hasText: 'range(float)' }).waitFor();
    await page.keyboard.press('Escape');
    await driver.click('range');
    await driver.command('Go to Implementations');
    await page.locator('.tab.active', { hasText: 'lighthouse.qc' }).waitFor();
    await driver.screenshot('implementation');
    await driver.open('lighthouse.fgd');
    await driver.command('File: Revert File');
  });

  it('links from the panel to the code', async () => {
    await driver.click('misc_beacon');
    await page.locator('.editor-actions [aria-label^="Show Entity"]').click();
    await driver.panel.locator('header .code', { hasText: 'lighthouse.qc:' }).click();
    await page.locator('.tab.active', { hasText: 'lighthouse.qc' }).waitFor();
    await driver.open('lighthouse.fgd');
  });
});
