import assert from 'node:assert/strict';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { fixAll } from '../../../server/src/checks/fixes/fix-all';
import { quickFixes } from '../../../server/src/features/refactor/code-actions';
import { applyEdits } from '../../../server/src/syntax/lines';
import { fixture } from '../../support/fixture';

const key = (line) => `@PointClass = a\n[\n\t${line}\n]\n`;
const head = (helpers) => `@PointClass ${helpers} = a []\n`;
const OTHER = '//- bases.fgd\n@BaseClass = Named []\n';

/** Target, text, the title of the fix, and a part of the result. */
const FIXES = [
  ['hammer4', key('k(boolean) : "L"'), /Add the default/, '"L" : 0\n'],
  ['hammer4', key('k(boolean)'), /Add the default/, ') : "k" : 0\n'],
  ['hammer4', key('k(boolean) : "L" : : "Help"'), /Add the default/, '"L" : 0 : "Help"'],
  ['hammer4', key('k(boolean) : "L" : "false"'), /Change to 0/, '"L" : 0\n'],
  ['hammer4', key('k(float) : "2.5" : "Seconds to wait"'), /Add a label/, '"k" : "2.5" : "Seconds'],
  ['hammer4', key('k(string) : "0" : "How loud it is"'), /Add a label/, '"k" : "0" : "How'],
  ['hammer4', key('k(sound) : "L" : "Played when it opens."'), /Make it the/, '"L" : : "Played'],
  ['hammer4', key('k(integer) : "L" : \u202d12\u202c'), /Remove the invisible/, ': 12\n'],
  ['hammer4', key('k(studio) : "L" : "a\u200b.mdl"'), /Remove the invisible/, '"a.mdl"'],
  ['hammer4', `${head('')}\x1a`, /Remove the invisible/, '[]\n'],
  ['hammer4', head('studio("a.mdl") studioprop()'), /Remove this/, 'studio("a.mdl") = a'],
  ['hammer4', '@ PointClass = a []', /Remove the space/, '@PointClass'],
  ['trenchbroom', key('k(string) : +"L"'), /Remove the '\+'/, ': "L"'],
  [
    'jack',
    '@PointClass = a : "Pump" : "It lifts water." []',
    /Join/,
    ': "Pump. It lifts water." []',
  ],
  ['hammeraddons', key('k[!MBSAE](string) : "L"'), /Change to/, 'k[!MBASE]'],
  ['hammeraddons', key('k(integer) : "L" : "2.0"'), /Write 2/, '"L" : 2\n'],
  [
    'trenchbroom',
    key('n(target_source)\n\ttarget(string)'),
    /Change the type/,
    'target(target_destination)',
  ],
  ['trenchbroom', head('model({{ angle == True -> "a" }})'), /Change to/, '== true'],
  [
    'trenchbroom',
    head('model({{ spawnflags & 4 != 0 -> "a" }})'),
    /parentheses/,
    '(spawnflags & 4) != 0',
  ],
  ['trenchbroom', head('model({{ "spawnflags" & 4 -> "a" }})'), /quotes/, '{{ spawnflags & 4'],
  [
    'trenchbroom',
    head('model({{ "b", angle -> "a" }})'),
    /Move the case/,
    '{{ angle -> "a", "b" }}',
  ],
  [
    'trenchbroom',
    '@PointClass model({ "path": "mdl" }) = a [ mdl(string) ]',
    /quotes/,
    '"path": mdl }',
  ],
  ['hammer4', key('k : "L" : 100'), /Add the type/, 'k(integer) :'],
  [undefined, key('k() : "L" : "0.5"'), /Add the type/, 'k(float) :'],
  ['hammer3', key('k() : "L" : "0.5"'), /Add the type/, 'k(string) :'],
  ['hammer4', key('k : "L" : "0 0 64"'), /Add the type/, 'k(vector) :'],
  ['hammer4', key('color : "L" : "255 0 64"'), /Add the type/, 'color(color255) :'],
  ['hammer4', key('k : "L" : "a/b.wav"'), /Add the type/, 'k(sound) :'],
  ['hammer4', key('k : "L" : 0 = [ 0 : "A" ]'), /Add the type/, 'k(choices) :'],
  ['hammer4', key('k = [ 1 : "A" : 0 ]'), /Add the type/, 'k(flags) ='],
  ['hammer4', key('input Go : "Goes."'), /Add the type/, 'Go(void) :'],
  ['hammer4', `@BaseClass = Named []\n${head('base(Nmaed)')}`, /Change to/, 'base(Named)'],
  ['hammer4', `@BaseClass = Named []\n${head('base(named)')}`, /Change to/, 'base(Named)'],
  [
    'hammer4',
    `// About a.\n${head('base(Gone)')}`,
    /Create/,
    '@BaseClass = Gone []\n\n// About a.',
  ],
  ['hammer4', head('base(Named)') + OTHER, /Add @include/, '@include "bases.fgd"\n\n@PointClass'],
  [
    'hammer4',
    `${head('base(Named)')}@include "bases.fgd"\n${OTHER}`,
    /Move the include/,
    '@include "bases.fgd"\n\n@PointClass',
  ],
  [
    'hammer4',
    `// About a.\n${head('base(B)')}\n@BaseClass = C []\n\n// About B.\n@BaseClass base(C) = B [] // Beside B.\n`,
    /Move 'B'/,
    '@BaseClass = C []\n\n// About B.\n@BaseClass base(C) = B [] // Beside B.\n\n// About a.',
  ],
  ['hammer4', `@include "bsaes.fgd"\n${OTHER}`, /Change to/, '"bases.fgd"'],
  [
    'trenchbroom',
    `@include "bases.fgd"\n@include "bases.fgd"\n${OTHER}`,
    /Remove the include/,
    '@include "bases.fgd"\n',
  ],
  ['hammer4', key('k(integer) : "L" : 0.5'), /Change the type/, 'k(float) : "L" : "0.5"'],
  ['hammer4', key('input\xa0Go(void)\t: "G"'), /plain spaces/, 'input Go('],
  ['hammer4', key('input Go(void) readonly : "G"'), /Remove 'readonly'/, 'Go(void) :'],
  ['hammer4', key('ouput On(void) : "G"'), /Change to 'output'/, 'output On('],
  ['hammer4', key('imput Go(void) : "G"'), /Change to 'input'/, 'input Go('],
  ['hammer4', key('max speed(integer) : "S" : 5'), /Join the words/, 'max_speed('],
  ['hammer4', '@PointClass = my lamp : "x" []', /Join the words/, '= my_lamp :'],
  ['hammer4', `${head('')}\ufeff@BaseClass = B []`, /Remove the mark/, '\n@BaseClass'],
  [
    'hammer4',
    `// Copyright us.\n${head('base(B)')}@BaseClass = B []\n`,
    /Move 'B'/,
    '// Copyright us.\n@BaseClass',
  ],
  ['trenchbroom', head('model({ "path": "a", scael: 2 })'), /Change to/, '"scale": 2'],
  ['hammer4', key('k(integer) : "L" : 2.0'), /Write 2/, ': 2\n'],
  ['hammer4', key('k(float) : "L" : "Seconds to wait."'), /description/, ': : "Seconds'],
  ['hammer4', key('k(choices) : "L" : "No" = [ 0 : "No" ]'), /Change to 0/, '"L" : 0 ='],
  ['hammer4', key('k(flags) = [ 1 : "A" : 2 ]'), /Change to 1/, '"A" : 1'],
  ['hammer4', key('k(float) : "L" : 0.5'), /Add quotes/, '"0.5"'],
  ['trenchbroom', key('k(string) : "L" : res://a/b.ogg'), /Add quotes/, '"res://a/b.ogg"'],
  ['trenchbroom', key('k(integer) : "L" : "5"'), /Remove the quotes/, ': 5\n'],
  ['trenchbroom', key('k(integer) : "L" : ""'), /Remove the quotes/, '"L"\n'],
  ['trenchbroom', key('k(integer) : "L" : "" : "D"'), /Remove the quotes/, '"L" : : "D"'],
  ['trenchbroom', key('"k"(string) : "L"'), /Remove the quotes/, '\tk(string)'],
  ['hammer4', key('k(string) : "It\\\'s"'), /Remove the backslash/, `"It's"`],
  ['hammer4', key('k(string) : "L" : "sprites\\tree.spr"'), /forward slashes/, 'sprites/tree.spr'],
  ['hammer4', key('k(string) : "In maps\\src"'), /forward slash/, 'maps/src'],
  ['hammer4', key('k(string) : "L" : "maps\\"'), /forward slash/, '"maps/"'],
  ['trenchbroom', key('k(string) : "A 5\\" nail"'), /single quote/, `5' nail`],
  ['hammer4', key('k(string) : "L" : "" : "a\n\tb"'), /one line/, '"a b"'],
  ['trenchbroom', key('k(string) : "L" : "a" + "b"'), /Join/, '"ab"'],
  ['trenchbroom', key('k(string) : "L" +'), /Remove the '\+'/, '"L"\n'],
  ['hammer4', head('model({ "path": "a.mdl" })'), /studio/, 'studio("a.mdl")'],
  ['trenchbroom', head('model("a.mdl" 1)'), /Rewrite/, 'model({ "path": "a.mdl", "skin": 1 })'],
  ['hammer4', '@PiontClass = a []', /Change to/, '@PointClass'],
  ['trenchbroom', '@NPCClass = a []', /Change to/, '@PointClass'],
  ['hammer4', key('k(strnig) : "L"'), /Change to/, '(string)'],
  ['trenchbroom', key('input Go(vector) : "G"'), /Change the type/, '(string)'],
  ['hammer4', key('k(string) readonyl : "L"'), /Change to/, ' readonly '],
  ['trenchbroom', key('k(string) report : "L"'), /Remove/, 'k(string) : "L"'],
  ['hammer4', key('k(string) report readonly : "L"'), /Swap/, 'readonly report'],
  ['hammer4', key('k(string) readonly readonly : "L"'), /Remove/, ') readonly :'],
  ['trenchbroom', key('k(string) READONLY : "L"'), /lower case/, ' readonly '],
  ['trenchbroom', key('key k(string) : "L"'), /Remove 'key'/, '\tk(string)'],
  ['trenchbroom', key('k(integer) : "L" : 0// note'), /Add a space/, '0 // note'],
  ['hammer4', key('k(string) : "L" :'), /Remove the colon/, '"L"\n'],
  ['hammer4', key('k(flags) : "L" = [ 1 : "A" : 0 ]'), /Move the label/, 'k(flags) ='],
  ['hammer4', key('k(flags) = [ 1 : "A" : 0 : "Help" ]'), /Remove the help/, '"A" : 0 ]'],
  ['hammer4', key('k(flags) = [ 1 : "A" ]'), /Add ': 0'/, '"A" : 0'],
  ['hammer4', key('k(flags) = [ ^3 : "A" : 0 ]'), /Write the number/, '[ 8 :'],
  ['hammer4', key('k(integer) : "L" = [ 1 : "A" ]'), /choices/, 'k(choices)'],
  ['trenchbroom', '@PointClass = a : "A" : "http://example.com" []', /Remove the URL/, '"A" []'],
  ['hammer4', head('light'), /Add parentheses/, 'light()'],
  ['hammer4', head('halfgridsnap()'), /Remove the parentheses/, 'halfgridsnap ='],
  ['hammer4', head('base()'), /Remove it/, '@PointClass = a'],
  ['hammer4', `@BaseClass = B []\n@BaseClass = C []\n${head('base(B C)')}`, /commas/, 'base(B, C)'],
  ['hammer4', head('size(1.4 2 2.6)'), /Round/, 'size(1 2 3)'],
  ['hammer4', head('color(1, 2, 3)'), /Change to/, 'color(1 2 3)'],
  ['hammer4', head('colour(1 2 3)'), /Change to/, 'color(1 2 3)'],
  ['hammer4', head('color(300 2 -1)'), /Change to/, 'color(255 2 0)'],
  ['hammer4', head('size(8 0 0, -8 4 4)'), /Change to/, 'size(-8 0 0, 8 4 4)'],
  ['hammer4', '@PointClass sphere(raduis) = a [ radius(float) ]', /Change to/, 'sphere(radius)'],
  ['trenchbroom', '@SolidClass size(8 8 8) = a []', /Remove the helper/, '@SolidClass = a'],
  [
    'hammer4',
    '@BaseClass = B [ k(integer) ]\n@PointClass base(B) = a [ k(float) ]',
    /Change the type/,
    'a [ k(integer)',
  ],
  [
    'hammeraddons',
    '@snippet desc Text = "T"\n@PointClass = a : #snippet Txet []',
    /Change to/,
    '#snippet Text',
  ],
  [
    'hammer++',
    '@PointClass = lantern []\n@ExtendClass = lanturn []',
    /Change to/,
    '@ExtendClass = lantern',
  ],
  [
    'hammer4',
    key('k(vector) : "L" : "1"'),
    /Silence/,
    '\t// fgd-disable-next-line default-type\n\tk(',
  ],
];

