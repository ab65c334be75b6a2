/** Keeps a game's assets up to date. It reads the directories of archives, and the models that are asked for. */
import { NONE } from '../../base/lists';
import type { Disk } from '../../project/disk';
import { GAME_CONFIG } from '../../project/game-config';
import { child, isInside } from '../../project/paths';
import { BadFile } from '../bytes';
import { counting, type Index } from '../indexes/work';
import { quotedName, type UnreadFile } from '../unread';
import type { ArchiveCache } from './archive-cache';
import { isArchivePath } from './archives/read-archive';
import { kindByEnding } from './asset-names';
import { GameAssets } from './game-assets';
import { readGameConfig, type GameConfig } from './game-config';
import { mountsOf } from './mounts';
import { folderStore, type Store } from './stores';

const PARTS_OF_ASSETS =
  /\.(?:vtf|vvd|vtx|ani|mtl|bin|lmp|vpk)$|\/(?:gameinfo\.txt|gameconfig\.cfg)$/i;

export class AssetIndex implements Index {
  readonly title = 'game assets';
  /** Absent until the first reading is done. While a change is read, the old one stays. */
  assets: GameAssets | undefined;
  /** One sentence for each archive that cannot be read. */
  problems: readonly string[] = NONE;
  /** The folders and archives that the files come from. */
  mounts: readonly string[] = NONE;
  revision = 0;
  /** Is told when a model is asked for. */
  onWork: () => void = () => undefined;
  private readonly wanted = new Set<string>();
  private changes = 1;
  private mountedAt = 0;

  /** `configFolders` are where a `GameConfig.cfg` may be. */
  constructor(
    private readonly disk: Disk,
    private readonly archives: ArchiveCache,
    private readonly folders: readonly string[],
    private readonly configFolders: readonly string[],
  ) {}

  get hasWork(): boolean {
    return this.mountedAt < this.changes || this.wanted.size > 0;
  }

  /** For files or folders that were made, changed or deleted. */
  changed(paths: readonly string[]): void {
    if (paths.some((path) => this.dependsOn(path))) this.changes++;
  }

  private dependsOn(path: string): boolean {
    const places = [...this.folders, ...this.configFolders, ...this.mounts];
    const isNear = places.some((place) => isInside(path, place) || isInside(place, path));
    const isAsset =
      kindByEnding(path) !== undefined || isArchivePath(path) || PARTS_OF_ASSETS.test(path);
    return isNear && (isAsset || this.disk.kindOf(path) !== 'file');
  }

  private readConfig(): GameConfig | undefined {
    for (const folder of this.configFolders) {
      const path = this.disk.find(child(folder, GAME_CONFIG));
      if (path !== undefined) return readGameConfig(this.disk.host.read(path).text ?? '', folder);
    }
    return undefined;
  }

  private *mount(): Generator<number, GameAssets> {
    const { disk } = this;
    const config = this.readConfig();
    this.mounts = mountsOf(disk, this.folders, config);
    const folders = this.mounts.filter((path) => disk.kindOf(path) === 'folder');
    const unread: UnreadFile[] = [];
    const stores: Store[] = [];
    for (const [count, path] of this.mounts.entries()) {
      const store = folders.includes(path)
        ? folderStore(disk, path, folders)
        : yield* counting(this.archives.open(path), count);
      if (store instanceof BadFile)
        unread.push({ path, message: `The archive ${quotedName(path)} ${store.message}.` });
      else stores.push(store);
      yield count;
    }
    this.problems = unread.map(({ message }) => message);
    const wantSummary = (path: string): void => {
      this.wanted.add(path);
      this.onWork();
    };
    return new GameAssets(stores, config, wantSummary, unread);
  }

  *work(): Generator<number> {
    const { changes } = this;
    let { assets } = this;
    if (!assets || this.mountedAt < changes) {
      // The models are read again before the change shows, so that no finding flickers.
      for (const path of assets?.summaries.keys() ?? NONE) this.wanted.add(path);
      assets = yield* this.mount();
    }
    let count = 0;
    for (const path of this.wanted) {
      this.wanted.delete(path);
      assets.summarize(path);
      yield ++count;
    }
    this.assets = assets;
    this.mountedAt = changes;
    this.revision++;
  }
}
