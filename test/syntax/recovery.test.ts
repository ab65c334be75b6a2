import assert from 'node:assert/strict';
import { outline } from '../../server/src/features/navigation/symbols';
import { applyEdits } from '../../server/src/syntax/lines';
import { expectDiagnostics, fixture } from '../support/fixture';

const inBody = (line) => `@PointClass = lamp\n[\n\t${line}\n\tlast(string) : "Last"\n]\n`;
const AFTER = '@PointClass = later []\n';

/** The text with its one fault marked, the message, and the text that the fix gives. */
const SLIPS = [
  [inBody('a(string) : «"Label»'), /no closing quote/, inBody('a(string) : "Label"')],
  [inBody('a(string) : «Label"» : "x"'), /no opening quote/, inBody('a(string) : "Label" : "x"')],
  [inBody('a(string) : «“Label”»'), /Typographic quotes/, inBody('a(string) : "Label"')],
  [inBody("a(string) : «'Label'»"), /Single quotes/, inBody('a(string) : "Label"')],
  [
    inBody('a(string) : "The «"big"» one"'),
    /quote inside a string/,
    inBody(`a(string) : "The 'big' one"`),
  ],
  [inBody('a(string) «"Label"»'), /Expected ':'/, inBody('a(string) : "Label"')],
  [inBody('a«(»string : "Label"'), /never closed/, inBody('a(string) : "Label"')],
  [inBody('a«()» : "Label"'), /has no type/, inBody('a(string) : "Label"')],
  [inBody('a(vector) : "L" : «0 0 1»'), /needs quotes/, inBody('a(vector) : "L" : "0 0 1"')],
  [
    inBody('a(string) : "L" : "" : "x" «"y"»'),
    /Expected '\+'/,
    inBody('a(string) : "L" : "" : "x" + "y"'),
  ],
  [
    inBody('a(choices) : "L" : 0 «[» 0 : "A" ]'),
    /Expected '='/,
    inBody('a(choices) : "L" : 0 = [ 0 : "A" ]'),
  ],
  [
    inBody('a(choices) : "L" = [ 0 : "A"«,» 1 : "B" ]'),
    /found ','/,
    inBody('a(choices) : "L" = [ 0 : "A" 1 : "B" ]'),
  ],
  [inBody('a(flags) = «[» 1 : "A" : 0'), /never closed/, inBody('a(flags) = [ 1 : "A" : 0 ]')],
  [
    '@PointClass = lamp\n«[»\n\ta(string)\n',
    /never closed/,
    '@PointClass = lamp\n[\n\ta(string)\n]\n',
  ],
  ['@PointClass = «lamp» : "L"\n', /has no body/, '@PointClass = lamp : "L" []\n'],
  ['@PointClass size«(»1 1 1 = lamp []\n', /never closed/, '@PointClass size(1 1 1) = lamp []\n'],
  ['@PointClass size(1 1 1) «lamp» []\n', /Expected '='/, '@PointClass size(1 1 1) = lamp []\n'],
  ['«PointClass» = lamp []\n', /Expected '@'/, '@PointClass = lamp []\n'],
  ['@PointClass = lamp []\n«]»\n', /has no matching/, '@PointClass = lamp []\n\n'],
  ['«=== lamps ===»\n', /outside any class/, '// === lamps ===\n'],
  [
    '@PointClass model({ "path": "a"«,» }) = lamp []\n',
    /not allow a comma/,
    '@PointClass model({ "path": "a" }) = lamp []\n',
  ],
  [
    '@PointClass model({{ angle «=» 1 -> "a" }}) = lamp []\n',
    /compares with '=='/,
    '@PointClass model({{ angle == 1 -> "a" }}) = lamp []\n',
  ],
  [
    '@PointClass model({ "path": { "b": 1«}}») = lamp []\n',
    /closes a switch/,
    '@PointClass model({ "path": { "b": 1} }) = lamp []\n',
  ],
];

describe('recovery', () => {
  for (const [text, message, mended] of SLIPS) {
    it(`gives one message and a fix for ${JSON.stringify(/.*«.*/.exec(text)[0])}`, () => {
      const [found] = expectDiagnostics(text + AFTER, [
        new RegExp(`^error syntax: .*${message.source}`),
      ]);
      const { file } = fixture(text + AFTER);
      assert.equal(outline(file).at(-1).name, 'later');
      assert.equal(applyEdits(file.text, found.fixes()[0].edits), mended + AFTER);
      expectDiagnostics(mended + AFTER);
    });
  }

  it('reports every fault of a file at once', () => {
    expectDiagnostics(inBody('a(string) «"A"»\n\tb«()»') + '@PointClass «=» []', [
      /Expected ':'/,
      /has no type/,
      /has no name/,
    ]);
  });

  it('passes over a body without a header only for the editor that ships one', () => {
    const text = '@PointClass = lamp []\n«[»\n\ta(string)\n]\n';
    expectDiagnostics(text, [/^warning syntax/], 'jack');
    expectDiagnostics(text, [/^error syntax/], 'trenchbroom');
  });
});

it('reports each of several lines with the same slip', () => {
  expectDiagnostics(inBody('«ouput» A(void)\n\t«ouput» B(void) : "b"\n\t«my key»(string)'), [
    /'output'/,
    /'output'/,
    /contain a space/,
  ]);
});
