/** Finds what a missing path was meant to be. Each folder is listed once, however many paths it lacks. */
import { SpellingIndex } from '../../../base/near-spellings';
import { lastName, withoutEnding } from '../../../game/assets/file-names';
import type { GameAssets } from '../../../game/assets/game-assets';
import { plainlyMeantBy } from './file-typos';
import { folderOfAsset } from './owned-folders';

function stemAndEnding(name: string): readonly [stem: string, ending: string] {
  const stem = withoutEnding(name);
  return [stem.toLowerCase(), name.slice(stem.length).toLowerCase()];
}

class AssetFolder {
  readonly isEmpty: boolean;
  private readonly files: readonly string[];
  private readonly firstByStem: ReadonlyMap<string, string>;
  private readonly spellingsByEnding = new Map<string, SpellingIndex>();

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

  /** The names of the files with an ending, without it. */
  private spellingsWith(ending: string): SpellingIndex {
    const spellings =
      this.spellingsByEnding.get(ending) ??
      new SpellingIndex(
        this.files.filter((file) => file.toLowerCase().endsWith(ending)).map(withoutEnding),
      );
    this.spellingsByEnding.set(ending, spellings);
    return spellings;
  }

  nearest(name: string): string | undefined {
    const [stem, ending] = stemAndEnding(name);
    const near = this.spellingsWith(ending).closest(stem);
    return near === undefined ? this.firstByStem.get(stem) : near + ending;
  }

  misspelledAs(name: string): string | undefined {
    const [stem, ending] = stemAndEnding(name);
    const meant = plainlyMeantBy(stem, this.spellingsWith(ending));
    return meant === undefined ? undefined : meant + ending;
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

/** A file in the same folder whose name the path plainly gets wrong. */
export function misspelledFile(path: string, assets: GameAssets): string | undefined {
  return folderIn(assets, folderOfAsset(path)).misspelledAs(lastName(path));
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
