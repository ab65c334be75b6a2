import assert from 'node:assert/strict';
import { hasNeighbours, statusOf } from '../../../server/src/features/project/status';
import { fixture, ROOT } from '../../support/fixture';

describe("an FGD's neighbours", () => {
  const manyFolders = Array.from({ length: 1001 }, (_, index) => `mod/${index}/a.txt`);
  for (const [what, others, expected] of [
    ['include one in its folder', ['mod/b.fgd'], true],
    ['include one in a subfolder', ['mod/old/b.fgd'], true],
    ['include one elsewhere under its project file', ['fgdconfig.json', 'other/b.fgd'], true],
    ['leave out one that no project file joins it to', ['other/b.fgd'], false],
    ['are assumed in a folder that is too large to search', manyFolders, true],
  ])
    it(what, () => {
      const { workspace } = fixture(
        ['mod/a.fgd', ...others].map((name) => `\n//- ${name}\n`).join(''),
      );
      assert.equal(hasNeighbours(workspace, workspace.files.disk, `${ROOT}/mod/a.fgd`), expected);
    });
});

describe('a project file', () => {
  for (const [text, expected] of [
    ['{ "targets": ["jack"] }', false],
    ['{ "game": { "maps": [] } }', true],
    ['{ "overrides": [{ "files": ["*.fgd"], "game": { "code": [] } }] }', true],
  ])
    it(`${text} ${expected ? 'names' : 'does not name'} the game`, () => {
      const { workspace, path } = fixture(`@BaseClass = A []\n//- fgdconfig.json\n${text}`);
      assert.equal(statusOf(workspace, path, String).config.namesGame, expected);
    });
});
