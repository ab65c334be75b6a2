import assert from 'node:assert/strict';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { hover } from '../../../server/src/features/hover/hover';
import { fitBox, fitBoxActions } from '../../../server/src/features/refactor/fit-box';
import { fixture, ROOT } from '../../support/fixture';
import { QUAKE_MDL, withAssets } from '../../support/games/assets';
import { sourceModel } from '../../support/games/source-model';

const offers = ({ cursor }) =>
  fitBoxActions(cursor, cursor.at).map(({ title, edits }) => `${title}: ${edits[0].text.trim()}`);

describe('fitting a box', () => {
  const source = '@PointClass studio("a.$0mdl") = a []';

  it('takes a Source model in its pose', () =>
    assert.deepEqual(offers(withAssets(source, sourceModel('a'), 'hammer4')), [
      'Fit size() to the model: size(0 0 0, 8 16 24)',
    ]));

  for (const [what, min, max, box] of [
    ['grows to whole units on each side', [-4.3, 0.7, -0.2], [4.3, 8.7, 1.2], '-5 0 -1, 5 9 2'],
    ['does not grow for a hair', [-4.001, 0.999, 0], [4.001, 8, 8], '-4 1 0, 4 8 8'],
    ['gives a flat model some depth', [0, 0, 0], [8, 0, 8], '0 0 0, 8 1 8'],
  ])
    it(what, () =>
      assert.equal(fitBox(fixture(source).cursor, { min, max }).text.trim(), `size(${box})`),
    );

  it('is not offered for a model that cannot be posed, and hover says why', () => {
    const made = withAssets(
      source,
      sourceModel('a', { sequences: [], includes: ['b.mdl'] }),
      'hammer4',
    );
    assert.deepEqual(offers(made), []);
    assert.match(hover(made.cursor).markdown, /could not be posed/);
    assert.doesNotMatch(hover(made.cursor).markdown, /Bounds/);
  });

  const monster = (box, classes = '= monster_eel []') =>
    fixture(
      `@PointClass si$0ze${box} model("a.mdl") ${classes}
//- eel.qc
void() monster_eel = { setsize(self, '-4 -4 -4', '4 4 32'); };
//- fgdconfig.json
{ "game": { "code": ["."], "assets": ["."] } }`,
      'trenchbroom',
      new Map([[`${ROOT}/a.mdl`, QUAKE_MDL]]),
    );

  it("offers a monster's hull first, and never a box that game-size warns of", () => {
    const found = offers(monster('(1 1 1)'));
    assert.deepEqual(found, [
      "Fit size() to the game's hull: (-4 -4 -4, 4 4 32)",
      'Fit size() to the model and the hull: (-4 -4 -4, 8 16 32)',
    ]);
    const warns = (box) => {
      const { workspace, path } = monster(box);
      return diagnose(workspace, path).some(({ code }) => code === 'game-size');
    };
    assert.deepEqual(['(1 1 1)', ...found.map((offer) => offer.split(': ')[1])].map(warns), [
      true,
      false,
      false,
    ]);
  });

  it('holds the hull of a monster that inherits the box, but not of one that has its own', () => {
    const heir = (size) =>
      monster('(1 1 1)', `= eel []\n@PointClass base(eel) ${size} = monster_eel []`);
    assert.equal(offers(heir(''))[1], 'Fit size() to the model and the hull: (-4 -4 -4, 8 16 32)');
    assert.deepEqual(offers(heir('size(99 99 99)')), ['Fit size() to the model: (0 0 0, 8 16 24)']);
  });

  it('does not offer the box that the class has', () =>
    assert.equal(offers(monster('(-4 -4 -4, 4 4 32)')).length, 1));
});
