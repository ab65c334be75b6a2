import assert from 'node:assert/strict';
import { defaultsOf } from '../../../server/src/appearance/defaults';
import { evaluate } from '../../../server/src/appearance/evaluate';
import { EvaluationError } from '../../../server/src/appearance/expression-values';
import { shownModel } from '../../../server/src/appearance/shown-model';
import { resolveClass } from '../../../server/src/model/classes/inheritance';
import { fixture } from '../../support/fixture';

const resolve = (text, target) => fixture(text, target).cursor.resolved;
const bits = (resolved) =>
  resolved.members.get('spawnflags').options.map(({ node }) => Number(node.value.text));

describe('inheritance', () => {
  const twoBases =
    '@BaseClass = A [ k(integer) : "K" : 1 ]\n@BaseClass = B [ k(integer) : "K" : 2 ]\n@PointClass base(A, B) = c$0 []';
  const flags =
    '@BaseClass = A [ spawnflags(flags) = [ 1 : "a" : 0  2 : "b" : 0  4 : "c" : 0 ] ]\n@PointClass base(A) = c$0 [ spawnflags(flags) = [ 2 : "own" : 1 ] ]';

  it('lets the later base win in Hammer 4', () =>
    assert.equal(resolve(twoBases, 'hammer4').members.get('k').owner, 'B'));
  it('lets the earlier base win in TrenchBroom', () =>
    assert.equal(resolve(twoBases, 'trenchbroom').members.get('k').owner, 'A'));
  it('merges flags by bit in TrenchBroom', () =>
    assert.deepEqual(bits(resolve(flags, 'trenchbroom')), [1, 2, 4]));
  it('loses flags from the first overlap in Hammer 4', () =>
    assert.deepEqual(bits(resolve(flags, 'hammer4')), [2, 1]));

  it('leaves out what noinherit() and remove_key name', () => {
    const base = '@BaseClass = A [\na(string)\nb(string)\n]\n';
    assert.deepEqual(
      [
        ...resolve(
          `${base}@PointClass base(A) noinherit(key, a) = c$0 []`,
          'hammeraddons',
        ).members.keys(),
      ],
      ['b'],
    );
    assert.deepEqual(
      [...resolve(`${base}@PointClass base(A) = c$0 [ b(remove_key) ]`, 'source2').members.keys()],
      ['a'],
    );
  });
});

describe('an expression', () => {
  const keys = new Map([
    ['spawnflags', '6'],
    ['name', 'big_box'],
    ['zero', '0'],
  ]);
  const valueOf = (text) =>
    evaluate(
      resolve(`@PointClass model((${text})) = a$0 []`, 'trenchbroom').item.node.helpers[0]
        .expression,
      (name) => keys.get(name) ?? '',
    );

  for (const [text, expected] of [
    ['spawnflags & 2', 2],
    ['spawnflags & 2 == 2', 0],
    ['(spawnflags & 2) == 2', true],
    ['spawnflags == 6', true],
    ['spawnflags + "1"', '61'],
    ['spawnflags + 1', 7],
    ['absent == 0', true],
    ['zero -> "set"', 'set'],
    ['absent -> "set"', undefined],
    ['{{ false -> 1, 0 -> 2, 3 }}', 3],
    ['name[0..3]', 'big_'],
    ['name[-1, 4..]', 'xbox'],
    ['[1..3][1]', 2],
    ['{ a: 1, a: 2 }["a"]', 1],
    ['1 << 33', 2 ** 33],
    ['"10" < "9"', true],
    ['false && name - 1', false],
  ]) {
    it(`${text} gives ${expected}`, () => assert.equal(valueOf(text), expected));
  }

  for (const text of ['name - 1', '!name', '[1][3]', '[0..1000000000]'])
    it(`${text} fails`, () => assert.throws(() => valueOf(text), EvaluationError));

  it("falls back to a base's model, and converts the fields", () => {
    const resolved = resolve(
      '@BaseClass model({ path: ":a.mdl", skin: "-2", frame: 1.9, scale: [absent, "1 2 3"] }) = A []\n@PointClass base(A) model(false -> "b") = c$0 []',
      'trenchbroom',
    );
    assert.deepEqual(shownModel(resolved, defaultsOf(resolved)).model, {
      path: 'a.mdl',
      skin: 0,
      frame: 1,
      body: undefined,
      frameName: undefined,
      scale: [1, 2, 3],
      hasScale: true,
    });
  });
});

it('a patch keeps its class where a second base() replaces the first', () => {
  const { workspace, path } = fixture(
    '@BaseClass = A [ a(string) ]\n@BaseClass = B [ b(string) ]\n@PointClass = c [ c(string) ]\n@ExtendClass base(A) base(B) = c []',
    'trenchbroom',
  );
  const load = workspace.mainLoad(path);
  assert.deepEqual([...resolveClass(load, load.entries.at(-1)).members.keys()], ['c', 'b']);
});
