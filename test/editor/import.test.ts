import assert from 'node:assert/strict';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { closeAfterTests, startDriver } from './driver';

const DEFINITIONS = `/*QUAKED func_gate (0 .5 .8) ? START_OPEN x LOUD
A gate that turns by 90°.
"wait" seconds before it shuts (default 3)
*/
/*QUAKED func_broken (0 .5) ?
*/
`;

describe('the packaged extension, writing from the game', () => {
  let driver;
  let page;
  before(async () => {
    driver = await startDriver((folder) => {
      writeFileSync(join(folder, 'gates.def'), DEFINITIONS, 'latin1');
      mkdirSync(join(folder, 'empty'));
      appendFileSync(
        join(folder, 'lighthouse/code/lighthouse.qc'),
        '.float glare; // How much it dazzles.\nvoid() misc_lantern = { Shine(self.range, self.glare, self.speed); };\n',
      );
      appendFileSync(join(folder, 'lighthouse/lighthouse.fgd'), '@PointClass = misc_lantern []\n');
    });
    ({ page } = driver);
  });
  closeAfterTests(() => driver);

  const line = (text) => page.locator('.view-line', { hasText: text }).first();
  const notice = (text) => page.locator('.notification-list-item:visible', { hasText: text });

  const answerDialog = (title, path) => driver.answerDialog(title, `${driver.folder}/${path}`);

  it("opens an FGD of a folder's code, unsaved", async () => {
    await driver.command('FGD: Import from Game Code...');
    await answerDialog("game's code", 'lighthouse/code/');
    await driver.choice('usual editor').waitFor();
    await driver.screenshot('import-target');
    await page.keyboard.press('Enter');
    await line('Imported from QuakeC game code, for TrenchBroom').waitFor();
    await page.locator('.tab.active.dirty').waitFor();
    await driver.screenshot('import-code');
    await driver.command('View: Revert and Close Editor');
  });

  it('says so when a folder has no game', async () => {
    await driver.command('FGD: Import from Game Code...');
    await answerDialog("game's code", 'empty/');
    await driver.choice('Hammer 4').last().click();
    await notice('game code was found in').waitFor();
  });

  it('opens an FGD of Radiant definitions, and points to the broken one', async () => {
    await driver.command('FGD: Import Radiant Definitions...');
    await answerDialog('Radiant definitions', 'gates.def');
    await driver.choice('J.A.C.K.').click();
    await line('for J.A.C.K.').waitFor();
    await line('4 : "Loud" : 0').waitFor();
    await line('90°').waitFor();
    await driver.status(/J\.A\.C\.K\.\s*$/).waitFor();
    await notice('one loss or problem').getByRole('button', { name: 'Show Log' }).click();
    await line('gates.def:5:1').waitFor();
    await driver.screenshot('import-def');
    await driver.command('View: Toggle Panel Visibility');
  });

  it('adds only the missing members that stay ticked', async () => {
    await driver.open('lighthouse.fgd');
    await driver.status('code: 2 files').waitFor();
    await driver.goTo(38, 18);
    await driver.command('Source Action...');
    await driver.action('Add the 3 members');
    await page.locator('.quick-input-count', { hasText: '3 Selected' }).waitFor();
    await driver.choice('glare').click();
    await page.locator('.quick-input-count', { hasText: '2 Selected' }).waitFor();
    await driver.screenshot('add-members');
    await page.keyboard.press('Enter');
    await line('range(float)').waitFor();
    await page.keyboard.press('Control+s');
    const saved = await driver.saved('lighthouse/lighthouse.fgd', (bytes) =>
      bytes.includes('range('),
    );
    const added = String(saved).split('misc_lantern')[1];
    assert.deepEqual(added.match(/\w+(?=\()/g).sort(), ['range', 'speed']);
  });
});
