/** A choice that is made for one project reaches no other. */
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderWith } from '../support/folder';
import { closeAfterTests, startDriver } from './driver';

const PROJECT_FILE = 'first/fgdconfig.json';
const ADD_ON = '@include "garrysmod.fgd"\n@PointClass base(Prop) = crate []\n';
const FILES = {
  'first/first.fgd':
    '@PointClass = lamp [\n\tinput Lit(void)\n\twatts(integer) : "Watts" : "many"\n]\n',
  'first/maps/a.map': '{\n"classname" "lamp"\n}\n',
  'second/second.fgd': '@PointClass = bell []\n',
  'third/third.fgd': ADD_ON,
  'fourth/fourth.fgd': ADD_ON.replace('garrysmod', 'nmrih'),
  'tools/nmrih.fgd': '@BaseClass = Prop []\n',
};

describe('the packaged extension, with several projects', () => {
  const computer = folderWith({
    'Steam/steamapps/common/Sandbox/bin/garrysmod.fgd': '@BaseClass = Prop []\n',
    'id1/pak0.txt': '',
  });
  let driver;
  let page;
  before(async () => {
    const prepare = (folder) => {
      for (const [name, content] of Object.entries(FILES)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), content);
      }
    };
    driver = await startDriver(prepare, {}, { XDG_DATA_HOME: computer });
    ({ page } = driver);
  });
  closeAfterTests(() => driver);

  const projectFile = () => readFileSync(join(driver.folder, PROJECT_FILE), 'utf8');
  const notice = (text) => page.locator('.notification-list-item:visible', { hasText: text });
  const ticked = (count) =>
    page.locator('.quick-input-count', { hasText: `${count} Selected` }).waitFor();

  it("sets the target of one folder, and not of another's", async () => {
    await driver.open('first.fgd');
    await driver.status(/\((?:guessed|detected)\)/).click();
    await driver.choice('Hammer 4').click();
    await page.keyboard.press('Enter');
    await driver.status(/Hammer 4\s*$/).waitFor();
    assert.deepEqual(JSON.parse(projectFile()), { targets: ['hammer4'] });
    await driver.open('second.fgd');
    await driver.status('(guessed)').waitFor();
    await driver.screenshot('target of the other folder');
  });

  it('opens the folder dialog on Enter, and links a base game to that project alone', async () => {
    await driver.open('first.fgd');
    await driver.status('Link the game').click();
    await driver.choice('Maps: first/maps').waitFor();
    for (const part of ['code', 'assets']) {
      await page.keyboard.press('ArrowDown');
      await driver.choice(`for ${part}`).and(page.locator('.focused')).waitFor();
    }
    await page.keyboard.press('Enter');
    await driver.answerDialog("game's assets", `${computer}/id1/`);
    await ticked(2);
    await driver.screenshot('base game browsed');
    await page.keyboard.press('Enter');
    await driver.status('assets; maps: 1').waitFor();
    assert.doesNotMatch(projectFile(), /id1/);
    assert.ok(!existsSync(join(driver.folder, '.vscode')));
    await driver.open('second.fgd');
    await driver.status('Link the game').waitFor();
    await driver.screenshot('base game of the other project');
  });

  it('does not save what is being typed in the project file', async () => {
    const saved = projectFile();
    await driver.open('first/fgdconfig.json');
    await driver.type('// Half a thought\n');
    await driver.open('first.fgd');
    await driver.status('assets; maps: 1').click();
    await driver.choice('Maps: first/maps').click();
    await ticked(1);
    await page.keyboard.press('Enter');
    await notice('Save fgdconfig.json to apply').waitFor();
    await driver.screenshot('project file unsaved');
    assert.equal(projectFile(), saved);
    await page.keyboard.press('Control+S');
    await driver.saved(PROJECT_FILE, (bytes) => /^\/\/ Half[^]*"maps": \[\]/.test(String(bytes)));
  });

  it('leaves an unlinked folder unticked, and unlinks a base game', async () => {
    await driver.open('first.fgd');
    await driver.status(/assets\s*$/).click();
    await driver.choice('not linked yet').waitFor();
    await ticked(1);
    await driver.screenshot('unlinked folder');
    await driver.choice('linked in your settings').click();
    await ticked(0);
    await page.keyboard.press('Enter');
    await driver.status('Link the game').waitFor();
  });

  it('opens a converted file with its target, and offers to keep that when it is saved', async () => {
    await driver.command('Notifications: Clear All Notifications');
    await driver.command('FGD: Convert for Another Editor...');
    await driver.choice('J.A.C.K.').click();
    await notice('The conversion has 2 losses').waitFor();
    await driver.status(/J\.A\.C\.K\.\s*$/).waitFor();
    await driver.screenshot('converted');
    await page.keyboard.press('Control+S');
    await driver.choice('..').first().waitFor();
    await page.locator('.quick-input-box input').fill(join(driver.folder, 'first/jack.fgd'));
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Check It for J.A.C.K.' }).click();
    await driver.saved(PROJECT_FILE, (bytes) =>
      bytes.includes('["jack.fgd"], "targets": ["jack"]'),
    );
  });

  async function findIncludeOf(file, name) {
    await driver.command('Notifications: Clear All Notifications');
    await driver.open(file);
    await page.locator('.squiggly-warning').waitFor();
    await driver.goTo(1, 14);
    await driver.openQuickFixes();
    await driver.action(`Find '${name}' on this computer`);
  }

  it("finds the game's own FGD in Steam, and keeps its place out of the project", async () => {
    await findIncludeOf('third.fgd', 'garrysmod.fgd');
    await driver.choice('Sandbox').waitFor();
    await driver.screenshot('game fgd');
    await driver.choice('Sandbox').click();
    await page.locator('.squiggly-warning').waitFor({ state: 'detached' });
    await driver.screenshot('game fgd found');
    assert.ok(!existsSync(join(driver.folder, 'third/fgdconfig.json')));
  });

  async function browseTo(file) {
    await findIncludeOf('fourth.fgd', 'nmrih.fgd');
    await driver.choice('Browse...').click();
    await driver.answerDialog('nmrih.fgd', join(driver.folder, file));
  }

  it('says so when the include cannot lead to a browsed file', async () => {
    await browseTo('shared.fgd');
    await notice("Change the include to 'shared.fgd'").waitFor();
  });

  it('writes a browsed folder of the workspace to the project file', async () => {
    await browseTo('tools/nmrih.fgd');
    await page.locator('.squiggly-warning').waitFor({ state: 'detached' });
    const saved = await driver.saved('fourth/fgdconfig.json', ({ length }) => length > 0);
    assert.deepEqual(JSON.parse(saved), { includePaths: ['../tools'] });
  });
});
