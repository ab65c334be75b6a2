import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';

describe('the TextMate grammar', () => {
  let grammar;
  before(async () => {
    await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
    const onigLib = Promise.resolve({
      createOnigScanner: (patterns) => new OnigScanner(patterns),
      createOnigString: (text) => new OnigString(text),
    });
    const path = require.resolve('../../syntaxes/fgd.tmLanguage.json');
    grammar = await new Registry({
      onigLib,
      loadGrammar: async () => parseRawGrammar(readFileSync(path, 'utf8'), path),
    }).loadGrammar('source.fgd');
  });

  /** The innermost scope of each token of the last line, by its text. */
  function scopes(text) {
    let state = INITIAL;
    let last;
    for (const line of text.split('\n')) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      last = Object.fromEntries(
        tokens.map(({ startIndex, endIndex, scopes: all }) => [
          line.slice(startIndex, endIndex),
          all.at(-1).replace(/\.fgd$/, ''),
        ]),
      );
    }
    return last;
  }

  const CLASS = '@PointClass base(Named) size(1 1 1) = lamp : "A lamp" [] // note';

  for (const [text, expected] of [
    [
      CLASS,
      {
        '@PointClass': 'keyword.control',
        Named: 'entity.other.inherited-class',
        size: 'entity.name.function',
        lamp: 'entity.name.type.class',
        '"A lamp"': 'string.quoted.double',
      },
    ],
    [
      '@PointClass = a\n[\n\tspeed[P2](float) readonly : "S" : -1.5',
      {
        speed: 'variable.other.property',
        '[P2]': 'entity.name.tag',
        float: 'storage.type',
        readonly: 'storage.modifier',
        '-1.5': 'constant.numeric',
      },
    ],
    [
      '@PointClass = a\n[\n\tinput Go(void) : "http://x"',
      { input: 'keyword.other', Go: 'entity.name.function', '"http://x"': 'string.quoted.double' },
    ],
    [
      '@PointClass model({{\n\tstyle == 1 -> { "path": (a) } }}) = lamp',
      { style: 'variable.other', '->': 'keyword.operator', lamp: 'entity.name.type.class' },
    ],
    [
      '@PointClass metadata { tip = "x" } = lamp',
      { metadata: 'entity.name.function', lamp: 'entity.name.type.class' },
    ],
    ['@PointClass = a : "two\nlines" []', { lines: 'string.quoted.double' }],
    [
      '@PointClass = a\n[\n\tk(string) : "open\n\tnext(string) : "N"',
      { next: 'variable.other.property', '"N"': 'string.quoted.double' },
    ],
  ]) {
    it(`colours ${JSON.stringify(text)}`, () => {
      const found = scopes(text);
      assert.deepEqual(
        Object.fromEntries(Object.keys(expected).map((token) => [token, found[token]])),
        expected,
      );
    });
  }

  for (const broken of [
    '@PointClass = a : "open',
    '@PointClass base(A',
    '@PointClass model({{ ({ "a',
    '@PointClass = a [ k(choices) = [',
    '@PointClass metadata {',
  ]) {
    it(`recovers at the next item after ${broken}`, () =>
      assert.deepEqual(scopes(`${broken}\n${CLASS}`), scopes(CLASS)));
  }
});
