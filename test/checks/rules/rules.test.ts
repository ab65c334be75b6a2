import assert from 'node:assert/strict';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { RULES } from '../../../server/src/checks/rules/index';
import { CONSTRUCTS } from '../../../server/src/dialects/constructs';
import { DIALECTS } from '../../../server/src/dialects/index';
import { HELPERS } from '../../../server/src/dialects/helpers';
import { TYPES } from '../../../server/src/dialects/types';
import { allDiagnostics, expectDiagnostics, fixture } from '../../support/fixture';

const inBody = (line) => `@PointClass = a\n[\n\t${line}\n]\n`;

describe('the documented examples', () => {
  for (const { code, example } of RULES.filter((rule) => rule.code !== 'wrong-encoding')) {
    const config = example.game
      ? `\n//- fgdconfig.json\n${JSON.stringify({ game: example.game })}`
      : '';
    it(code, () => {
      assert.deepEqual(
        allDiagnostics(fixture(example.wrong + config, example.target))
          .map((found) => found.code)
          .filter((found) => found === code || found !== 'unused-base'),
        [code],
      );
      expectDiagnostics(example.right + config, [], example.target);
    });
  }
});

describe('the tables', () => {
  it('give each construct that an editor objects to exactly one rule', () => {
    const objected = Object.keys(CONSTRUCTS).filter((construct) =>
      DIALECTS.some(({ constructs }) => constructs[construct]),
    );
    assert.deepEqual(RULES.flatMap(({ constructs = [] }) => constructs).sort(), objected.sort());
  });

  it('describe each type and helper that an editor knows', () => {
    const undescribed = DIALECTS.flatMap(({ keyTypes, ioTypes, helpers }) => [
      ...[...keyTypes.known, ...ioTypes.known].filter((type) => !TYPES.has(type)),
      ...[...helpers.known].filter((helper) => !HELPERS.has(helper)),
    ]);
    assert.deepEqual(undescribed, []);
  });

  it('claim a refusal only of an editor whose parser was read', () => {
    for (const { refusal, constructs, mistakes } of DIALECTS) {
      const fatal = Object.values({ ...constructs, ...mistakes }).some((reaction) =>
        ['refuses', 'hangs'].includes(reaction?.kind),
      );
      assert.equal(fatal, refusal !== undefined);
    }
  });
});

describe('defaults', () => {
  for (const fine of [
    'float) : "L" : "4.0f"',
    'float) : "L" : ""',
    'color255) : "L" : "255 255 255 200"',
    'color255) : "L" : "-1 -1 -1 1"',
    'boolean) : "L" : "No"',
    'angle) : "L" : "0 90.5 0"',
    'choices) : "L" : "1.0" = [ 1 : "A" ]',
  ]) {
    it(`accept k(${fine}`, () => expectDiagnostics(inBody(`k(${fine}`)));
  }

  for (const [wrong, message] of [
    ['integer) : "L" : «"lots"»', /whole number/],
    ['float) : "L" : «"1,5"»', /a number/],
    ['boolean) : "L" : «2»', /0 or 1/],
    ['color255) : "L" : «"255 0"»', /red, green and blue/],
    ['color255) : "L" : «"300 0 0"»', /outside 0 to 255/],
    ['vector) : "L" : «"1 2"»', /three numbers/],
    ['choices) : "L" : «3» = [ 1 : "A"  2 : "B" ]', /not one of its choices/],
    ['flags) = [ 1 : "A" : «yes» ]', /0 or 1/],
    ['float) : "L" : «"Seconds to wait."»', /looks like a description/],
  ]) {
    it(`reject k(${wrong}`, () =>
      expectDiagnostics(inBody(`k(${wrong}`), [
        new RegExp(`^warning default-type: .*${message.source}`),
      ]));
  }

  it('are an error where the editor refuses them, with one message', () =>
    expectDiagnostics(
      inBody('k(integer) : "L" : «"lots"»'),
      [/^error default-type/],
      'trenchbroom',
    ));
});

