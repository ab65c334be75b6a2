import assert from 'node:assert/strict';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { applyEdits } from '../../../server/src/syntax/lines';
import { expectDiagnostics, fixture } from '../../support/fixture';

const body = (...lines) => `@PointClass = a\n[\n\t${lines.join('\n\t')}\n]\n`;
const model = (expression) =>
  `@PointClass model(${expression}) = a [ spawnflags(flags) = [ 1 : "A" : 0 ] ]`;

describe('text that only looks like a mistake', () => {
  for (const [target, text] of [
    ['hammer4', body('k(sound) : "L" : "my own sounds/big door one.wav"')],
    ['hammer4', body('message(string) : "L" : "Press the button to open the door."')],
    ['hammer4', body('k(string) : "\u200fL\u200e" : "\x01Hello"')],
    ['hammer4', body('k(integer) : "L" : -2147483648', 'f(flags) = [ 2147483648 : "A" : 0 ]')],
    [
      'hammer4',
      body('s1(sound) : "Sound"', 's2(sound) : "Sound"', 'a(string) : "--"', 'b(string) : "--"'),
    ],
    ['hammer3', `${body()}\x1a`],
    ['hammer4', '@PointClass = Pump []'],
    ['jack', '@PointClass = a : "A" : "https://example.com/a b c" []'],
    ['hammeraddons', body('k[L4D3, MYMOD](string) : "L"')],
    ['trenchbroom', body('target(string) : "With no target types, it is a link"')],
    ['trenchbroom', model('{{ spawnflags & 1 == 1 -> "a", "b" }}')],
    ['trenchbroom', model('{{ spawnflags & 1 -> {{ angle -> "a" }}, spawnflags & 1 -> "b" }}')],
    ['trenchbroom', model('{{ false -> "a" + 1 }}')],
  ]) {
    it(`passes for ${target}: ${JSON.stringify(text)}`, () => expectDiagnostics(text, [], target));
  }
});

describe('matters of taste', () => {
  it('are hints', () =>
    expectDiagnostics(
      body(
        'wait(choices) : "W" : «4» = [ -1 : "Never"  0 : "At once" ]',
        'v(vector) : "V" : «"1 2 3 4"»',
      ),
      [/^hint default-type/, /^hint default-type/],
    ));

  it('give a TrenchBroom file one warning for its order, whose fix orders all of it', () => {
    const text =
      '@PointClass base(«A») = a []\n@PointClass base(«B») = b []\n@BaseClass = A []\n@BaseClass = B []\n';
    const [first] = expectDiagnostics(
      text,
      [/^warning base-order/, /^hint base-order/],
      'trenchbroom',
    );
    expectDiagnostics(
      applyEdits(text.replace(/[«»]/g, ''), first.fixes()[0].edits),
      [],
      'trenchbroom',
    );
    expectDiagnostics(text, [/^error base-order/, /^error base-order/], 'trenchbroom,hammer4');
  });
});

describe('a base that nothing uses', () => {
  const codes = (text) => {
    const { workspace, path } = fixture(text);
    return diagnose(workspace, path).map(({ code }) => code);
  };

  it('is faded', () => {
    const [found] = expectDiagnostics('@BaseClass = «A» []', [/^hint unused-base/]);
    assert.equal(found.fades, true);
  });
  it('is not reported in a file that is included', () =>
    assert.deepEqual(codes('@BaseClass = A []\n//- mod.fgd\n@include "main.fgd"'), []));
  it('is not reported in a file that is preloaded', () =>
    assert.deepEqual(
      codes(
        '@BaseClass = A []\n//- mod/a.fgd\n\n//- mod/fgdconfig.json\n{ "preload": ["../main.fgd"] }',
      ),
      [],
    ));
  it('is not reported beside a typo that may mean it', () =>
    assert.deepEqual(codes('@BaseClass = Hinged []\n@SolidClass base(Hnged) = gate []'), [
      'undefined-base',
    ]));
});

describe("an editor's strict reader", () => {
  it('withdraws a refusal that would not happen', () =>
    expectDiagnostics(
      body('k(string) : «10»'),
      [/^warning quoting: .*Hammer 4 loads it/],
      'hammer4',
    ));
  it('adds a refusal that no rule explains', () =>
    expectDiagnostics(
      '@PointClass sphere(angle«;») = a []',
      [/^error refused-syntax: .*hangs/],
      'hammer4',
    ));
  it('leaves a misspelled base with one message', () =>
    expectDiagnostics(
      '@BaseClass = Item []\n@PointClass base(«Item;») = a []',
      [/^error undefined-base/],
      'hammer4',
    ));
  it('stays silent about a rule that is turned off', () =>
    expectDiagnostics(body('k(float) : "L" : 0.5 // fgd-disable-line quoting'), [], 'hammer4'));
});
