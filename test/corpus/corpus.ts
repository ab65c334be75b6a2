import { requireDialect } from '../../server/src/dialects/index';
import { gameReaders } from '../../server/src/game/readers';
import { Workspace } from '../../server/src/game/workspace';
import { corePath, diskHost } from '../../server/src/host/disk-host';
import { Disk } from '../../server/src/project/disk';
import { resolve } from '../../server/src/project/paths';

export const CORPUS = corePath(process.env.FGD_CORPUS);
export const GAMES = resolve(CORPUS, '../games');
export const PATHS = new Disk(diskHost).fgdFilesUnder(CORPUS);

export const nameOf = (path) => path.slice(CORPUS.length + 1);
export const textOf = (path) => diskHost.read(path).text;
export const under = (...names) =>
  PATHS.filter((path) => names.some((name) => nameOf(path).startsWith(name)));

/** Every file outside the HammerAddons database, and one in twenty of that. */
export const SAMPLE = PATHS.filter(
  (path, index) => !nameOf(path).startsWith('hammeraddons/') || index % 20 === 0,
);

export function openCorpus(target?) {
  const workspace = new Workspace(diskHost, gameReaders, {
    overrides: target ? { targets: [requireDialect(target)] } : {},
  });
  workspace.index.roots = [CORPUS];
  Array.from(workspace.buildIndex());
  return workspace;
}

/** Runs a check for each path, and fails with all that failed. */
export function forEachFile(paths, check) {
  const failures = paths.flatMap((path) => {
    try {
      check(path);
      return [];
    } catch (error) {
      return [
        `${nameOf(path)}: ${(error.code === 'ERR_ASSERTION' ? error.message : error.stack).slice(0, 700)}`,
      ];
    }
  });
  if (paths.length === 0) throw new Error('The corpus has no such files.');
  if (failures.length > 0)
    throw new Error(`${failures.length} files fail.\n${failures.slice(0, 6).join('\n')}`);
}
