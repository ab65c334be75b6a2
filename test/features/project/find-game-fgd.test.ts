import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { finish } from '../../../server/src/base/steps';
import { findGameFgd, includeFolderFor } from '../../../server/src/features/project/find-game-fgd';
import { programFoldersOf, steamFolderIn } from '../../../server/src/host/computer';
import { confinedHost, corePath, diskHost } from '../../../server/src/host/disk-host';
import { Disk } from '../../../server/src/project/disk';
import { relative } from '../../../server/src/project/paths';
import { folderWith } from '../../support/folder';

const emptyFiles = (paths) => Object.fromEntries(paths.map((path) => [path, '']));

/** A computer whose folders all lie in one that the test makes. */
function computerWith(files, platform = 'linux') {
  const root = corePath(folderWith(files));
  const homeFolder = `${root}/home`;
  const env = {
    'ProgramFiles(x86)': `${root}/Program Files (x86)`,
    ProgramFiles: `${root}/Program Files`,
    APPDATA: `${homeFolder}/AppData/Roaming`,
  };
  const programFolders = programFoldersOf(platform, env, homeFolder).map((folder) =>
    folder.startsWith(root) ? folder : root + folder,
  );
  return { root, homeFolder, programFolders };
}

function foundOn(computer, include = 'base.fgd', { host = diskHost, limits = undefined } = {}) {
  const found = finish(findGameFgd(host, computer, include, limits));
  return found.map(({ path }) => relative(computer.root, path));
}

