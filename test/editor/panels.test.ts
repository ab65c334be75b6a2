/** The entity panel and the browser stay beside the text, and with their FGD. */
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { QUAKE_MDL } from '../support/games/assets';
import { closeAfterTests, startDriver } from './driver';
import { until } from './until';

const LONG_HEADER = `@PointClass size(-16 -16 -24, 16 16 40) color(200 10 10) model({ "path": "ogre.mdl", "skin": 0, "frame": 0, "scale": 1 })`;
const OGRES = ['misc_ogres', ...Array.from({ length: 20 }, (_, at) => `corpse_${at}`), 'dead_ogre']
  .map((name) => `${LONG_HEADER} = ${name}\n[\n\t${name}_key(string) : "Key"\n]\n`)
  .join('');

function prepare(folder) {
  mkdirSync(join(folder, 'mod'));
  writeFileSync(join(folder, 'mod/ogres.fgd'), OGRES);
  writeFileSync(join(folder, 'mod/ogre.mdl'), QUAKE_MDL);
  writeFileSync(join(folder, 'mod/fgdconfig.json'), '{ "game": { "assets": ["."] } }');
}

describe('the packaged extension, with a panel beside the text', () => {
  let driver;
  let page;
  let panel;
  before(async () => {
    driver = await startDriver(prepare);
    ({ page, panel } = driver);
  });
  closeAfterTests(() => driver);

  const tab = (name) => page.locator('.tab', { hasText: name });
  /** Our commands in the list that F1 opens. */
  async function commandsOnF1() {
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input:focus').fill('>FGD: ');
    await page.locator('.quick-input-list .focused', { hasText: 'FGD: ' }).waitFor();
    const rows = await driver.choice('FGD: ').locator('.label-name').allTextContents();
    return rows.map((row) => row.replace('FGD: ', ''));
  }

  it('lists no command that needs an FGD or the server while there is none', async () => {
    assert.deepEqual(await commandsOnF1(), [
      'Check All Files in the Workspace',
      'Get Started',
      'Import from Game Code...',
      'Import Genesis3D Headers...',
      'Import Radiant Definitions...',
    ]);
    await page.keyboard.press('Escape');
  });

  it('shows the panel beside an FGD that was opened over it', async () => {
    await driver.open('harbour.fgd');
    await driver.command('FGD: Show Entity');
    await driver.inView('harbour.fgd', 'Entity');
    await tab('harbour.fgd').click({ button: 'middle' });
    await driver.open('ogres.fgd');
    await driver.inView('ogres.fgd');
    await driver.command('FGD: Show Entity');
    await driver.inView('ogres.fgd', 'Entity: misc_ogres');
    assert.equal(await tab('Entity:').locator('.italic').count(), 0, 'It is a preview tab.');
    await panel.getByText("It is grey, because the palette 'gfx/palette.lmp'").waitFor();
    await driver.screenshot('panel beside');
  });

  it('has the commands for that FGD after a click in the panel, and only those that apply', async () => {
    await panel.locator('h1').click();
    await page.locator('.editor-group-container.active .tab', { hasText: 'Entity:' }).waitFor();
    const listed = await commandsOnF1();
    await driver.screenshot('commands in the panel');
    assert.deepEqual(
      [
        'Browse',
        'Convert',
        'Link',
        'List Changes',
        'Report',
        'Resume',
        'Select',
        'Show Entity',
      ].filter((start) => !listed.some((title) => title.startsWith(start))),
      ['Report', 'Resume'],
    );
    await driver.choice('Convert for Another Editor').click();
    await driver.choice('J.A.C.K.').waitFor();
    await page.keyboard.press('Escape');
    await tab('Entity:').click({ button: 'middle' });
  });

  it('says in the browser why the models are grey', async () => {
    await driver.command('FGD: Browse Entities');
    await panel.locator('#note', { hasText: "palette 'gfx/palette.lmp' was not found" }).waitFor();
    await panel.locator('#link-assets', { hasText: 'base game' }).waitFor();
  });

  it('goes to the best match on Enter, with the start of its class and its keys in view', async () => {
    await panel.locator('#filter').pressSequentially('ogre', { delay: 70 });
    assert.equal(await panel.locator('.tile:visible .name').first().textContent(), 'dead_ogre');
    await panel.locator('#filter').press('Enter');
    const key = page.locator('.view-line', { hasText: 'dead_ogre_key' });
    const margin = await page.locator('.editor-instance .margin-view-overlays').boundingBox();
    await until(
      () => key.boundingBox(),
      ({ x }) => x >= margin.x + margin.width,
    );
    await driver.screenshot('browser to class');
  });

  it('keeps the browser on an FGD that is renamed', async () => {
    await tab(/^ogres.fgd/).click();
    await page.locator('.explorer-item', { hasText: 'ogres.fgd' }).click();
    await page.locator('.explorer-folders-view .monaco-list:focus').press('F2');
    await page.locator('.explorer-item input:focus').waitFor();
    await driver.type('giants\n');
    await driver.inView('giants.fgd', 'Entities: giants.fgd');
    await tab(/^giants.fgd/).click();
    await page.keyboard.insertText('@PointClass = ogre []\n');
    await panel.locator('#count', { hasText: '23 classes' }).waitFor();
    await page.keyboard.press('Control+S');
    await driver.saved('mod/giants.fgd', (bytes) => bytes.includes('= ogre []'));
    await driver.screenshot('browser renamed');
  });

  it('keeps the browser across a reload', async () => {
    await Promise.all([page.waitForEvent('load'), driver.command('Developer: Reload Window')]);
    await panel.locator('#count', { hasText: '23 classes' }).waitFor();
    await driver.inView('giants.fgd', 'Entities: giants.fgd');
    await driver.screenshot('browser reloaded');
  });
});
