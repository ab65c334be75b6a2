import assert from 'node:assert/strict';
import fc from 'fast-check';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { applyEdits } from '../../../server/src/syntax/lines';
import { expectDiagnostics, fixture } from '../../support/fixture';
import { anyTarget, settings, soundFgd } from '../../support/random';
import { BASES, errorsIn, fixed, harmfulFix, slipsOf, validClass } from '../../support/slips';

const key = (line) => `@PointClass = a\n[\n\t${line}\n]\n`;
const head = (helpers) => `@BaseClass = B []\n@PointClass base(B) ${helpers} = a []\n`;
const bases = (list) => `@BaseClass = B []\n@BaseClass = C []\n@PointClass base(${list}) = a []\n`;

/** The target, a text, and a part of what each of its quick fixes gives, the likely one first. */
const TWO_READINGS = [
  ['hammer4', key('speed(integer) : "Speed"; 100 : "Help"'), '"Speed": 100 : "Help"'],
  ['hammer4', key('speed(integer) : "Speed" : 100; "Help"'), ': 100: "Help"'],
  ['hammer4', key('k(choices) : "L" =\n[\n13. "A"\n]'), '13: "A"'],
  ['hammer4', key('input A(void) : "A"\n\t: B(string) : "B"'), '"A"\n B('],
  ['source2', key('k(string) : "L" : "a" \uff1a+ "b"'), '"a" :+', '"a" + "b"'],
  ['hammer4', key('speed(integer) ; "Speed"'), ') : "Speed"'],
  ['hammer4', key('speed(integer) : "Speed";'), '"Speed"\n'],
  ['hammer4', key('scale(string) :- "Gib Scale" : ""'), ': "Gib Scale" : ""', ':- : "Gib'],
  [
    'hammer4',
    key('angles(string) : "Yaw" "Yaw" : "0 0 0"'),
    ': "Yaw" : "0 0 0"',
    '"Yaw" : "Yaw"',
    '"Yaw" + "Yaw"',
  ],
  ['hammer4', key('k(string) : "L" "x"'), '"L" : "x"', '"L" + "x"'],
  ['hammer4', key('k(color255) "L" : : "1 2 3 4"'), ') : "L" : "1 2 3 4"', ') : "L" : : "1'],
  ['hammer4', key('k(string) "L" : : "What it is."'), ') : "L" : : "What', ') : "L" : "What'],
  ['hammer4', key('k(string) : "L" : "" : "a" "a"'), ': "" : "a"\n', '"a" + "a"'],
  ['hammer4', '@SolidClass bool Global []', 'Class = Global', '= bool_Global', 'bool = Global'],
  ['hammer4', key('k(integer) : "L" : : 100'), '"L" : 100', ': : "100"'],
  ['hammer4', key('k(integer) : 100'), '"k" : 100', ': "100"'],
  ['hammer4', key('k(string) : "L" : 0;'), '"0;"'],
  ['hammer4', key('k(string) : "L" :'), '"L"\n'],
  ['hammer4', key('k(string) : "L" : "say "hi" now"'), "'hi'"],
  ['hammer4', key('k(choices) : "L" = [ 0 : "A" l : "B" ]'), '"l" : "B"'],
  ['hammer4', key('k(flags) = [ 1 : "A" : 0 ^2 : "B" : 0 ]'), ' 4 : "B"'],
  ['hammer4', key('k(string) : "L" \uff1a: "x"'), '"L" :: "x"', '"L" : "x"'],
  ['hammer4', head('studio'), 'studio()', 'base(B) = a'],
  ['hammer4', '@PointClass base() = a []', 'Class = a'],
  ['hammer4', bases('B, C,'), 'base(B, C)'],
  ['hammer4', '@PointClass = a : "A"\n@PointClass = b []', '"A" []'],
  ['trenchbroom', key('k(string) : "L" : "x" + "Help"'), '"xHelp"', '"x" : "Help"'],
  ['trenchbroom', key('k(string) : "L" : "" : "a" +'), '"a"\n'],
  ['trenchbroom', key('k(string) : "A 5\\" nail"'), "5' nail"],
  ['trenchbroom', key('key name(string)'), '\tname(', 'key_name('],
  ['trenchbroom', head('model({{ angle -> "a", }})'), '"a" }}'],
  [
    'trenchbroom',
    '@PointClass model("a.mdl" nullify = 1) = a [ nullify(integer) ]',
    'nullify == 1',
  ],
];

