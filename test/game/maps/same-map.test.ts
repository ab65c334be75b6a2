import assert from 'node:assert/strict';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { unreadNote } from '../../../server/src/game/unread';
import { shortNames } from '../../../server/src/project/paths';
import { fgd, folderWith } from '../../support/command';
import { ROOT } from '../../support/fixture';
import { binaryMapFixture, bsp, entity, MAPS, vmfEntity } from '../../support/games/maps';
import { jmf, rmf } from '../../support/games/saved-maps';

function gameWith(maps) {
  const { workspace, path } = binaryMapFixture(' ', maps);
  return workspace.games.of(path);
}

const saved = (origin, keys = {}) => ({ entities: [{ classname: 'buoy', origin, keys }] });
const text = (origin, keys = {}) =>
  entity('worldspawn', { mapversion: 220, wad: 'a.wad' }) + entity('buoy', { origin, ...keys });
const [HERE, THERE] = [text('1 2 3'), text('7 8 9')];
const EDITED = saved([1, 2, 3], { depth: 4 });
const buoysAt = (...xs) => ({
  entities: xs.map((x) => ({ classname: 'buoy', origin: [x, 0, 0] })),
});
const textAt = (...xs) => xs.map((x) => entity('buoy', { origin: `${x} 0 0` })).join('');
const RAFT = { entities: [{ classname: 'raft', brushes: 1 }] };

describe('the files that count', () => {
  for (const [title, maps, counted] of [
    ['a source, and not its older export', { 'a.rmf': rmf(EDITED), 'A.map': HERE }, ['a.rmf']],
    ['an export that says the same', { 'a.jmf': jmf(saved([1, 2, 3])), 'a.map': HERE }, ['a.map']],
    [
      'a source whose export has a key more',
      { 'a.jmf': jmf(saved([1, 2, 3])), 'a.map': text('1 2 3', { depth: 4 }) },
      ['a.jmf'],
    ],
    [
      'one of a whole chain, in any folders',
      {
        'a.jmf': jmf(EDITED),
        'a.rmf': rmf(EDITED),
        'out/a.map': HERE,
        'x/a.bsp': bsp(30, 4, HERE),
      },
      ['a.jmf'],
    ],
    [
      'a VMF, and not its export',
      { 'a.vmf': vmfEntity('buoy', { origin: '1 2 3' }), 'a.map': HERE },
      ['a.vmf'],
    ],
    [
      'a source whose export rounds',
      { 'a.rmf': rmf(saved([0.9, 2, 3])), 'a.map': HERE },
      ['a.rmf'],
    ],
    ['a source whose export cuts', { 'a.rmf': rmf(saved([1.9, 2, 3])), 'a.map': HERE }, ['a.rmf']],
    ['a source with no point entity', { 'a.rmf': rmf(RAFT), 'a.map': entity('raft') }, ['a.rmf']],
    [
      'two such maps with other classes',
      { 'a.rmf': rmf(RAFT), 'a.map': entity('gull') },
      ['a.map', 'a.rmf'],
    ],
    [
      'two such maps in two folders',
      { 'a.rmf': rmf(RAFT), 'x/a.map': entity('raft') },
      ['x/a.map', 'a.rmf'],
    ],
    [
      'two maps with one name',
      { 'x/a.rmf': rmf(EDITED), 'y/a.map': THERE },
      ['y/a.map', 'x/a.rmf'],
    ],
    [
      'two maps with one name that share half of their places',
      { 'a.rmf': rmf(buoysAt(0, 1, 2, 3)), 'a.map': textAt(0, 1, 8, 9) },
      ['a.map', 'a.rmf'],
    ],
    [
      'a source whose export has most of its places',
      { 'a.rmf': rmf(buoysAt(0, 1, 2, 3)), 'a.map': textAt(0, 1, 2, 9) },
      ['a.rmf'],
    ],
    [
      'a second version beside a source and its export',
      { 'x/a.map': HERE, 'y/a.rmf': rmf(EDITED), 'y/a.map': HERE },
      ['x/a.map', 'y/a.rmf'],
    ],
    [
      'a source whose brush entities were given places by the compiler',
      { 'x/a.map': HERE, 'y/a.bsp': bsp(30, 4, HERE + entity('raft', { origin: '4 4 4' })) },
      ['x/a.map'],
    ],
    [
      'a source with no point entity, and not what was compiled into another folder',
      { 'x/a.map': entity('raft'), 'y/a.bsp': bsp(30, 4, entity('raft')) },
      ['x/a.map'],
    ],
    ['no backup', { 'a.rmf': rmf(EDITED), 'b.rmx': rmf(EDITED), 'c.jmx': jmf(EDITED) }, ['a.rmf']],
  ]) {
    it(`are ${title}`, () => {
      const game = gameWith(maps);
      assert.deepEqual(
        game.maps.paths,
        counted.map((name) => `${ROOT}/maps/${name}`),
      );
      assert.equal(unreadNote(game, 'maps'), undefined);
    });
  }

  it('are the export of a source that cannot be read, which is named', () => {
    const game = gameWith({ 'a.rmf': rmf(EDITED).subarray(0, 99), 'a.map': HERE });
    assert.deepEqual(game.maps.paths, [`${ROOT}/maps/a.map`]);
    assert.equal(game.problems.length, 1);
    assert.equal(unreadNote(game, 'maps'), "1 map file was not read: 'a.rmf'.");
  });
});

describe('maps with one file name', () => {
  it('get as many folders as tell them apart', () => {
    const paths = [
      '/m/x/src/a.map',
      '/m/y/src/A.map',
      '/m/z/a.map',
      '/m/b.map',
      '/c.map',
      '/C.map',
    ];
    assert.deepEqual(
      [...shortNames(paths).values()],
      ['x/src/a.map', 'y/src/A.map', 'z/a.map', 'b.map', '/c.map', '/C.map'],
    );
  });

  it('are told apart by each finding', () => {
    const { workspace, path } = binaryMapFixture(
      '@PointClass = buoy [ depth(float) ]',
      {
        'w/a.vmf': vmfEntity('buoy', { depth: 'deep' }),
        'x/a.vmf': vmfEntity('buoy', {}, [['OnSunk', 'a,B,,0,-1']]),
        'y/a.vmf': 'entity { "a" "b"',
      },
      'hammer4',
    );
    const note = "1 map file was not read: 'y/a.vmf'.";
    assert.deepEqual(
      diagnose(workspace, path)
        .map(({ message }) => message)
        .sort(),
      [
        `'buoy' has no output 'OnSunk', but 1 connection uses it, in x/a.vmf:6. ${note}`,
        "'y/a.vmf' is cut short or damaged. It is left out of the maps.",
        `The key 'depth' has the type 'float', but 1 map entity holds text in it: 'deep' in w/a.vmf:4. ${note}`,
      ],
    );
  });

  it('are told apart by the command', () => {
    const folder = folderWith({
      'old.fgd': '@PointClass = buoy []\n@PointClass = gull []\n',
      'new.fgd': '@PointClass = raft []\n',
      'maps/x/a.rmf': rmf(EDITED),
      'maps/y/a.rmf': rmf({ entities: [{ classname: 'gull' }] }),
      'maps/b.bsp': MAPS['packed.bsp'],
    });
    const { out } = fgd(folder, 'diff --maps maps old.fgd new.fgd');
    assert.match(out, /buoy: .* 2 entities in 2 maps, first in x\/a\.rmf\./);
    assert.match(out, /gull: .* 1 entity in 1 map, first in y\/a\.rmf\./);
  });
});
