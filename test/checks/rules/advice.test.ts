import assert from 'node:assert/strict';
import { applyEdits } from '../../../server/src/syntax/lines';
import { expectDiagnostics, fixture } from '../../support/fixture';

const model = (expression, key = 'mesh(string)') =>
  `@PointClass model(${expression}) = a [ ${key} ]`;
const afterFix = (text, [found]) => applyEdits(fixture(text).file.text, found.fixes()[0].edits);

describe('a test for an absent key', () => {
  for (const [test, message] of [
    ['mesh != «null»', /^warning model-logic: This is always true/],
    ['«null» == mesh', /^warning model-logic: This is never true/],
    ['mesh != «Null»', /^hint model-logic: .*the test works/],
    ['mesh == «NULL»', /^hint model-logic: .*the test works/],
    ['mesh != «NUll»', /^hint model-logic: .*the test works/],
  ]) {
    it(`${test} is led to "", and never to null`, () => {
      const text = model(`{{ ${test} -> mesh, "a.mdl" }}`);
      const result = afterFix(text, expectDiagnostics(text, [message], 'trenchbroom'));
      assert.equal(result, text.replace(/«.*»/, '""'));
      expectDiagnostics(result, [], 'trenchbroom');
    });
  }
});

it('a model that only a default names gets that default as its fallback', () => {
  const text = model('{ "path": «mesh» }', 'mesh(string) : "M" : "a.mdl"');
  const result = afterFix(text, expectDiagnostics(text, [/^hint .*setDefaultProperties/]));
  assert.match(result, /"path": \{\{ mesh != "" -> mesh, "a.mdl" \}\} \}/);
  expectDiagnostics(result);
});

it('one number is a yaw, except where three angles are meant', () => {
  const key = (name, value) => `@PointClass = a [ ${name}(angle) : "A" : ${value} ]`;
  expectDiagnostics(key('angle', '"90"'), [], 'hammer4');
  expectDiagnostics(key('movedir', '«"90"»'), [/three numbers/], 'hammer4');
  expectDiagnostics(key('angle', '«"0 90"»'), [/three numbers/], 'hammer4');
  expectDiagnostics(
    '@PointClass = a [ turn(«angle») : "A" : "90" ]',
    [/^hint unknown-type/],
    'trenchbroom',
  );
});

it('a link key with the type of its other end is reported', () => {
  const text = '@PointClass = a [ targetname(«target_destination») ]';
  expectDiagnostics(text, [/^warning link-type: .*other end.*'target_source'/], 'trenchbroom');
  expectDiagnostics(text.replace(/[«»]/g, ''), [], 'hammer4');
});

it('a spawnflags of another type is reported where it hides inherited flags', () => {
  const text =
    '@BaseClass = B [ spawnflags(flags) = [ 1 : "A" : 0 ] ]\n@PointClass base(B) = a [ spawnflags(«float») ]';
  const found = expectDiagnostics(
    text,
    [/^warning retyped-key: .*hides the 1 flag .* 'B'/],
    'jack',
  );
  expectDiagnostics(afterFix(text, found), [], 'jack');
  expectDiagnostics(
    '@BaseClass = B []\n@PointClass base(B) = a [ spawnflags(integer) ]',
    [],
    'jack',
  );
});
