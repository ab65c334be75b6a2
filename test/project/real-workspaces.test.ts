import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { cursorAt } from '../../server/src/features/cursor';
import { rename } from '../../server/src/features/refactor/rename';
import { gameReaders } from '../../server/src/game/readers';
import { Workspace } from '../../server/src/game/workspace';
import { corePath, diskHost } from '../../server/src/host/disk-host';
import { Globs } from '../../server/src/project/settings/globs';
import { folderWith, unixOnly } from '../support/command';
import { memoryHost } from '../support/memory-host';

const BASE = '@BaseClass = B []\n';
const USER = '@PointClass base(B) = a []\n';
const codes = (workspace, path) => diagnose(workspace, path).map(({ code }) => code);

function indexed(host, root = '/mod') {
  const workspace = new Workspace(host, gameReaders);
  workspace.index.roots = [root];
  Array.from(workspace.buildIndex());
  return workspace;
}

describe('on a disk that ignores letter case', () => {
  const files = new Map([
    ['/mod/main.fgd', `${BASE}@include "FGD/items.fgd"\n`],
    ['/mod/fgd/items.fgd', USER],
  ]);
  const open = () => indexed(memoryHost(files, { ignoresCase: true }));

  it('an include in another case is still the same file', () =>
    assert.deepEqual(codes(open(), '/mod/fgd/items.fgd'), []));

  it('a rename edits the unsaved text of that file', () => {
    const workspace = open();
    workspace.open('/mod/fgd/items.fgd', `\n\n${USER}`);
    const edits = rename(cursorAt(workspace, '/mod/main.fgd', { line: 0, character: 13 }), 'C');
    assert.deepEqual(
      [...edits].map(([path, [{ range }]]) => `${path}:${range.start.line}`),
      ['/mod/fgd/items.fgd:2', '/mod/main.fgd:0'],
    );
  });

  it('a path from outside gets the spelling of the disk, unless case matters there', () => {
    assert.equal(open().files.disk.identify('/MOD/Fgd/New.fgd'), '/mod/fgd/New.fgd');
    assert.equal(indexed(memoryHost(files)).files.disk.identify('/mod/MAIN.fgd'), '/mod/MAIN.fgd');
  });
});

describe('the search for includers', () => {
  function watched(files) {
    const host = memoryHost(files);
    const listed = [];
    const list = (folder) => (listed.push(folder), host.list(folder));
    return { listed, workspace: indexed({ ...host, list }) };
  }
  const tree = () =>
    new Map([
      ['/mod/fgdconfig.json', '{ "exclude": ["vendor"] }'],
      ['/mod/parts/a.fgd', USER],
      ['/mod/art/deep/x.png', ''],
      ['/mod/vendor/lib/y.fgd', ''],
    ]);

  it('lists no excluded folder, and no folder again after a save', () => {
    const { listed, workspace } = watched(tree());
    assert.deepEqual(codes(workspace, '/mod/parts/a.fgd'), ['undefined-base']);
    assert.deepEqual(
      listed.splice(0).filter((folder) => folder.includes('vendor')),
      [],
    );
    workspace.changedOnDisk(['/mod/parts/a.fgd']);
    assert.deepEqual(codes(workspace, '/mod/parts/a.fgd'), ['undefined-base']);
    assert.deepEqual(listed, []);
  });

  it('follows an includer that comes and goes in a new folder', () => {
    const files = tree();
    const { workspace } = watched(files);
    const includer = '/mod/games/one/game.fgd';
    files.set(includer, `${BASE}@include "../../parts/a.fgd"`);
    workspace.changedOnDisk([includer]);
    assert.deepEqual(codes(workspace, '/mod/parts/a.fgd'), []);
    files.delete(includer);
    workspace.changedOnDisk(['/mod/games']);
    assert.deepEqual(codes(workspace, '/mod/parts/a.fgd'), ['undefined-base']);
  });

  unixOnly('follows no link out of the workspace', () => {
    const root = corePath(folderWith({ 'a.fgd': USER, 'fgdconfig.json': '{}' }));
    symlinkSync(folderWith({ 'game.fgd': `${BASE}@include "${root}/a.fgd"` }), join(root, 'away'));
    const workspace = indexed(diskHost, root);
    assert.deepEqual([...workspace.index.paths], [`${root}/a.fgd`]);
    assert.deepEqual(codes(workspace, `${root}/a.fgd`), ['undefined-base']);
  });
});

describe('exclude', () => {
  for (const [globs, excluded, kept] of [
    [['old', '!old/keep.fgd'], 'old/a.fgd', 'old/keep.fgd|main.fgd'],
    [['old', '!**/keep.fgd'], 'old/a.fgd', 'old/keep.fgd'],
    [['!old/keep.fgd', 'old'], 'old/keep.fgd', 'main.fgd'],
    [['old (backup)', 'maps [2019]/*.fgd'], 'old (backup)/a.fgd|maps [2019]/a.fgd', 'old/a.fgd'],
    [['{a,b}.fgd', 'v[12]', '@(x|y).fgd'], 'a.fgd|v1/c.fgd|y.fgd', 'c.fgd|v3/c.fgd'],
  ]) {
    it(`${JSON.stringify(globs)} covers ${excluded}, and not ${kept}`, () => {
      const exclusions = new Globs(globs);
      const isSkipped = (path) =>
        exclusions.coverFile(path) ||
        (path.includes('/') && exclusions.coverFolder(path.replace(/\/.*/, '')));
      assert.equal(`${excluded}|${kept}`.split('|').filter(isSkipped).join('|'), excluded);
    });
  }
});
