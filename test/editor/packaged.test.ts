import assert from 'node:assert/strict';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { closeAfterTests, startDriver, VSIX } from './driver';

const HOSTILE =
  '<script>document.title = "run"</script><img src=x onerror="document.title = \'run\'"> [x](command:fgd.restart)'.replaceAll(
    '"',
    "'",
  );

describe('the packaged extension', () => {
  let driver;
  let page;
  before(async () => {
    driver = await startDriver((folder) =>
      writeFileSync(
        join(folder, 'hostile.fgd'),
        `@PointClass = sign : "${HOSTILE}"\n[\n\ttext(string) : "<b>Text</b>" : : "${HOSTILE}"\n]\n`,
      ),
    );
    ({ page } = driver);
  });
  closeAfterTests(() => driver);

  it('is under 1.5 MB', () => assert.ok(statSync(VSIX).size < 1_500_000));

  it('shows squiggles, with the message on hover', async () => {
    await driver.open('mistakes.fgd');
    await page.locator('.squiggly-error').first().waitFor();
    await driver.command('View: Toggle Primary Side Bar Visibility');
    await driver.command('View: Toggle Problems');
    await driver.goTo(5, 20);
    await driver.command('Show or Focus Hover');
    await page.locator('.monaco-hover', { hasText: "Did you mean 'Pickup'?" }).waitFor();
    await driver.screenshot('diagnostics');
    await driver.command('View: Toggle Panel Visibility');
  });

  it('leads from the code of a diagnostic to its explanation', async () => {
    await driver.goTo(5, 20);
    await driver.command('Show or Focus Hover');
    await page.locator('.monaco-hover:visible .code-link').click();
    await driver.panel.locator('h1', { hasText: 'undefined-base' }).waitFor();
    await driver.screenshot('explanation');
    await driver.command('View: Close All Editors');
  });

  it('offers a quick fix', async () => {
    await driver.open('mistakes.fgd');
    await page.locator('.squiggly-error').first().waitFor();
    await driver.goTo(5, 20);
    await page.keyboard.press('Control+.');
    await page.locator('.action-widget', { hasText: "Change to 'Pickup'" }).waitFor();
    await page.keyboard.press('Escape');
  });

  it('shows a hover and a completion list', async () => {
    await driver.open('harbour.fgd');
    await driver.goTo(11, 20);
    await driver.command('Show or Focus Hover');
    await page.locator('.monaco-hover', { hasText: 'From Targeting' }).waitFor();
    await driver.screenshot('hover');
    await driver.goTo(8, 200);
    await page.keyboard.type('\ndepth(', { delay: 30 });
    await page.locator('.suggest-widget .monaco-list-row', { hasText: 'color255' }).waitFor();
    await page.keyboard.press('Escape');
    await driver.command('File: Revert File');
  });

  it('jumps into an included file', async () => {
    await driver.goTo(11, 20);
    await page.keyboard.press('F12');
    await page.locator('.tab.active', { hasText: 'shared.fgd' }).waitFor();
    await driver.screenshot('definition');
  });

  it('shows the entity, follows a ticked flag, and follows the text', async () => {
    const { panel } = driver;
    await driver.open('harbour.fgd');
    await driver.goTo(16, 10);
    await page.locator('.editor-actions [aria-label^="Show Entity"]').click();
    await panel.locator('[data-field=path]', { hasText: 'props/rations.mdl' }).waitFor();
    await panel.getByLabel('Feast').check();
    await panel.locator('[data-field=path]', { hasText: 'props/feast.mdl' }).waitFor();
    assert.match(await panel.locator('pre').textContent(), /"spawnflags" "6"/);
    await driver.screenshot('entity-panel');
    await panel.locator('#copy').click();
    await page.waitForFunction(async () =>
      (await navigator.clipboard.readText()).includes('"classname" "item_rations"'),
    );
    assert.equal(await page.locator('.tab.dirty').count(), 0);

    await page.locator('.view-line', { hasText: 'feast.mdl' }).click();
    await driver.goTo(13, 38);
    await page.keyboard.type('big_', { delay: 30 });
    await panel.locator('[data-field=path]', { hasText: 'props/big_feast.mdl' }).waitFor();
    await page.keyboard.press('Escape');
    await driver.command('File: Revert File');
  });

  it('filters keys, has no empty tab, and jumps to a base', async () => {
    const { panel } = driver;
    await panel.locator('#filter').fill('resp');
    assert.equal(await panel.locator('.row:visible').count(), 1);
    await panel.locator('#filter').fill('');
    assert.equal(await panel.getByRole('tab').count(), 1);
    await panel.locator('button.node', { hasText: 'Pickup' }).click();
    await panel.locator('h1', { hasText: 'Pickup' }).waitFor();
  });

  it('shows markup in a description as text', async () => {
    const { panel } = driver;
    await driver.open('hostile.fgd');
    await panel.locator('h1', { hasText: 'sign' }).waitFor();
    assert.equal(await panel.locator('#description').textContent(), HOSTILE);
    assert.equal(await panel.locator('main :is(img, script, b)').count(), 0);
    await driver.goTo(3, 3);
    await driver.command('Show or Focus Hover');
    const hover = page.locator('.monaco-hover:visible', { hasText: '<img src=x' });
    await hover.waitFor();
    assert.equal(await hover.locator('.hover-contents :is(img, script, a)').count(), 0);
    await page.keyboard.press('Escape');
  });

  it('changes the target from the status bar', async () => {
    await driver.open('harbour.fgd');
    await page.locator('.statusbar-item', { hasText: 'TrenchBroom (detected)' }).click();
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'Hammer 4' }).click();
    await page.keyboard.press('Enter');
    await driver.choice('The whole folder').click();
    await page.locator('.statusbar-item', { hasText: 'Hammer 4' }).waitFor();
    await page.locator('.squiggly-error').first().waitFor();
    assert.match(readFileSync(join(driver.folder, 'fgdconfig.json'), 'utf8'), /"hammer4"/);
  });
});
