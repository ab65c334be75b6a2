import fc from 'fast-check';
import assert from 'node:assert/strict';
import { requireDialect, TARGET_IDS } from '../../server/src/dialects/index';
import { writeDraft } from '../../server/src/import/draft/write-draft';
import { assertLoadsCleanly } from '../support/imported';
import { settings } from '../support/random';

const point = (name, rest = {}) => ({ role: 'point', name, members: [], flags: [], ...rest });
const base = (name, rest) => point(name, { role: 'base', ...rest });
const key = (name, type, rest = {}) => ({ kind: 'key', name, type, ...rest });

function written(classes, target) {
  const result = writeDraft(classes, requireDialect(target));
  assertLoadsCleanly(result.text, target);
  return result;
}

describe('a written draft', () => {
  const lamp = point('lamp', {
    description: 'A "bright" lamp.\nSee C:\\lamps',
    color: [255, 128, 0],
    box: { min: [-8, -8, 0], max: [8, 8, 16.5] },
    model: 'progs/lamp.mdl',
    members: [
      key('range', 'float', { label: 'Range', default: '2.5', description: 'How far.' }),
      key('lit', 'boolean', { label: 'Lit', default: '1' }),
      { kind: 'input', name: 'Dim', type: 'float' },
    ],
    flags: [{ bit: 1, caption: 'Start off', description: 'Waits for a trigger.' }],
  });

  it("has TrenchBroom's model helper, types and help for flags", () => {
    assert.deepEqual(written([lamp], 'trenchbroom'), {
      losses: [],
      text: `@PointClass color(255 128 0) size(-8 -8 0, 8 8 16.5) model({ "path": "progs/lamp.mdl" }) = lamp : "A 'bright' lamp. See C:/lamps"
[
	range(float) : "Range" : "2.5" : "How far."
	lit(choices) : "Lit" : 1 =
	[
		0 : "No"
		1 : "Yes"
	]
	input Dim(float)
	spawnflags(flags) =
	[
		1 : "Start off" : 0 : "Waits for a trigger."
	]
]
`,
    });
  });

  it('describes its flags in the class for Hammer 4', () => {
    assert.match(
      written([lamp], 'hammer4').text,
      /8 8 17\) studio\("progs\/lamp.mdl"\) = lamp : ".*lamps\.\\nStart off: Waits for a trigger\."/,
    );
  });

  it('says once that an editor has no inputs', () => {
    assert.deepEqual(written([lamp], 'jack').losses, [
      'J.A.C.K. has no inputs or outputs, so the FGD lacks 1 member.',
    ]);
  });

  it('keeps the flags of several bases in Hammer 4', () => {
    const classes = [
      base('Skill', { flags: [{ bit: 256, caption: 'Not on easy' }] }),
      base('Monster', { flags: [{ bit: 1, caption: 'Ambush' }] }),
      point('ogre', { bases: ['Skill', 'Monster'] }),
    ];
    assert.match(written(classes, 'hammer4').text, /= ogre\n[^]*256 : "Not on easy"/);
    assert.match(written(classes, 'trenchbroom').text, /= ogre \[\]/);
  });

  it('names a default that the key cannot hold in its description', () => {
    const members = [key('speed', 'float', { default: 'fast', description: 'Its pace' })];
    assert.match(
      written([point('cart', { members })], 'trenchbroom').text,
      /speed\(float\) : "speed" : : "Its pace\. Default: fast"/,
    );
  });

  it('stays within the number of keys that Hammer 4 shows', () => {
    const members = Array.from({ length: 128 }, (_, index) => key(`k${index}`, 'string'));
    const cart = point('cart', { bases: ['Many'], members: [key('own', 'string')] });
    assert.deepEqual(written([base('Many', { members }), cart], 'hammer4').losses, [
      "'cart' has more keys than Hammer 4 shows, so it lacks 'k127'.",
    ]);
  });

  it('counts the key of the flags among those', () => {
    const members = Array.from({ length: 128 }, (_, index) => key(`k${index}`, 'string'));
    const cart = point('cart', { members, flags: [{ bit: 1, caption: 'Parked' }] });
    assert.match(written([cart], 'hammer4').losses.join(), /so it lacks 'k127'\.$/);
  });

  it('leaves out an input that has the name of a key, for TrenchBroom', () => {
    const members = [key('Dim', 'float'), { kind: 'input', name: 'Dim', type: 'float' }];
    const { text, losses } = written([point('cart', { members })], 'trenchbroom');
    assert.doesNotMatch(text, /input/);
    assert.match(losses.join(), /lacks the input or output 'Dim'\.$/);
  });

  it('names the class in which conversion lost something', () => {
    const cart = point('cart', { members: [key('word', 'string', { default: 'x'.repeat(200) })] });
    const { losses } = written([lamp, cart, point('z')], 'hammer4');
    assert.match(losses.join(), /^In 'cart': The default of 'word' is dropped/);
  });

  it("leaves out a flag past TrenchBroom's checkboxes, and says so", () => {
    const kite = point('kite', { flags: [23, 24].map((n) => ({ bit: 2 ** n, caption: `F${n}` })) });
    const { text, losses } = written([kite], 'trenchbroom');
    assert.deepEqual([text.match(/F\d+/g), losses.length], [['F23'], 1]);
    assert.deepEqual(written([kite], 'jack').text.match(/F\d+/g), ['F23', 'F24']);
  });

  it('leaves out a list that TrenchBroom would cut, and says so', () => {
    const list = (value) => ({ choices: [{ value, caption: 'A' }] });
    const members = [key('cut', 'string', list('a:b')), key('whole', 'string', list('ab'))];
    const { text, losses } = written([point('shed', { members })], 'trenchbroom');
    assert.deepEqual(
      [text.match(/\w+\(\w+\)/g), losses.length],
      [['cut(string)', 'whole(choices)'], 1],
    );
  });

  const pick = fc.constantFrom;
  const scrap = fc.oneof(
    pick(...'"\\\n\r\0\x1a\x7f\x85\xa0\ufeff\u200b\u2028\ud800“é語😀 \'+[]:'.split('')),
    pick('\\n', '//', '/*', '\n@PointClass ', 'two words ', '1', '0.5', '-1', '1 2 3', '300 0 0'),
    pick('1e99', '3000000000', 'a.mdl', 'x'.repeat(1021), 'я '.repeat(3000), 'fgd-disable'),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const text = fc.array(scrap, { maxLength: 4 }).map((parts) => parts.join(''));
  const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
  const member = fc.record({
    kind: pick('key', 'key', 'key', 'input', 'output'),
    name: pick('a', 'A', 'target', 'model', 'spawnflags', 'key', 'input', 'report', 'k'.repeat(40)),
    type: pick(
      ...'string integer float boolean vector angle color255 studio sound void'.split(' '),
      'target_destination',
    ),
    label: maybe(text),
    default: maybe(text),
    description: maybe(text),
    choices: maybe(fc.array(fc.record({ value: text, caption: text }), { maxLength: 3 })),
  });
  const triple = (part) => fc.tuple(part, part, part);
  const corner = triple(pick(-16, 0, 0.25, 32, 1e30));
  const body = fc.record({
    description: maybe(text),
    model: maybe(text),
    color: maybe(triple(pick(0, 1, 255))),
    box: maybe(fc.record({ min: corner, max: corner })),
    members: fc.array(member, { maxLength: 4 }),
    flags: fc.array(
      fc.record({ bit: pick(1, 2, 2 ** 24, 2 ** 31), caption: text, description: maybe(text) }),
      { maxLength: 3 },
    ),
  });

  for (const target of TARGET_IDS)
    it(`loads cleanly in ${target}, whatever its texts are`, () => {
      fc.assert(
        fc.property(body, body, body, pick('point', 'solid'), (first, second, own, role) => {
          const cart = point('Cart', { ...own, role, bases: ['One', 'Two'] });
          written([base('One', first), base('Two', second), cart], target);
        }),
        settings(150),
      );
    });
});
