import assert from 'node:assert/strict';
import { Bundle } from '../../server/src/bundle/bundle';
import { recordsOf } from '../../server/src/diff/describe';
import { diff, obstacleTo } from '../../server/src/diff/index';
import { fixture, ROOT } from '../support/fixture';
import { entity, vmfEntity, withMaps } from '../support/games/maps';

function compare(old, now, maps?) {
  const source = `//- old.fgd\n${old}\n//- new.fgd\n${now}`;
  const { workspace, path } = fixture(maps ? withMaps(source, maps) : source, 'hammer4');
  const bundles = ['old', 'new'].map(
    (name) => new Bundle(workspace, { paths: [`${ROOT}/${name}.fgd`] }),
  );
  return { bundles, game: workspace.games.of(path) };
}

/** A breaking change starts with `!`. */
function changes(old, now, withMapsOf?) {
  const { bundles, game } = compare(old, now, withMapsOf);
  return recordsOf(diff(...bundles), game).map(
    ({ breaking, message }) => `${breaking ? '!' : ''}${message}`,
  );
}

const buoy = (members) => `@PointClass = buoy [ ${members} ]`;
const flags = (list) => `spawnflags(flags) = [ ${list} ]`;
const choices = (list) => `paint(choices) : "Paint" : 0 = [ ${list} ]`;

describe('the difference between two FGDs', () => {
  for (const [old, now, ...expected] of [
    ['a(float)', 'b(float)', "!buoy: The key 'a' was removed.", "buoy: The key 'b' was added."],
    [
      'input A(void) output B(void)',
      '',
      "!buoy: The input 'A' was removed.",
      "!buoy: The output 'B' was removed.",
    ],
    [flags('0 : "A" : 0'), flags(''), "buoy: The flag 0 (A) of 'spawnflags' was removed."],
    [
      flags('0 : "A" : 0'),
      flags('4 : "A" : 0'),
      "buoy: The flag 0 (A) of 'spawnflags' moved to 4.",
    ],
    [
      flags('4 : "A" : 0'),
      flags('0 : "A" : 0'),
      "!buoy: The flag 4 (A) of 'spawnflags' moved to 0.",
    ],
    [choices('0 : "A"'), choices(''), "!buoy: The choice '0' (A) of 'paint' was removed."],
    ['a(float)', 'a(integer)', "!buoy: The type of the key 'a' changed from 'float' to 'integer'."],
    ['a(string)', 'a(vector)', "!buoy: The type of the key 'a' changed from 'string' to 'vector'."],
    ['a(integer)', 'a(float)', "buoy: The type of the key 'a' changed from 'integer' to 'float'."],
    [
      'input A(float)',
      'input A(void)',
      "!buoy: The type of the input 'A' changed from 'float' to 'void'.",
    ],
    [
      'a(integer) : "A" : 1',
      'a(integer) : "A" : 2',
      "buoy: The default of the key 'a' changed from '1' to '2'.",
    ],
    [
      flags('1 : "Lit" : 0'),
      flags('4 : "Lit" : 0'),
      "!buoy: The flag 1 (Lit) of 'spawnflags' moved to 4.",
    ],
    [
      flags('1 : "Lit" : 0'),
      flags('1 : "Lit" : 1'),
      "buoy: The flag 1 (Lit) of 'spawnflags' now starts ticked.",
    ],
    [
      flags('1 : "Lit" : 0 2 : "Loud" : 0'),
      flags('1 : "Loud" : 0'),
      "!buoy: The flag 1 (Lit) of 'spawnflags' was removed.",
      "!buoy: The flag 2 (Loud) of 'spawnflags' moved to 1.",
    ],
    [
      flags('1 : "X" : 0'),
      flags('1 : "Silent" : 0 4 : "X" : 0'),
      "!buoy: The flag 1 (X) of 'spawnflags' moved to 4.",
      "buoy: The flag 1 (Silent) of 'spawnflags' was added.",
    ],
    [
      flags('1 : "Unused" : 0'),
      flags('1 : "Silent" : 0 4 : "Unused" : 0'),
      "buoy: The flag 4 (Unused) of 'spawnflags' was added.",
    ],
    [
      choices('0 : "Red" 1 : "Green"'),
      choices('0 : "Red" 2 : "Blue"'),
      "!buoy: The choice '1' (Green) of 'paint' was removed.",
      "buoy: The choice '2' (Blue) of 'paint' was added.",
    ],
  ]) {
    it(`of ${old} and ${now || 'nothing'}`, () =>
      assert.deepEqual(changes(buoy(old), buoy(now)), expected));
  }

  it('lists classes that come, go or change their kind', () => {
    assert.deepEqual(
      changes('@PointClass = a []\n@PointClass = b []', '@SolidClass = b []\n@PointClass = c []'),
      [
        '!a: The class was removed.',
        '!b: It was a point class, and is now a solid class.',
        'c: The class was added.',
      ],
    );
  });

  it('is none for wording, order, spelling of numbers, or a member that moves to an included base', () => {
    const old = buoy(`a(float) : "A" : "1" b(string) ${flags('1 : "Lit" : 0 2 : "Loud" : 0')}`);
    const now = `@include "b.fgd"\n@PointClass base(B) = buoy : "New" [ ${flags('2 : "Noisy" : 0 1 : "Lit" : 0')} a(FLOAT) : "Other" : "1.0" ]\n//- b.fgd\n@BaseClass = B [ b(string) ]`;
    assert.deepEqual(changes(old, now), []);
  });

  it('names a change in a base once, with the classes that it reaches', () => {
    const heirs =
      '@BaseClass base(Root) = Mid []\n@PointClass base(Mid) = a []\n@PointClass base(Root) = b []\n@PointClass base(Root) = own [ k(float) ]';
    assert.deepEqual(
      changes(`@BaseClass = Root [ k(float) ]\n${heirs}`, `@BaseClass = Root []\n${heirs}`),
      ["!Root: The key 'k' was removed. It reaches 2 classes: a and b."],
    );
  });

  it('names the class that stops inheriting a base', () => {
    const base = '@BaseClass = B [ k(float) ]\n';
    assert.deepEqual(changes(`${base}@PointClass base(B) = a []`, `${base}@PointClass = a []`), [
      "!a: The key 'k' was removed.",
    ]);
  });

  it('compares the bases of a missing include by their names', () => {
    const withBases = (names) =>
      `@include "gone.fgd"\n@BaseClass base(${names}) = Mid []\n@PointClass base(Mid) = a []`;
    assert.deepEqual(changes(withBases('Named, Kept'), withBases('Kept, Turned')), [
      "!Mid: The base 'Named', whose members are not known, was removed. It reaches 1 class: a.",
      "Mid: The base 'Turned', whose members are not known, was added. It reaches 1 class: a.",
    ]);
    const moved = '@include "gone.fgd"\n@BaseClass = Mid []\n@PointClass base(Mid, Named) = a []';
    assert.deepEqual(changes(withBases('Named'), moved), []);
  });

  it('is none for a dropped base that no file could hold', () =>
    assert.deepEqual(changes('@PointClass base(Gone) = a []', '@PointClass = a []'), []));

  it('counts what each breaking change hits in the maps', () => {
    const maps = {
      'a.map': entity('buoy', { a: 1, spawnflags: 2 }) + entity('buoy', { a: 1.5, spawnflags: 3 }),
      'b.vmf': vmfEntity('buoy', { a: 2.5 }, [['OnSunk', 'x,y,,0,-1']]),
    };
    const old = buoy(`a(float) b(float) ${flags('1 : "Lit" : 0')} output OnSunk(void)`);
    assert.deepEqual(
      changes(old, buoy(`a(integer) ${flags('4 : "Lit" : 0')}`), maps).map(
        (line) => line.split('. ')[1],
      ),
      [
        'It hits 2 entities in 2 maps, first in a.map:8.',
        'It hits no map.',
        'It hits 1 entity in 1 map, first in a.map:9.',
        'It hits 1 connection in 1 map, first in b.vmf:7.',
      ],
    );
  });

  it('does not vouch for a map that could not be read', () => {
    const [line] = changes(buoy('a(float)'), buoy(''), { 'a.map': entity('buoy').slice(0, -3) });
    assert.match(line, /It hits no map that could be read\. 1 map file was not read: 'a.map'\.$/);
  });

  it('cannot be told when only one of them lacks an include', () => {
    const lacking = `@include "gone.fgd"\n${buoy('')}`;
    assert.match(
      obstacleTo(...compare(lacking, buoy('')).bundles),
      /^The old FGD includes 'gone.fgd'/,
    );
    assert.equal(obstacleTo(...compare(lacking, lacking).bundles), undefined);
  });
});

