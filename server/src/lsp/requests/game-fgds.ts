/** Finds the game's own FGD that an add-on includes, and the folder that makes the include work. */
import { findGameFgd, includeFolderFor } from '../../features/project/find-game-fgd';
import { thisComputer } from '../../host/computer';
import { Disk } from '../../project/disk';
import { nameOf, relative } from '../../project/paths';
import type { Requests } from '../../protocol/requests';
import { inSlices } from '../background';
import type { Server } from '../server';

export async function installedFgds(
  { connection, unwatchedHost, options, uris }: Server,
  { include }: Requests['fgd/findGameFgd'][0],
): Promise<Requests['fgd/findGameFgd'][1]> {
  if (options.trusted === false) return 'not trusted';
  const steps = findGameFgd(unwatchedHost, await thisComputer(), include);
  const found = (await inSlices(connection, "Looking for the game's FGD", steps))?.result ?? [];
  return found.map(({ path, install }) => ({
    uri: uris.of(path),
    owner: nameOf(install),
    place: relative(install, path),
  }));
}

export function includeFolder(
  { unwatchedHost, uris }: Server,
  { include, uri }: Requests['fgd/includeFolder'][0],
): string | undefined {
  const folder = includeFolderFor(new Disk(unwatchedHost), include, uris.pathOf(uri));
  return folder && uris.of(folder);
}
