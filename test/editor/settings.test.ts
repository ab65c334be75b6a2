import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { closeAfterTests, startDriver } from './driver';

const PROJECT_FILE = 'mod/fgdconfig.json';
const projectWith = (lines) => `// Mine\n{\n\t"exclude": ["old"], // Not ours\n${lines}}\n`;
const OVERRIDE = '\t"overrides": [{ "files": ["mod_JACK.fgd"], "targets": ["jack"] }],\n';
const lampsWith = (type) =>
  ['red', 'green', 'blue']
    .map(
      (name) =>
        `@PointClass model({ "path": "${name}.mdl" }) = ${name}\n[\n\ttarget(${type}) : "Target"\n]\n`,
    )
    .join('');

function writeMod(folder) {
  mkdirSync(join(folder, 'mod'));
  writeFileSync(join(folder, PROJECT_FILE), projectWith(''));
  writeFileSync(join(folder, 'mod/mod.fgd'), lampsWith('target_source'));
  writeFileSync(join(folder, 'mod/mod_JACK.fgd'), '@PointClass = lamp : "Lamp" []\n');
}

describe('the packaged extension, with a mod for two editors', () => {
  let driver;
  let page;
  before(async () => {
    driver = await startDriver(writeMod, {
      'fgd.extra.maps': ['${workspaceFolder}/lighthouse/maps'],
    });
    ({ page } = driver);
  });
  closeAfterTests(() => driver);

  const savedWith = async (file, text) =>
    String(await driver.saved(file, (bytes) => bytes.includes(text)));
  const warnings = (count) =>
    page.waitForFunction(
      (wanted) => document.querySelectorAll('.squiggly-warning').length === wanted,
      count,
    );

  async function chooseOnFirstWarning(title, reach?) {
    await warnings(3);
    await driver.goTo(3, 12);
    await driver.openQuickFixes();
    assert.equal(await page.locator('.action-widget .title', { hasText: 'Silence' }).count(), 1);
    await driver.screenshot('light bulb');
    await driver.action(title);
    if (reach) {
      await driver.choice(reach).waitFor();
      await driver.screenshot('silence');
      await driver.choice(reach).click();
    }
    await warnings(0);
  }

  it('sets the target of one file, and keeps the comments in the project file', async () => {
    await driver.open('mod_JACK.fgd');
    await driver.status('J.A.C.K. (detected)').click();
    await driver.choice('J.A.C.K.').click();
    await page.keyboard.press('Enter');
    await driver.choice('This file').click();
    await driver.status(/J\.A\.C\.K\.\s*$/).waitFor();
    assert.equal(await savedWith(PROJECT_FILE, 'jack'), projectWith(OVERRIDE));
    await driver.open('mod.fgd');
    await driver.status('TrenchBroom (detected)').waitFor();
  });

  it('fixes all the findings of a kind, as one step to undo', async () => {
    await chooseOnFirstWarning('Fix all 3 of this kind in the file');
    await page.keyboard.press('Control+S');
    assert.equal(await savedWith('mod/mod.fgd', 'destination'), lampsWith('target_destination'));
    await page.keyboard.press('Control+Z');
    await warnings(3);
  });

  it('silences a rule for the file', async () => {
    await chooseOnFirstWarning("Silence 'link-type'...", 'for this file');
    await page.locator('.view-line', { hasText: /fgd-disable-file.link-type/ }).waitFor();
    await page.keyboard.press('Control+Z');
  });

  it('silences a rule for the project', async () => {
    await chooseOnFirstWarning("Silence 'link-type'...", 'for the project');
    assert.equal(
      await savedWith(PROJECT_FILE, 'off'),
      projectWith(`${OVERRIDE}\t"rules": { "link-type": "off" },\n`),
    );
  });

  it('changes no override while the unsaved text has other ones', async () => {
    await driver.open(PROJECT_FILE);
    await driver.click('mod_JACK');
    await driver.type('x');
    await driver.open('mod_JACK.fgd');
    await driver.status(/J\.A\.C\.K\.\s*$/).click();
    await driver.choice('Hammer 4').click();
    await page.keyboard.press('Enter');
    await driver.choice('This file').click();
    await page.locator('.notification-list-item', { hasText: "changes to 'overrides'" }).waitFor();
    assert.equal(await page.locator('.view-line', { hasText: 'hammer4' }).count(), 0);
  });

  it('still applies a folder that is stored for all projects, and can unlink it', async () => {
    await driver.open('mod.fgd');
    await driver.status('maps: 1').click();
    await driver.choice('for all your projects').click();
    await page.locator('.quick-input-count', { hasText: '0 Selected' }).waitFor();
    await page.keyboard.press('Enter');
    await driver.status('Link the game').waitFor();
  });
});
