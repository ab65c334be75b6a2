import fc from 'fast-check';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodingNamed } from '../../server/src/host/code-pages';
import { decode, tryEncode } from '../../server/src/host/encoding';
import { check, resolve } from '../../server/src/index';
import { FGD, fgd, folderWith } from '../support/command';
import { saved } from '../support/encodings';
import { settings } from '../support/random';

const CASE = readFileSync(join(__dirname, '../fixtures/encodings/shift-jis.fgd'));
const CASE_TEXT =
  '@PointClass = lamp : "灯を表示する"\r\n[\r\n\tglow(string) : "点灯可能" : "x"\r\n]\r\n';
const NAME_IT = /'a\.fgd' is not Unicode.*--encoding/;

const bytes = (text) => Buffer.from(text, 'latin1');
const bytesIn = (folder, name = 'a.fgd') => readFileSync(join(folder, name));
const config = (encoding, others = {}) => JSON.stringify({ encoding, ...others });
const described = ({ out }) => JSON.parse(out).classes[0].description;
const findings = ({ out }) =>
  JSON.parse(out).map(({ line, column, code }) => `${line}:${column} ${code}`);

describe('a named encoding', () => {
  const RUSSIAN = saved('@PointClass = a : "Свет" []\n', 'windows-1251');

  it('comes from the flag, else from the file, and leaves Unicode alone', () => {
    const folder = folderWith({
      'a.fgd': RUSSIAN,
      'b.fgd': '@PointClass = a : "灯" []',
      'fgdconfig.json': config('CP1251'),
    });
    assert.equal(described(fgd(folder, 'convert --to json a.fgd')), 'Свет');
    assert.equal(described(fgd(folder, 'convert --to json --encoding latin1 a.fgd')), 'Ñâåò');
    assert.equal(described(fgd(folder, 'convert --to json b.fgd')), '灯');
  });

  it('serves the library', () => {
    const path = join(folderWith({ 'a.fgd': RUSSIAN }), 'a.fgd');
    assert.equal(resolve({ path }, { encoding: 'windows-1251' }).classes[0].description, 'Свет');
    assert.throws(() => check({ path }, { encoding: 'russian' }), /'russian' is not a known/);
  });

  it('serves diff, report and the maps', () => {
    const folder = folderWith({
      'a.fgd': saved('@PointClass = 表 []\n', 'sjis'),
      'b.fgd': '@PointClass = 表 []\n',
      'maps/m.map': saved('{\n"classname" "表"\n}\n', 'sjis'),
    });
    assert.equal(fgd(folder, 'diff --encoding sjis -f json a.fgd b.fgd').out, '[]\n');
    assert.match(
      fgd(folder, 'report --encoding sjis --maps maps a.fgd').out,
      /1\n {2}表 {2}1 entity/,
    );
  });

  for (const command of [
    'check',
    'format',
    'convert --to jack',
    'diff a.fgd',
    'report',
    'import',
  ]) {
    it(`that is wrong gets one message from ${command}`, () => {
      const { status, out, err } = fgd(
        folderWith({ 'a.fgd': RUSSIAN, 'a.h': '' }),
        `${command} ${command === 'import' ? 'a.h' : 'a.fgd'} --encoding russian`,
      );
      assert.deepEqual([status, out], [2, '']);
      assert.match(err, /^fgd: 'russian' is not a known encoding\. Use .*\n$/);
    });
  }

  for (const value of ['russian', 'iso-2022-jp', 1251]) {
    it(`of ${value} is one error in fgdconfig.json`, () => {
      const folder = folderWith({ 'a.fgd': RUSSIAN, 'fgdconfig.json': config(value) });
      assert.deepEqual(findings(fgd(folder, 'check -f json .')), ['1:13 config']);
    });
  }

  it('is all that loads the tables', () => {
    const folder = folderWith({
      'a.fgd': RUSSIAN,
      'spy.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join()));",
    });
    const loadsTables = (...flags) =>
      spawnSync(process.execPath, ['-r', './spy.cjs', FGD, 'check', 'a.fgd', ...flags], {
        cwd: folder,
      }).stderr.includes('code-page-tables');
    assert.deepEqual([loadsTables(), loadsTables('--encoding', 'koi8-r')], [false, true]);
  });
});

