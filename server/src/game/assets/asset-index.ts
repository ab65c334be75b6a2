/** Keeps a game's assets up to date. It reads the directories of archives, and the models that are asked for. */
import type { Disk } from '../../project/disk';
import { child, isInside, nameOf } from '../../project/paths';
import { excerpt } from '../../syntax/lines';
import { NONE } from '../../syntax/tree';
import { attempt, BadFile } from '../bytes';
import type { Work } from '../folder-index';
import { isArchivePath } from './archives/read-archive';
import { kindByEnding } from './asset-names';
import { GameAssets } from './game-assets';
import { GAME_CONFIG, readGameConfig, type GameConfig } from './game-config';
import { mountsOf } from './mounts';
import { archiveStore, folderStore, type Store } from './stores';

const PARTS_OF_ASSETS = /\.(?:vtf|vvd|vtx|mtl|bin|lmp|vpk)$|\/(?:gameinfo\.txt|gameconfig\.cfg)$/i;

export class AssetIndex implements Work {
  readonly title = 'game assets';
  /** Absent until the first reading is done. While a change is read, the old one stays. */
  assets: GameAssets | undefined;
  /** One sentence for each archive that cannot be read. */
  problems: readonly string[] = NONE;
  private mounts: readonly string[] = NONE;
  private readonly archives = new Map<string, Store | BadFile>();
  private readonly wanted = new Set<string>();
  private isOutdated = true;
  private isCancelled = false;

  /** `configFolders` are where a `GameConfig.cfg` may be. `onWork` is told when a model is asked for. */
  constructor(
    private readonly disk: Disk,
    private readonly folders: readonly string[],
    private readonly configFolders: readonly string[],
    private readonly onWork: (index: Work) => void,
  ) {}

  get hasWork(): boolean {
    return (this.isOutdated || this.wanted.size > 0) && !this.isCancelled;
  }

  cancel(): void {
    this.isCancelled = true;
    this.assets = undefined;
  }

  changed(path: string): void {
    const places = [...this.folders, ...this.configFolders, ...this.mounts];
    const isNear = places.some((place) => isInside(path, place) || isInside(place, path));
    const isAsset =
      kindByEnding(path) !== undefined || isArchivePath(path) || PARTS_OF_ASSETS.test(path);
    if (!isNear || (!isAsset && this.disk.kindOf(path) === 'file')) return;
    for (const archive of this.archives.keys())
      if (isInside(archive, path)) this.archives.delete(archive);
    this.isOutdated = true;
  }

  private readConfig(): GameConfig | undefined {
    for (const folder of this.configFolders) {
      const path = this.disk.find(child(folder, GAME_CONFIG));
      if (path !== undefined) return readGameConfig(this.disk.host.read(path).text ?? '', folder);
    }
    return undefined;
  }

  private *readArchives(paths: readonly string[]): Generator<number> {
    for (const [count, path] of paths.entries()) {
      if (this.archives.has(path)) continue;
      const reading = archiveStore(this.disk.host, path);
      let step = attempt(() => reading.next());
      for (; !(step instanceof BadFile) && !step.done; step = attempt(() => reading.next()))
        yield count;
      this.archives.set(path, step instanceof BadFile ? step : step.value);
      yield count;
    }
  }

  private *mount(): Generator<number, GameAssets> {
    const { disk } = this;
    const config = this.readConfig();
    this.mounts = mountsOf(disk, this.folders, config);
    const folders = this.mounts.filter((path) => disk.kindOf(path) === 'folder');
    const archives = this.mounts.filter((path) => !folders.includes(path));
    yield* this.readArchives(archives);
    const problems: string[] = [];
    const stores = this.mounts.flatMap((path) => {
      const store = folders.includes(path)
        ? folderStore(disk, path, folders)
        : this.archives.get(path);
      if (!(store instanceof BadFile)) return store ?? [];
      problems.push(`The archive '${excerpt(nameOf(path))}' ${store.message}.`);
      return [];
    });
    this.problems = problems;
    return new GameAssets(stores, config, (path) => {
      this.wanted.add(path);
      this.onWork(this);
    });
  }

  *work(): Generator<number> {
    let { assets } = this;
    if (this.isOutdated || !assets) {
      this.isOutdated = false;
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
  }
}
