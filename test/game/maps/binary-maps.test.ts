import fc from 'fast-check';
import assert from 'node:assert/strict';
import { finish } from '../../../server/src/base/steps';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { resolveLens } from '../../../server/src/features/display/lenses';
import { references } from '../../../server/src/features/navigation/references';
import { BadFile } from '../../../server/src/game/bytes';
import { readMap } from '../../../server/src/game/maps/read-map';
import { encodingNamed } from '../../../server/src/host/code-pages';
import { mapReportOf } from '../../../server/src/report/index';
import { concat, f32, i32, u8 } from '../../support/games/binary';
import { binaryMapFixture, bsp, entity, packedLump } from '../../support/games/maps';
import { jmf, rmf } from '../../support/games/saved-maps';
import { memoryHost } from '../../support/memory-host';
import { damage, settings } from '../../support/random';

const read = (name, bytes, codePage?) =>
  finish(readMap(memoryHost(new Map([[`/${name}`, concat(bytes)]])), `/${name}`, codePage));

/** The keys of each entity but the world. */
const placed = (entities) =>
  entities
    .filter(({ className }) => className.value !== 'worldspawn')
    .map(({ keys }) => keys.map(({ key, value }) => `${key}=${value}`).join(', '));

function changed(bytes, at, part) {
  const copy = Buffer.from(bytes);
  part.copy(copy, at);
  return copy;
}

const PATH = {
  name: 'lane',
  classname: 'stop',
  direction: 0,
  nodes: [
    { origin: [1, 0, 0], keys: { wait: 2 } },
    { origin: [2, 0, 0], name: 'pier' },
    { origin: [3, 0, 0] },
  ],
};

for (const [name, write] of [
  ['a.rmf', rmf],
  ['a.jmf', jmf],
]) {
  describe(`reading ${name}`, () => {
    const keysOf = (one, codePage?) => placed(read(name, write({ entities: [one] }), codePage))[0];

    it('gives a point entity its place, and no key that is empty or that it only has a field for', () => {
      const keys = { origin: '9 9 9', target: '', classname: 'gull', wait: 0 };
      assert.equal(
        keysOf({ classname: 'buoy', keys, origin: [0.1, -8, 1e-7] }),
        'classname=buoy, origin=0.1 -8 1e-7, wait=0',
      );
    });

    it('gives no place to the world or to an entity with brushes', () => {
      const entities = [{ classname: 'raft', brushes: 2, patches: 1, origin: [1, 2, 3] }];
      const keys = read(name, write({ world: { sky: 'dusk' }, entities })).flatMap(
        (one) => one.keys,
      );
      assert.deepEqual(keys.map(({ value }) => value).sort(), ['dusk', 'raft', 'worldspawn']);
    });

    it('reads UTF-8, Windows-1252 and the code page that is named', () => {
      const said = (say, codePage?) =>
        keysOf({ classname: 'a', brushes: 1, keys: { say } }, codePage).split('=').at(-1);
      assert.deepEqual(
        [said('\xc3\xa9'), said('\xe9'), said('\xe9', encodingNamed('windows-1251').codePage)],
        ['é', 'é', 'й'],
      );
    });

    it('makes an entity of each node of a path', () => {
      const nodesFor = (direction) =>
        placed(read(name, write({ paths: [{ ...PATH, direction }] })));
      assert.deepEqual(nodesFor(0), [
        'classname=stop, targetname=lane, target=pier, wait=2, origin=1 0 0',
        'classname=stop, targetname=pier, target=lane02, origin=2 0 0',
        'classname=stop, targetname=lane02, origin=3 0 0',
      ]);
      assert.match(nodesFor(1).at(-1), /target=lane,/);
      assert.match(nodesFor(2).at(-1), /target=pier,/);
    });

    it('reads a file of several pieces to its end', () => {
      const entities = Array.from({ length: 9000 }, (_, index) => ({
        classname: `c${index}`,
        brushes: 1,
      }));
      const bytes = write({ entities });
      assert.ok(bytes.length > 3 * 2 ** 20);
      assert.deepEqual(
        placed(read(name, bytes)),
        entities.map(({ classname }) => `classname=${classname}`),
      );
    });

    it('says that it is cut short, wherever it is cut', () => {
      const bytes = write({ paths: [PATH] });
      for (let length = 8; length < bytes.length; length++)
        assert.equal(read(name, bytes.subarray(0, length)).message, 'is cut short or damaged');
    });

    it('refuses an entity with more keys than any editor writes', () => {
      const keys = { ...Array(10_001).fill('x') };
      assert.match(read(name, write({ world: keys })).message, /damaged/);
    });

    it('refuses a path with more nodes than any editor writes', () => {
      const nodes = Array(10_001).fill({ origin: [0, 0, 0] });
      assert.match(read(name, write({ paths: [{ ...PATH, nodes }] })).message, /damaged/);
    });

    it('says that a foreign file is not a map', () => {
      for (const bytes of ['', 'IREZ\0\0\0\x01', entity('buoy'), (write === rmf ? jmf : rmf)({})])
        assert.equal(read(name, bytes).message, 'is not a map');
    });

    const WHOLE = write({
      entities: [{ classname: 'a', keys: { b: 1 }, groups: 2 }],
      paths: [PATH],
    });

    it('gives entities or a message with a huge or a negative number at any place', () => {
      for (const number of [2 ** 31 - 1, 2 ** 20, -2])
        for (let at = 0; at < WHOLE.length; at++) {
          const result = read(name, changed(WHOLE, at, i32(number)));
          assert.ok(result instanceof BadFile || result.length <= 5);
        }
    });

    it('gives entities or a message for a damaged map with groups and paths', () => {
      const property = fc.property(damage(WHOLE), (bytes) => {
        const result = read(name, bytes);
        assert.ok(result instanceof BadFile || result.every(({ className }) => className.value));
      });
      fc.assert(property, settings(1000));
    });
  });
}

