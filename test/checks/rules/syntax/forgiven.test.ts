import assert from 'node:assert/strict';
import { expectDiagnostics } from '../../../support/fixture';

describe("a '+' with no string after it", () => {
  const lamp = (header = '') => `@PointClass ${header} = lamp : "Lamp" «+» []`;

  for (const [target, message] of [
    ['hammer4', /^hint string-join: .* ignores it/],
    ['source2', /^hint string-join/],
    ['trenchbroom', /^error string-join/],
  ])
    it(`for ${target}`, () => expectDiagnostics(lamp(), [message], target));

  it('is a warning where TrenchBroom is only a guess', () =>
    expectDiagnostics(lamp('model("a.mdl")'), [/^warning string-join: .* TrenchBroom refuses/]));
});

describe('a number where text belongs', () => {
  const list = (options, type = 'choices) : "K"') =>
    `@PointClass = a [ k(${type} = [ ${options} ] ]`;
  const ALLOWED = /^hint quoting: The caption .* Hammer 4 allows that/;

  it('is a caption for Hammer 4, in a list on one line too', () => {
    expectDiagnostics(list('1:«1» 2:«2» -3:«-3»'), [ALLOWED, ALLOWED, ALLOWED], 'hammer4');
    expectDiagnostics(list('1:"One" 2:«2» "c":«3»'), [ALLOWED, ALLOWED], 'hammer4');
    expectDiagnostics(list('1:«1»:0 2:«2»:1', 'flags)'), [ALLOWED, ALLOWED], 'hammer4');
  });

  it('needs quotes for TrenchBroom, which are safe only where the caption is the value', () => {
    const isSafe = (source) =>
      expectDiagnostics(source, [/^error quoting/], 'trenchbroom')[0].fixes()[0].safe;
    assert.deepEqual(
      [list('4 : «4»'), list('4 : «1»'), list('1 : «1» : 0', 'flags)')].map(isSafe),
      [true, false, false],
    );
  });

  it('does not hide a missing colon or plus', () => {
    expectDiagnostics(list('1 : "A" «"B"» : 0', 'flags)'), [/^error syntax/], 'hammer4');
    expectDiagnostics(list('1 «2» : 0', 'flags)'), [/^error syntax/], 'hammer4');
  });

  it('is not blamed for the refusal of another line', () =>
    expectDiagnostics(
      '@PointClass = a [ k(string) : «5»\nn(integer) : "N" : «"1"» ]',
      [/^warning quoting: .* Hammer 4 loads it/, /^error quoting: .* drops the class/],
      'hammer4',
    ));
});