describe('a file in a named code page', () => {
  const untidy = (text) => bytes(`@PointClass=a : "${text}" []\n`);
  const format = (text, label) => {
    const folder = folderWith({ 'a.fgd': untidy(text) });
    return { ...fgd(folder, `format --write --encoding ${label} a.fgd`), folder };
  };

  for (const [what, label, text] of [
    ['the rarer of two codes', 'shift_jis', '\x87\x90\xed\x40\x95\x5c'],
    ['a code that is only read', 'big5', '\x88\x62\x88\x66\xa5\x5c'],
    ['a code of three bytes', 'euc-jp', '\x8f\xb0\xa1'],
  ]) {
    it(`keeps ${what} in ${label}`, () => {
      const { folder } = format(text, label);
      assert.deepEqual(bytesIn(folder), bytes(`@PointClass = a : "${text}" []\n`));
    });
  }

  for (const [text, reason] of [
    ['\x87\x90\x81\xe0', /has two Shift_JIS codes for '≒'/],
    ['\x95 ', /has bytes that are not Shift_JIS text/],
  ] as const) {
    it(`is not written if it ${reason.source}`, () => {
      const { status, err, folder } = format(text, 'shift_jis');
      assert.deepEqual([status, bytesIn(folder)], [2, untidy(text)]);
      assert.match(err, reason);
    });
  }

  it('with bytes of another one gets a warning, and is not converted', () => {
    const folder = folderWith({ 'a.fgd': untidy('\x95 '), 'fgdconfig.json': config('sjis') });
    assert.deepEqual(findings(fgd(folder, 'check -f json a.fgd')), ['1:18 wrong-encoding']);
    const { status, out } = fgd(folder, 'convert --to json a.fgd');
    assert.deepEqual([status, out], [2, '']);
  });

  it("is held to Hammer 4's limits in its own bytes", () => {
    const label = (length) =>
      saved(`@PointClass = a [ k(string) : "${'灯'.repeat(length)}" ]`, 'sjis');
    const folder = folderWith({ 'a.fgd': label(64), 'b.fgd': label(65) });
    const run = (name) => findings(fgd(folder, `check -f json -t hammer4 --encoding sjis ${name}`));
    assert.deepEqual([run('a.fgd'), run('b.fgd')], [[], ['1:31 editor-limit']]);
  });

  it('is converted to UTF-8 for TrenchBroom', () => {
    const { out } = fgd(
      folderWith({ 'a.fgd': CASE }),
      'convert --to trenchbroom --encoding sjis a.fgd',
    );
    assert.match(out, /"灯を表示する"/);
  });

  it('never gets a look-alike for a character that it lacks', () => {
    const { encoding } = decode(CASE, encodingNamed('sjis').codePage);
    assert.equal(tryEncode('¥', encoding), "is saved as Shift_JIS, which has no '¥'");
  });

  it('of any bytes is encoded back to them, or refused', function () {
    this.timeout(0);
    const labels = ['shift_jis', 'big5', 'gbk', 'gb18030', 'euc-kr', 'euc-jp', 'windows-1253'];
    let irregular = 0;
    fc.assert(
      fc.property(
        fc.constantFrom(...labels),
        fc.uint8Array({ min: 0x30, maxLength: 6 }),
        (label, content) => {
          const { text, encoding } = decode(Buffer.from(content), encodingNamed(label).codePage);
          const result = tryEncode(text, encoding);
          if (typeof result === 'string') return assert.match(result, /^has (?:bytes|two)/);
          if (encoding.irregularBytes) irregular++;
          assert.deepEqual(result, Buffer.from(content));
        },
      ),
      settings(5000),
    );
    assert.ok(irregular > 0);
  });
});

