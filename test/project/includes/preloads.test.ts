import assert from 'node:assert/strict';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { rename } from '../../../server/src/features/refactor/rename';
import { expectDiagnostics, fixture } from '../../support/fixture';

const GAME = '//- game/core/town.fgd\n@BaseClass = Named []\n@PointClass base(Named) = door []\n';
const gameInfo = (names, single = '') =>
  `//- game/ranch/gameinfo.gi\n"GameInfo"\n{\nHammer\n{\n${single}\nfgd_files\n{\n${names.map((name) => `"${name}" "1"\n`).join('')}}\n}\n}\n`;
const addOn = (base) => `//- game/ranch/Ranch.fgd\n@PointClass base(${base}) = horse []\n`;
const UNDEFINED = [/^error undefined-base/];

describe('the FGDs that gameinfo.gi lists', () => {
  it('load in that order, past one that is not shipped', () => {
    const listed = gameInfo(['town.fgd', 'internal.fgd', 'Ranch.fgd']);
    expectDiagnostics(addOn('Named') + GAME + listed, [], 'source2');
    expectDiagnostics(addOn('«Gone»') + GAME + listed, UNDEFINED, 'source2');
  });

  it("load after the one that 'fgd' names", () =>
    expectDiagnostics(
      addOn('Named') + GAME + gameInfo(['ranch.fgd'], '"fgd" "town.fgd"'),
      [],
      'source2',
    ));

  it('give nothing to an earlier file, or to one that is not listed', () => {
    for (const names of [['ranch.fgd', 'town.fgd'], ['town.fgd']])
      expectDiagnostics(addOn('«Named»') + GAME + gameInfo(names), UNDEFINED, 'source2');
  });

  it("may hold any base while the game's own are absent", () =>
    expectDiagnostics(addOn('Named') + gameInfo(['town.fgd', 'ranch.fgd']), [], 'source2'));

  it('use the bases of those before them, and follow a rename', () => {
    const bases = '//- game/ranch/bases.fgd\n@BaseClass = Named$0 []\n';
    const made = fixture(bases + addOn('Named') + gameInfo(['bases.fgd', 'ranch.fgd']), 'source2');
    assert.deepEqual(diagnose(made.workspace, made.path), []);
    assert.equal(rename(made.cursor, 'Titled').size, 2);
  });

  it('have no user for a base of the last one', () => {
    const last = '//- game/ranch/ranch.fgd\n@BaseClass = «Spare» []\n';
    expectDiagnostics(
      last + GAME + gameInfo(['town.fgd', 'ranch.fgd']),
      [/unused-base/],
      'source2',
    );
  });

  it('follow a change of the list', () => {
    const { files, workspace, path } = fixture(addOn('Named') + GAME + gameInfo([]), 'source2');
    assert.equal(diagnose(workspace, path).length, 1);
    const info = '/mod/game/ranch/gameinfo.gi';
    files.set(info, gameInfo(['town.fgd', 'ranch.fgd']));
    workspace.changedOnDisk([info]);
    assert.deepEqual(diagnose(workspace, path), []);
  });
});

describe("a file that another project's settings preload", () => {
  it('may have its bases used there', () => {
    const { workspace, path } = fixture(
      '@BaseClass = Spare []\n//- mod/a.fgd\n//- mod/fgdconfig.json\n{ "preload": ["../main.fgd"] }',
    );
    assert.deepEqual(diagnose(workspace, path), []);
  });
});
