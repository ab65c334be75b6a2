import assert from 'node:assert/strict';
import { gameReaders } from '../../server/src/game/readers';
import { Workspace } from '../../server/src/game/workspace';
import { insideAny } from '../../server/src/project/paths';
import { memoryHost } from '../support/memory-host';

describe('a name whose accents are stored apart from their letters', () => {
  const stored = (path) => path.normalize('NFD');
  const FILES = {
    '/mod/Modèles/Clé.fgd': '@BaseClass = Named []',
    '/mod/a.fgd': '@include "modèles/Clé.fgd"',
    '/mod/Été/b.fgd': '',
    '/mod/fgdconfig.json': '{ "exclude": ["Été"] }',
  };
  const exact = memoryHost(new Map(Object.entries(FILES).map(([at, text]) => [stored(at), text])));
  const macOs = {
    ...exact,
    kindOf: (path) => exact.kindOf(stored(path).replace('/mode', '/Mode')),
  };
  const TYPED = '/mod/Modèles/Clé.fgd';

  it('is one file with the typed name on macOS', () => {
    const { files, includers, configs } = new Workspace(macOs, gameReaders);
    assert.equal(files.disk.identify(TYPED), stored(TYPED));
    assert.deepEqual(includers.of(stored(TYPED)), ['/mod/a.fgd']);
    assert.ok(configs.excludes(stored('/mod/Été/b.fgd')));
  });

  it('is another name on a disk that tells them apart', () => {
    assert.equal(new Workspace(exact, gameReaders).files.disk.find(TYPED), undefined);
  });
});

describe('a test for being inside some paths', () => {
  for (const count of [1, 20]) {
    it(`gives the same answers for ${count} of them`, () => {
      const isInside = insideAny(Array.from({ length: count }, (_, index) => `/mod/${index}`));
      assert.deepEqual(['/mod/0', '/mod/0/a/b', '/mod/0a', '/mod'].map(isInside), [
        true,
        true,
        false,
        false,
      ]);
    });
  }
});
