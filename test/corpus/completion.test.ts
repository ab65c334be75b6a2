import assert from 'node:assert/strict';
import { isClass } from '../../server/src/syntax/tree';
import { placesIn, reportedAfterAccepting } from '../support/first-offer';
import { forEachFile, openCorpus, SAMPLE } from './corpus';

const CLASSES_EACH = 4;

describe('corpus: completion', () => {
  it('offers first nothing that is then reported', () => {
    const workspace = openCorpus();
    let places = 0;
    forEachFile(SAMPLE, (path) => {
      const { items } = workspace.files.get(path);
      workspace.open(path, workspace.files.get(path).text);
      const step = Math.ceil(items.length / CLASSES_EACH);
      const reported = items.flatMap((item, index) => {
        if ((index + 1) % step !== 0 || !isClass(item) || item.errors.length > 0) return [];
        places += placesIn(item).length;
        return placesIn(item).flatMap((place) =>
          reportedAfterAccepting(workspace, path, index, place),
        );
      });
      workspace.close(path);
      assert.deepEqual(reported, []);
    });
    assert.ok(places > 2000, String(places));
  });
});
