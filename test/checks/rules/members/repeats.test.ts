import assert from 'node:assert/strict';
import { diagnose } from '../../../../server/src/checks/engine/diagnose';
import { applyEdits } from '../../../../server/src/syntax/lines';
import { expectDiagnostics, fixture } from '../../../support/fixture';

const body = (members) => `@PointClass = a\n[\n${members}\n]\n`;
const choices = (list) => body(`k(choices) : "K" = [ ${list} ]`);
const flags = (list) => body(`spawnflags(flags) = [ ${list} ]`);
const afterFix = (source, [found]) => applyEdits(fixture(source).file.text, found.fixes()[0].edits);

describe('a value that a list has twice', () => {
  for (const caption of ['', ' ', '-----', '-- Doors --', '=== Doors', '- Male -', 'Doors:']) {
    it(`is a hint for the line "${caption}", whichever comes first`, () => {
      expectDiagnostics(choices(`0 : "None" «0» : "${caption}"`), [/^hint .* or a heading/]);
      expectDiagnostics(choices(`0 : "${caption}" «0» : "None"`), [/^hint .* or a heading/]);
    });
  }

  for (const caption of ['Gong', '-1 second', '- Gong', 'Note: loud', '5', 'Гонг']) {
    it(`is a warning for the choice "${caption}"`, () =>
      expectDiagnostics(choices(`0 : "" 1 : "Bell" «1» : "${caption}"`), [/^warning /], 'hammer4'));
  }

  it('is a warning for a flag that is blank, or ticked differently', () => {
    expectDiagnostics(flags('1 : "A" : 0 «1» : "" : 0'), [/^warning duplicate-option/]);
    expectDiagnostics(flags('1 : "A" : 0 «1» : "A" : 1'), [/^warning duplicate-option/]);
  });

  it('is a hint with a fix for an exact repeat', () => {
    const source = choices('1 : "A" 2 : "B" «1» : "A"  3 : "C"');
    const found = expectDiagnostics(source, [/^hint duplicate-option: .* are the same/]);
    assert.equal(afterFix(source, found), choices('1 : "A" 2 : "B" 3 : "C"'));
  });
});

describe('a member that a class declares twice', () => {
  for (const [first, second] of [
    ['k(integer) : "K" : 1', '«k»( Integer ):"K":1'],
    ['input Go(void) : "Goes."', 'input «Go»(void) : "Go" + "es."'],
    ['k(choices) : "K" = [ 1 : "A" ]', '«k»(choices) : "K" =\n[\n1 : "A"\n]'],
  ]) {
    it(`is a hint for an exact repeat of ${first}, and the fix takes its lines`, () => {
      const source = body(`\t${first}\n\t${second} `).replaceAll('\n', '\r\n');
      const found = expectDiagnostics(source, [/^hint duplicate-key: .* same way/], 'hammer4');
      assert.equal(afterFix(source, found), body(`\t${first}`).replaceAll('\n', '\r\n'));
    });
  }

  it('keeps the comment and the neighbours of a repeat that it removes', () => {
    for (const [before, after] of [
      ['k(string)\n\t«k»(string) // Why.', 'k(string)\n\t// Why.'],
      ['k(string) «k»(string)', 'k(string) '],
    ])
      assert.equal(afterFix(body(before), expectDiagnostics(body(before), [/^hint/])), body(after));
  });

  for (const [target, first, second] of [
    ['hammer4', 'k(integer) : "K" : 1', '«k»(integer) : "K" : 2'],
    ['hammer4', 'k(integer) : "K"', '«k»(integer) : "L"'],
    ['hammer4', 'k(integer) : "K" : : "A"', '«k»(integer) : "K" : : "B"'],
    ['hammer4', 'k(string)', '«k»(string) readonly'],
    ['hammer4', 'k(choices) : "K" = [ 1 : "A" ]', '«k»(choices) : "K" = [ 2 : "A" ]'],
    ['hammeraddons', 'k(choices) : "K" = [\n1 : "A"\n]', '«k»(choices) : "K" = [\n1 : "A" [P2]\n]'],
    ['trenchbroom', 'k(string)', '«k»(integer)'],
    ['trenchbroom', 'input k(void)', 'output «k»(void)'],
    ['source2', 'k(string) [ group="A" ]', '«k»(string) [ group="B" ]'],
  ]) {
    it(`is a warning for ${first} and ${second}`.replaceAll('\n', ' '), () =>
      expectDiagnostics(body(`${first}\n${second}`), [/^warning duplicate-key/], target),
    );
  }

  it('is a warning for a repeat that undoes a different declaration', () =>
    expectDiagnostics(
      body('k(integer) : "A"\n«k»(integer) : "B"\n«k»(integer) : "A"'),
      [/^warning/, /^warning/],
      'hammer4',
    ));
});

describe('a class that is declared twice', () => {
  const LAMP = '@PointClass base(Lit) = lamp [ k(string) ]\n';
  const AGAIN = '@PointClass base( Lit ) = «lamp»\n[\n\tk(string) // Again.\n]\n';

  it('is a hint with a fix for an exact repeat', () => {
    const source = `@BaseClass = Lit []\n${LAMP}${AGAIN}`;
    const found = expectDiagnostics(source, [/^hint duplicate-class: .* same way/], 'trenchbroom');
    assert.equal(afterFix(source, found), `@BaseClass = Lit []\n${LAMP}`);
  });

  it('is no exact repeat once its base is replaced', () =>
    expectDiagnostics(
      `@BaseClass = Lit []\n${LAMP}@BaseClass color(1 2 3) = «Lit» []\n${AGAIN}`,
      [/^warning duplicate-class/, /^warning duplicate-class: Class 'lamp'/],
      'jack',
    ));

  it('says which declaration the editor uses', () => {
    const twice = (first, second) => `@${first}Class = a []\n@${second}Class = «a» [ k(string) ]`;
    expectDiagnostics(twice('Point', 'Point'), [/uses this declaration/], 'trenchbroom');
    expectDiagnostics(twice('Point', 'Base'), [/ignores this declaration/], 'trenchbroom');
  });

  it('is judged again when the first declaration is edited', () => {
    const { workspace, path, file } = fixture(`@BaseClass = Lit []\n${LAMP}${AGAIN}`, 'jack');
    const severities = () => diagnose(workspace, path).map(({ severity }) => severity);
    workspace.open(path, file.text);
    assert.deepEqual(severities(), ['hint']);
    const at = file.text.indexOf('k(');
    workspace.edit(path, { start: at, end: at, text: 'k' });
    assert.deepEqual(severities(), ['warning']);
  });
});