describe('what an RMF or a JMF has of its own', () => {
  const raft = (more) => ({ entities: [{ classname: 'raft', brushes: 1, ...more }] });

  it("takes an RMF's spawnflags from their field, and not from an older key", () => {
    assert.deepEqual(
      [2, 0, -(2 ** 31)].flatMap((flags) =>
        placed(read('a.rmf', rmf(raft({ flags, keys: { spawnflags: 6 } })))),
      ),
      ['classname=raft, spawnflags=2', 'classname=raft', 'classname=raft, spawnflags=2147483648'],
    );
  });

  it("takes a JMF's spawnflags from its keys", () => {
    const bytes = jmf(raft({ keys: { spawnflags: 0 } }));
    assert.deepEqual(placed(read('a.jmf', bytes)), ['classname=raft, spawnflags=0']);
  });

  it('finds an entity under any depth of groups', () => {
    assert.deepEqual(placed(read('a.rmf', rmf(raft({ groups: 50_000 })))), ['classname=raft']);
  });

  it("gives a JMF's node its angles and what it fires", () => {
    const nodes = [{ origin: [1, 2, 3], angles: [0, 90, 0], fires: 'bell' }];
    assert.deepEqual(placed(read('a.jmf', jmf({ paths: [{ ...PATH, nodes }] }))), [
      'classname=stop, targetname=lane, message=bell, angles=0 90 0, origin=1 2 3',
    ]);
  });

  it('calls another version not supported', () => {
    assert.deepEqual(
      [read('a.rmf', [f32(3.7), 'RMF']).message, read('a.jmf', ['JHMF', i32(123)]).message],
      [
        'is an RMF of version 3.7, which is not supported',
        'is a JMF of version 123, which is not supported',
      ],
    );
  });
});

describe('a compressed entity lump', () => {
  const LUMP = packedLump();
  const readLump = (lump) => read('a.bsp', bsp('VBSP', 8, lump));

  it('is read whatever window its header asks for', () => {
    for (const window of [0, -1, 2 ** 31 - 1])
      assert.deepEqual(placed(readLump(changed(LUMP, 13, i32(window)))), [
        'classname=buoy, depth=4',
      ]);
  });

  for (const [fault, lump, message] of [
    ['is cut', LUMP.subarray(0, -9), /cut short/],
    ['is noise', changed(LUMP, 17, Buffer.alloc(30, 0xf0)), /damaged/],
    ['claims more than it can hold', changed(LUMP, 4, i32(2 ** 31 - 1)), /damaged/],
    ['is too large', concat('LZMA', i32(2 ** 25, 9000), u8(0x5d), Buffer.alloc(9004)), /16 MB/],
    ['has unusual parameters', changed(LUMP, 12, u8(0xe0)), /not supported/],
  ]) {
    it(`costs a message if it ${fault}`, () => assert.match(readLump(lump).message, message));
  }
});

describe('a use in a binary map', () => {
  const FGD = '@PointClass = $0buoy [ depth(float) ]';
  const saved = { entities: [{ classname: 'buoy', keys: { depth: 'deep' } }] };

  for (const [name, bytes] of Object.entries({
    'a.rmf': rmf(saved),
    'a.jmf': jmf(saved),
    'a.bsp': bsp(30, 4, entity('buoy', { depth: 'deep' })),
  })) {
    it(`is counted, and leads to no line of ${name}`, () => {
      const { workspace, path, cursor } = binaryMapFixture(FGD, { [name]: bytes });
      const [{ message, related }, other] = diagnose(workspace, path);
      assert.ok(message.endsWith(`'deep' in ${name}.`), message);
      assert.deepEqual([related, other], [[], undefined]);
      assert.deepEqual(references(cursor, false), []);
      assert.deepEqual(resolveLens(cursor, 'maps'), { title: '1 use in 1 map', places: [] });
      const { used } = mapReportOf(workspace.mainLoad(path), workspace.games.of(path).maps, String);
      assert.equal(used[0].line, null);
    });
  }

  it('comes after one that has a line', () => {
    const { workspace, path } = binaryMapFixture(FGD, {
      'a.rmf': rmf(saved),
      'b.map': entity('buoy', { depth: 'x' }),
    });
    assert.match(diagnose(workspace, path)[0].message, /such as 'x' in b\.map:3\.$/);
  });
});
