import assert from 'node:assert/strict';
import { hover } from '../../../server/src/features/hover/hover';
import { leftInMaps } from '../../../server/src/features/navigation/map-uses';
import { references } from '../../../server/src/features/navigation/references';
import { fixture, ROOT } from '../../support/fixture';
import { bsp, entity, vmfEntity, withMaps } from '../../support/games/maps';

const FGD = `@BaseClass = Floating [ depth(float) ]
@PointClass base(Floating) = buoy [
  paint(choices) : "Paint" : 0 = [ 0 : "Red" 1 : "Green" ]
  spawnflags(flags) = [ 1 : "Lit" : 0 2 : "Loud" : 0 ]
  input Sink(void)
  output OnSunk(void)
]
@PointClass base(Floating) = raft []
@PointClass = gull [ depth(float) ]`;

const MAPS = {
  'a.map': entity('buoy', { depth: 1, paint: '1.0', spawnflags: 3 }) + entity('raft', { depth: 2 }),
  'b.vmf': vmfEntity('buoy', { spawnflags: 1 }, [['OnSunk', '!self,sink,,0,-1']]),
};
const COMPILED = new Map([[`${ROOT}/maps/c.bsp`, bsp(29, 4, entity('buoy'))]]);

const cursorAt = (text) =>
  fixture(
    withMaps(
      FGD.replace(text, () => `$0${text}`),
      MAPS,
    ),
    'hammer4',
    COMPILED,
  ).cursor;

describe('with maps', () => {
  for (const [text, expected] of [
    ['buoy', 'Used by 3 entities in 3 maps.'],
    ['Floating', 'Used by 4 entities in 3 maps.'],
    ['gull', 'No map uses it.'],
    ['depth', 'Used by 2 entities in 1 map.'],
    ['1 : "Green"', 'Used by 1 entity in 1 map.'],
    ['0 : "Red"', 'No map uses it.'],
    ['1 : "Lit"', 'Used by 2 entities in 2 maps.'],
    ['2 : "Loud"', 'Used by 1 entity in 1 map.'],
    ['Sink', 'Used by 1 connection in 1 map.'],
    ['OnSunk', 'Used by 1 connection in 1 map.'],
  ]) {
    it(`hover says how often they use ${text}`, () =>
      assert.equal(hover(cursorAt(text)).markdown.split('\n').at(-1), expected));
  }

  it('Find References reaches into the text maps', () => {
    const inMaps = (text) =>
      references(cursorAt(text), true)
        .filter(({ path }) => path.includes('/maps/'))
        .map(({ path, range }) => `${path.split('/').at(-1)}:${range.start.line + 1}`);
    assert.deepEqual(inMaps('buoy'), ['a.map:2', 'b.vmf:3']);
    assert.deepEqual(inMaps('depth'), ['a.map:3', 'a.map:9']);
    assert.deepEqual(inMaps('Floating'), []);
  });

  it('a rename says how many entities keep the old name', () => {
    assert.match(
      leftInMaps(cursorAt('depth'), 'draught'),
      /^2 entities in 1 map still use the old name 'depth'/,
    );
    assert.equal(leftInMaps(cursorAt('Floating'), 'Afloat'), undefined);
    assert.equal(leftInMaps(cursorAt('gull'), 'tern'), undefined);
  });
});
