import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import assert from 'node:assert/strict';
import {
  withEntry,
  withNewEntries,
  withoutEntry,
  withValue,
  WrongShape,
} from '../../server/src/base/json-edits';
import { settings } from '../support/random';

const CODE = ['game', 'code'];

describe('an edit of JSON', () => {
  for (const [before, after] of [
    ['', '{\n  "game": { "code": ["b"] }\n}\n'],
    ['// Mine', '// Mine\n{\n  "game": { "code": ["b"] }\n}\n'],
    ['{ "x": 1 }', '{ "x": 1, "game": { "code": ["b"] } }'],
    ['{\r\n\t"x": 1 // one\r\n}', '{\r\n\t"x": 1, // one\r\n\t"game": { "code": ["b"] }\r\n}'],
    ['{\n    "x": 1,\n}', '{\n    "x": 1,\n    "game": { "code": ["b"] },\n}'],
    ['{ "game": {} }', '{ "game": { "code": ["b"] } }'],
    ['{"game":{"code":[ "a" /* old */ ]}}', '{"game":{"code":[ "a", "b" /* old */ ]}}'],
    [
      '{ "game": { "code": [\n  // none yet\n] } }',
      '{ "game": { "code": [\n  // none yet\n  "b"\n] } }',
    ],
  ])
    it(`adds to ${JSON.stringify(before)} in its own layout`, () =>
      assert.equal(withEntry(before, CODE, 'b'), after));

  for (const [before, after] of [
    ['["a", "b", "c"]', '["a", "c"]'],
    ['["a", "b"]', '["a"]'],
    ['[\n  "a", // first\n  "b"\n]', '[\n  "a" // first\n]'],
    ['[\n  "b", // gone\n  "c"\n]', '[\n  // gone\n  "c"\n]'],
  ])
    it(`takes an entry out of ${JSON.stringify(before)}`, () =>
      assert.equal(withoutEntry(before, [], 'b'), after));

  it('replaces one value, and refuses to overwrite another kind', () => {
    assert.equal(
      withValue('{ "a": [1], /* x */ "b": 2 }', ['a'], ['c']),
      '{ "a": ["c"], /* x */ "b": 2 }',
    );
    assert.throws(() => withEntry('{ "game": 1 }', CODE, 'b'), WrongShape);
    assert.throws(() => withEntry('{ "game": { "code": "a" } }', CODE, 'b'), WrongShape);
  });

  it('keeps every comment and every other value, in any layout', () => {
    const gap = fc.constantFrom('', ' ', '\n', '\r\n  ', ' // c\n', '/* c */');
    const layouts = fc.tuple(
      fc.subarray(['a', 'b', 'c']),
      fc.boolean(),
      fc.array(gap, { minLength: 30, maxLength: 30 }),
    );
    fc.assert(
      fc.property(layouts, ([names, trailing, gaps]) => {
        const list = names
          .flatMap((name) => [`"${name}"`, ','])
          .slice(0, trailing ? undefined : -1);
        const text = ['{', '"l"', ':', '[', ...list, ']', '}']
          .map((token, index) => token + gaps[index])
          .join('');
        const edited = withValue(withEntry(withoutEntry(text, ['l'], 'b'), ['l'], 'd'), ['k'], 1);
        const errors = [];
        assert.deepEqual(parse(edited, errors, { allowTrailingComma: true }), {
          l: [...names.filter((name) => name !== 'b'), 'd'],
          k: 1,
        });
        assert.deepEqual(errors, []);
        const comments = (json) => json.match(/\/\/ c(?=\r?\n)|\/\* c \*\//g) ?? [];
        assert.deepEqual(comments(edited), comments(text));
      }),
      settings(1000),
    );
  });
});

describe('several new entries of a list', () => {
  const path = ['game', 'ignore'];

  it('get a line each in a new list', () =>
    assert.equal(
      withNewEntries('{\r\n  "game": {\r\n    "code": []\r\n  }\r\n}', path, ['a', 'b']),
      '{\r\n  "game": {\r\n    "code": [],\r\n    "ignore": [\r\n      "a",\r\n      "b"\r\n    ]\r\n  }\r\n}',
    ));

  it('follow the layout of an old list, and repeat nothing', () =>
    assert.equal(
      withNewEntries('{ "game": { "ignore": ["a"] } }', path, ['a', 'b']),
      '{ "game": { "ignore": ["a", "b"] } }',
    ));
});
