import assert from 'node:assert/strict';
import { ROOT } from '../../support/fixture';
import { withAssets } from '../../support/games/assets';

const assetsWith = (files) => withAssets('', files).assets;

describe("a game's files", () => {
  it('are not found by a path that climbs out of the folder', () => {
    const assets = assetsWith({ 'a.txt': '' });
    assert.deepEqual([assets.has('b/../a.txt'), assets.has('../a.txt')], [true, false]);
  });

  it('come from the linked folder before the base game in it', () => {
    const assets = assetsWith({
      'a.txt': 'own',
      'data/a.txt': 'base',
      'data/b.txt': 'base',
      [`${ROOT}/GameConfig.cfg`]: '{ "filesystem": { "searchpath": "data" } }',
    });
    assert.deepEqual([assets.read('a.txt').text(), assets.read('b.txt').text()], ['own', 'base']);
  });

  it("include the editor's assets beside a GameConfig.cfg, which come last", () => {
    const assets = assetsWith({
      'a.txt': 'game',
      [`${ROOT}/GameConfig.cfg`]: '{}',
      [`${ROOT}/assets/a.txt`]: 'editor',
      [`${ROOT}/assets/b.txt`]: 'editor',
    });
    assert.deepEqual(
      [assets.read('a.txt').text(), assets.read('b.txt').text()],
      ['game', 'editor'],
    );
  });
});