describe("the search for a game's own FGD", () => {
  const GAME = 'steamapps/common/Half-Life 2/bin/base.fgd';
  const STEAM = 'home/.local/share/Steam';

  for (const [platform, path] of [
    ['win32', `Program Files (x86)/Steam/${GAME}`],
    ['win32', 'Program Files (x86)/Steam/SteamApps/sourcemods/mod/BASE.FGD'],
    ['win32', 'Program Files/J.A.C.K/halflife/base.fgd'],
    ['win32', 'Program Files (x86)/Valve Hammer Editor/fgd/half-life/base.fgd'],
    ['win32', 'home/AppData/Roaming/TrenchBroom/games/Mine/base.fgd'],
    ['win32', 'home/Downloads/TrenchBroom-Win64-v2025.3/games/Quake/base.fgd'],
    ['linux', `${STEAM}/${GAME}`],
    ['linux', `home/.steam/steam/${GAME}`],
    ['linux', `home/.var/app/com.valvesoftware.Steam/.local/share/Steam/${GAME}`],
    ['linux', `home/snap/steam/common/.local/share/Steam/${GAME}`],
    ['linux', 'home/.TrenchBroom/games/Mine/base.fgd'],
    ['linux', 'usr/share/TrenchBroom/games/Quake/base.fgd'],
    ['darwin', `home/Library/Application Support/Steam/${GAME}`],
    ['darwin', 'Applications/TrenchBroom.app/Contents/Resources/games/Quake/base.fgd'],
  ])
    it(`finds ${path} on ${platform}`, () =>
      assert.deepEqual(foundOn(computerWith({ [path]: '' }, platform), '..\\bin\\Base.fgd'), [
        path,
      ]));

  it('leaves out other names, other programs, content and what lies deep', () => {
    const paths = [
      'home/JACK/database.fgd',
      'home/jacket/base.fgd',
      'opt/Warhammer/base.fgd',
      'home/JACK/materials/base.fgd',
      'home/JACK/a/b/c/d/e/base.fgd',
    ];
    assert.deepEqual(foundOn(computerWith(emptyFiles(paths))), []);
  });

  it('finds Steam where the system has recorded it', () => {
    const computer = computerWith({ [`Games/${GAME}`]: '' }, 'win32');
    const steamFolder = steamFolderIn(
      `\r\nHKEY_CURRENT_USER\\Software\\Valve\\Steam\r\n    SteamPath    REG_SZ    ${computer.root}/Games\r\n\r\n`,
    );
    assert.deepEqual(foundOn({ ...computer, steamFolder }), [`Games/${GAME}`]);
  });

  for (const [format, listOf] of [
    ['the list', (path) => `"libraryfolders"\n{\n"1"\n{\n"path" "${path}"\n"label" ""\n}\n}`],
    ['an old list', (path) => `"LibraryFolders"\n{\n"ContentStatsID" "-1"\n"1" "${path}"\n}`],
  ])
    it(`follows ${format} of libraries, and names each file once`, () => {
      const library = corePath(folderWith({ [GAME]: '' }));
      const list = listOf(library.replace(/(?<!^)\//g, '\\\\'));
      const computer = computerWith({
        [`${STEAM}/steamapps/libraryfolders.vdf`]: list,
        [`${STEAM}/config/libraryfolders.vdf`]: list,
      });
      assert.deepEqual(finish(findGameFgd(diskHost, computer, 'base.fgd')), [
        { path: `${library}/${GAME}`, install: `${library}/steamapps/common/Half-Life 2` },
      ]);
    });

  it("searches Steam's own library though its list is broken", () => {
    const files = { [`${STEAM}/config/libraryfolders.vdf`]: '"libr', [`${STEAM}/${GAME}`]: '' };
    assert.deepEqual(foundOn(computerWith(files)), [`${STEAM}/${GAME}`]);
  });

  it('names a file once though a link leads to its Steam too', () => {
    const computer = computerWith({ [`${STEAM}/${GAME}`]: '', 'home/.steam/registry.vdf': '' });
    symlinkSync(`${computer.root}/${STEAM}`, `${computer.homeFolder}/.steam/steam`, 'junction');
    assert.deepEqual(foundOn(computer), [`${STEAM}/${GAME}`]);
  });

  it('opens no library on a network', () => {
    const computer = computerWith({
      [`${STEAM}/config/libraryfolders.vdf`]: '"libraryfolders"\n{\n"1" "//storage/games"\n}',
    });
    const listed = [];
    const list = (folder) => {
      listed.push(folder);
      return folder.includes('storage') ? new Map() : diskHost.list(folder);
    };
    foundOn(computer, 'base.fgd', { host: { ...diskHost, list } });
    assert.ok(listed.some((folder) => folder.endsWith('Steam/config')));
    assert.deepEqual(
      listed.filter((folder) => folder.includes('storage')),
      [],
    );
  });

  it('goes on to the next game after too many folders of one, and ends after too many in all', () => {
    const paths = ['A/base.fgd', 'A/x/y/base.fgd', 'B/base.fgd', 'C/base.fgd'].map(
      (path) => `${STEAM}/steamapps/common/${path}`,
    );
    const limits = { foldersOfOneInstall: 2, folders: 3 };
    const computer = computerWith(emptyFiles(paths));
    assert.deepEqual(foundOn(computer), paths);
    assert.deepEqual(foundOn(computer, 'base.fgd', { limits }), [paths[0], paths[2]]);
  });

  it('reads nothing outside a workspace that is not trusted', () => {
    const computer = computerWith({ [`${STEAM}/${GAME}`]: '' });
    const host = confinedHost(() => [`${computer.root}/mod`]);
    assert.deepEqual(foundOn(computer, 'base.fgd', { host }), []);
  });
});

describe('the folder that makes an include lead to a file', () => {
  for (const [include, expected] of [
    ['base.fgd', 'game/bin'],
    ['BIN\\Base.fgd', 'game'],
    ['../bin/base.fgd', 'game/bin'],
    ['../base.fgd', 'game/bin/x64'],
    ['fgd/base.fgd', undefined],
    ['halflife2.fgd', undefined],
    ['Z:\\elsewhere\\base.fgd', undefined],
  ])
    it(`is ${expected ?? 'none'} for ${include}`, () => {
      const files = ['game/bin/base.fgd', 'game/bin/halflife2.fgd', 'game/bin/x64/a.dll'];
      const root = corePath(folderWith(emptyFiles(files)));
      const folder = includeFolderFor(new Disk(diskHost), include, `${root}/${files[0]}`);
      assert.equal(folder && relative(root, folder), expected);
    });
});