describe('a quick fix', () => {
  for (const [target, text, title, expected] of FIXES) {
    it(`${title.source} gives ${JSON.stringify(expected)}, and nothing is left to report`, () => {
      const { workspace, path, file } = fixture(text, target);
      const mistakes = () => diagnose(workspace, path).filter(({ code }) => code !== 'unused-base');
      const found = mistakes();
      assert.equal(found.length, 1, JSON.stringify(found));
      const fix = quickFixes(workspace, path, file, found[0].range).find((action) =>
        title.test(action.title),
      );
      const result = applyEdits(file.text, fix.edits);
      assert.ok(result.includes(expected), result);
      workspace.open(path, result);
      assert.deepEqual(mistakes(), []);
    });
  }
});

describe('fixing all', () => {
  it('applies only what keeps the meaning, and keeps CRLF', () => {
    const text =
      '@PointClass base(B, Gone) color(1 1 300) = a\r\n[\r\n\tk(float) "L" : 0.5\r\n]\r\n@BaseClass base(C) = B []\r\n@BaseClass = C []';
    const { workspace, path } = fixture(text, 'hammer4');
    const expected =
      '@BaseClass = C []\r\n\r\n@BaseClass base(C) = B []\r\n\r\n@PointClass base(B, Gone) color(1 1 300) = a\r\n[\r\n\tk(float) : "L" : "0.5"\r\n]\r\n';
    assert.equal(fixAll(workspace, path).text, expected);
    assert.equal(workspace.files.get(path).text, text);
  });

  for (const line of [
    'a(string) : "6" nail" : "x" : "A 6" nail"',
    'm(string) : "M" : "Visit\\nexample.com"',
  ]) {
    it(`leaves ${line} to the author`, () => {
      const { workspace, path } = fixture(key(line), 'hammer4');
      assert.equal(diagnose(workspace, path).length, 1);
      assert.equal(fixAll(workspace, path).count, 0);
    });
  }

  it('moves no base that is declared twice', () => {
    const { workspace, path } = fixture(
      `${head('base(B)')}@BaseClass = B []\n@BaseClass = B []\n`,
      'hammer4',
    );
    assert.equal(fixAll(workspace, path).count, 0);
  });
});
