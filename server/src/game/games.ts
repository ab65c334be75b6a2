/** Owns the indexes of a workspace's games. One is made when it is first needed, and lives while some FGD's settings name it. */
import { listOf, sentences } from '../base/english';
import type { FgdWorkspace } from '../model/workspace';
import { NOT_TRUSTED, NOT_FOUND } from '../project/includes/resolve-include';
import { nameOf, isInside, folderOf, child } from '../project/paths';
import type { Settings } from '../project/settings/settings';
import { GAME_PARTS, type GamePart } from '../protocol/game';
import { NONE } from '../syntax/tree';
import type { GameAssets } from './assets/game-assets';
import { GAME_CONFIG } from './assets/game-config';
import { CODE } from './code/code-files';
import type { GameCode } from './code/game-code';
import { ENGINES } from './code/read-code';
import { type Game, type GameProblem, NO_GAME } from './game';
import { Indexes, type Source } from './indexes/indexes';
import type { Work } from './indexes/work';
import type { GameMaps } from './maps/game-maps';
import { MAPS } from './maps/map-files';
import { describeUnreadFiles } from './unread';

function workAtOnce(work: Work): void {
  while (work.isDue) Array.from(work.steps());
}

/** What one part of a game gives, and what is wrong with it. */
interface Part<Value> {
  readonly work: Work;
  readonly value: Value | undefined;
  readonly problems: readonly string[];
}

/** A game stays the same object until one of its own indexes changes, so results can be cached on it. */
interface Built {
  readonly game: Game;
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
  private readonly indexes: Indexes;
  /** The FGDs whose games were asked for. */
  private readonly users = new Set<string>();
  /** By the FGD's folder. */
  private built = new WeakMap<Settings, Map<string | undefined, Built>>();

  constructor(private readonly workspace: FgdWorkspace) {
    this.indexes = new Indexes(workspace.files.disk, (work) => {
      this.schedule(work);
    });
  }

  /** For files or folders that were made, changed or deleted. */
  changed(paths: readonly string[]): void {
    if (paths.some((path) => nameOf(path).toLowerCase() === GAME_CONFIG.toLowerCase()))
      this.settingsChanged();
    this.indexes.changed(paths);
  }

  /** Lets go of every index that no FGD's settings name any more. */
  settingsChanged(): void {
    const { files, index, configs } = this.workspace;
    this.built = new WeakMap();
    // A whole database of FGDs may share its settings and its folders.
    const distinct = new Map<Settings, Map<string | undefined, string>>();
    for (const path of this.users) {
      const isInProject = index.paths.has(path) || index.roots.some((root) => isInside(path, root));
      const settings = configs.settingsFor(path);
      const isThere = files.isOpen(path) || (isInProject && files.disk.kindOf(path) === 'file');
      if (!isThere || linksNothing(settings)) this.users.delete(path);
      else
        distinct.set(
          settings,
          (distinct.get(settings) ?? new Map<string | undefined, string>()).set(
            folderOf(path),
            path,
          ),
        );
    }
    const users = [...distinct.values()].flatMap((byFolder) => [...byFolder.values()]);
    this.indexes.keepOnly(
      users.flatMap((path) => GAME_PARTS.map((part) => this.sourceOf(path, part))),
    );
  }

  /** Goes on with every reading that was paused. */
  resume(): void {
    this.indexes.resume();
  }

  private folderNamed(written: string): string | undefined {
    const { disk } = this.workspace.files;
    const folder = disk.find(written);
    return folder !== undefined && disk.kindOf(folder) === 'folder' ? folder : undefined;
  }

  private whyNoFolder(written: string): string {
    const { disk } = this.workspace.files;
    if (disk.find(written) !== undefined) return 'is a file, and must be a folder';
    return disk.host.forbids(written) ? NOT_TRUSTED : NOT_FOUND;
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
    const work = this.indexes.ofFiles(source, CODE);
    const { joined } = work.index;
    if (!joined || joined.value) return { work, value: joined?.value, problems: NONE };
    const engines = listOf(
      ENGINES.map(({ name }) => name),
      'or',
    );
    return {
      work,
      value: undefined,
      problems: [`No ${engines} game code was found in ${listed(source.folders)}.`],
    };
  }

  private assetsIn(source: Source): Part<GameAssets> {
    const work = this.indexes.ofAssets(source);
    return { work, value: work.index.assets, problems: work.index.problems };
  }

  private mapsIn(source: Source): Part<GameMaps> {
    const work = this.indexes.ofFiles(source, MAPS);
    const maps = work.index.joined?.value;
    if (!maps || maps.paths.length + maps.problems.length > 0)
      return { work, value: maps, problems: maps?.problems ?? NONE };
    return {
      work,
      value: undefined,
      problems: [
        sentences(
          `No .map, .vmf, .ent or .bsp file was found in ${listed(source.folders)}.`,
          describeUnreadFiles(maps.unread, 'maps'),
        ),
      ],
    };
  }

  private build(path: string, settings: Settings): Built {
    const problems: GameProblem[] = [];
    const works: Work[] = [];
    const read = <Value>(
      part: GamePart,
      from: (source: Source) => Part<Value>,
    ): Value | undefined => {
      const missing = settings[part].filter((written) => this.folderNamed(written) === undefined);
      for (const written of missing)
        problems.push({
          part,
          message: `The folder '${written}' of 'game.${part}' ${this.whyNoFolder(written)}.`,
        });
      if (missing.length === settings[part].length) return undefined;
      const { work, value, problems: messages } = from(this.sourceOf(path, part));
      works.push(work);
      if (work.pausedBecause !== undefined) {
        // What was read before may be out of date by now, so it gives no answers.
        const message = `Reading the ${work.title} ${work.pausedBecause}, so it is paused and the FGD is not compared with it.`;
        problems.push({ part, message, isPaused: true });
        return undefined;
      }
      problems.push(...messages.map((message) => ({ part, message })));
      // With a folder of code missing, much of the game would look missing too.
      return part === 'code' && missing.length > 0 ? undefined : value;
    };
    const game = {
      code: read('code', (source) => this.codeIn(source)),
      assets: read('assets', (source) => this.assetsIn(source)),
      maps: read('maps', (source) => this.mapsIn(source)),
      problems,
    };
    return { game, works, revision: revisionOf(works) };
  }

  of(path: string): Game {
    const settings = this.workspace.configs.settingsFor(path);
    if (linksNothing(settings)) return NO_GAME;
    this.users.add(path);
    const byFolder = this.built.get(settings) ?? new Map<string | undefined, Built>();
    let built = byFolder.get(folderOf(path));
    if (!built || built.revision !== revisionOf(built.works)) built = this.build(path, settings);
    this.built.set(settings, byFolder.set(folderOf(path), built));
    return built.game;
  }
}
