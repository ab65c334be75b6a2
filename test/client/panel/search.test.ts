import assert from 'node:assert/strict';
import { search } from '../../../client/src/panel/webview/gallery/search';

const CLASSES = [
  { name: 'func_spawner', details: 'Makes an Ogre' },
  { name: 'info_progress', details: '' },
  { name: 'misc_ogres', details: '' },
  { name: 'monster_dead_ogre', details: 'progs/ogre.mdl' },
  { name: 'monster_ogre', details: 'progs/ogre.mdl' },
  { name: 'light', details: '' },
  { name: 'ogre_', details: '' },
  { name: 'Ogre', details: '' },
];
const namesFor = (filter) => search(CLASSES, filter).map(({ name }) => name);

describe("the browser's search", () => {
  it('ranks a whole name, a word, the start of a word, a part, and then the details', () =>
    assert.deepEqual(namesFor('OGRE'), [
      'Ogre',
      'ogre_',
      'monster_ogre',
      'monster_dead_ogre',
      'misc_ogres',
      'info_progress',
      'func_spawner',
    ]));

  it('needs every word, in any order', () =>
    assert.deepEqual(namesFor('mdl  dead '), ['monster_dead_ogre']));

  it("keeps the file's order while nothing is typed", () =>
    assert.deepEqual(search(CLASSES, ' '), CLASSES));
});
