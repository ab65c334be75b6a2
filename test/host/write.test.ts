import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FGD, folderWith, unixOnly } from '../support/command';

const LARGE = Array.from(
  { length: 1000 },
  (_, index) => `@PointClass=c${index} [ k(float):"K":0.5 ]\n`,
).join('');

describe('on a disk that takes only a part of a file', () => {
  for (const command of [
    'format --write a.fgd',
    'check --fix --target hammer4 a.fgd',
    'convert --to jack a.fgd -o old.fgd',
    'convert --to jack a.fgd -o new.fgd',
  ]) {
    unixOnly(`${command} changes nothing, and exits with 2`, () => {
      const files = { 'a.fgd': LARGE, 'old.fgd': '// Old.\n' };
      const folder = folderWith(files);
      const { status, stderr } = spawnSync(
        'sh',
        ['-c', `ulimit -f 16; exec "$0" "$1" ${command}`, process.execPath, FGD],
        { cwd: folder, encoding: 'utf8' },
      );
      const after = readdirSync(folder).map((name) => [
        name,
        readFileSync(join(folder, name), 'utf8'),
      ]);
      assert.deepEqual(Object.fromEntries(after), files);
      assert.match(stderr, /Nothing was written: '\w+\.fgd' would be larger/);
      assert.equal(status, 2);
    });
  }
});
