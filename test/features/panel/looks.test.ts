import assert from 'node:assert/strict';
import { entityAt } from '../../../server/src/features/panel/entity';
import { previewOf } from '../../../server/src/features/panel/preview';
import { ASSETS, withAssets } from '../../support/games/assets';
import { u8 } from '../../support/games/binary';
import { sourceModel, STAND } from '../../support/games/source-model';

const FILES = {
  ...ASSETS,
  ...sourceModel('models/source', { sequences: [STAND, { name: 'lie', data: u8(255) }] }),
};

/** The class has a key for each of the values, which are then set as in the panel. */
function shown(target, helpers, values, name = 'a') {
  const keys = Object.keys(values).map((key) => `${key}(string) : "Key"`);
  const source = `@PointClass ${helpers} = ${name}$0\n[\n${keys.join('\n')}\n]`;
  const { cursor, assets } = withAssets(source, FILES, target);
  const entityWith = (set) => entityAt(cursor, { values: set, valuesOf: name }, (place) => place);
  const entity = entityWith(entityWith([]).keys.map(({ id, name: key }) => [id, values[key]]));
  const asset = entity.model?.asset;
  return { ...entity, asset, preview: asset && previewOf(assets, asset) };
}

const SOURCE = 'studio("models/source.mdl")';
const QUAKE = 'model("progs/quake.mdl")';

describe("an entity's keys", () => {
  for (const [target, helpers, values, expected] of [
    [
      'hammer3',
      SOURCE,
      { skin: '1', body: '2', sequence: '3', scale: '4' },
      { skin: 1, body: 2, frame: 3, scale: [1, 1, 1] },
    ],
    ['jack', SOURCE, { scale: '4', body: '-1' }, { scale: [4, 4, 4], body: 0 }],
    [
      'jack',
      `${SOURCE} skin(1) body(2) sequence(3)`,
      { skin: '', sequence: '0' },
      { skin: 1, body: 2, frame: 0 },
    ],
    ['hammer4', SOURCE, { ModelScale: '2', scale: '4' }, { scale: [2, 2, 2] }],
    ['hammer4', SOURCE, { modelscale: '0' }, { scale: [1, 1, 1] }],
    ['hammer4', SOURCE, { angles: '10 20 30' }, { angles: [10, 20, 30] }],
    [
      'hammer4',
      'lightprop("models/source.mdl")',
      { angles: '10 20 30', pitch: '-90' },
      { angles: [90, 20, 30] },
    ],
    [
      'jack',
      'sprite()',
      { model: 'sprites/gold.spr', rendercolor: '255 0 0', scale: '0' },
      { tint: '#ff0000', scale: [1, 1, 1] },
    ],
    ['jack', 'sprite()', { model: 'sprites/gold.spr', rendercolor: '0 0 0' }, { tint: undefined }],
    [
      'hammer4',
      'iconsprite("editor/bell")',
      { _light: '0 255 0 200', rendercolor: '255 0 0' },
      { tint: '#00ff00' },
    ],
    [
      'trenchbroom',
      QUAKE,
      { skin: '1', scale: '2', angle: '90' },
      { skin: 0, scale: [1, 1, 1], angles: [0, 90, 0] },
    ],
    ['jack', 'sprite("sprites/gold.spr")', { scale: '4' }, { scale: [4, 4, 4] }],
    ['trenchbroom', 'sprite()', { model: 'sprites/gold.spr', scale: '4' }, { scale: [4, 4, 4] }],
    ['trenchbroom', 'sprite("sprites/gold.spr")', { scale: '4' }, { scale: [1, 1, 1] }],
    ['trenchbroom', QUAKE, { angle: '-1' }, { angles: [-90, 0, 0] }],
    ['trenchbroom', QUAKE, { angle: '90', mangle: '10 20 30' }, { angles: [-10, 20, 30] }],
    [
      'trenchbroom',
      'model("progs/sail.md2")',
      { mangle: '1 2 3', angles: '10 20 30' },
      { angles: [10, 20, 30] },
    ],
  ])
    it(`${JSON.stringify(values)} change ${helpers} as in ${target}`, () => {
      const { asset } = shown(target, helpers, values);
      assert.deepEqual(asset, { ...asset, ...expected });
    });

  it('aim a light in TrenchBroom with the yaw first', () =>
    assert.deepEqual(
      shown('trenchbroom', QUAKE, { mangle: '10 20 30' }, 'light_lamp').asset.angles,
      [-20, 10, 30],
    ));

  it('change the shape that is sent to the page', () => {
    const heightWith = (values) => shown('hammer4', SOURCE, values).preview.bounds.max[2];
    const heights = [{}, { body: '1' }, { sequence: '1' }, { DefaultAnim: 'LIE' }].map(heightWith);
    assert.deepEqual(heights.map(Math.round), [24, 48, 0, 0]);
  });

  it('get a note for what the model does not have', () =>
    assert.deepEqual(shown('hammer4', SOURCE, { body: '2', DefaultAnim: 'fly' }).preview.notes, [
      'It has no body 2.',
      "It has no frame 'fly'.",
    ]));
});

describe('a helper that draws a shape', () => {
  const guides = (helpers, values, target = 'hammer4') =>
    shown(target, helpers, values).guides.map(({ shape, from, to, angles, color }) =>
      [shape, from, to, angles, color].join(' ').trim(),
    );

  it('is a sphere with the radius of its key, and its own colour', () =>
    assert.deepEqual(guides('sphere() sphere(range, 0, 255, 0)', { radius: '8', range: '2.5' }), [
      'sphere -8,-8,-8 8,8,8 0,0,0',
      'sphere -2.5,-2.5,-2.5 2.5,2.5,2.5 0,0,0 #00ff00',
    ]));

  it('is a box or a line, of which some turn with the entity', () =>
    assert.deepEqual(
      guides(
        'wirebox(a, b) obb(a, b) vecline(b)',
        { a: '0 0 0', b: '1 2 3', angles: '0 90 0' },
        'hammeraddons',
      ),
      ['box 0,0,0 1,2,3 0,90,0', 'line 0,0,0 1,2,3 0,0,0', 'box 0,0,0 1,2,3 0,0,0'],
    ));

  it('is left out where its key gives no shape, or its editor does not know it', () => {
    for (const radius of ['', '0', '-1', 'far', '1e30'])
      assert.deepEqual(guides('sphere()', { radius }), []);
    assert.deepEqual(guides('sphere()', { radius: '8' }, 'trenchbroom'), []);
  });
});
