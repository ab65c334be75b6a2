import assert from 'node:assert/strict';
import { closeAfterTests, startDriver } from './driver';
import { until } from './until';

const LANTERN = `
.float shade;
float LANTERN_DARK = 1, LANTERN_SWINGS = 2, SHADE_RED = 1, SHADE_BLUE = 2;
void() misc_lantern = { setmodel(self, "models/buoy.md3");
if (self.shade == SHADE_RED) red(); else if (self.shade == SHADE_BLUE) blue();
if (self.spawnflags & LANTERN_DARK) dim(); if (self.spawnflags & LANTERN_SWINGS) swing(); };`;

describe('the packaged extension, with a new entity in the code', () => {
  let driver;
  let page;
  before(async () => {
    driver = await startDriver();
    ({ page } = driver);
  });
  closeAfterTests(() => driver);

  const line = (text) => page.locator('.view-line', { hasText: text });
  async function accept(label) {
    await page.locator('.suggest-widget .monaco-list-row.focused', { hasText: label }).waitFor();
    await page.keyboard.press('Enter');
  }
  async function savedFgd(word) {
    await page.keyboard.press('Control+s');
    return String(await driver.saved('lighthouse/lighthouse.fgd', (bytes) => bytes.includes(word)));
  }

  it('adds its whole class from the spawn function, with no FGD open', async () => {
    await driver.open('lighthouse.qc');
    await page.keyboard.press('Control+End');
    await page.keyboard.type(LANTERN);
    await page.keyboard.press('Control+s');
    await driver.saved('lighthouse/code/lighthouse.qc', (bytes) => bytes.includes('swing()'));
    await driver.goTo(37, 10);
    // The saved code may not have been read yet. A second Ctrl+. would accept an open list's first row.
    const list = page.locator('.action-widget');
    await until(async () => {
      await page.keyboard.press('Escape');
      await page.keyboard.press('Control+.');
      await list.or(page.getByText('No code actions').first()).first().waitFor();
      return list.isVisible();
    });
    await driver.screenshot('add-class-action');
    await driver.action("Add 'misc_lantern' to lighthouse/lighthouse.fgd");
    await line('misc_lantern').filter({ hasText: '@PointClass' }).waitFor();
    await driver.screenshot('add-class');
    const added = /@PointClass[^@]*misc_lantern[^@]*/.exec(await savedFgd('misc_lantern'))[0];
    assert.match(added, /base\(Named\).*buoy\.md3/);
    assert.match(added, /1 : "Dark"[^]*2 : "Swings"[^]*shade\(choices\)[^]*"Red"[^]*"Blue"/);
  });

  it('writes a whole class when its name is completed in the template', async () => {
    await page.keyboard.press('Control+End');
    await driver.type('\n@Poi');
    await accept('@PointClass');
    await line('Description').waitFor();
    await driver.type('gul');
    await page.keyboard.press('Control+Space');
    await accept('misc_gull');
    await line(/speed.*120/).waitFor();
    assert.match(
      await savedFgd('misc_gull'),
      /\n\n@PointClass base\(Named\) = misc_gull[^[]*\[\n\tspeed\(float\).*120"?\n\]\s*$/,
    );
  });

  it('ignores one row of the report, and then all', async () => {
    const ignored = (text) =>
      driver.saved('lighthouse/fgdconfig.json', (bytes) => bytes.includes(text));
    await driver.command('FGD: Report What the FGD Lacks');
    const row = driver.result('misc_beacon').first();
    await row.hover();
    await driver.screenshot('ignore-row');
    await row.getByLabel('Ignore in Reports').click();
    assert.doesNotMatch(String(await ignored('"misc_beacon.range"')), /misc_foghorn/);
    await driver.result('Members that the game has and the FGD lacks: 1').waitFor();
    await page.getByRole('button', { name: 'Ignore All' }).click();
    await ignored('"misc_foghorn.interval"');
    await driver.result('Members that the game has and the FGD lacks: 0').waitFor();
  });
});
