import assert from 'node:assert/strict';
import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { version } from '../../package.json';
import { fgd, folderWith, unixOnly } from '../support/command';

const WRONG = '@PointClass base(Gone) = a []\n';
const UNTIDY = '@PointClass=a [ k(float):"K":0.5 ]\n';
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

describe('fgd check', () => {
  const folder = folderWith({
    'a.fgd': WRONG,
    'ok/b.FGD': UNTIDY,
    'user.fgd': '@include "a.fgd"',
    'far/c.fgd': '@include "b.fgd"',
  });

  it('prints a code frame, and exits with 1', () => {
    const { status, out } = fgd(folder, 'check a.fgd');
    assert.equal(status, 1);
    assert.match(
      out,
      /^a\.fgd:1:18: error: .*\[undefined-base\]\n {4}1 \| @PointClass base\(Gone\) = a \[\]\n {6}\| {18}\^{4}\n\n1 error and 0 warnings in 1 file\.\n$/,
    );
  });

  it('prints JSON', () =>
    assert.deepEqual(JSON.parse(fgd(folder, 'check --format json a.fgd').out), [
      {
        file: 'a.fgd',
        line: 1,
        column: 18,
        endLine: 1,
        endColumn: 22,
        severity: 'error',
        code: 'undefined-base',
        message:
          "Base class 'Gone' is not defined. Declare it, include the file that does, or name that file under 'preload' in fgdconfig.json.",
      },
    ]));

  it('prints SARIF', () => {
    const [{ results, tool }] = JSON.parse(fgd(folder, 'check -f sarif a.fgd').out).runs;
    assert.deepEqual(results[0].locations[0].physicalLocation, {
      artifactLocation: { uri: 'a.fgd' },
      region: { startLine: 1, startColumn: 18, endLine: 1, endColumn: 22 },
    });
    assert.ok(tool.driver.rules.some(({ id }) => id === results[0].ruleId));
  });

  it('doubles the braces in a SARIF message, and gives clean paths', () => {
    const braces = folderWith({ 'My/a.fgd': '@PointClass base("{B}") = a []' });
    const [{ results }] = JSON.parse(fgd(braces, 'check -f sarif .//My/a.fgd').out).runs;
    assert.match(results[0].message.text, /'\{\{B\}\}'/);
    assert.equal(results[0].locations[0].physicalLocation.artifactLocation.uri, 'My/a.fgd');
    assert.match(fgd(braces, 'check -f github ./My/a.fgd').out, /file=My\/a.fgd,/);
  });

  it('expands wildcards itself', () => {
    const checked = (pattern) => /in (\d+) file/.exec(fgd(folder, `check ${pattern}`).out)[1];
    assert.deepEqual(['*.fgd', '?.fgd', '*/*.fgd', '**/*.fgd'].map(checked), ['2', '1', '2', '4']);
    const { status, err } = fgd(folder, 'check z*.fgd');
    assert.deepEqual([status, err], [2, "fgd: 'z*.fgd' matches no file.\n"]);
  });

  it('says so when it checks no file', () => {
    const hidden = folderWith({ 'old/a.fgd': WRONG, 'fgdconfig.json': '{ "exclude": ["old"] }' });
    assert.match(fgd(hidden, 'check .').err, /'exclude' in fgdconfig.json[^]*No file was checked/);
  });

  it('takes a folder, targets and include paths', () => {
    assert.deepEqual(
      ['check ok', 'check -t jack -t hammer4 ok', 'check far', 'check -I ok far'].map(
        (args) => fgd(folder, args).status,
      ),
      [0, 1, 1, 0],
    );
  });

  it('reports the errors of an included file once', () => {
    for (const args of ['user.fgd', 'user.fgd a.fgd'])
      assert.deepEqual(
        JSON.parse(fgd(folder, `check -f json ${args}`).out).map(({ file }) => file),
        ['a.fgd'],
      );
  });

  it('has colour only where it is wanted', () => {
    assert.ok(fgd(folder, 'check a.fgd', { FORCE_COLOR: '1' }).out.includes('\x1b[31m'));
    assert.ok(
      !fgd(folder, 'check a.fgd', { FORCE_COLOR: '1', NO_COLOR: '1' }).out.includes('\x1b'),
    );
  });

  it("starts without Node's streams and workers, which are slow to load", () => {
    const spied = folderWith({
      'a.fgd': WRONG,
      'spy.js': `process.on('exit', () => require('fs').writeSync(2, process.moduleLoadList.join('\\n')));`,
    });
    const { status, err } = fgd(spied, 'check a.fgd', { NODE_OPTIONS: '--require ./spy.js' });
    assert.equal(status, 1);
    assert.match(err, /^NativeModule fs$/m);
    assert.doesNotMatch(err, /^NativeModule (?:stream|net|worker_threads)$/m);
  });

  it("keeps the file's text from acting on a terminal or a workflow", () => {
    const hostile = folderWith({
      'a,b.fgd': '@PointClass = a [ k(float) : "K" : "\x1b[2J%0A##[error]x\n::error::x" ]',
    });
    assert.ok(!fgd(hostile, 'check .').out.includes('\x1b'));
    const [annotation, ...rest] = fgd(hostile, 'check -f github .').out.trimEnd().split('\n');
    assert.match(
      annotation,
      /^::warning file=a%2Cb\.fgd,line=1,endLine=2,title=default-type::.*\ufffd\[2J%250A## \[error\]/,
    );
    assert.equal(rest.length, 1);
  });

  it('fixes in place, and reports the rest', () => {
    const own = folderWith({ 'a.fgd': UNTIDY + WRONG.replace('= a', '= b') });
    const { status, out } = fgd(own, 'check --fix -t hammer4 -f json a.fgd');
    assert.deepEqual([status, JSON.parse(out).map(({ code }) => code)], [1, ['undefined-base']]);
    assert.ok(read(own, 'a.fgd').includes('"K":"0.5"'));
  });
});

describe('fgd format', () => {
  it('prints, checks and writes', () => {
    const folder = folderWith({ 'a.fgd': UNTIDY });
    const tidy = '@PointClass = a [ k(float) : "K" : 0.5 ]\n';
    assert.equal(fgd(folder, 'format a.fgd').out, tidy);
    assert.deepEqual(
      ['--check', '--write', '--check'].map((flag) => fgd(folder, `format ${flag} .`).status),
      [1, 0, 0],
    );
    assert.equal(read(folder, 'a.fgd'), tidy);
  });

  unixOnly('writes through a link, and keeps the permissions', () => {
    const folder = folderWith({ 'real/a.fgd': UNTIDY });
    chmodSync(join(folder, 'real/a.fgd'), 0o640);
    symlinkSync('real/a.fgd', join(folder, 'link.fgd'));
    assert.equal(fgd(folder, 'format --write link.fgd').status, 0);
    assert.notEqual(read(folder, 'real/a.fgd'), UNTIDY);
    assert.deepEqual(
      [
        lstatSync(join(folder, 'link.fgd')).isSymbolicLink(),
        statSync(join(folder, 'real/a.fgd')).mode & 0o777,
      ],
      [true, 0o640],
    );
  });

  unixOnly('writes a file whose name is as long as a name can be', () => {
    const name = `${'x'.repeat(250)}.fgd`;
    const folder = folderWith({ [name]: UNTIDY });
    assert.equal(fgd(folder, 'format --write .').status, 0);
    assert.match(read(folder, name), /^@PointClass = a/);
  });
});

describe('fgd convert and fgd import', () => {
  const header =
    '#pragma GE_Type("a.bmp")\ntypedef struct A {\n#pragma GE_Published\nint n;\n} A;\n';
  const folder = folderWith({
    'a.fgd': '@include "b.fgd"\n@NPCClass = a []',
    'b.fgd': '',
    'broken.fgd': '@PointClass = a [',
    'a.h': header,
    'bad.h': header.replace('int', 'double'),
  });

  it('put the result on standard output and the losses on standard error', () => {
    const { status, out, err } = fgd(folder, 'convert --to jack a.fgd');
    assert.deepEqual(
      [status, out, err],
      [0, '@PointClass = a []\n', "a.fgd:2:1: loss: '@NPCClass' becomes '@PointClass'.\n"],
    );
  });

  it('write nothing for a source with syntax errors', () => {
    assert.deepEqual(
      [
        fgd(folder, 'convert --to jack broken.fgd -o out.fgd').status,
        existsSync(join(folder, 'out.fgd')),
      ],
      [1, false],
    );
  });

  it('never overwrite an input, by any name', () => {
    linkSync(join(folder, 'b.fgd'), join(folder, 'same.fgd'));
    for (const args of [
      'convert --to jack a.fgd -o ./a.fgd',
      'convert --to jack a.fgd -o same.fgd',
      'import a.h -o a.h',
    ])
      assert.match(fgd(folder, args).err, /never overwritten/);
  });

  it("take '-o -' for standard output", () => {
    for (const args of ['convert --to jack a.fgd', 'import a.h'])
      assert.deepEqual(fgd(folder, `${args} -o -`), fgd(folder, args));
    assert.equal(existsSync(join(folder, '-')), false);
  });

  it('list no losses for a result that could not be written', () => {
    const { status, err } = fgd(folder, 'convert --to jack a.fgd -o no/out.fgd');
    assert.equal(status, 2);
    assert.match(err, /^fgd: Nothing was written: 'no\/out.fgd' .*\n$/);
  });

  it('import and check a header', () => {
    assert.deepEqual(
      ['import a.h -o new.fgd', 'check new.fgd a.h', 'check bad.h', 'import bad.h'].map(
        (args) => fgd(folder, args).status,
      ),
      [0, 0, 1, 1],
    );
  });
});

describe('the command line', () => {
  const folder = folderWith({
    'a.fgd': '',
    'b.fgd': '',
    'empty/notes.txt': '',
    'lamp.def': '/*QUAKED lamp (1 1 0) ?\n*/\nvoid() lamp;',
  });

  it('shows the version, and help with examples', () => {
    assert.equal(fgd(folder, '--version').out, `${version}\n`);
    for (const command of ['', 'check', 'format', 'convert', 'import', 'lsp'])
      assert.match(fgd(folder, `${command} --help`).out, /^Usage: fgd[^]*Example/);
  });

  for (const [args, advice] of [
    ['a.fgd', /run 'fgd check a\.fgd'/],
    ['check a.fgd -t', /^fgd: '--target' needs a value\.\n$/],
    ['check --code --fix a.fgd', /^fgd: '--code' needs a value\.\n$/],
    ['convert --to jack -', /does not read standard input/],
    ['report -', /does not read standard input/],
    ['import -', /does not read standard input/],
    ['import .', /is a folder.* --code/],
    ['import a.fgd --to jack', /already an FGD.*'fgd convert'/],
    ['format empty', /under 'empty'\.\n$/],
  ] as const) {
    it(`says what is wrong with 'fgd ${args}'`, () => {
      const { status, out, err } = fgd(folder, args);
      assert.deepEqual([status, out], [2, '']);
      assert.match(err, advice);
    });
  }

  it("points from 'fgd convert' to 'fgd import' for Radiant definitions", () => {
    const { status, err } = fgd(folder, 'convert --to jack lamp.def');
    assert.equal(status, 1);
    assert.match(err, /use 'fgd import'\.\n$/);
  });

  for (const args of [
    '',
    'chekc',
    'check',
    'check gone.fgd',
    'check --fxi a.fgd',
    'check a.fgd --target',
    'check -t quake a.fgd',
    'check -f xml a.fgd',
    'format .',
    'format --check --write a.fgd',
    'convert a.fgd',
    'convert --to jack .',
    'convert --to jack a.fgd -o no/out.fgd',
    'import gone.h',
    'lsp --tcp',
  ]) {
    it(`answers 'fgd ${args}' with one line and exit code 2`, () => {
      const { status, out, err } = fgd(folder, args);
      assert.deepEqual([status, out], [2, '']);
      assert.match(err, /^fgd: .+\n$/);
    });
  }
});
