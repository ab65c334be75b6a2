/** Finds what a missing path was meant to be. Each folder is listed once, however many paths it lacks. */
import { SpellingIndex } from '../../../base/near-spellings';
import { lastName, withoutEnding } from '../../../game/assets/file-names';
import type { GameAssets } from '../../../game/assets/game-assets';
import { folderOfAsset } from './owned-folders';

class AssetFolder {
  readonly isEmpty: boolean;
  private readonly files: readonly string[];
  private readonly firstByStem: ReadonlyMap<string, string>;
  private readonly stemsByEnding = new Map<string, SpellingIndex>();

  constructor(assets: GameAssets, path: string) {
    const entries = assets.list(path);
    this.isEmpty = entries.length === 0;
    this.files = entries.flatMap(([file, kind]) =>
      kind === 'file' && assets.names.kindByEnding(file) ? file : [],
    );
    this.firstByStem = new Map(
      this.files.map((file) => [withoutEnding(file).toLowerCase(), file] as const).reverse(),
    );
  }

  private stemsWith(ending: string): SpellingIndex {
    const stems =
      this.stemsByEnding.get(ending) ??
      new SpellingIndex(
        this.files.filter((file) => file.toLowerCase().endsWith(ending)).map(withoutEnding),
      );
    this.stemsByEnding.set(ending, stems);
    return stems;
  }

  nearest(name: string): string | undefined {
    const stem = withoutEnding(name).toLowerCase();
    const ending = name.slice(withoutEnding(name).length).toLowerCase();
    const near = this.stemsWith(ending).closest(stem);
    return near === undefined ? this.firstByStem.get(stem) : near + ending;
  }
}

const foldersByAssets = new WeakMap<GameAssets, Map<string, AssetFolder>>();
const spellingsByFolders = new WeakMap<ReadonlySet<string>, SpellingIndex>();

function folderIn(assets: GameAssets, path: string): AssetFolder {
  const folders = foldersByAssets.get(assets) ?? new Map<string, AssetFolder>();
  const folder = folders.get(path) ?? new AssetFolder(assets, path);
  foldersByAssets.set(assets, folders.set(path, folder));
  return folder;
}

/** A file in the same folder: a near spelling, or the same name in another format. */
export function nearestFile(path: string, assets: GameAssets): string | undefined {
  return folderIn(assets, folderOfAsset(path)).nearest(lastName(path));
}

/** For a folder that the game lacks, a near spelling among the `known` ones. */
export function nearestFolder(
  folder: string,
  known: ReadonlySet<string>,
  assets: GameAssets,
): string | undefined {
  if (!folderIn(assets, folder).isEmpty) return undefined;
  const spellings = spellingsByFolders.get(known) ?? new SpellingIndex([...known]);
  spellingsByFolders.set(known, spellings);
  return spellings.closest(folder);
}
