/** Leads from a spawn function in a game's code to the FGDs that lack its class. */
import { missingClasses, pairingIn } from '../../game/classes/pairing';
import type { GameCode } from '../../game/code/game-code';
import type { Workspace } from '../../game/workspace';
import { Destination } from '../../import/into/destination';
import { newClassFor } from '../../import/into/index';
import { isInside } from '../../project/paths';
import { PLAIN_NAME } from '../../syntax/literals';
import type { Edit } from '../../syntax/tree';

/** The FGDs that an editor is given, and not those that they include. */
export function fgdsLinking(
  { index, configs, files, includers }: Workspace,
  path: string,
): string[] {
  const holdsIt = (folder: string): boolean => isInside(path, files.disk.find(folder) ?? folder);
  return [...index.paths].filter(
    (fgd) => configs.settingsFor(fgd).code.some(holdsIt) && !includers.isLoadedByOthers(fgd),
  );
}

/** Nothing, where a class that seems to be missing may stand in a part that did not load. */
function codeFitting(workspace: Workspace, fgd: string): GameCode | undefined {
  const { code } = workspace.games.of(fgd);
  const load = workspace.mainLoad(fgd);
  return code && load.firstGap === Infinity && pairingIn(load, fgd, code).fits ? code : undefined;
}

/** Of the classes that an FGD lacks, those that a file of code spawns or links by a name in this line. */
export function classesSpawnedIn(
  workspace: Workspace,
  fgd: string,
  path: string,
  line: string,
): string[] {
  const code = codeFitting(workspace, fgd);
  if (!code) return [];
  const words = new Set(line.match(/\w+/g));
  return missingClasses(workspace.mainLoad(fgd), code)
    .map(({ name }) => name)
    .filter((name) => PLAIN_NAME.test(name))
    .filter((name) =>
      [...code.linksOf(name), ...code.placesOf(name)].some(
        (place) => place.path === path && words.has(place.name),
      ),
    );
}

/** Nothing, if the FGD has the class by now. */
export function addClass(workspace: Workspace, fgd: string, name: string): Edit | undefined {
  const code = codeFitting(workspace, fgd);
  const missing = code ? missingClasses(workspace.mainLoad(fgd), code) : [];
  if (!code || !missing.some((one) => one.name === name)) return undefined;
  return newClassFor(name, new Destination(workspace, fgd, code))?.edit;
}
