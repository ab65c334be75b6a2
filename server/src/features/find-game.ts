/** Looks through a workspace for the parts of the game that an FGD describes. */
import { assetReferences } from '../appearance/asset-references';
import { ArchiveCache } from '../game/assets/archive-cache';
import { isArchivePath } from '../game/assets/archives/read-archive';
import { AssetIndex } from '../game/assets/asset-index';
import { pathsFor } from '../game/assets/asset-names';
import { CODE } from '../game/code/code-files';
import { MIN_SHARE, pairingIn } from '../game/code/pairing';
import { FolderIndex } from '../game/indexes/folder-index';
import { FolderReading } from '../game/indexes/folder-reading';
import type { Workspace } from '../game/workspace';
import { commonFolder, relative } from '../project/paths';
import type { GamePart } from '../protocol/game';

/** A larger tree is unlikely to be one game, and is not worth reading unasked. */
const MAX_FILES = 10_000;
const DEEPEST_ASSETS = 4;

/** The folder of game code under a root, if that code has the FGD's classes. It yields as it reads. */
function* findCode(
  workspace: Workspace,
  path: string,
  root: string,
): Generator<number, string | undefined> {
  const index = new FolderIndex(CODE, [new FolderReading(workspace.files.disk, root, CODE)]);
  for (const count of index.work()) {
    if (count > MAX_FILES) return undefined;
    yield count;
  }
  const code = index.joined?.value;
  if (!code || !workspace.files.get(path)) return undefined;
  const { total, linked } = pairingIn(workspace.mainLoad(path), path, code);
  return linked > 0 && linked >= MIN_SHARE * total
    ? commonFolder([...code.declaringFiles()])
    : undefined;
}

/** The folder under a root in which the most of the FGD's models, sprites and sounds are found. */
function* findAssets(
  workspace: Workspace,
  path: string,
  root: string,
): Generator<number, string | undefined> {
  if (!workspace.files.get(path)) return undefined;
  const { disk } = workspace.files;
  const { entries, dialect } = workspace.mainLoad(path);
  const references = entries.flatMap(({ item }) => assetReferences(item));
  const firstNames = new Set(
    references
      .flatMap(({ text, kind }) => pathsFor(text, kind, dialect))
      .map((one) => one.toLowerCase().replace(/\/.*/, '')),
  );
  if (firstNames.size === 0) return undefined;
  const isLikely = (name: string): boolean =>
    firstNames.has(name.toLowerCase()) || isArchivePath(name);
  const folders = [root];
  const enters = (folder: string): boolean =>
    relative(root, folder).split('/').length <= DEEPEST_ASSETS &&
    folders.length < MAX_FILES &&
    folders.push(folder) > 0;
  for (const files of disk.walk(root, enters, () => false)) yield files.length;

  let best: { folder: string; found: number } | undefined;
  for (const folder of folders.filter((one) => [...disk.list(one).keys()].some(isLikely))) {
    const index = new AssetIndex(disk, new ArchiveCache(disk.host), [folder], []);
    yield* index.work();
    const found = references.filter(({ text, kind }) =>
      index.assets?.locate(text, kind, dialect),
    ).length;
    if (found > (best?.found ?? 0)) best = { folder, found };
  }
  return best?.folder;
}

export const FINDERS: Partial<Record<GamePart, typeof findCode>> = {
  code: findCode,
  assets: findAssets,
};
