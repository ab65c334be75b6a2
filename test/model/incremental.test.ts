import assert from 'node:assert/strict';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { checkCounts } from '../../server/src/checks/engine/run-rules';
import { fixture } from '../support/fixture';

const classes = (count, base) =>
  Array.from(
    { length: count },
    (_, index) =>
      `@PointClass base(${base}) = ${base}_${index} : "Thing"\n[\n\tk(integer) : "K" : 1\n]\n`,
  ).join('');
const TEXT = `@BaseClass = Few [ a(string) : "Few" ]\n@BaseClass = Many [ b(string) : "Many" ]\n${classes(3, 'Few')}${classes(500, 'Many')}`;

/** How many items an insertion reparses, and how many items and classes it rechecks. */
function costOf(marker, text) {
  const { workspace, path } = fixture(TEXT, 'hammer4');
  workspace.open(path, TEXT);
  diagnose(workspace, path);
  const old = new Set(workspace.files.get(path).items);
  const counts = { ...checkCounts };
  const start = TEXT.indexOf(marker) + marker.length;
  workspace.edit(path, { start, end: start, text });
  diagnose(workspace, path);
  const reparsed = workspace.files.get(path).items.filter((item) => !old.has(item)).length;
  return [reparsed, checkCounts.items - counts.items, checkCounts.classes - counts.classes];
}

describe('an edit', () => {
  it('in a description touches that class alone', () =>
    assert.deepEqual(costOf('Many_250 : "', 'x'), [1, 1, 1]));
  it('in a base rechecks only the classes that inherit from it', () =>
    assert.deepEqual(costOf('"Few', 'x'), [1, 1, 4]));
  it('of a name rechecks no other class', () =>
    assert.deepEqual(costOf('Many_250', 'x'), [1, 1, 1]));
  it('that opens a string leaves the later items as the same objects', () =>
    assert.deepEqual(costOf('Few_0 : "Thing"\n[\n\t', '"'), [1, 1, 1]));
  it('that adds an error, in a key or in a base, looks at the links of that class and its base', () => {
    for (const [marker, text, rechecked] of [
      ['Many_250 : "Thing"\n[\n\tk(', ')', 1],
      ['base(Fe', 'x', 2],
    ]) {
      const { workspace, path } = fixture(TEXT);
      workspace.open(path, TEXT);
      diagnose(workspace, path);
      const before = checkCounts.links;
      const start = TEXT.indexOf(marker) + marker.length;
      workspace.edit(path, { start, end: start, text });
      assert.equal(diagnose(workspace, path).length, 1);
      assert.equal(checkCounts.links - before, rechecked);
    }
  });
  it('that adds a class parses only that one', () =>
    assert.deepEqual(costOf('"Many" ]\n', '@PointClass = fresh []\n'), [1, 1, 1]));
});

it('a snippet that is typed in is looked for in the rest of the database', () => {
  const text = '@PointClass = a [\n\tk[P2](string)\n]\n';
  const { workspace, path } = fixture(
    `${text}//- snippets/s.fgd\n@snippet keyvalue S = n(string) : "N"\n`,
  );
  workspace.open(path, text);
  assert.deepEqual(diagnose(workspace, path), []);
  const start = text.lastIndexOf(']');
  workspace.edit(path, { start, end: start, text: '\t#snippet keyvalue S\n' });
  assert.deepEqual(diagnose(workspace, path), []);
});
