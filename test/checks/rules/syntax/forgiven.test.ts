import assert from 'node:assert/strict';
import { fixAll } from '../../../../server/src/checks/fixes/fix-all';
import { applyEdits } from '../../../../server/src/syntax/lines';
import { allDiagnostics, expectDiagnostics, fixture } from '../../../support/fixture';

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
    expectDiagnostics(list('1:«1» 2:2 -3:-3'), [/'1' and 2 more in this list have no/], 'hammer4');
    expectDiagnostics(list('1:"One" 2:«2» "c":3'), [ALLOWED], 'hammer4');
    expectDiagnostics(list('1:«1»:0 2:2:1', 'flags)'), [ALLOWED], 'hammer4');
  });

  it('is no caption for Hammer 4 if it has a fraction', () => {
    expectDiagnostics(list('1:«0.5» 2:"Two"'), [/^error quoting/], 'hammer4');
  });

  it('has one fix for its whole list', () => {
    const { workspace, path } = fixture(list('1:1 2:"Two" 3:3'), 'trenchbroom');
    assert.deepEqual(fixAll(workspace, path), { text: list('1:"1" 2:"Two" 3:"3"'), count: 1 });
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

describe('a label on a flags key', () => {
  const gust = (key) => `@PointClass = gust\r\n[\r\n\t${key} = [ 1 : "A" : 0 ]\r\n]`;
  const LABELLED = gust('seasons(flags) : «"Seasons" : "When."»');

  it('has no fix that would take it from a file for Strata', () => {
    const [found] = expectDiagnostics(LABELLED, [/^warning .* Strata Source's Hammer shows it/]);
    assert.deepEqual(found.fixes(), []);
  });

  it('can move to a comment once the target is set', () => {
    const [found] = expectDiagnostics(LABELLED, [/^error/], 'hammer4');
    assert.equal(
      applyEdits(fixture(LABELLED).file.text, found.fixes()[0].edits),
      gust('// "Seasons" : "When."\r\n\tseasons(flags)'),
    );
  });
});

describe('a way of writing that a file has all over', () => {
  const times = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
  const items = (count, kind = '@ItemClass') =>
    times(count, (n) => `${kind} = item_${kind.slice(1)}${n} []`);
  const lists = (count) => times(count, (n) => `@PointClass = a${n} [ k(studio) : "K" = [] ]`);
  const listed = (source, target?) =>
    allDiagnostics(fixture(source, target)).filter(({ severity }) => severity !== 'hint').length;

  it('has five warnings at most, since the editor plainly takes it', () => {
    assert.deepEqual(
      [items(4), items(6), lists(4), lists(6)].map((one) => listed(one)),
      [4, 5, 4, 5],
    );
    assert.equal(listed(`${items(10)}\n${items(10, '@ThingClass')}\n${lists(10)}`), 15);
  });

  it('has five too where the editor only logs each use', () =>
    assert.equal(
      listed(times(10, (n) => `@PointClass model({}) = a${n} [ k(float) : "K" : 0.5 ]`)),
      5,
    ));

  it('is listed in full for a target that is set, or where each use loses something', () => {
    assert.equal(listed(lists(10), 'jack'), 10);
    assert.equal(listed(times(10, (n) => `@NPCClass = a${n} : "A\\qb" []`)), 10);
  });
});

describe('a misspelt key type', () => {
  for (const [target, key, message] of [
    ['trenchbroom', 'fog_color(«color») : "C" : "1 0 0"', /^hint .* mean 'color1'/],
    ['trenchbroom', 'tint(«color») : "C" : "255 0 0"', /^warning .* mean 'color255'/],
    ['trenchbroom', 'k(«angles»)', /^hint .* mean 'angle'/],
    ['trenchbroom', 'k(«strnig»)', /^hint .* mean 'string'/],
    ['trenchbroom', 'k(«flaot») : "K" : "2"', /^warning .* mean 'float'/],
    ['source2', 'input Go(«strnig»)', /^warning .* mean 'string'/],
    ['jack', 'k(«strnig»)', /^warning .* mean 'string'/],
  ])
    it(`${key} for ${target}`, () =>
      expectDiagnostics(`@PointClass = a [ ${key} ]`, [message], target));
});
