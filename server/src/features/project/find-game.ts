/** Looks through a workspace for the parts of the game that an FGD describes. */
import { assetReferences } from '../../appearance/asset-references';
import { ArchiveCache } from '../../game/assets/archive-cache';
import { isArchivePath } from '../../game/assets/archives/read-archive';
import { AssetIndex } from '../../game/assets/asset-index';
import { pathsFor } from '../../game/assets/asset-names';
import type { BadFile } from '../../game/bytes';
import { CODE } from '../../game/code/code-files';
import { MIN_SHARE, pairingIn } from '../../game/classes/pairing';
import { FolderIndex } from '../../game/indexes/folder-index';
import { FolderReading } from '../../game/indexes/folder-reading';
import { counting } from '../../game/indexes/work';
import type { MapDigest } from '../../game/maps/map-digest';
import { isCompiled } from '../../game/maps/map-entity';
import { MAPS } from '../../game/maps/map-files';
import { isOtherFormat } from '../../game/maps/read-map';
import type { Workspace } from '../../game/workspace';
import { commonFolder, folderOf, foldersAbove, isInside, relative } from '../../project/paths';
import type { GamePart } from '../../protocol/game';

/** A larger tree is unlikely to be one game, and is not worth reading unasked. */
const MAX_FILES = 10_000;
const MAX_ASSET_DEPTH = 4;
const SAMPLED_MAPS = 2;

/** The folder of game code under a root, if that code has the FGD's classes. It yields as it reads. */
function* findCode(workspace: Workspace, path: string, root: string): Generator<number, string[]> {
  const index = new FolderIndex(CODE, [new FolderReading(workspace.files.disk, root, CODE)]);
  for (const count of index.work()) {
    if (count > MAX_FILES) return [];
    yield count;
  }
  const code = index.joined?.value.code;
  if (!code || !workspace.files.get(path)) return [];
  const { total, linked } = pairingIn(workspace.mainLoad(path), path, code);
  const folder = commonFolder([...code.declaringFiles()]);
  return folder !== undefined && linked > 0 && linked >= MIN_SHARE * total ? [folder] : [];
}

/** The folder under a root in which the most of the FGD's models, sprites and sounds are found. */
function* findAssets(
  workspace: Workspace,
  path: string,
  root: string,
): Generator<number, string[]> {
  if (!workspace.files.get(path)) return [];
  const { disk } = workspace.files;
  const { entries, dialect } = workspace.mainLoad(path);
  const references = entries.flatMap(({ item }) => assetReferences(item));
  const firstNames = new Set(
    references
      .flatMap(({ text, kind }) => pathsFor(text, kind, dialect))
      .map((one) => one.toLowerCase().replace(/\/.*/, '')),
  );
  if (firstNames.size === 0) return [];
  const isLikely = (name: string): boolean =>
    firstNames.has(name.toLowerCase()) || isArchivePath(name);
  const folders = [root];
  const enters = (folder: string): boolean =>
    relative(root, folder).split('/').length <= MAX_ASSET_DEPTH &&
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
  return best ? [best.folder] : [];
}

/** Whether most of the classes in some maps are the FGD's. */
function* suitsMaps(
  workspace: Workspace,
  path: string,
  sample: readonly string[],
): Generator<number, boolean> {
  const files = new Map<string, MapDigest | BadFile>();
  for (const file of sample) {
    const facts = yield* counting(MAPS.read(workspace.files.disk.host, file), 0);
    if (facts) files.set(file, facts);
  }
  const used = [...(yield* counting(MAPS.join(files), 0)).placed.keys()];
  if (!workspace.files.get(path)) return false;
  const load = workspace.mainLoad(path);
  return used.filter((name) => load.named(name).length > 0).length > used.length / 2;
}

/** The topmost folders under a root whose maps use the FGD. Compiled maps count only where there are no others. */
function* findMaps(workspace: Workspace, path: string, root: string): Generator<number, string[]> {
  const byFolder: string[][] = [];
  let folders = 0;
  for (const files of workspace.files.disk.walk(root, () => ++folders < MAX_FILES, MAPS.wants)) {
    byFolder.push(files.filter((file) => MAPS.wants(file) && !isOtherFormat(file)));
    yield 0;
  }
  for (const compiled of [false, true]) {
    const found: string[] = [];
    for (const files of byFolder) {
      const sample = files.filter((file) => isCompiled(file) === compiled).slice(0, SAMPLED_MAPS);
      const folder = folderOf(sample[0] ?? '');
      if (folder === undefined || found.some((above) => isInside(folder, above))) continue;
      if (yield* suitsMaps(workspace, path, sample)) found.push(folder);
    }
    if (found.length > 0) return found;
  }
  return [];
}

const FINDERS: Record<GamePart, typeof findCode> = {
  code: findCode,
  assets: findAssets,
  maps: findMaps,
};

/** Looks under the FGD's own folder first and then further up, so that of several mods it finds its own. */
export function* findGame(
  workspace: Workspace,
  path: string,
  part: GamePart,
): Generator<number, string[]> {
  const root = workspace.index.roots.find((folder) => isInside(path, folder));
  const above = foldersAbove(path);
  for (const folder of above.slice(0, root === undefined ? 1 : above.indexOf(root) + 1)) {
    const found = yield* FINDERS[part](workspace, path, folder);
    if (found.length > 0) return found;
  }
  return [];
}
