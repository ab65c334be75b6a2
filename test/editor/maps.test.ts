import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/run';
import { startDriver } from './driver';

const MAP = 'lighthouse/maps/rock.map';

function commitAll(folder) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const args of ['init', 'add .', 'commit -m first'])
    execFileSync('git', [...identity, ...args.split(' ')], { cwd: folder, stdio: 'pipe' });
}

describe('the packaged extension, with maps', () => {
  let driver;
  let page;
  before(async () => {
    driver = await startDriver(commitAll, { 'git.enabled': true, 'git.autofetch': false });
    ({ page } = driver);
    await driver.open('lighthouse.fgd');
    await driver.command('View: Toggle Primary Side Bar Visibility');
    await page.locator('.squiggly-warning').first().waitFor();
  });
  afterEach(async function () {
    if (this.currentTest.state === 'failed')
      await driver.screenshot(`failed ${this.currentTest.title}`);
  });
  after(() => driver?.close());

  async function compareWith(choice) {
    await driver.command('FGD: List Changes Since...');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: choice }).click();
  }
  const line = (text) => page.locator('.view-line', { hasText: text }).waitFor();

  it('finds a key in the map, and says on hover how often it is used', async () => {
    await driver.click('speed');
    await page.keyboard.press('Shift+F12');
    await page.locator('.reference-zone-widget .ref-tree', { hasText: 'rock.map' }).waitFor();
    await driver.screenshot('map references');
    await page.keyboard.press('Escape');
    await driver.click('speed');
    await driver.command('Show or Focus Hover');
    await page.locator('.monaco-hover', { hasText: 'Used by 2 entities in 1 map.' }).waitFor();
    await driver.screenshot('map hover');
    await page.keyboard.press('Escape');
  });

  it('says what a rename leaves behind, and does not touch the map', async () => {
    await driver.click('speed');
    await page.keyboard.press('F2');
    await page.locator('.rename-box input:focus').waitFor();
    await driver.type('turns\n');
    await page
      .locator('.notification-list-item', { hasText: "still use the old name 'speed'" })
      .waitFor();
    await line('turns(float)');
    await driver.screenshot('map rename');
    assert.deepEqual(
      readFileSync(join(driver.folder, MAP)),
      readFileSync(join(ROOT, 'examples', MAP)),
    );
  });

  it('lists the unsaved changes since the last commit', async () => {
    await compareWith('Its last commit');
    await line(/The.key.'speed'.was.removed..It.hits.2.entities/);
    await driver.screenshot('changes');
    await driver.command('View: Revert and Close Editor');
  });

  it('lists the changes since another file', async () => {
    await compareWith('Another file');
    const input = page.locator('.quick-input-box input');
    await page
      .locator('.quick-input-list .monaco-list-row', { hasText: 'lighthouse.fgd' })
      .waitFor();
    await input.fill(join(driver.folder, 'harbour.fgd'));
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'harbour.fgd' }).waitFor();
    await input.press('Enter');
    await line(/misc_beacon:.The.class.was.added/);
  });
});
