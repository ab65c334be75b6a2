import assert from 'node:assert/strict';
import { refactorings } from '../../../server/src/features/refactor/code-actions';
import { formatEdits, formatText } from '../../../server/src/features/format/index';
import { applyEdits } from '../../../server/src/syntax/lines';
import { SourceFile } from '../../../server/src/syntax/source-file';
import { dedent, expectDiagnostics, fixture } from '../../support/fixture';

const format = (text, options = {}) =>
  formatText(SourceFile.parse(text), { indent: '  ', ...options });

describe('the formatter', () => {
  it('leaves a directive of unknown shape, and a slash that a space would change, as they are', () => {
    for (const text of ['@odd  a\n{ b\n', '@PointClass = a [ k(choices) = [\n/:"x"\n] ]\n'])
      assert.equal(format(text), text);
  });

  it('indents and spaces, and keeps lines and comments', () => {
    const tidy = dedent(`
      // About the lamp.
      @PointClass base(A, B) size(-8 -8 0, 8 8 16)
        model({{
          spawnflags & 1 -> { "path": name[0..2] + "x", "skin": -1 },
          "lamp.mdl"
        }}) = lamp : "One " +
        "two"
      [
        // Power.
        watts[P2, !HL2](integer) readonly : "Watts" : : "D" // Beside.


        mode(choices) : "Mode" : 0 =
        [
          0 : "Off" [+P2]
          // Last.
        ]
      ]
      @PointClass = bulb []
      `);
    const untidy = tidy
      .replace(/^ */gm, '\t\t\t')
      .replaceAll(' : ', ':')
      .replaceAll(', ', ' ,')
      .replaceAll('(', ' ( ')
      .replaceAll('"\n', '"  \n');
    assert.equal(format(untidy), tidy);
  });

  it('keeps every kind of line end', () =>
    assert.equal(
      format('@PointClass=a\r\n[\rk(string)\n]'),
      '@PointClass = a\r\n[\r  k(string)\n]',
    ));
  it('leaves an item with a syntax error as it is', () =>
    assert.equal(
      format('@PointClass=a [ k( ]\n@PointClass=b[ ]'),
      '@PointClass=a [ k( ]\n@PointClass = b []',
    ));
  it("uses the file's own indentation by default", () =>
    assert.equal(
      format('@PointClass = a\n[\n    k(string)\nl(string)\n]', { indent: undefined }),
      '@PointClass = a\n[\n    k(string)\n    l(string)\n]',
    ));

  it('aligns colons within each group', () =>
    assert.equal(
      format('@PointClass = a [\nk(string):"K"\nlong(string):"L"\n\nm(float):"M"\n]', {
        alignColons: true,
      }),
      '@PointClass = a [\n  k(string)    : "K"\n  long(string) : "L"\n\n  m(float) : "M"\n]',
    ));

  it('keeps to a range', () => {
    const text = '@PointClass=a [\nk(string):"K"\nl(string):"L"\n]';
    const edits = formatEdits(
      SourceFile.parse(text),
      { indent: '\t' },
      { start: text.indexOf('k('), end: text.indexOf('\nl(') },
    );
    assert.equal(applyEdits(text, edits), '@PointClass=a [\n\tk(string) : "K"\nl(string):"L"\n]');
  });
});

describe('refactoring', () => {
  function refactored(text, title) {
    const { workspace, path, file, places } = fixture(text);
    const result = applyEdits(
      file.text,
      refactorings(workspace, path, file, places[0].range).find((action) =>
        title.test(action.title),
      ).edits,
    );
    expectDiagnostics(result, [], 'hammer4');
    return result;
  }

  it('extracts members with their comments', () =>
    assert.equal(
      refactored(
        '@PointClass = a\n[\n\t// About k.\n\t«k(string)\n\tl(»string)\n\tm(string)\n]\n',
        /Extract/,
      ),
      '@BaseClass = a_base\n[\n\t// About k.\n\tk(string)\n\tl(string)\n]\n\n@PointClass base(a_base) = a\n[\n\tm(string)\n]\n',
    ));

  it('keeps an extracted override winning in every editor', () =>
    assert.match(
      refactored(
        '@BaseClass = B [ k(string) ]\n@PointClass base(B) = a [ «k(string) : "K"» ]',
        /Extract/,
      ),
      /@BaseClass base\(B\) = a_base[^]*@PointClass base\(a_base\) = a/,
    ));

  it('orders bases first, and moves nothing else', () =>
    assert.equal(
      refactored(
        '«»@PointClass base(B) = a []\n\n@PointClass base(D, B) = c []\n\n// About D.\n@BaseClass = D []\n\n@BaseClass base(E) = B []\n\n@BaseClass = E []\n',
        /Order/,
      ),
      '@BaseClass = E []\n\n@BaseClass base(E) = B []\n\n@PointClass base(B) = a []\n\n// About D.\n@BaseClass = D []\n\n@PointClass base(D, B) = c []\n',
    ));
});
