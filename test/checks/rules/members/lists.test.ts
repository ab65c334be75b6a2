import assert from 'node:assert/strict';
import { quickFixes } from '../../../../server/src/features/refactor/code-actions';
import { applyEdits } from '../../../../server/src/syntax/lines';
import { expectDiagnostics, fixture } from '../../../support/fixture';

const flags = (list, header = '') =>
  `@PointClass ${header} = a\n[\n\tspawnflags(flags) =\n\t[\n${list}\n\t]\n]\n`;
const afterFix = (source, [found]) => applyEdits(fixture(source).file.text, found.fixes()[0].edits);

describe('a flag that is not one bit', () => {
  it('can be deleted if its value is 0', () => {
    const source = flags('\t\t«0» : "Plain" : 0\n\t\t1 : "Lit" : 0');
    const found = expectDiagnostics(source, [/^warning flag-bit: .* no bit\. .*Delete it/]);
    assert.equal(found[0].fixes()[0].title, 'Delete this flag');
    assert.equal(afterFix(source, found), flags('\t\t1 : "Lit" : 0'));
  });

  it('has no such fix if it sets several', () => {
    const [found] = expectDiagnostics(flags('«3» : "Both" : 0'), [/several bits\. Use 1, 2/]);
    assert.deepEqual(found.fixes(), []);
  });
});

describe("a flag past TrenchBroom's checkboxes", () => {
  const LIST = '8388608 : "Last" : 0\n«16777216» : "Glows" : 0';
  const NO_CHECKBOX = /^warning flag-bit: .* lowest 24 bits\. .* no checkbox.* up to 8388608/;

  it('is reported for that editor alone', () => {
    expectDiagnostics(flags(LIST), [NO_CHECKBOX], 'trenchbroom');
    expectDiagnostics(flags(LIST.replace(/[«»]/g, '')), [], 'hammer4');
  });

  it('has one message where a merge loses it', () => {
    const own = flags(LIST.replace(/[«»]/g, ''), 'base(B)').replace('spawnflags', '«$&»');
    const base = '@BaseClass = B [ spawnflags(flags) = [ 1 : "A" : 0 ] ]';
    expectDiagnostics(`${base}\n${own}`, [/^warning lost-flags/], 'trenchbroom');
  });

  it('is a hint in a base, and a large choice is no flag', () => {
    expectDiagnostics(flags(LIST).replace('Point', 'Base'), [/^hint flag-bit/], 'trenchbroom');
    expectDiagnostics(
      '@PointClass = a [ k(choices) : "K" = [ 16777216 : "A" ] ]',
      [],
      'trenchbroom',
    );
  });
});

describe('a choice with a colon', () => {
  const choice = (value, header = '') =>
    `@PointClass ${header} = a [ k(choices) : "K" = [ ${value} : "A: one" "b" : "B" ] ]`;

  it('is told what TrenchBroom stores', () => {
    expectDiagnostics(choice('«"res://a.tscn"»'), [/^warning .* stores 're' when/], 'trenchbroom');
    expectDiagnostics(choice('«":a.mdl"»'), [/^warning .* and its caption/], 'trenchbroom');
  });

  it('is a hint where TrenchBroom is only a guess, and nothing elsewhere', () => {
    expectDiagnostics(choice('«"a:b"»', 'model("a.mdl")'), [/^hint choice-colon/]);
    expectDiagnostics(choice('"a:b"'), [], 'hammer4');
  });
});

describe('flags that a model expression compares with a number', () => {
  const LIST = '1 : "Big" : 0\n2 : "Red" : 0\n256 : "Not on easy" : 0';
  const model = (cases, list = LIST) => flags(list, `model({{ ${cases}, "z.mdl" }})`);

  for (const [before, after] of [
    ['«spawnflags == 1» -> "a"', 'spawnflags & 1 -> "a"'],
    ['«"2" == spawnflags» -> "a"', 'spawnflags & 2 -> "a"'],
    ['«spawnflags != 1» -> "a"', '(spawnflags & 1) != 1 -> "a"'],
    ['«spawnflags == 3» -> "a"', '(spawnflags & 3) == 3 -> "a"'],
    [
      '«spawnflags == 0» -> "a", spawnflags == 1 -> "b"',
      '(spawnflags & 1) == 0 -> "a", spawnflags & 1 -> "b"',
    ],
    [
      '«spawnflags == 1» -> "a", spawnflags == 2 -> "b"',
      '(spawnflags & 3) == 1 -> "a", (spawnflags & 3) == 2 -> "b"',
    ],
  ]) {
    it(`${before} is one warning, and becomes ${after}`, () => {
      const found = expectDiagnostics(model(before), [/^warning model-logic: .* ticks '[A-Z]/]);
      assert.equal(afterFix(model(before), found), model(after));
      expectDiagnostics(model(after));
    });
  }

  for (const [why, source] of Object.entries({
    'no other flag can be ticked': model('spawnflags == 1 -> "a"', '1 : "Big" : 0'),
    'it asks whether none is ticked': model('spawnflags == 0 -> "a"'),
    'it asks whether the key is there': model('spawnflags == "" -> "a", spawnflags > 1 -> "b"'),
    'the key is a choice':
      '@PointClass model({{ k == 1 -> "a", "b" }}) = a [ k(choices) : "K" = [ 1 : "A" 2 : "B" ] ]',
  }))
    it(`are right where ${why}`, () => expectDiagnostics(source));
});

describe('Fix all of this kind', () => {
  function fixAllAt(source, target?) {
    const { workspace, path, file, position } = fixture(source, target);
    const actions = quickFixes(workspace, path, file, { start: position, end: position });
    const { title, edits } = actions.find((action) => action.title.startsWith('Fix all'));
    return [/\d+/.exec(title)[0], applyEdits(file.text, edits)];
  }

  it('deletes lines that follow each other', () =>
    assert.deepEqual(fixAllAt(flags('$00 : "A" : 0\n00 : "B" : 0\n1 : "C" : 0')), [
      '2',
      flags('1 : "C" : 0'),
    ]));

  it('changes either the problems that are listed or the hints, and not both', () => {
    const keys = (...values) =>
      `@PointClass = a [ ${values.map((value, index) => `k${index}(choices) : "K${index}" : ${value} = [ 0 : "No" 1 : "Yes" ]`).join(' ')} ]`;
    assert.deepEqual(fixAllAt(keys('"$0Yes"', '"No"', '"No"', '"No"', '"Yes"')), [
      '2',
      keys(1, '"No"', '"No"', '"No"', 1),
    ]);
    assert.deepEqual(fixAllAt(keys('"Yes"', '"$0No"', '"No"', '"No"', '"Yes"')), [
      '3',
      keys('"Yes"', 0, 0, 0, '"Yes"'),
    ]);
  });
});
