import assert from 'node:assert/strict';
import { lstatSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { writeBytes } from '../../server/src/host/write';
import { fgd, folderWith, unixOnly } from '../support/command';

describe('an output', () => {
  const DAMAGED = '@BaseClass = B []\n\0\n@PointClass = precious []\n';
  const FILES = {
    'a.fgd': '@include "sub/b.fgd"\n@PointClass = a []\n',
    'sub/b.fgd': '@include "damaged.fgd"\n',
    'sub/damaged.fgd': DAMAGED,
    'sub/fgdconfig.json': '{}',
    'first.fgd': DAMAGED,
    'fgdconfig.json': '{ "preload": ["first.fgd"] }',
  };

  for (const name of ['sub/damaged.fgd', 'first.fgd', 'sub/fgdconfig.json']) {
    it(`never replaces ${name}`, () => {
      const folder = folderWith(FILES);
      const { status, err } = fgd(folder, `convert --to jack a.fgd -o ${name}`);
      assert.deepEqual([status, readFileSync(join(folder, name), 'utf8')], [2, FILES[name]]);
      assert.match(err, /is one of the inputs/);
    });
  }

  it('under a file gets one line', () => {
    const { status, err } = fgd(
      folderWith({ 'a.fgd': '@PointClass = a []' }),
      'convert --to jack a.fgd -o a.fgd/b.fgd',
    );
    assert.deepEqual(
      [status, err],
      [2, "fgd: Nothing was written: 'a.fgd/b.fgd' is in a folder that does not exist.\n"],
    );
  });

  unixOnly('goes through links to a file that is not there yet', () => {
    const folder = folderWith();
    mkdirSync(join(folder, 'editor/games'), { recursive: true });
    symlinkSync('editor/games', join(folder, 'games'));
    symlinkSync('games/link', join(folder, 'out'));
    symlinkSync('../mod.fgd', join(folder, 'games/link'));
    assert.equal(writeBytes(join(folder, 'out'), Buffer.from('new')), undefined);
    assert.equal(readFileSync(join(folder, 'editor/mod.fgd'), 'utf8'), 'new');
    assert.ok(lstatSync(join(folder, 'out')).isSymbolicLink());
  });

  unixOnly('leaves a link that leads nowhere as it is', () => {
    const folder = folderWith();
    for (const [name, target, problem] of [
      ['loop', 'loop', 'is a loop of symbolic links'],
      ['far', 'gone/a.fgd', 'is in a folder that does not exist'],
    ]) {
      symlinkSync(target, join(folder, name));
      assert.equal(writeBytes(join(folder, name), Buffer.from('new')), problem);
      assert.ok(lstatSync(join(folder, name)).isSymbolicLink());
    }
  });
});
