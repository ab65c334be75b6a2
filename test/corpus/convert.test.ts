import assert from 'node:assert/strict';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { assertConverts, lexemeTexts } from '../support/invariants';
import { SourceFile } from '../../server/src/syntax/source-file';
import { forEachFile, openCorpus, PATHS, under } from './corpus';

const commentsOf = (file) =>
  lexemeTexts(file)
    .filter((text) => text.startsWith('//'))
    .map((text) => text.trimEnd());

describe('corpus: convert', () => {
  const workspace = openCorpus();
  const sound = () =>
    PATHS.filter((path) =>
      diagnose(workspace, path).every(
        ({ severity, code }) => severity !== 'error' || code === 'undefined-base',
      ),
    );

  // Each target gets an eighth of the database's files. FGD_CORPUS_ALL=1 gives it all, in ten minutes.
  const share = (turn) =>
    sound().filter(
      (path, index) =>
        process.env.FGD_CORPUS_ALL || !path.includes('/hammeraddons/') || index % 8 === turn,
    );

  for (const [turn, target] of ['hammer3', 'jack', 'hammer4', 'trenchbroom'].entries()) {
    it(`converts each file without syntax errors for ${target}, and keeps entities, keys, defaults and comments`, () =>
      forEachFile(share(turn), (path) => {
        const kept = new Set(
          commentsOf(SourceFile.parse(assertConverts(workspace, { paths: [path] }, target))),
        );
        assert.deepEqual(
          commentsOf(workspace.files.get(path)).filter(
            (comment) => comment.length < 1000 && !kept.has(comment),
          ),
          [],
        );
      }));
  }

  it('builds the HammerAddons database for two games', () => {
    const [portal, fortress] = ['P2', 'TF2'].map((tag) =>
      assertConverts(workspace, { paths: under('hammeraddons/'), tags: [tag] }, 'hammer4'),
    );
    assert.ok(portal.includes('= prop_weighted_cube') && !portal.includes('= item_teamflag'));
    assert.ok(fortress.includes('= item_teamflag') && !fortress.includes('= prop_weighted_cube'));
  });
});
