import assert from 'node:assert/strict';
import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gameReaders } from '../../server/src/game/readers';
import { Workspace } from '../../server/src/game/workspace';
import { corePath, diskHost } from '../../server/src/host/disk-host';
import { pauseAfter, WatchingHost } from '../../server/src/host/watcher';
import { folderWith, unixOnly } from '../support/command';

describe("the watcher's pause", () => {
  it('follows the usual round, and not a slow one', () => {
    assert.deepEqual(
      [[2000], [1, 2000, 2000], [20, 2000, 30], [1, 20, 30, 40]].map(pauseAfter),
      [500, 500, 2000, 2000],
    );
  });

  it('has a limit, on a disk that is always slow', () => {
    assert.equal(pauseAfter([2000, 2000, 2000]), 15_000);
  });
});

describe('something that appears on the disk', () => {
  it('affects the FGDs only if it was looked for, or may hold some', async () => {
    const folder = corePath(
      folderWith({ 'mod/a.fgd': '@include "../SHARED/b.txt"\n@include "c.txt"' }),
    );
    const host = new WatchingHost(diskHost);
    const workspace = new Workspace(host, gameReaders);
    workspace.index.roots = [`${folder}/mod`];
    Array.from(workspace.buildIndex());
    workspace.mainLoad(`${folder}/mod/a.fgd`);
    for (const name of ['downloads', 'shared', 'bases', 'mod/more']) mkdirSync(join(folder, name));
    for (const name of ['mod/c.txt', 'mod/notes.txt']) writeFileSync(join(folder, name), '');
    let affecting;
    await host.watch(({ relevant, others }) => {
      affecting ??= [...relevant, ...others.filter((path) => workspace.dependsOn(path))];
    });
    // A disk that ignores letter case also reports the folder as the include spells it.
    const names = affecting.map((path) => path.slice(folder.length + 1).toLowerCase());
    assert.deepEqual([...new Set(names)].sort(), ['bases', 'mod/c.txt', 'mod/more', 'shared']);
  });
});

describe('a linked folder that is a symbolic link', () => {
  function linkedTo(target) {
    const folder = folderWith({
      'a.fgd': '',
      'fgdconfig.json': '{ "game": { "assets": ["game"] } }',
      'one/models/a.obj': 'one',
      'two/models/a.obj': 'two',
    });
    symlinkSync(target, join(folder, 'game'));
    const host = new WatchingHost(diskHost);
    const workspace = new Workspace(host, gameReaders);
    workspace.index.roots = [corePath(folder)];
    const game = () => workspace.games.of(corePath(join(folder, 'a.fgd')));
    const look = () => host.watch(({ relevant }) => workspace.changedOnDisk(relevant));
    return { folder, game, look };
  }

  unixOnly('is followed to its new target', async () => {
    const { folder, game, look } = linkedTo('one');
    assert.equal(game().assets.read('models/a.obj').text(), 'one');
    symlinkSync('two', join(folder, 'new'));
    renameSync(join(folder, 'new'), join(folder, 'game'));
    await look();
    assert.equal(game().assets.read('models/a.obj').text(), 'two');
  });

  unixOnly('is read once its target is built', async () => {
    const { folder, game, look } = linkedTo('one/models/out');
    assert.match(game().problems[0].message, /is a link to nothing/);
    mkdirSync(join(folder, 'one/models/out'));
    writeFileSync(join(folder, 'one/models/out/b.obj'), '');
    await look();
    assert.ok(game().assets.has('b.obj'));
  });
});