describe('bases', () => {
  it('name the line of a late one, and point to it', () => {
    const [{ related }] = expectDiagnostics(
      '@PointClass base(«B») = a []\n\n@BaseClass = B []',
      [
        /^error base-order: .* on line 3, after its use. Hammer 4 needs the base to be declared first/,
      ],
      'hammer4',
    );
    assert.deepEqual(related[0].range.start, { line: 2, character: 13 });
  });

  it('may be included too late', () =>
    expectDiagnostics(
      '@PointClass base(«B») = a []\n@include "b.fgd"\n//- b.fgd\n@BaseClass = B []',
      [/base-order: .*of 'b.fgd'/],
      'hammer4',
    ));
  it('give one message for a cycle', () =>
    expectDiagnostics(
      '@BaseClass base(B) = A []\n@BaseClass base(«C») = B []\n@BaseClass base(A) = C []',
      [/'B' inherits from itself, through C > A/],
      'hammer4',
    ));
  it('tell a missing Light from the class light', () =>
    expectDiagnostics('@PointClass base(«Light») = light []', [/^error undefined-base/]));
  it('crash Hammer 4 when redefined on themselves', () =>
    expectDiagnostics(
      '@include "b.fgd"\n@PointClass base(«a») = «a» []\n//- b.fgd\n@PointClass = a []',
      [/crashes/, /^hint duplicate-class/],
      'hammer4',
    ));
  it('may share a name across kinds in TrenchBroom', () =>
    expectDiagnostics('@PointClass = a []\n@SolidClass = a []', [], 'trenchbroom'));
});

