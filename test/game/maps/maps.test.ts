import fc from 'fast-check';
import assert from 'node:assert/strict';
import { finish } from '../../../server/src/base/steps';
import { BadFile } from '../../../server/src/game/bytes';
import { EntityText } from '../../../server/src/game/maps/formats/entity-text';
import { pairOf } from '../../../server/src/game/maps/map-entity';
import { readMap } from '../../../server/src/game/maps/read-map';
import { ROOT } from '../../support/fixture';
import { concat } from '../../support/games/binary';
import { binaryMapFixture, bsp, entity, MAPS, vmfEntity } from '../../support/games/maps';
import { memoryHost } from '../../support/memory-host';
import { damage, settings } from '../../support/random';

function read(name, content) {
  return finish(readMap(memoryHost(new Map([[`/${name}`, concat(content)]])), `/${name}`));
}

const written = (pairs) => pairs.map(({ key, value }) => `${key}=${value}`).join(' ');

function gameWith(maps) {
  const { workspace, path } = binaryMapFixture(' ', maps);
  return workspace.games.of(path);
}

describe('reading a map', () => {
  for (const [name, content] of Object.entries(MAPS)) {
    it(`finds the entities of ${name}, and nothing of its geometry`, () => {
      assert.deepEqual(
        read(name, content)
          .map(({ keys }) => written(keys))
          .sort(),
        ['classname=buoy depth=4', 'classname=worldspawn'],
      );
    });
  }

  it('gives each key its place, also after a value of several lines', () => {
    const [{ keys }] = read('a.map', '// x\n{\n"classname" "a"\n"text" "1\n2"\n\t "last" "3"\n}');
    assert.deepEqual(
      keys.map(({ line, character }) => [line, character]),
      [
        [2, 1],
        [3, 1],
        [5, 3],
      ],
    );
  });

  it('takes an escaped quote as text, but not the backslash that ends a path', () => {
    const [{ keys }] = read('a.map', entity('a', { say: 'a \\"b\\" c', wad: 'c:\\', next: '}' }));
    assert.equal(written(keys), 'classname=a say=a \\"b\\" c wad=c:\\ next=}');
  });

  it('reads a value in UTF-8 and in Windows-1252 alike', () => {
    for (const encoding of ['utf8', 'latin1']) {
      const [{ keys }] = read('a.map', Buffer.from(entity('a', { say: 'café' }), encoding));
      assert.equal(written(keys), 'classname=a say=café');
    }
  });

  it('reads the curly quotes of Windows-1252', () => {
    const [{ keys }] = read('a.map', Buffer.from(entity('a', { say: '\x93hi\x94' }), 'latin1'));
    assert.equal(written(keys), 'classname=a say=“hi”');
  });

  it('counts the outputs that an entity lump stores as keys as connections', () => {
    const keys = { OnA: 'b,Kill,,0,-1', OnB: 'b\x1bSay\x1b1,2\x1b0\x1b1', note: 'a,b,c,d,e' };
    const [first] = read('a.bsp', bsp('VBSP', 8, entity('a', keys)));
    assert.deepEqual(
      first.connections.map(({ key }) => key),
      ['OnA', 'OnB'],
    );
    assert.equal(written(first.keys), 'classname=a note=a,b,c,d,e');
  });

  it('gives the same entities and places wherever the text is cut into pieces', () => {
    const lines = (MAPS['quake3.map'] + entity('sign', { text: 'a\n\n}\nb', last: 1 })).split(/^/m);
    const entitiesOf = (pieces) => {
      const text = new EntityText('/a.map', false);
      for (const piece of pieces) text.push(piece);
      return text.finish();
    };
    const whole = entitiesOf([lines.join('')]);
    assert.deepEqual(entitiesOf(lines), whole);
    for (let cut = 1; cut < lines.length; cut++)
      assert.deepEqual(
        entitiesOf([lines.slice(0, cut).join(''), lines.slice(cut).join('')]),
        whole,
      );
  });

  it('reads a map of several pieces to its end', () => {
    const entities = read('a.map', MAPS['quake.map'].repeat(20_000));
    const lines = MAPS['quake.map'].split('\n').length - 1;
    assert.deepEqual(
      [entities.length, entities.at(-1).className.line],
      [40_000, 20_000 * lines - 3],
    );
  });

  for (const [name, content, message] of [
    ['cut.map', MAPS['quake.map'].slice(0, -8), /cut short/],
    ['cut.vmf', MAPS['source.vmf'].slice(0, -8), /cut short/],
    ['cut.bsp', MAPS['quake.bsp'].subarray(0, 80), /cut short/],
    ['script.js.map', '{"version":3,"sources":["a.ts"],"mappings":"AAAA"}', /is not a map/],
    ['linker.map', 'Archive member included\n\n.text 0x1000', /is not a map/],
    ['picture.bsp', 'GIF89a'.padEnd(99), /is not a map/],
    ['deep.map', `{\n"classname" "a"\n${'{\n'.repeat(99)}`, /damaged/],
  ]) {
    it(`says what is wrong with ${name}`, () => assert.match(read(name, content).message, message));
  }

  for (const [name, content] of Object.entries(MAPS)) {
    it(`gives entities or a message for a damaged ${name}`, () => {
      const property = fc.property(damage(concat(content)), (bytes) => {
        const result = read(name, bytes);
        assert.ok(
          result instanceof BadFile ||
            result.every(({ keys, className }) => keys.includes(className)),
        );
      });
      fc.assert(property, settings(200));
    });
  }

  it('gives entities or a message for any run of its own tokens', () => {
    const token = fc.constantFrom(
      ...'{ } " \\ // ( entity solid connections'.split(' '),
      '"classname"',
      ' ',
      '\n',
    );
    const property = fc.property(
      fc.array(token, { size: 'large' }),
      fc.constantFrom('a.map', 'a.vmf'),
      (tokens, name) => {
        const result = read(name, tokens.join(''));
        assert.ok(result instanceof BadFile || Array.isArray(result));
      },
    );
    fc.assert(property, settings(1000));
  });
});

