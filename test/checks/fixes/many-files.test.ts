import assert from 'node:assert/strict';
import { fixFiles } from '../../../server/src/checks/fixes/fix-all';
import { workspaceOf } from '../../support/fixture';

describe('fixing many files', () => {
  const fragment = (index, value) =>
    `@PointClass base(B) = e${index} [ k(float) : "K" : ${value} ]`;
  function project(count) {
    const indexes = Array.from({ length: count }, (_, index) => index);
    const includes = indexes.map((index) => `@include "${index}.fgd"\n`).join('');
    const files = new Map([
      ['/mod/all.fgd', `@BaseClass = B []\n${includes}`],
      ...indexes.map((index) => [`/mod/${index}.fgd`, fragment(index, '0.5')] as const),
    ]);
    return { paths: [...files.keys()], workspace: workspaceOf(files, 'hammer4') };
  }

  it('gives each its own text, and leaves the workspace as it was', () => {
    const { paths, workspace } = project(2);
    const typed = fragment(1, '1.5').replace('(float) :', '(float)');
    workspace.open('/mod/1.fgd', typed);
    assert.deepEqual(Object.fromEntries(fixFiles(workspace, paths)), {
      '/mod/0.fgd': { text: fragment(0, '"0.5"'), count: 1 },
      '/mod/1.fgd': { text: fragment(1, '"1.5"'), count: 2 },
    });
    assert.deepEqual(workspace.files.openPaths(), ['/mod/1.fgd']);
    assert.equal(workspace.files.get('/mod/1.fgd').text, typed);
    assert.equal(workspace.files.get('/mod/0.fgd').text, fragment(0, '0.5'));
  });

  it('loads their includer no more often for many than for a few', () => {
    const loadsFor = (count) => {
      const { paths, workspace } = project(count);
      const [loads, from] = [new Set(), workspace.loads.from.bind(workspace.loads)];
      workspace.loads.from = (root, dialect) => {
        if (root === '/mod/all.fgd') loads.add(from(root, dialect));
        return from(root, dialect);
      };
      assert.equal(fixFiles(workspace, paths).size, count);
      return loads.size;
    };
    assert.deepEqual([loadsFor(2), loadsFor(20)], [2, 2]);
  });
});