describe('a character whose second byte is a backslash', () => {
  const folder = folderWith({ 'a.fgd': CASE });

  for (const target of ['trenchbroom', 'jack', 'hammer4', 'hammeraddons', 'json']) {
    it(`survives conversion to ${target}, which asks for the encoding first`, () => {
      const refused = fgd(folder, `convert --to ${target} a.fgd -o out.fgd`);
      assert.deepEqual([refused.status, existsSync(join(folder, 'out.fgd'))], [2, false]);
      assert.match(refused.err, NAME_IT);
      const { status, bytes: output } = fgd(folder, `convert --to ${target} --encoding sjis a.fgd`);
      const { text } = decode(output, encodingNamed('sjis').codePage);
      assert.equal(status, 0);
      assert.match(text, /"灯を表示する"[^]*"点灯可能"/);
    });
  }

  it('is named where Hammer 4 would garble it', () => {
    const run = (target) => fgd(folder, `check -f json --encoding sjis -t ${target} a.fgd`);
    assert.deepEqual(findings(run('hammer4')), ['1:25 wrong-encoding', '3:21 wrong-encoding']);
    assert.deepEqual(findings(run('jack')), []);
    const convert = (target) => fgd(folder, `convert --encoding sjis --to ${target} a.fgd`);
    assert.match(convert('hammer4').err, /'表', '能' is a backslash\. Hammer 4 turns/);
    assert.equal(convert('jack').err, '');
    assert.ok(convert('jack').bytes.includes(saved('"点灯可能"', 'sjis')));
  });

  it('makes check ask for the encoding', () => {
    assert.deepEqual(saved(CASE_TEXT, 'sjis'), CASE);
    assert.match(fgd(folder, 'check a.fgd').out, /--encoding.*\[wrong-encoding\]/);
  });

  it('is found in an included file too', () => {
    const mod = folderWith({ 'a.fgd': CASE, 'b.fgd': '@include "a.fgd"\n' });
    assert.match(fgd(mod, 'convert --to jack b.fgd').err, NAME_IT);
    assert.ok(
      fgd(mod, 'convert --to jack --encoding sjis b.fgd').bytes.includes(saved('表示', 'sjis')),
    );
  });

  it('is not torn by --fix', () => {
    const path = (size) => saved(`@PointClass = a : "'表'" [ k(float) : "K" : ${size} ]`, 'sjis');
    const mod = folderWith({ 'a.fgd': path('0.5') });
    const { status, err } = fgd(mod, 'check --fix -t hammer4 a.fgd');
    assert.deepEqual([status, bytesIn(mod)], [2, path('0.5')]);
    assert.match(err, NAME_IT);
    fgd(mod, 'check --fix -t hammer4 --encoding sjis a.fgd');
    assert.deepEqual(bytesIn(mod), path('"0.5"'));
  });
});

describe('with no encoding named', () => {
  const LEADS = { shift_jis: '\x83', big5: '\xa5', gbk: '\x81' };
  const COMMANDS = ['format --write', 'check --fix -t hammer4', 'check --fix -t trenchbroom'];

  for (const [label, lead] of Object.entries(LEADS)) {
    it(`every awkward second byte of ${label} survives, or nothing is written`, () => {
      const seconds = [...'\\[]{}@', ...(label === 'big5' ? '' : '\x93\x94\xa0'), '\xad'];
      const places = [
        (word) => `@PointClass=a : "${word}" [ k(float):"${word}n":0.5 ]\n`,
        (word) => `@PointClass=a [ k(string):"K":"m/${word}x.mdl" ] // ${word}\n`,
        (word) => `@PointClass=${word}\nk(string):"K" ]\n`,
        (word) => `@PointClass=a [ k(string):"K":${word}\n`,
      ];
      const cases = seconds.flatMap((second) =>
        places.map((place) => ({ word: lead + second, text: place(lead + second) })),
      );
      const files = Object.fromEntries(
        cases.map(({ text }, index) => [`${index}.fgd`, bytes(text)]),
      );
      for (const command of COMMANDS) {
        const folder = folderWith(files);
        fgd(folder, `${command} .`);
        cases.forEach(({ word, text }, index) => {
          const after = bytesIn(folder, `${index}.fgd`).toString('latin1');
          assert.equal(after.split(word).length, text.split(word).length, `${command}: ${after}`);
        });
      }
    });
  }

  it('Latin text is still fixed and converted', () => {
    const folder = folderWith({
      'a.fgd': bytes('@PointClass = a\n[\n\xa0\xa0k(string) : "K"\n]\n'),
      'b.fgd': bytes('@PointClass = a : "Un caf\xe9\\nUn th\xe9 noir" []\n'),
    });
    assert.equal(fgd(folder, 'check --fix -t hammer4 a.fgd').status, 0);
    assert.ok(!bytesIn(folder).includes(0xa0));
    assert.ok(
      fgd(folder, 'convert -t hammer4 --to jack b.fgd').bytes.includes(bytes('caf\xe9 Un th\xe9')),
    );
  });
});
