import assert from 'node:assert/strict';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import {
  quickFixes,
  refactorings,
  sourceActions,
} from '../../../server/src/features/refactor/code-actions';
import { applyEdits } from '../../../server/src/syntax/lines';
import { fixture } from '../../support/fixture';
import { SOURCE_GAME } from '../../support/games/code';

function actionsAt(source, target = 'hammer4') {
  const { workspace, path, file, position } = fixture(source, target);
  const range = { start: position, end: position };
  const fixes = quickFixes(workspace, path, file, range);
  const titlesOf = (actions) => actions.map(({ title }) => title);
  return {
    fixes: titlesOf(fixes),
    bulb: titlesOf(refactorings(workspace, path, file, range)),
    source: titlesOf(sourceActions(workspace, path, range)),
    find: (title) => fixes.find((fix) => title.test(fix.title)),
    apply: (title) => applyEdits(file.text, fixes.find((fix) => title.test(fix.title)).edits),
  };
}

describe('fixing all of a kind', () => {
  it('gives each finding its own fix, and leaves other kinds alone', () => {
    const { apply } = actionsAt(
      '@PointClass = a [\na(float) : "A" : 0.$05\nb(flaot) : "B" : 2.5\nc(float) : "C" : 1.5\n]',
    );
    assert.equal(
      apply(/^Fix all 3 of this kind in the file/),
      '@PointClass = a [\na(float) : "A" : "0.5"\nb(flaot) : "B" : "2.5"\nc(float) : "C" : "1.5"\n]',
    );
  });

  it('is not offered for a single finding', () => {
    const { fixes } = actionsAt('@PointClass = a [ a(float) : "A" : 0.$05 ]');
    assert.equal(fixes.length, 1);
  });
});

describe('silencing', () => {
  const TWICE = '@PointClass = a [\n\tk(integer) : "K" : "o$0ne"\n\tl(integer) : "L" : "two"\n]\n';
  const findingsIn = (text) => {
    const { workspace, path } = fixture(text, 'jack');
    return diagnose(workspace, path).length;
  };

  it('reaches a line or the whole file', () => {
    const { apply } = actionsAt(TWICE, 'jack');
    assert.deepEqual(
      [TWICE, apply(/for this line/), apply(/for this file/)].map(findingsIn),
      [2, 1, 0],
    );
  });

  it("adds to the file's comment, if it has one", () => {
    const { apply } = actionsAt(`// fgd-disable-file quoting\n${TWICE}`, 'jack');
    assert.match(apply(/for this file/), /^\/\/ fgd-disable-file default-type quoting\n@/);
  });

  it('for the project asks the client to write the setting', () => {
    assert.deepEqual(actionsAt(TWICE, 'jack').find(/for the project/).command, [
      'silenceRule',
      'default-type',
    ]);
  });
});

describe('the actions for a whole class or file', () => {
  const at = (place) =>
    actionsAt(
      `@PointClass base(Late) = env_bell [\n\ttargetname(target_source)\n]\n@BaseClass = Late []\n`.replace(
        place,
        () => `$0${place}`,
      ) + SOURCE_GAME,
    );

  it("light the bulb on the class's header only", () => {
    assert.equal(at('env_bell').bulb.length, 2);
    assert.deepEqual(at('targetname').bulb, []);
  });

  it('are source actions anywhere in the class', () => {
    assert.deepEqual(at('targetname').source, at('env_bell').bulb);
  });
});
