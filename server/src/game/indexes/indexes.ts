/** Every index of a workspace, each under a name that says what it reads. */
import type { Disk } from '../../project/disk';
import type { CodePage } from '../../project/host';
import type { GamePart } from '../../protocol/game';
import { ArchiveCache } from '../assets/archive-cache';
import { AssetIndex } from '../assets/asset-index';
import type { FileKind } from './file-kind';
import { FolderIndex } from './folder-index';
import { FolderReading } from './folder-reading';
import { Work, type Index } from './work';

/** What one part of a game is read from. Only folders that exist are listed. */
export interface Source {
  readonly part: GamePart;
  readonly folders: readonly string[];
  readonly codePage: CodePage | undefined;
  /** For assets: the FGD's own folder, if it has a `GameConfig.cfg`. */
  readonly configFolder: string | undefined;
}

const idOf = ({ part, folders, codePage, configFolder }: Source): string =>
  [part, part === 'assets' ? configFolder : codePage?.name, ...folders].join('\n');

const readingIdOf = (source: Source, folder: string): string =>
  idOf({ ...source, folders: [folder] });

function remembered<Value>(known: Map<string, Value>, id: string, make: () => Value): Value {
  const value = known.get(id) ?? make();
  known.set(id, value);
  return value;
}

export class Indexes {
  private readonly works = new Map<string, Work>();
  private readonly readings = new Map<string, FolderReading<unknown>>();
  private readonly archives: ArchiveCache;

  constructor(
    private readonly disk: Disk,
    private readonly schedule: (work: Work) => void,
  ) {
    this.archives = new ArchiveCache(disk.host);
  }

  private workFor<Held extends Index>(source: Source, make: () => Work<Held>): Work<Held> {
    const isNew = !this.works.has(idOf(source));
    // The name of the part is in the id, so one id always stands for one type.
    const work = remembered(this.works, idOf(source), make) as Work<Held>;
    if (isNew) this.schedule(work);
    return work;
  }

  ofFiles<Facts, Joined>(
    source: Source,
    kind: FileKind<Facts, Joined>,
  ): Work<FolderIndex<Facts, Joined>> {
    const readingOf = (folder: string): FolderReading<Facts> =>
      remembered(
        this.readings,
        readingIdOf(source, folder),
        () => new FolderReading(this.disk, folder, kind, source.codePage),
      ) as FolderReading<Facts>;
    return this.workFor(
      source,
      () => new Work(new FolderIndex(kind, source.folders.map(readingOf))),
    );
  }

  ofAssets(source: Source): Work<AssetIndex> {
    const { folders, configFolder } = source;
    return this.workFor(source, () => {
      const configFolders = configFolder === undefined ? folders : [configFolder, ...folders];
      const work = new Work(new AssetIndex(this.disk, this.archives, folders, configFolders));
      work.index.onWork = () => {
        this.schedule(work);
      };
      return work;
    });
  }

  private assetIndexes(): AssetIndex[] {
    return [...this.works.values()].flatMap(({ index }) =>
      index instanceof AssetIndex ? index : [],
    );
  }

  private scheduleAll(): void {
    for (const work of this.works.values()) if (work.isDue) this.schedule(work);
  }

  /** For files or folders that were made, changed or deleted. */
  changed(paths: readonly string[]): void {
    for (const reader of [this.archives, ...this.readings.values(), ...this.assetIndexes()])
      reader.changed(paths);
    this.scheduleAll();
  }

  resume(): void {
    for (const work of this.works.values()) work.resume();
    this.scheduleAll();
  }

  private keepReadings(ids: ReadonlySet<string>): void {
    const dropped = [...this.readings].filter(([id]) => !ids.has(id));
    for (const [id] of dropped) this.readings.delete(id);
    const kept = [...this.readings.values()];
    for (const [, { files }] of dropped)
      this.disk.host.unwatch?.(
        [...files.keys()].filter((path) => !kept.some((other) => other.files.has(path))),
      );
  }

  /** Lets go of all that these sources do not need. */
  keepOnly(sources: readonly Source[]): void {
    const ids = new Set(sources.map(idOf));
    for (const [id, work] of this.works) {
      if (ids.has(id)) continue;
      work.release();
      this.works.delete(id);
    }
    this.keepReadings(
      new Set(
        sources.flatMap((source) => source.folders.map((folder) => readingIdOf(source, folder))),
      ),
    );
    this.archives.keepOnly(new Set(this.assetIndexes().flatMap(({ mounts }) => mounts)));
  }
}
