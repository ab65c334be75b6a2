import assert from 'node:assert/strict';
import { Bundle } from '../../server/src/bundle/bundle';
import { diff } from '../../server/src/diff/index';
import { convert } from '../../server/src/convert/index';
import { formatText } from '../../server/src/features/format/index';
import { ROOT, workspaceOf } from '../support/fixture';
import { forEachFile, nameOf, openCorpus, SAMPLE } from './corpus';

const changesBetween = (old, now) =>
  diff(old, now).map((change) => `${change.class}: ${change.text}`);

describe('corpus: diff', () => {
  const workspace = openCorpus();
  const bundleOf = (from, path) => new Bundle(from, { paths: [path] });

  it('finds no change in a formatted copy', () => {
    const edited = openCorpus();
    forEachFile(SAMPLE, (path) => {
      edited.open(
        path,
        formatText(workspace.files.get(path), { indent: '   ', alignColons: true }),
      );
      assert.deepEqual(changesBetween(bundleOf(workspace, path), bundleOf(edited, path)), []);
    });
  });

  it('finds no change in a copy that is bundled for the same editor', () => {
    const whole = SAMPLE.filter((path) => !nameOf(path).startsWith('hammeraddons/'));
    let compared = 0;
    forEachFile(whole, (path) => {
      const original = bundleOf(workspace, path);
      const { dialect } = original.load;
      const { text } = convert(workspace, { paths: [path] }, dialect);
      if (text === undefined) return;
      const copy = workspaceOf(new Map([[`${ROOT}/copy.fgd`, text]]), dialect.id);
      assert.deepEqual(changesBetween(original, bundleOf(copy, `${ROOT}/copy.fgd`)), []);
      compared++;
    });
    assert.ok(compared > whole.length * 0.9, `Only ${compared} files could be bundled.`);
  });
});