describe('what each editor does', () => {
  for (const [target, text, expected] of [
    ['hammer4', inBody('k(string) : «"' + 'x'.repeat(129) + '"»'), /^error editor-limit/],
    [
      'hammer4',
      `@PointClass = «a» [\n${Array.from({ length: 129 }, (_, index) => `k${index}(string)\n`).join('')}]`,
      /^warning editor-limit: .*'k128'/,
    ],
    ['hammer4', `// ${'x'.repeat(1022)}«yy»\n`, /^error unsupported-syntax/],
    [
      'hammer4',
      '@PointClass «model»({{ angle == 1 -> "a" }}) = a []',
      /^error model-syntax: .*hangs/,
    ],
    ['hammer4', inBody('input Go(«boolean») : "G"'), /^error unknown-type/],
    ['hammer4', '«@mapsize(4096)»', /^error unsupported-syntax: .*two integers/],
    ['hammer4', '«@mapsize(-8 8)»', /^error unsupported-syntax/],
    ['hammer4', '«@mapsize(-1.5, 8)»', /^error unsupported-syntax/],
    ['hammer4', inBody('n(node_dest) : "N" : «"1"»'), /^error quoting/],
    [
      'hammer4',
      '@PointClass = a []\n«\ufeff»@PointClass = b []',
      /^error unsupported-syntax: .*hangs/,
    ],
    [
      'hammer4',
      '@BaseClass = A [ k(string) ]\n@BaseClass = B [ k(integer) ]\n@PointClass base(A, «B») = a []',
      /^warning retyped-key: .*keeps the first/,
    ],
    ['hammer++', '@PointClass = a []\n@ExtendClass = a : «"More"» []', /^warning ignored-syntax/],
    ['hammeraddons', '@PointClass «color(8\n8 8)» = a []', /^error unsupported-syntax/],
    ['hammeraddons', '@PointClass «noinherit(input, k)» = a []', /^error helper-arguments/],
    ['trenchbroom', inBody('n(«node_dest») : "N" : "1"'), /^hint unknown-type/],
    ['trenchbroom', '@PointClass «decal»("a" 1 2) = a []', /^error model-syntax/],
    [
      'trenchbroom',
      '@PointClass model({ "path": «nullify» }) = a [ nullify(string) ]',
      /^error model-syntax/,
    ],
    [
      'trenchbroom',
      '@PointClass model({ "path": "a", «"path"»: "b" }) = a []',
      /^warning model-syntax: .*keeps the first/,
    ],
    [
      'trenchbroom',
      '@PointClass model({ «"pth"»: { "one": "a" }[k] }) = a [ k(string) ]',
      /^warning model-syntax: .*Did you mean 'path'/,
    ],
    [
      undefined,
      inBody('«\xa0 \xa0»k(string) : "K"'),
      /^warning unsupported-syntax: .*no-break space/,
    ],
    ['hammer4', inBody('«key»(string) : "K"'), /^error invalid-name/],
    ['hammer4', inBody('«k»(string) : : "x"'), /^error unsupported-syntax/],
    ['hammer4', inBody('k(string) : "L" : "" : «"a\r\nb"»'), /^error string-escape/],
    [
      'hammer4',
      inBody('k(string) : "L"\n\t«k»(integer) : "L"'),
      /^error duplicate-key: .*The editor ignores this declaration/,
    ],
    ['hammer4', '«/* note */»\n@PointClass = a []', /^error unsupported-syntax/],
    ['hammer++', inBody('k(float) : "L" : «0.5»'), /^warning quoting: .*not known to accept/],
    ['trenchbroom', '«@mapsize»(-8, 8)', /^error unknown-directive/],
    [
      'trenchbroom',
      inBody('k(string) : "L"\n\t«k»(string) : "M"'),
      /^warning duplicate-key: .*The editor ignores this declaration/,
    ],
    [
      'trenchbroom',
      inBody('k(choices) : "L" = [ 0 : "A" : «"Help"» ]'),
      /^error unsupported-syntax/,
    ],
    [
      'trenchbroom',
      '//- game/main.fgd\n@include «"../up.fgd"»\n//- up.fgd\n',
      /^error skipped-include/,
    ],
    ['trenchbroom', '@PointClass «size(1 2)» = a []', /^error helper-arguments/],
    ['trenchbroom', '@PointClass model({ "path": «mesh» }) = a []', /^hint unknown-key/],
    ['hammeraddons', inBody('spawnflags(flags) = [ «3» : "A" : 0 ]'), /^error flag-bit/],
    ['hammeraddons', '@PointClass «line(1 2 3)» = a []', /^error helper-arguments/],
    [
      'hammeraddons',
      inBody('@resources [\n«modle» "a"\n]'),
      /^error unknown-type: .*Did you mean 'model'/,
    ],
    [
      'hammer4,trenchbroom',
      inBody('k(float) : "L" : «0.5»'),
      /^error quoting: .*Hammer 4 reports.*TrenchBroom warns/,
    ],
    [
      'jack,hammer4',
      inBody('k(float) : "L" : «0.5»'),
      /^error quoting: (?!.*J\.A\.C\.K\.).*Hammer 4/,
    ],
    [undefined, `@mapsize(-8, 8)\n${inBody('k(float) : "L" : «0.5»')}`, /^warning quoting/],
  ]) {
    it(`${target ?? 'detected'}: ${/«[^»]{0,30}/.exec(text)[0].replace(/\s/g, ' ')}`, () =>
      expectDiagnostics(text, [expected], target));
  }
});

describe('a comment', () => {
  const wrong = '@PointClass color(1 1 999) = a []';
  it('silences its line', () => expectDiagnostics(`${wrong} // fgd-disable-line`));
  it('silences the next line, with a reason', () =>
    expectDiagnostics(`// fgd-disable-next-line quoting, color-range -- it glows\n${wrong}`));
  it('silences the file', () => expectDiagnostics(`${wrong}\n\n// fgd-disable-file color-range`));
  it('silences no other rule', () =>
    expectDiagnostics(`${wrong.replace('999', '«999»')} // fgd-disable-line quoting`, [
      /color-range/,
    ]));
  it('in a string is none', () =>
    expectDiagnostics('@PointClass color(1 1 «999») = a : "// fgd-disable-line" []', [
      /color-range/,
    ]));
});

it('an exception in one rule is passed on, and the others still run', () => {
  const { workspace, path } = fixture('@PointClass color(1 1 999) = a []');
  const logged = [];
  workspace.onError = (what) => logged.push(what);
  const [first] = RULES;
  const { checkItem } = first;
  first.checkItem = () => assert.fail();
  try {
    assert.deepEqual(
      diagnose(workspace, path).map(({ code }) => code),
      ['color-range'],
    );
  } finally {
    first.checkItem = checkItem;
  }
  assert.deepEqual(logged, [`The rule '${first.code}' failed`]);
});
