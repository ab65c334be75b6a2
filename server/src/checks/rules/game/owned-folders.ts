/**
 * Without the base game, most of an FGD's paths look missing. So being absent is a fault only in a
 * folder that the project plainly owns: one in which nearly all of the FGD's other paths are found.
 */
import { assetReferences } from '../../../appearance/asset-references';
import { append } from '../../../base/lists';
import type { GameAssets } from '../../../game/assets/game-assets';
import type { Load } from '../../../model/load/load';

const MIN_FOUND = 3;
const MIN_SHARE_FOUND = 0.8;

export const folderOfAsset = (path: string): string =>
  path.slice(0, path.lastIndexOf('/') + 1).toLowerCase();

function findOwnedFolders({ entries, dialect }: Load, assets: GameAssets): Set<string> {
  const isFound = new Map<string, boolean>();
  for (const { text, kind } of entries.flatMap(({ item }) => assetReferences(item))) {
    const found = assets.locate(text, kind, dialect);
    const path = found ?? assets.names.pathsFor(text, kind, dialect)[0];
    if (path !== undefined) isFound.set(path.toLowerCase(), found !== undefined);
  }
  const byFolder = new Map<string, boolean[]>();
  for (const [path, found] of isFound) append(byFolder, folderOfAsset(path), found);
  const isOwned = (all: readonly boolean[]): boolean => {
    const found = all.filter(Boolean).length;
    return found >= MIN_FOUND && found / all.length >= MIN_SHARE_FOUND;
  };
  return new Set([...byFolder].filter(([, all]) => isOwned(all)).map(([folder]) => folder));
}

const known = new WeakMap<
  Load,
  { assets: GameAssets; revision: number; folders: ReadonlySet<string> }
>();

/** Each is in lower case, and ends with a slash. */
export function ownedFolders(load: Load, assets: GameAssets): ReadonlySet<string> {
  let owned = known.get(load);
  if (owned?.assets !== assets || owned.revision !== load.gameRevision) {
    owned = { assets, revision: load.gameRevision, folders: findOwnedFolders(load, assets) };
    known.set(load, owned);
  }
  return owned.folders;
}
