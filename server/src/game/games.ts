/** Owns the indexes of a workspace's games. One is made when it is first needed, and lives while some FGD's settings name it. */
import { sentences } from '../base/english';
import { append, distinctBy, NONE } from '../base/lists';
import type { GameCode } from './code/game-code';
import type { FgdWorkspace } from '../model/workspace';
import { GAME_CONFIG } from '../project/game-config';
import { whyNotFound } from '../project/includes/resolve-include';
import { child, folderOf, isInside } from '../project/paths';
import type { Settings } from '../project/settings/settings';
import { GAME_PARTS, type GamePart, type PartStatus } from '../protocol/game';
import type { GameAssets } from './assets/game-assets';
import { type Game, NO_GAME } from './game';
import type { Indexes, Source } from './indexes/indexes';
import type { Work } from './indexes/work';
import type { GameMaps } from './maps/game-maps';
import type { GameReaders } from './readers';
import { describeUnreadFiles } from './unread';

function workAtOnce(work: Work): void {
  while (work.isDue) Array.from(work.steps());
}

/** What one part of a game gives, and what is wrong with it. */
interface Part<Value> {
  readonly work: Work;
  readonly value: Value | undefined;
  readonly problems: readonly string[];
  /** How much has been read. Absent until the first reading is done. */
  readonly count: number | undefined;
}

interface Outcome<Value> extends PartStatus {
  readonly work?: Work;
  readonly value?: Value | undefined;
}

/** A game stays the same object until one of its own indexes changes, so results can be cached on it. */
interface Built {
  readonly game: Game;
  readonly statuses: readonly PartStatus[];
  readonly works: readonly Work[];
  readonly revision: number;
}

const revisionOf = (works: readonly Work[]): number =>
  works.reduce((sum, { revision }) => sum + revision, 0);
const listed = (folders: readonly string[]): string => `'${folders.join("', '")}'`;
const linksNothing = (settings: Settings): boolean =>
  GAME_PARTS.every((part) => settings[part].length === 0);

export class Games {
  /** Gets each index that has work to do. The language server replaces it, to work in the background. */
  schedule: (work: Work) => void = workAtOnce;
  /** Absent until a game is linked. */
  private madeIndexes: Indexes | undefined;
  /** The FGDs whose games were asked for. */
  private readonly users = new Set<string>();
  /** By the FGD's folder. */
  private built = new WeakMap<Settings, Map<string | undefined, Built>>();

  constructor(
    private readonly workspace: FgdWorkspace,
    private readonly readers: () => GameReaders,
  ) {}

  private get indexes(): Indexes {
    const { Indexes } = this.readers();
    return (this.madeIndexes ??= new Indexes(this.workspace.files.disk, (work) => {
      this.schedule(work);
    }));
  }

  /** For files or folders that were made, changed or deleted. */
  changed(paths: readonly string[]): void {
    this.madeIndexes?.changed(paths);
  }

  private stillNeedsGame(path: string): boolean {
    const { files, index, configs } = this.workspace;
    const isInProject = index.paths.has(path) || index.roots.some((root) => isInside(path, root));
    const isThere = files.isOpen(path) || (isInProject && files.disk.kindOf(path) === 'file');
    return isThere && !linksNothing(configs.settingsFor(path));
  }

  /** One of the FGDs that have the same settings and folder, as a whole database of them may. */
  private distinctUsers(): string[] {
    const bySettings = new Map<Settings, string[]>();
    for (const path of this.users)
      append(bySettings, this.workspace.configs.settingsFor(path), path);
    return [...bySettings.values()].flatMap((paths) => distinctBy(paths, folderOf));
  }

  /** Lets go of every index that no FGD's settings name any more. */
  settingsChanged(): void {
    this.built = new WeakMap();
    for (const path of this.users) if (!this.stillNeedsGame(path)) this.users.delete(path);
    this.madeIndexes?.keepOnly(
      this.distinctUsers().flatMap((path) => GAME_PARTS.map((part) => this.sourceOf(path, part))),
    );
  }

  /** Goes on with every reading that was paused. */
  resume(): void {
    this.madeIndexes?.resume();
  }

  private folderNamed(written: string): string | undefined {
    const { disk } = this.workspace.files;
    const folder = disk.find(written);
    return folder !== undefined && disk.kindOf(folder) === 'folder' ? folder : undefined;
  }

  private whyNoFolder(written: string): string {
    const { disk } = this.workspace.files;
    const found = disk.find(written);
    if (found === undefined) return whyNotFound(disk, [written]);
    // It may be a link whose folder is not built yet. To list it is to have it watched.
    disk.list(found);
    return disk.host.kindOf(found) ? 'is a file, and must be a folder' : 'is a link to nothing';
  }