/** The target, a text, and a part of what `--fix` makes of it. */
const ONE_READING = [
  ['hammer4', key('k(float) : "L" : 0.5'), '"0.5"'],
  ['hammer4', key('k(integer) "L" 5 "Help"'), ') : "L" : 5 : "Help"'],
  ['hammer4', key('k(integer) : "L" : "+5"'), '"L" : 5\n'],
  ['hammer4', key('k(string) : Label : res://a/b.ogg'), '"Label" : "res://a/b.ogg"'],
  ['hammer4', key('k(string) : "L" : "x" : "Help" :'), '"Help"\n'],
  ['hammer4', key('k(string) : "The "big" one"'), "The 'big' one"],
  ['hammer4', key('k(string) : "The \\"big\\" one"'), "The 'big' one"],
  ['hammer4', key("k(string) : 'L' : 'x'"), '"L" : "x"'],
  ['hammer4', key('k(choices) : "L" [ 0 : "A", 1 : "B" ]'), '= [ 0 : "A" 1 : "B" ]'],
  ['jack', key('k(choices) : "L" = [ 0 : "A" 1 "B" ]'), '[ 0 : "A" 1 : "B" ]'],
  [
    'hammer4',
    key('k\uff08string\uff09\uff1a"\u706f\uff1a" \uff1a \u201ca\uff1ab\u201d'),
    'k(string):"\u706f\uff1a" : "a\uff1ab"',
  ],
  [
    'hammer4',
    '@PointClass \uff1d a \u3010\n\tk(string) : \uff02L\uff02\n\u3011',
    '= a [\n\tk(string) : "L"\n]',
  ],
  ['hammer4', bases('B\uff0cC'), 'base(B,C)'],
  ['hammer4', bases('B C'), 'base(B, C)'],
  ['hammer4', head('light'), 'light()'],
  ['hammer4', '@PointClass size(1 1 1) a []', '1) = a []'],
  ['hammer4', '@PointClass = a "A" []', '= a : "A" []'],
  ['trenchbroom', key('k(string) : "L" : "a" + "b" : "Help"'), '"ab"'],
];

describe('a text with several readings', () => {
  for (const [target, text, ...readings] of TWO_READINGS) {
    it(`${JSON.stringify(text)} is left to the author, who is offered each`, () => {
      assert.equal(fixed(text, target), text);
      const { workspace, path } = fixture(text, target);
      const [found, ...others] = diagnose(workspace, path);
      assert.deepEqual(others, []);
      const results = found.fixes().map(({ edits }) => applyEdits(text, edits));
      assert.equal(results.length, readings.length, results.join('\n'));
      readings.forEach((part, index) => assert.ok(results[index].includes(part), results[index]));
    });
  }
});

describe('fixing all', () => {
  for (const [target, text, part] of ONE_READING) {
    it(`makes ${JSON.stringify(part)} of the only reading`, () => {
      const result = fixed(text, target);
      assert.ok(result.includes(part), result);
      assert.deepEqual(errorsIn(result, target), []);
    });
  }

  it('leaves a line that has a second slip', () => {
    const text = key('k(integer) : "L" 100 : "Help" : "More"');
    assert.equal(fixed(text, 'hammer4'), text);
  });

  it('leaves out the one fix that would add an error', () => {
    // With all four of these fixed, the file is clearly for TrenchBroom, which refuses the last class.
    const quoted = [1, 2, 3, 4].map(
      (n) => `@PointClass model({ "path": "a" }) = a${n} [ k(integer) : "L" : "1" ]\n`,
    );
    const text = `${quoted.join('')}@PointClass = b [ k(string) report : "L" ]\n`;
    assert.deepEqual(errorsIn(text, undefined), []);
    assert.equal(errorsIn(text.replaceAll('"1"', '1'), undefined).length, 1);
    const result = fixed(text, undefined);
    assert.notEqual(result, text);
    assert.deepEqual(errorsIn(result, undefined), []);
  });

  it('after one slip, leaves an error or gives back what the class meant', () => {
    const slipped = validClass.chain(({ target, text }) =>
      fc.record({
        target: fc.constant(target),
        text: fc.constant(text),
        slip: fc.noBias(fc.constantFrom(...slipsOf(text))),
      }),
    );
    let repaired = 0;
    fc.assert(
      fc.property(slipped, ({ target, text, slip }) => {
        assert.deepEqual(errorsIn(BASES + text, target), []);
        assert.equal(harmfulFix(text, slip, target), undefined);
        if (fixed(slip, target) !== slip) repaired++;
      }),
      settings(1500),
    );
    assert.ok(repaired > 15, String(repaired));
  });

  const loadingFgd = fc.oneof(
    fc.record({ text: soundFgd, target: anyTarget }),
    validClass.chain(({ text }) =>
      fc.record({
        text: fc.noBias(fc.constantFrom(...slipsOf(text))).map((slip) => BASES + slip),
        target: anyTarget,
      }),
    ),
  );

  it('adds no error to a text that loads', () =>
    fc.assert(
      fc.property(loadingFgd, ({ text, target }) => {
        fc.pre(errorsIn(text, target).length === 0);
        assert.deepEqual(errorsIn(fixed(text, target), target), []);
      }),
      settings(400),
    ));
});

describe('a full-width mark', () => {
  for (const [line, message] of [
    ['k(string)«\uff1a»"L"', /full-width colon \(U\+FF1A\)/],
    ['k«\uff08»string) : "L"', /full-width parenthesis \(U\+FF08\)/],
    ['k(string) : «\uff02L\uff02»', /Full-width quotes \(U\+FF02\)/],
    ['k(string) : "L«\u201d»', /typographic quote \(U\+201D\)/],
    ['k(flags) = [ 1 : "A" : 0 «\uff3d»', /full-width bracket \(U\+FF3D\)/],
  ])
    it(`is named in ${line}`, () => void expectDiagnostics(key(line), [message]));

  it('is allowed in a name where the editor allows it', () =>
    void expectDiagnostics(key('a\uff08b\uff09(string)'), [], 'trenchbroom'));
});
