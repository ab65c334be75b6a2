import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { closeAfterTests, startDriver } from './driver';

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
  closeAfterTests(() => driver);

  const projectFile = async (passes) =>
    String(await driver.saved('lighthouse/fgdconfig.json', passes));
  const ticked = (count) =>
    page.locator('.quick-input-count', { hasText: `${count} Selected` }).waitFor();

  it('offers the whole game at once, and links only what is ticked', async () => {
    await driver.open('lighthouse.fgd');
    await driver.command('View: Toggle Primary Side Bar Visibility');
    await page
      .locator('.notification-list-item:visible', { hasText: 'code, assets and maps' })
      .getByRole('button', { name: 'Link the Game' })
      .click();
    await ticked(3);
    await driver.choice('Assets: lighthouse/assets').click();
    await ticked(2);
    await page.keyboard.press('Enter');
    await driver.status('code: 2 files; maps: 1').waitFor();
    assert.equal(
      await projectFile((bytes) => bytes.includes('maps')),
      '// Mine\n{ "targets": ["trenchbroom"], "game": { "code": ["code"], "maps": ["maps"] } }\n',
    );
  });

  it('checks against the code', async () => {
    await driver.goTo(35, 3);
    await page.locator('.squiggly-warning').first().waitFor();
    await driver.command('Show or Focus Hover');
    await page.locator('.monaco-hover', { hasText: "The code has 'interval'." }).waitFor();
    await driver.screenshot('not-in-game');
    await page.keyboard.press('Escape');
  });

  it('completes a key from the code, and goes to its line there', async () => {
    await driver.goTo(21, 3);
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

  const colours = (passes) => driver.colours(driver.panel.locator('#canvas'), passes);

  it('links the assets from the panel, and then draws the model', async () => {
    await driver.click('misc_beacon');
    await driver.panel.locator('#link-assets').click();
    await ticked(3);
    await page.keyboard.press('Enter');
    assert.match(await projectFile((bytes) => bytes.includes('assets')), /"assets": \["assets"\]/);
    await driver.panel.locator('#canvas').waitFor();
    await driver.screenshot('model');
  });

  it('changes the picture with a skin, with a flag, and with the key that zooms', async () => {
    const { panel } = driver;
    const first = await colours(({ red, green }) => red > 3 * green);
    await panel.getByLabel('Next skin').click();
    assert.equal(await panel.locator('select#skin').inputValue(), 'Skin 1');
    await colours(({ red, green }) => green > 3 * red);

    await panel.getByLabel('Afloat').check();
    await panel.locator('[data-field=path]', { hasText: 'buoy.md3' }).waitFor();
    const buoy = await colours(({ red, green }) => red > 3 * green && red !== first.red);
    await panel.locator('#canvas').press('+');
    await colours(({ red }) => red > 1.2 * buoy.red);
    await driver.screenshot('model afloat');
  });

  it('fits the box to the model', async () => {
    await driver.panel.locator('#fit').click();
    await page.locator('.view-line', { hasText: /size\(-16.-16.0,.16.16.44\)/ }).waitFor();
    await driver.click('misc_beacon');
    await driver.command('File: Revert File');
  });

  it("draws a class's icon", async () => {
    await driver.goTo(35, 3);
    await driver.panel.locator('[data-field=path]', { hasText: 'foghorn.png' }).waitFor();
    await driver.panel.locator('#canvas').waitFor();
    await driver.screenshot('icon');
  });

  it('completes a path key by key, and shows an icon on hover', async () => {
    await driver.command('View: Close Editors in Other Groups');
    await driver.click('misc_foghorn');
    await page.keyboard.press('Control+End');
    await driver.type('@PointClass model("ic');
    await page.locator('.suggest-widget .monaco-list-row.focused', { hasText: 'icons/' }).waitFor();
    await page.keyboard.press('Enter');
    await page
      .locator('.suggest-widget .monaco-list-row.focused', { hasText: 'foghorn.png' })
      .waitFor();
    await page.keyboard.press('Enter');
    await driver.command('Show or Focus Hover');
    await page.locator('.monaco-hover:visible img[src^="data:image/png"]').waitFor();
    await driver.screenshot('icon hover');
    await page.keyboard.press('Escape');
    await driver.command('File: Revert File');
  });

  it('clears and ticks all the folders with the box over the list', async () => {
    await driver.status('code: 2 files').click();
    await ticked(3);
    for (const count of [0, 3]) {
      await page.getByLabel('Toggle all checkboxes').click();
      await ticked(count);
    }
    await page.keyboard.press('Escape');
  });

  it('unlinks a folder, and keeps a browsed base game out of the project file', async () => {
    mkdirSync(join(driver.folder, '../base'));
    await driver.status('code: 2 files').click();
    await driver.choice('Assets: lighthouse/assets').click();
    await driver.choice('for assets').click();
    const entry = (name) => page.locator('.quick-input-list').getByText(name, { exact: true });
    for (const [seen, next] of [
      ['maps', '..'],
      ['lighthouse', '..'],
      ['base', 'base'],
    ]) {
      await entry(seen).waitFor();
      await entry(next).click();
    }
    await entry('base').waitFor({ state: 'detached' });
    await page.getByRole('button', { name: 'OK' }).click();
    await driver.choice('for you alone').waitFor();
    await ticked(3);
    await page.keyboard.press('Enter');
    assert.doesNotMatch(
      await projectFile((bytes) => !bytes.includes('["assets"]')),
      /base|\["assets"/,
    );

    await driver.goTo(19, 10);
    await page.locator('.editor-actions [aria-label^="Show Entity"]').click();
    await driver.panel.locator('#link-assets', { hasText: 'base game' }).click();
    await driver.choice('linked in your settings').waitFor();
  });
});
