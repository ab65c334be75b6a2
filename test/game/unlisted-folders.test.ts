import assert from 'node:assert/strict';
import { symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { finish } from '../../server/src/base/steps';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { gameReaders } from '../../server/src/game/readers';
import { unreadNote } from '../../server/src/game/unread';
import { Workspace } from '../../server/src/game/workspace';
import { confinedHost, corePath, diskHost } from '../../server/src/host/disk-host';
import { withOverlay } from '../../server/src/host/overlay-host';
import { WatchingHost } from '../../server/src/host/watcher';
import { importCode } from '../../server/src/import/import-code';
import { failedListing } from '../../server/src/project/host';
import { unreadRecordsOf } from '../../server/src/report/index';
import { folderWith } from '../support/command';
import { entity } from '../support/games/maps';
import { memoryHost } from '../support/memory-host';

const FGD = '/mod/a.fgd';
const FILES = {
  [FGD]: '@PointClass = misc_buoy []\n@PointClass = misc_gull []\n',
  '/mod/fgdconfig.json': '{ "game": { "code": ["src"], "maps": ["maps"] } }',
  '/mod/src/progs.src': 'progs.dat\nbuoy.qc\nbirds/gull.qc\n',
  '/mod/src/buoy.qc': 'void() misc_buoy = {};',
  '/mod/src/birds/gull.qc': 'void() misc_gull = {};',
  '/mod/maps/a.map': entity('misc_buoy'),
  '/mod/maps/sky/notes.txt': '',
};

const locking = (host, locked) => ({
  ...host,
  list: (folder) => (locked.has(folder) ? failedListing('is locked') : host.list(folder)),
});

function open(...folders) {
  const locked = new Set(folders);
  const host = locking(memoryHost(new Map(Object.entries(FILES))), locked);
  const workspace = new Workspace(host, gameReaders);
  workspace.index.roots = ['/mod'];
  const messages = () => diagnose(workspace, FGD).map(({ message }) => message);
  return { locked, host, workspace, messages, game: () => workspace.games.of(FGD) };
}

describe('a folder that cannot be listed', () => {
  it('is named by a finding about the code, and its files are not called absent', () => {
    assert.deepEqual(open('/mod/src/birds').messages(), [
      "The game's code has no class 'misc_gull' to spawn. 1 folder was not read: 'birds'.",
    ]);
  });

  it('is named where it hides all of the code', () => {
    assert.match(open('/mod/src').messages()[0], /was found in .* 1 folder was not read: 'src'\./);
  });

  it('is named by an import', () => {
    const { host } = open('/mod/src/birds');
    assert.deepEqual(
      finish(importCode(gameReaders(), host, { folders: ['/mod/src'], show: String })).unread,
      ["The folder 'birds' is locked. What '/mod/src/birds' defines is not imported."],
    );
  });

  it('costs the maps one message, and is named beside their counts', () => {
    const { messages, game } = open('/mod/maps/sky');
    const message = "The folder 'sky' is locked.";
    assert.deepEqual(messages(), [message]);
    assert.equal(unreadNote(game(), 'maps'), "1 folder was not read: 'sky'.");
    assert.deepEqual(unreadRecordsOf(game(), String), [
      { part: 'maps', file: '/mod/maps/sky', message },
    ]);
  });

  it('is named only while it cannot be listed', () => {
    const { locked, workspace, messages } = open();
    const after = (change) => (change(), workspace.changedOnDisk(['/mod/maps/sky']), messages());
    assert.deepEqual(messages(), []);
    assert.equal(after(() => locked.add('/mod/maps/sky')).length, 1);
    assert.equal(after(() => locked.clear()).length, 0);
  });

  it('is told from one that is not there, by each host', function () {
    // Making a symbolic link takes special rights there.
    if (process.platform === 'win32') this.skip();
    const folder = corePath(folderWith({ 'a.txt': '' }));
    const loop = `${folder}/loop`;
    symlinkSync(loop, loop);
    const overlaid = withOverlay(diskHost, { path: `${folder}/a.fgd`, bytes: Buffer.alloc(0) });
    for (const host of [diskHost, overlaid, new WatchingHost(diskHost)]) {
      assert.ok(host.list(loop).problem);
      for (const path of [folder, `${folder}/gone`, `${folder}/a.txt`])
        assert.equal(host.list(path).problem, undefined);
    }
    assert.match(confinedHost(() => []).list(folder).problem, /not trusted/);
  });

  it('is reported by the watcher once it can be listed', async () => {
    const folder = corePath(join(folderWith({ 'sky/notes.txt': '' }), 'sky'));
    const locked = new Set([folder]);
    const host = new WatchingHost(locking(diskHost, locked));
    host.list(folder);
    locked.clear();
    utimesSync(folder, 1, 1);
    const rounds = [];
    await host.watch(({ relevant }) => rounds.push(relevant));
    assert.deepEqual(rounds, [[folder]]);
  });
});