describe("a game's maps", () => {
  it('are still read beside a bad one, which costs one message', () => {
    const { maps, problems } = gameWith({
      'a.map': MAPS['quake.map'].slice(0, -8),
      'b.map': MAPS['quake.map'],
    });
    assert.deepEqual(
      problems.map(({ message }) => message),
      ["'a.map' is cut short or damaged. It is left out of the maps."],
    );
    assert.equal(maps.usesOfClasses(['BUOY']).length, 1);
  });

  it('count neither an autosave nor a map that was compiled from one of them', () => {
    const at = (origin) => entity('buoy', { origin });
    const { maps } = gameWith({
      'a.map': at('1 2 3'),
      'autosave/a.1.map': at('1 2 3'),
      'built/a.bsp': bsp(29, 4, at('1 2 3')),
      'other/a.bsp': bsp(29, 4, at('7 8 9')),
    });
    assert.deepEqual(maps.paths, [`${ROOT}/maps/a.map`, `${ROOT}/maps/other/a.bsp`]);
  });

  it('lead each connection to the classes of its target', () => {
    const targets = ['!self', 'GATE1', 'gate*', 'lamp', '!activator', 'nobody', 'later'];
    const { maps } = gameWith({
      'a.vmf':
        vmfEntity('relay', {}, [
          ...targets.map((target, index) => ['OnA', `${target},In${index},,0,-1`]),
          ['OnA', 'gate1,,,0,-1'],
          ['OnA', 'gate1,instance:a;In,,0,-1'],
          ['OnA', '!activator,AddOutput,targetname later,0,-1'],
        ]) +
        vmfEntity('door', { targetname: 'gate1' }) +
        vmfEntity('lamp', { targetname: 'gate2' }) +
        vmfEntity('lamp', { targetname: 'later' }),
    });
    const inputs = [...maps.connections.values()].filter(({ kind }) => kind === 'input');
    assert.deepEqual(
      inputs.map(({ name, classes }) => `${name} ${classes}`),
      ['In0 relay', 'In1 door', 'In2 door,lamp', 'In3 lamp', 'Use door'],
    );
  });

  it('match each stem before a star with all the names that start with it', () => {
    const targets = ['*', 'g*', 'gate*', 'GATE1*x', 'gate12*', 'x*'];
    const { maps } = gameWith({
      'a.vmf':
        vmfEntity(
          'relay',
          {},
          targets.map((target, index) => ['OnA', `${target},In${index},,0,-1`]),
        ) +
        vmfEntity('door', { targetname: 'gate1' }) +
        vmfEntity('lamp', { targetname: 'gate' }) +
        vmfEntity('bell', { targetname: 'gong' }),
    });
    const inputs = [...maps.connections.values()].filter(({ kind }) => kind === 'input');
    assert.deepEqual(
      inputs.map(({ name, classes }) => `${name} ${classes}`),
      ['In0 bell,door,lamp', 'In1 bell,door,lamp', 'In2 door,lamp', 'In3 door'],
    );
  });

  it('give back every use of a key, with its value and its place', () => {
    const pair = fc.tuple(
      fc.constantFrom('\n', '\n\t', ' '),
      fc.constantFrom('depth', 'Depth', 'other'),
      fc.constantFrom('1', '2', ''),
    );
    const block = fc
      .tuple(fc.constantFrom('buoy', 'BUOY', 'raft', 'gull'), fc.array(pair, { maxLength: 4 }))
      .map(
        ([name, pairs]) =>
          `{ "classname" "${name}"${pairs.map(([gap, key, value]) => `${gap}"${key}" "${value}"`).join('')} }\n`,
      );
    const property = fc.property(
      fc.array(block, { minLength: 1, maxLength: 30, size: 'max' }),
      (blocks) => {
        const entities = read('a.map', blocks.join(''));
        const expected = ['raft', 'buoy']
          .flatMap((name) =>
            entities.filter(({ className }) => className.value.toLowerCase() === name),
          )
          .flatMap((one) => pairOf(one, 'depth') ?? []);
        const { maps } = gameWith({ 'a.map': blocks.join('') });
        assert.deepEqual(
          maps.usesOfMember(['raft', 'Buoy'], 'key', 'DEPTH').map((use) => use.pair),
          expected,
        );
      },
    );
    fc.assert(property, settings(100));
  });

  it('say so when a folder holds none', () => {
    assert.match(
      gameWith({ 'notes.txt': 'x' }).problems[0].message,
      /^No .map, .rmf, .jmf, .vmf, .ent or .bsp file/,
    );
  });
});
