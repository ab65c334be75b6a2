import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fgd, folderWith } from '../support/command';
import { saved } from '../support/encodings';

const ON_DISK = '@include "base.fgd"\n@PointClass base(B) = lamp []\n';
const DECIMAL = '@PointClass = a [ k(float) : "K" : 0.5 ]\n';

describe('standard input', () => {
  const folder = folderWith({
    'mod/a.fgd': ON_DISK,
    'mod/base.fgd': '@BaseClass = B [ glow(string) : "Glow" ]\n',
    'mod/fgdconfig.json': '{ "targets": ["hammer4"], "exclude": ["old"], "encoding": "sjis" }',
  });
  const piped = (input, args, cwd = folder) => fgd(cwd, args, {}, input);
  const found = (json) => JSON.parse(json).map(({ file, code }) => `${file} ${code}`);
  afterEach(() => assert.equal(readFileSync(join(folder, 'mod/a.fgd'), 'utf8'), ON_DISK));

  it('is checked as a file of the current folder', () => {
    assert.deepEqual(found(piped(ON_DISK, 'check -f json -').out), ['<stdin> unresolved-include']);
    assert.deepEqual(found(piped(ON_DISK, 'check -f json -', join(folder, 'mod')).out), []);
  });

  it('takes its includes and settings from --stdin-filename, which need not exist', () => {
    const check = (text, name) => found(piped(text, `check -f json --stdin-filename ${name}`).out);
    assert.deepEqual(check(`\ufeff${ON_DISK}`, 'mod/a.fgd'), ['mod/a.fgd byte-order-mark']);
    assert.deepEqual(check(ON_DISK.replace('base.', '../base.'), 'mod/new/b.fgd'), []);
  });

  it('with --fix is printed, and the report goes to standard error', () => {
    const text = DECIMAL.replace('= a', 'base(Gone) = a');
    const { status, out, err } = piped(text, 'check --fix - --stdin-filename mod/a.fgd');
    assert.deepEqual([status, out], [1, text.replace('0.5', '"0.5"')]);
    assert.match(err, /mod\/a\.fgd.*undefined-base/s);
    assert.equal(piped(ON_DISK, 'check --fix --stdin-filename mod/a.fgd').out, ON_DISK);
  });

  it('is formatted in its own encoding', () => {
    const text = '@PointClass=a : "可能" []\r\n';
    const { bytes } = piped(saved(text, 'sjis'), 'format --stdin-filename mod/a.fgd');
    assert.deepEqual(bytes, saved(text.replace('=', ' = '), 'sjis'));
    const { status, out } = piped(text, 'format --check -');
    assert.deepEqual([status, out], [1, '<stdin>\n']);
  });

  it('passes through unchanged under a name that is excluded', () => {
    const text = DECIMAL.replace(' = ', '=');
    for (const command of ['format', 'check --fix']) {
      const { status, out } = piped(text, `${command} --stdin-filename mod/old/a.fgd`);
      assert.deepEqual([status, out], [0, text]);
    }
  });

  for (const flag of ['', '--stdin-filename mod/a.fgd']) {
    it(`is compared with the file whose place it takes ${flag}`, () => {
      const other = `${ON_DISK}@PointClass = bell []\n`;
      const changes = (sides) => {
        const { status, out, err } = piped(other, `diff -f json ${sides} ${flag}`);
        return [status, err, JSON.parse(out).map((one) => `${one.class} ${one.change}`)];
      };
      assert.deepEqual(changes('- mod/a.fgd'), [1, '', ['bell removed']]);
      assert.deepEqual(changes('mod/a.fgd -'), [0, '', ['bell added']]);
    });
  }

  for (const [args, input, reason] of [
    ['diff - -', ON_DISK, /only once/],
    ['diff - mod/a.fgd', '', /is empty/],
    ['format --write - --stdin-filename mod/a.fgd', DECIMAL, /Leave out --write/],
    ['check --fix - mod/a.fgd', DECIMAL, /the only path/],
    ['check mod/a.fgd --stdin-filename b.fgd', DECIMAL, /Give '-'/],
    ['check --stdin-filename mod', DECIMAL, /is a folder/],
    ['check -', 'a\0b', /'<stdin>' holds a zero byte/],
    ['check -', ' '.repeat(33 * 2 ** 20), /over the limit of 32 MB/],
  ] as const) {
    it(`is refused by ${args}: ${reason.source}`, () => {
      const { status, out, err } = piped(input, args);
      assert.deepEqual([status, out], [2, '']);
      assert.match(err, reason);
    });
  }
});
