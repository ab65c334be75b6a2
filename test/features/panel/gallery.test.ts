import assert from 'node:assert/strict';
import { galleryOf, reviewOf } from '../../../server/src/features/panel/gallery';
import { previewOf } from '../../../server/src/features/panel/preview';
import { fixture, ROOT } from '../../support/fixture';
import { ASSETS, GOLDSRC_MDL, QUAKE_MDL, withAssets } from '../../support/games/assets';
import { sourceModel } from '../../support/games/source-model';

const galleryIn = ({ workspace, path }) => galleryOf(workspace, path, ({ range }) => range.start);

describe('the entity browser', () => {
  it("lists each entity once, with the file's own first, and no base class", () => {
    const { classes, needsAssets } = galleryIn(
      fixture(
        `@include "b.fgd"
@BaseClass size(8 8 8) = Small []
@PointClass base(Small) = lamp : "Old" []
@SolidClass = door []
@PointClass base(Small) = lamp : "New" []
//- b.fgd
@PointClass = stock []`,
        'hammer4',
      ),
    );
    assert.deepEqual(
      classes.map(({ name, description, isBrush, box, location }) => [
        name,
        description,
        isBrush,
        box?.dimensions,
        location.line,
      ]),
      [
        ['door', '', true, undefined, 3],
        ['lamp', 'New', false, '8 × 8 × 8', 4],
        ['stock', '', false, undefined, 0],
      ],
    );
    assert.ok(needsAssets);
  });

  it('calls nothing missing while no assets are linked', () =>
    assert.equal(
      galleryIn(fixture('@PointClass model("a.mdl") = a []')).classes[0].mark,
      undefined,
    ));

  it('says that an archive was not read', () =>
    assert.match(
      galleryIn(withAssets('@PointClass = a []', { 'a.pak': 'PACK' })).note,
      /not read: 'a.pak'/,
    ));

  it('follows an edit of a base, and changes its version only with the assets', () => {
    const made = withAssets('@BaseClass size(8 8 $08) = B []\n@PointClass base(B) = a []');
    const { workspace, path, file, position } = made;
    const at = file.offsetAt(position);
    workspace.open(path, file.text);
    const before = galleryIn(made);
    workspace.edit(path, { start: at, end: at, text: '1' });
    const after = galleryIn(made);
    assert.deepEqual(
      [after.classes[0].box.dimensions, after.assetsVersion],
      ['8 × 8 × 18', before.assetsVersion],
    );
    workspace.changedOnDisk([`${ROOT}/game/progs/quake.mdl`]);
    assert.notEqual(galleryIn(made).assetsVersion, before.assetsVersion);
  });

  it('judges a model as its default angles turn it', () => {
    const labelIn = (box) => {
      const made = withAssets(
        `@PointClass size(${box}) model("progs/quake.mdl") = a [ angle(integer) : "Yaw" : 90 ]`,
      );
      return reviewOf(made.assets, galleryIn(made).classes[0])?.label;
    };
    assert.deepEqual(['-16 0 0, 0 8 24', '0 0 0, 8 16 24'].map(labelIn), [
      undefined,
      'Outside its box',
    ]);
  });

  // The model reaches 8 along x, 16 along y and 24 along z.
  for (const [turn, angles, bounds] of [
    ['pitch', '90 0 0', '0 0 -8 to 24 16 0'],
    ['yaw', '0 90 0', '-16 0 0 to 0 8 24'],
    ['roll', '0 0 90', '0 -24 0 to 8 0 16'],
  ])
    it(`turns a model about the axis of its ${turn}`, () => {
      const made = withAssets(
        `@PointClass size(90 90 90, 99 99 99) studio("progs/sail.md3") = a [ angles(angle) : "Angles" : "${angles}" ]`,
        ASSETS,
        'hammer4',
      );
      const { reason } = reviewOf(made.assets, galleryIn(made).classes[0]);
      assert.equal(/The model is (.*), and/.exec(reason)[1], bounds);
    });

  it('leads to the start of a class, and not to its name', () =>
    assert.deepEqual(
      galleryIn(fixture('// Lamps\n@PointClass size(8 8 8)\n\t= lamp []')).classes[0].location,
      { line: 1, character: 0 },
    ));

  it('says so when its file is gone', () => {
    const { workspace } = fixture('');
    const { note } = galleryIn({ workspace, path: `${ROOT}/gone.fgd` });
    assert.equal(note, "'gone.fgd' does not exist.");
  });

  it('names the palette that a grey model lacks, and none for a model that needs none', () => {
    const lacked = (files, path) =>
      previewOf(withAssets('', files).assets, { path, skin: 0, frame: 0 }).missingPalette;
    const withoutPalette = { 'a.mdl': QUAKE_MDL, 'gold.mdl': GOLDSRC_MDL };
    assert.equal(lacked(withoutPalette, 'a.mdl'), 'gfx/palette.lmp');
    assert.equal(lacked(withoutPalette, 'gold.mdl'), undefined);
    assert.equal(lacked(ASSETS, 'progs/quake.mdl'), undefined);
  });

  const FILES = {
    ...ASSETS,
    'cut.mdl': QUAKE_MDL.subarray(0, 99),
    'a.fbx': 'Kaydara',
    ...sourceModel('lying', { sequences: [], includes: ['b.mdl'] }),
  };
  for (const [helpers, label] of [
    ['size(0 0 0, 8 16 24) model("progs/quake.mdl")', undefined],
    ['size(0 0 0, 8 16 10) model("progs/quake.mdl")', undefined],
    ['size(0 0 0, 1 16 24) model("progs/quake.mdl")', undefined],
    ['model({ "path": "progs/quake.mdl", "scale": 9 })', undefined],
    ['size(1 1 1) model({ "path": "sprites/gold.spr", "scale": 99 })', undefined],
    ['size(0 0 0, 8 16 24) model({ "path": "progs/quake.mdl", "scale": 4 })', 'Outside its box'],
    ['size(0 0 -24, 8 16 4) model("progs/quake.mdl")', 'Outside its box'],
    ['model("progs/gone.mdl")', 'Not found'],
    ['model("cut.mdl")', 'Damaged'],
    ['model("a.fbx")', 'Not shown'],
    ['size(1 1 1) model("lying.mdl")', 'Not posed'],
    ['model({ "path": "a" - 1 })', 'No model'],
  ])
    it(`gives ${helpers} ${label ? `the mark '${label}'` : 'no mark'}`, () => {
      const made = withAssets(`@PointClass ${helpers} = a []`, FILES);
      const [shown] = galleryIn(made).classes;
      assert.equal((shown.mark ?? reviewOf(made.assets, shown))?.label, label);
    });
});