  private sourceOf(path: string, part: GamePart): Source {
    const { files, configs } = this.workspace;
    const settings = configs.settingsFor(path);
    const own = part === 'assets' ? folderOf(path) : undefined;
    const hasConfig = own !== undefined && files.disk.find(child(own, GAME_CONFIG)) !== undefined;
    return {
      part,
      folders: [...new Set(settings[part].flatMap((written) => this.folderNamed(written) ?? []))],
      codePage: settings.codePage,
      configFolder: hasConfig ? own : undefined,
    };
  }

  private codeIn(source: Source): Part<GameCode> {
    const work = this.indexes.ofFiles(source, this.readers().code);
    const { joined } = work.index;
    const count = joined?.fileCount;
    if (!joined || joined.value.code)
      return { work, value: joined?.value.code, problems: NONE, count };
    const problem = this.readers().noCodeFound(listed(source.folders), joined.value.unread);
    return { work, value: undefined, problems: [problem], count };
  }

  private assetsIn(source: Source): Part<GameAssets> {
    const work = this.indexes.ofAssets(source);
    const { assets, problems, mounts } = work.index;
    return { work, value: assets, problems, count: assets && mounts.length };
  }

  private mapsIn(source: Source): Part<GameMaps> {
    const work = this.indexes.ofFiles(source, this.readers().maps);
    const maps = work.index.joined?.value;
    const count = maps?.paths.length;
    if (!maps || maps.paths.length + maps.problems.length > 0)
      return { work, value: maps, problems: maps?.problems ?? NONE, count };
    const problem = sentences(
      `No .map, .rmf, .jmf, .vmf, .ent or .bsp file was found in ${listed(source.folders)}.`,
      describeUnreadFiles(maps.unread, 'maps'),
    );
    return { work, value: undefined, problems: [problem], count };
  }

  private read<Value>(
    path: string,
    part: GamePart,
    from: (source: Source) => Part<Value>,
  ): Outcome<Value> | undefined {
    const written = this.workspace.configs.settingsFor(path)[part];
    if (written.length === 0) return undefined;
    const missing = written
      .filter((folder) => this.folderNamed(folder) === undefined)
      .map((folder) => `The folder '${folder}' of 'game.${part}' ${this.whyNoFolder(folder)}.`);
    if (missing.length === written.length)
      return { part, state: 'not found', count: 0, problems: missing };
    const { work, value, problems, count } = from(this.sourceOf(path, part));
    if (work.pausedBecause !== undefined) {
      // What was read before may be out of date by now, so it gives no answers.
      const pause = `Reading the ${work.title} ${work.pausedBecause}, so it is paused and the FGD is not compared with it.`;
      return { part, work, state: 'paused', count: 0, problems: [pause] };
    }
    // With a folder of code missing, much of the game would look missing too.
    const usable = part === 'code' && missing.length > 0 ? undefined : value;
    const state = count === undefined ? 'reading' : usable ? 'read' : 'not found';
    return {
      part,
      work,
      value: usable,
      state,
      count: count ?? 0,
      problems: [...missing, ...problems],
    };
  }

  private build(path: string): Built {
    const code = this.read(path, 'code', (source) => this.codeIn(source));
    const assets = this.read(path, 'assets', (source) => this.assetsIn(source));
    const maps = this.read(path, 'maps', (source) => this.mapsIn(source));
    const outcomes = [code, assets, maps].filter((outcome) => outcome !== undefined);
    const works = outcomes.flatMap(({ work }) => work ?? []);
    const problems = outcomes.flatMap(({ part, state, problems: messages }) =>
      messages.map((message) => ({ part, message, ...(state === 'paused' && { isPaused: true }) })),
    );
    return {
      game: { code: code?.value, assets: assets?.value, maps: maps?.value, problems },
      statuses: outcomes.map(({ part, state, count, problems }) => ({
        part,
        state,
        count,
        problems,
      })),
      works,
      revision: revisionOf(works),
    };
  }

  private builtFor(path: string): Built | undefined {
    const settings = this.workspace.configs.settingsFor(path);
    if (linksNothing(settings)) return undefined;
    this.users.add(path);
    const byFolder = this.built.get(settings) ?? new Map<string | undefined, Built>();
    let built = byFolder.get(folderOf(path));
    if (!built || built.revision !== revisionOf(built.works)) built = this.build(path);
    this.built.set(settings, byFolder.set(folderOf(path), built));
    return built;
  }

  of(path: string): Game {
    return this.builtFor(path)?.game ?? NO_GAME;
  }

  /** One for each part that is linked. */
  statusOf(path: string): readonly PartStatus[] {
    return this.builtFor(path)?.statuses ?? NONE;
  }
}
