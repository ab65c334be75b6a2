import assert from 'node:assert/strict';
import fc from 'fast-check';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { cursorAt } from '../../server/src/features/cursor';
import { rename } from '../../server/src/features/refactor/rename';
import { applyTextEdits } from '../support/fixture';
import { askEverythingAt, askEverythingOf } from '../support/invariants';
import { surprisesIn } from '../support/line-ends';
import { CORPUS, forEachFile, openCorpus, PATHS, SAMPLE, textOf, under } from './corpus';

describe('corpus: features', () => {
  it('answers every request in whole and in truncated files', () => {
    const workspace = openCorpus();
    forEachFile(SAMPLE, (path) => {
      const text = textOf(path);
      const [cut, ...offsets] = fc.sample(fc.noBias(fc.nat(text.length)), {
        numRuns: 7,
        seed: text.length,
      });
      askEverythingOf(workspace, path);
      for (const offset of offsets)
        askEverythingAt(workspace, path, workspace.files.get(path).positionAt(offset));
      workspace.open(path, text.slice(0, cut));
      askEverythingOf(workspace, path);
      for (const back of [0, 3, 25])
        askEverythingAt(
          workspace,
          path,
          workspace.files.get(path).positionAt(Math.max(0, cut - back)),
        );
      workspace.close(path);
    });
  });

  it('has no list open at the end of any line', () => {
    const workspace = openCorpus();
    forEachFile(PATHS, (path) => assert.equal(surprisesIn(workspace, path).join('\n'), ''));
  });

  it('renames Targetname in every file that includes base.fgd, and changes no diagnostic', () => {
    const workspace = openCorpus();
    const paths = under('source/');
    const path = `${CORPUS}/source/base.fgd`;
    const findings = () =>
      paths.flatMap((one) =>
        diagnose(workspace, one).map(
          ({ range, message }) =>
            `${one} ${range.start.line} ${message.replaceAll('HasAName', 'Targetname')}`,
        ),
      );
    const before = findings();
    const file = workspace.files.get(path);
    const edits = rename(
      cursorAt(
        workspace,
        path,
        file.positionAt(file.text.search(/(?<=@BaseClass = )Targetname\b/)),
      ),
      'HasAName',
    );
    const uses = /^[^/\n]*\bbase\s*\([^)]*\bTargetname\b/m;
    assert.deepEqual(
      [...edits.keys()].sort(),
      paths.filter((one) => uses.test(textOf(one))),
    );
    for (const [one, list] of edits)
      workspace.open(one, applyTextEdits(workspace.files.get(one), list));
    for (const one of paths) assert.doesNotMatch(workspace.files.get(one).text, uses);
    assert.deepEqual(findings(), before);
  });
});
