import assert from 'node:assert/strict';
import { finish } from '../../../server/src/base/steps';
import { findGame } from '../../../server/src/features/project/find-game';
import { linkedFolders, statusOf } from '../../../server/src/features/project/status';
import { fixture, ROOT } from '../../support/fixture';
import { withAssets } from '../../support/games/assets';
import { CONFIG, SOURCE_GAME } from '../../support/games/code';
import { bsp, entity, MAPS } from '../../support/games/maps';

const UNLINKED_CODE = SOURCE_GAME.replace(CONFIG, '');

const found = ({ workspace, path }, part) => finish(findGame(workspace, path, part));

describe('looking for the game', () => {
  it("finds code only if it has the FGD's classes", () => {
    const codeFor = (name) => found(fixture(`@PointClass = ${name} []\n${UNLINKED_CODE}`), 'code');
    assert.deepEqual([codeFor('env_bell'), codeFor('misc_buoy')], [['/mod/src'], []]);
  });

  it("finds the folder that has the FGD's models", () => {
    const made = withAssets('@PointClass model("progs/quake.mdl") = a []\n');
    assert.deepEqual(found(made, 'assets'), [`${ROOT}/game`]);
  });

  it('finds the maps that use the FGD, and compiled ones only where there are no others', () => {
    const compiled = new Map([[`${ROOT}/maps/a.bsp`, bsp(29, 4, entity('buoy'))]]);
    const mapsWith = (files) =>
      found(fixture(`@PointClass = buoy []\n${files}`, undefined, compiled), 'maps');
    const foreign = `//- other/b.map\n${entity('tank')}`;
    assert.deepEqual(mapsWith(`${foreign}//- src/a.map\n${entity('buoy')}`), ['/mod/src']);
    assert.deepEqual(mapsWith(foreign), ['/mod/maps']);
  });

  it("finds a folder of an editor's own maps, past those that are not read", () => {
    for (const name of ['2.2.rmf', '121.jmf']) {
      const files = new Map([[`${ROOT}/src/c${name}`, MAPS[name]]]);
      const fgd =
        '@SolidClass = buoy []\n@SolidClass = worldspawn []\n//- src/a.vmap\n//- src/b.vmap\n';
      assert.deepEqual(found(fixture(fgd, undefined, files), 'maps'), ['/mod/src']);
    }
  });

  it("finds a mod's own maps among those of its neighbours", () => {
    const made = fixture(
      `//- one/a.fgd\n@PointClass = buoy []\n//- one/maps/a.map\n${entity('buoy')}//- two/maps/a.map\n${entity('buoy')}`,
    );
    assert.deepEqual(found(made, 'maps'), ['/mod/one/maps']);
  });
});

describe('the status of a file', () => {
  const made = (game) =>
    fixture(
      `@PointClass = env_bell []\n//- fgdconfig.json\n${JSON.stringify({ game })}\n//- maps/a.map\n${entity('env_bell')}${UNLINKED_CODE}`,
    );
  const partsOf = ({ workspace, path }) =>
    statusOf(workspace, path, String).game.map(({ part, state, count }) => [part, state, count]);

  it('says what is read of each linked part, and what is not found', () => {
    assert.deepEqual(partsOf(made({})), []);
    assert.deepEqual(partsOf(made({ assets: ['gone'], maps: ['maps'] })), [
      ['assets', 'not found', 0],
      ['maps', 'read', 1],
    ]);
  });

  it('names each linked folder shortly, and as the project file spells it', () => {
    const { workspace, path } = made({ code: ['./src/'], assets: ['~/quake'] });
    assert.deepEqual(
      linkedFolders(workspace, path, String).map(({ label, written, exists }) => [
        label,
        written,
        exists,
      ]),
      [
        ['src', './src/', true],
        ['~/quake', '~/quake', false],
      ],
    );
  });
});
