import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ASSETS, GOLDSRC_MDL, md3, VTF } from '../support/games/assets';
import { concat, i16, i32 } from '../support/games/binary';
import { closeAfterTests, startDriver } from './driver';

const HOSTILE = '<img src=x><b>bold</b>';
const sail = (height) => [
  [0, -16, 0],
  [0, 16, 0],
  [0, 0, height],
];
const MANY = Array.from(
  { length: 1000 },
  (_, index) =>
    `@PointClass size(-16 -16 0, 16 16 ${32 + index}) studio("models/sail.md3") = sail_${index} []`,
);
/** Its second body is empty. */
function ghost() {
  const part = GOLDSRC_MDL.readInt32LE(208);
  const model = GOLDSRC_MDL.readInt32LE(part + 72);
  const mdl = concat(GOLDSRC_MDL, GOLDSRC_MDL.subarray(model, model + 112), Buffer.alloc(112));
  i32(2, 1, GOLDSRC_MDL.length).copy(mdl, part + 64);
  return mdl;
}
const FILES = {
  ...ASSETS,
  'models/ghost.mdl': ghost(),
  'models/sail.md3': md3(['skins/red.png'], { half: sail(16), high: sail(24), hoisted: sail(32) }),
  'materials/editor/bell.vtf': concat(VTF.subarray(0, -8), i16(0xffff, 0, 0, 0)),
  'fgdconfig.json': '{ "targets": ["hammer4"], "game": { "assets": ["."] } }',
  'looks.fgd': `@PointClass size(-16 -16 0, 16 16 32) studio("models/sail.md3") = sail
[
	angles(angle) : "Angles" : "0 -33 0"
	input Furl(void) : "Takes the sail in."
]
@PointClass sprite("editor/bell") = glow [ rendercolor(color255) : "Colour" : "255 0 0" ]
@PointClass sphere(range, 0, 255, 0) = bell [ range(float) : "Range" : "0" ]
@PointClass studio("models/ghost.mdl") = ghost []
`,
  'many.fgd': `@PointClass studio("models/gone.mdl") = gone : "${HOSTILE}" []
${MANY.join('\n')}
@PointClass size(-4 -4 -40, 4 4 -30) studio("models/sail.md3") = sunk []
`,
};

describe('the packaged extension, showing what the level editor shows', () => {
  let driver;
  let panel;
  before(async () => {
    driver = await startDriver((folder) => {
      for (const [name, content] of Object.entries(FILES)) {
        const path = join(folder, 'boat', name);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, content);
      }
    });
    ({ panel } = driver);
  });
  closeAfterTests(() => driver);

  const colours = (passes) => driver.colours(panel.locator('#canvas'), passes);
  async function show(line, name) {
    await driver.command('View: Focus First Editor Group');
    await driver.goTo(line, 3);
    await panel.locator('h1', { hasText: name }).waitFor();
  }
  async function set(key, value) {
    const input = panel.locator(`[data-name=${key}] input[type=text]`);
    await input.selectText();
    await input.pressSequentially(value, { delay: 70 });
    await panel.locator('pre', { hasText: `"${value}"` }).waitFor();
  }

  it('jumps to a frame whose name is typed', async () => {
    await driver.open('looks.fgd');
    await driver.command('FGD: Show Entity');
    await panel.locator('select#frame').pressSequentially('hoi', { delay: 250 });
    await panel.locator('#measures', { hasText: 'Model 0 -16 0 to 0 16 32' }).waitFor();
    assert.equal(await panel.locator('select#frame').inputValue(), 'hoisted (2)');
  });

  it('turns a model by its angles', async () => {
    const facing = await colours(({ red }) => red > 100);
    await set('angles', '0 57 0');
    await colours(({ red }) => facing.red > 4 * red);
  });

  it('has a tab only for what the class has', async () => {
    assert.deepEqual(await panel.getByRole('tab').allTextContents(), ['Keys 1', 'Inputs 1']);
    await panel.getByRole('tab', { name: 'Keys' }).press('ArrowRight');
    await panel.getByText('Takes the sail in.').waitFor();
  });

  it("gives a sprite its entity's colour", async () => {
    await show(6, 'glow');
    const first = await colours(({ red, green }) => red > 100 && red > 4 * green);
    await set('rendercolor', '0 255 0');
    await colours(({ red, green }) => first.red > 4 * red && green > 4 * first.green);
  });

  it('draws a sphere once it has a radius, however large', async () => {
    await show(7, 'bell');
    assert.equal(await panel.locator('#canvas').count(), 0);
    await set('range', '5000');
    await colours(({ green }) => green > 200);
    await driver.screenshot('sphere');
  });

  it('can step to an empty body, and back', async () => {
    await show(8, 'ghost');
    await panel.getByLabel('Next body').click();
    await panel.locator('#measures', { hasText: 'has nothing to draw' }).waitFor();
    await panel.getByLabel('Next body').click();
    await panel.locator('#measures', { hasText: 'Model 0 0 0 to 8 16 24' }).waitFor();
  });

  const tile = (name) => panel.locator(`.tile[data-name=${name}]`);
  const counted = (text) => panel.locator('#count', { hasText: text }).waitFor();

  it('browses a thousand classes, and draws only those in view', async () => {
    await driver.command('View: Close All Editors');
    await driver.open('many.fgd');
    await driver.command('FGD: Browse Entities');
    await tile('sail_0').locator('canvas').waitFor();
    await driver.colours(tile('sail_0'), ({ red }) => red > 100);
    await tile('sail_900').scrollIntoViewIfNeeded();
    await tile('sail_900').locator('canvas').waitFor();
    assert.equal(await tile('sail_0').locator('canvas').count(), 0);
    assert.ok((await panel.locator('canvas').count()) < 60);
  });

  it('marks what is missing or outside its box, and keeps text as text', async () => {
    await counted(/1002 classes, 2 marked$/);
    await panel.getByLabel('Marked only').check();
    assert.deepEqual(await panel.locator('.tile:visible :is(.mark, .name)').allTextContents(), [
      'Not found',
      'gone',
      'Outside its box',
      'sunk',
    ]);
    assert.ok((await tile('gone').getAttribute('title')).includes(HOSTILE));
    assert.equal(await panel.locator('main :is(img, b)').count(), 0);
    await driver.screenshot('marked');
  });

  it('opens a class, and follows what is typed there', async () => {
    await tile('gone').click();
    await driver.command('View: Focus First Editor Group');
    await driver.click('gone.mdl');
    await driver.page.keyboard.press('Home');
    await driver.type('// ');
    await counted(/1 of 1001 classes, 1 marked$/);
    await tile('sunk').click();
    await driver.command('View: Focus First Editor Group');
    await driver.arrivedAt('many.fgd', 1002);
  });

  it('filters by name', async () => {
    await panel.getByLabel('Marked only').uncheck();
    await panel.locator('#filter').pressSequentially('sail_99', { delay: 70 });
    await counted('11 of 1001 classes');
    await tile('sail_999').locator('canvas').waitFor();
  });
});