describe('the number of a flag in a diff', () => {
  it('is read through invisible characters', () => {
    const marked = buoy(flags('\u202d256\u202c : "Lit" : 0'));
    assert.deepEqual(changes(buoy(flags('256 : "Lit" : 0')), marked), []);
    assert.deepEqual(changes(buoy(flags('2 : "Lit" : 0')), marked), [
      "!buoy: The flag 2 (Lit) of 'spawnflags' moved to 256.",
    ]);
  });

  it('is shown as written if it is not a number', () =>
    assert.deepEqual(changes(buoy(flags('2 : "Lit" : 0')), buoy(flags('"two" : "Lit" : 0'))), [
      "!buoy: The flag 2 (Lit) of 'spawnflags' moved to 'two'.",
    ]));
});

describe('a removed and an added class', () => {
  const point = (name, members, text = '') => `@PointClass = ${name} : "${text}" [ ${members} ]\n`;
  const guesses = (old, now) => changes(old, now).filter((line) => line.includes('renamed'));

  it('are probably a rename if they have the same members, which still breaks maps', () => {
    const { bundles } = compare(
      point('buoy', 'a(float) b(string)'),
      point('float', 'b(string) a(float)'),
    );
    assert.deepEqual(
      diff(...bundles).map(({ change, breaking, text }) => [change, breaking, text]),
      [
        ['removed', true, "The class was removed. It was probably renamed to 'float'."],
        ['added', false, 'The class was added.'],
      ],
    );
  });

  it('are told apart by their descriptions where several have those members', () => {
    const old = point('red', 'a(float)', 'Red') + point('green', 'a(float)', 'Green');
    assert.deepEqual(guesses(old, point('port', 'a(float)', 'Red')), [
      "!red: The class was removed. It was probably renamed to 'port'.",
    ]);
    assert.deepEqual(guesses(old, point('port', 'a(float)', 'Port')), []);
  });

  it('are not a rename with other members, another role, or nothing to go by', () => {
    assert.deepEqual(guesses(point('a', 'k(float)'), point('b', 'k(string)')), []);
    assert.deepEqual(guesses(point('a', 'k(float)'), '@SolidClass = b [ k(float) ]'), []);
    assert.deepEqual(guesses(point('a', ''), point('b', '')), []);
  });
});
