import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/run';
import { closeAfterTests, startDriver } from './driver';

const MAP = 'lighthouse/maps/rock.map';

const lineOf = (text) =>
  readFileSync(join(ROOT, 'examples/lighthouse/lighthouse.fgd'), 'utf8')
    .split('\n')
    .findIndex((line) => line.includes(text)) + 1;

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
    await driver.lens('2 uses in 1 map').waitFor();
  });
  closeAfterTests(() => driver);

  async function compareWith(choice) {
    await driver.command('FGD: List Changes Since...');
    await driver.choice(choice).click();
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
    await driver.result("The key 'speed' was removed. It hits 2 entities").waitFor();
    await driver.result('"speed" "12"').click();
    await driver.arrivedAt('rock.map', 23);
    await driver.result("The key 'turns' was added").click();
    await driver.arrivedAt('lighthouse.fgd', lineOf('speed('));
  });

  it('leads to the same member after lines are added above it', async () => {
    await driver.goTo(1, 1);
    await driver.type('// One\n// Two\n// Three\n');
    await driver.result("The key 'turns' was added").click();
    await driver.arrivedAt('lighthouse.fgd', lineOf('speed(') + 3);
    await driver.screenshot('changes after an edit');
  });

  it('opens the changes as text', async () => {
    await driver.command('FGD: Open as Text');
    await line(/The.key.'speed'.was.removed..It.hits.2.entities/);
    await driver.command('View: Revert and Close Editor');
    await driver.open('lighthouse.fgd');
    await driver.command('File: Revert File');
    await driver.goTo(1, 1);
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
    await driver.result('Changes that can break maps').click();
    await driver.result('misc_beacon: The class was added').waitFor();
  });

  it('leads from the report to the code', async () => {
    await driver.command('FGD: Report What the FGD Lacks');
    await driver.result('misc_gull').click();
    await driver.arrivedAt('lighthouse.qc', 29);
  });

  it('leads from a lens to the code, and keeps the FGD open', async () => {
    await driver.command('View: Toggle Panel Visibility');
    await driver.command('File: Reveal Active File in Explorer View');
    await driver.command('View: Close All Editors');
    // One click opens a preview tab, which the next file would replace.
    await page.locator('.explorer-item', { hasText: 'lighthouse.fgd' }).click();
    await driver.lens('lighthouse.qc:15').click();
    await driver.arrivedAt('lighthouse.qc', 15);
    assert.equal(await page.locator('.tab', { hasText: 'lighthouse.fgd' }).count(), 1);
  });

  it('leads from the other lenses to the subclasses, the maps and the entity', async () => {
    await driver.open('lighthouse.fgd');
    await driver.goTo(1, 1);
    for (const [lens, found] of [
      ['2 subclasses', 'misc_foghorn'],
      ['2 uses in 1 map', '"classname" "misc_beacon"'],
    ]) {
      await driver.lens(lens).click();
      await page.locator('.reference-zone-widget .ref-tree', { hasText: found }).waitFor();
      await page.keyboard.press('Escape');
    }
    await page
      .locator('.codelens-decoration', { hasText: 'lighthouse.qc:15' })
      .getByText('Show Entity')
      .click();
    await driver.panel.locator('h1', { hasText: 'misc_beacon' }).waitFor();
  });
});
