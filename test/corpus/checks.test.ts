import assert from 'node:assert/strict';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { fixAll } from '../../server/src/checks/fixes/fix-all';
import { isClass } from '../../server/src/syntax/tree';
import { CORPUS, forEachFile, nameOf, openCorpus, PATHS, SAMPLE, under } from './corpus';

const WRITTEN_FOR = {
  goldsrc: ['hammer3', 'jack'],
  jack: ['jack'],
  source: ['hammer4'],
  source2: ['source2'],
  'trenchbroom-old': ['trenchbroom'],
  trenchbroom: ['trenchbroom'],
  hammeraddons: ['hammeraddons'],
  'func-godot': ['trenchbroom'],
  'progs-dump': ['trenchbroom', 'jack'],
};

const errorsIn = (workspace, path) =>
  diagnose(workspace, path).filter(({ severity }) => severity === 'error');

describe('corpus: checks', () => {
  for (const [target, ...folders] of [
    ['trenchbroom', 'trenchbroom/'],
    ['jack', 'jack/'],
    ['hammer4', 'source/base.fgd', 'source/halflife2.fgd'],
    ['source2', 'source2/'],
    ['hammeraddons', 'hammeraddons/'],
  ]) {
    it(`finds no error in the files of ${target}, but for what is really missing`, () => {
      const workspace = openCorpus(target);
      forEachFile(under(...folders), (path) => {
        const declared = [...workspace.mainLoad(path).byPath.keys()].flatMap((other) =>
          workspace.files
            .get(other)
            .items.filter(isClass)
            .map(({ node }) => node.name.text),
        );
        for (const { code, message } of errorsIn(workspace, path)) {
          const missing =
            code === 'undefined-base' && !declared.includes(/'(.*?)'/.exec(message)[1]);
          assert.ok(missing || code === 'unresolved-include', message);
        }
      });
    });
  }

  it('reports the known faults', () => {
    const workspace = openCorpus();
    const at = (name, line) =>
      diagnose(workspace, `${CORPUS}/${name}`)
        .filter(({ range }) => range.start.line + 1 === line)
        .map(({ severity, code }) => `${severity} ${code}`);
    assert.deepEqual(at('progs-dump/pd_300.fgd', 1545), ['error color-range']);
    assert.deepEqual(at('progs-dump/pd_300.fgd', 1586), ['error color-range']);
    assert.deepEqual(at('trenchbroom/Wrath/wrath.fgd', 1694), ['warning default-type']);
    assert.deepEqual(at('source/halflife2.fgd', 3385), ['hint string-join']);
    assert.deepEqual(at('source2/workshop_addoninfo.fgd', 1), ['error unresolved-include']);
    assert.deepEqual(at('jack/gunman.fgd', 2859), ['warning syntax']);
    assert.deepEqual(errorsIn(workspace, `${CORPUS}/source2/lights2.fgd`), []);
  });

  it('detects the editor that a file is written for, in 95% of all files and 85% outside the database', () => {
    const workspace = openCorpus();
    const missed = PATHS.filter(
      (path) =>
        !WRITTEN_FOR[nameOf(path).split('/')[0]].includes(
          workspace.targets.of(path).dialects[0].id,
        ),
    );
    console.log(
      `      ${PATHS.length - missed.length} of ${PATHS.length} exact; not: ${missed.map(nameOf).join(', ')}`,
    );
    assert.ok(
      missed.length <= PATHS.length * 0.05 &&
        missed.length <= (PATHS.length - under('hammeraddons/').length) * 0.15,
    );
    for (const path of missed) assert.equal(workspace.targets.of(path).how, 'guessed', path);
  });

  it('adds no error or warning by fixing all', () => {
    const workspace = openCorpus();
    const count = (path) =>
      diagnose(workspace, path).filter(({ severity }) => severity !== 'hint').length;
    let fixes = 0;
    forEachFile(SAMPLE, (path) => {
      const before = count(path);
      const { text, count: made } = fixAll(workspace, path);
      if (made === 0) return;
      fixes += made;
      workspace.open(path, text);
      assert.ok(count(path) <= before);
      assert.equal(fixAll(workspace, path).count, 0);
      workspace.close(path);
    });
    assert.ok(fixes > 20);
  });
});
