/** What lies outside the FGD: the indexes of a workspace's games, each made when it is first needed. */
import { listOf } from '../base/english';
import type { Workspace } from '../model/workspace';
import type { Disk } from '../project/disk';
import type { CodePage } from '../project/host';
import { NOT_FOUND, NOT_TRUSTED } from '../project/includes/resolve-include';
import { child, folderOf } from '../project/paths';
import type { Settings } from '../project/settings/settings';
import { GAME_PARTS, type GamePart } from '../protocol/game';
import { AssetIndex } from './assets/asset-index';
import type { GameAssets } from './assets/game-assets';
import { GAME_CONFIG } from './assets/game-config';
import { CODE } from './code/code-files';
import { type GameCode } from './code/game-code';
import { ENGINES } from './code/read-code';
import { FolderIndex, type Work } from './folder-index';
import { type GameMaps } from './maps/game-maps';
import { MAPS } from './maps/map-files';

export interface GameProblem {
  readonly part: GamePart;
  /** A whole sentence. */
  readonly message: string;
}

/** The game of one FGD. A part is absent if it is not set, or not read yet. */
export interface Game {
  readonly code?: GameCode | undefined;
  readonly assets?: GameAssets | undefined;
  readonly maps?: GameMaps | undefined;
  /** Why a part that is set, or some of it, cannot be used. */
  readonly problems: readonly GameProblem[];
}

export const NO_GAME: Game = { problems: [] };

const MAX_INDEXES = 24;

function workAtOnce(index: Work): void {
  while (index.hasWork) Array.from(index.work());
}

/** What one part of a game gives, and what is wrong with it. */
interface Part<Value> {
  readonly value?: Value | undefined;
  readonly problems?: readonly string[] | undefined;
}

export class Games {
  /** Gets each index that has work to do. The language server replaces it, to work in the background. */
  schedule: (index: Work) => void = workAtOnce;
  private readonly indexes = new Map<string, Work>();
  /** By the FGD's folder. A game stays the same object until a part changes, so results can be cached on it. */
  private games = new WeakMap<Settings, Map<string | undefined, Game>>();

  constructor(private readonly workspace: Workspace) {}

  /** For files or folders that were made, changed or deleted. */
  changed(paths: readonly string[]): void {
    for (const index of this.indexes.values()) {
      for (const path of paths) index.changed(path);
      if (!index.hasWork) continue;
      this.schedule(index);
      this.forget();
    }
  }

  /** For when an index has finished some work. */
  forget(): void {
    this.games = new WeakMap();
  }

  private indexFor<Index extends Work>(
    names: readonly string[],
    make: (disk: Disk) => Index,
  ): Index {
    const id = names.join('\n');
    let index = this.indexes.get(id) as Index | undefined;
    if (!index) {
      // Settings that are no longer in use would otherwise keep their indexes for ever.
      const [oldest] = this.indexes.keys();
      if (oldest !== undefined && this.indexes.size >= MAX_INDEXES) this.indexes.delete(oldest);
      this.indexes.set(id, (index = make(this.workspace.files.disk)));
      this.schedule(index);
    }
    return index;
  }

  private codeIn(folders: readonly string[], codePage: CodePage | undefined): Part<GameCode> {
    const { joined } = this.indexFor(
      ['code', codePage?.name ?? '', ...folders],
      (disk) => new FolderIndex(disk, folders, CODE, codePage),
    );
    if (!joined || joined.value) return { value: joined?.value };
    const engines = listOf(
      ENGINES.map(({ name }) => name),
      'or',
    );
    return { problems: [`No ${engines} game code was found in '${folders.join("', '")}'.`] };
  }

  private assetsIn(folders: readonly string[], fgdFolder: string | undefined): Part<GameAssets> {
    const { disk } = this.workspace.files;
    const hasConfig =
      fgdFolder !== undefined && disk.find(child(fgdFolder, GAME_CONFIG)) !== undefined;
    const configFolders = hasConfig ? [fgdFolder, ...folders] : folders;
    const { assets, problems } = this.indexFor(
      ['assets', ...folders, '', ...configFolders],
      () =>
        new AssetIndex(disk, folders, configFolders, (index) => {
          this.schedule(index);
        }),
    );
    return { value: assets, problems };
  }

  private mapsIn(folders: readonly string[], codePage: CodePage | undefined): Part<GameMaps> {
    const maps = this.indexFor(
      ['maps', codePage?.name ?? '', ...folders],
      (disk) => new FolderIndex(disk, folders, MAPS, codePage),
    ).joined?.value;
    if (!maps || maps.paths.length + maps.problems.length > 0)
      return { value: maps, problems: maps?.problems };
    return {
      problems: [`No .map, .vmf, .ent or .bsp file was found in '${folders.join("', '")}'.`],
    };
  }

  private build(settings: Settings, fgdFolder: string | undefined): Game {
    const { disk } = this.workspace.files;
    const problems: GameProblem[] = [];
    function read<Value>(
      part: GamePart,
      from: (folders: readonly string[]) => Part<Value>,
    ): Value | undefined {
      const folders = settings[part].flatMap((written) => {
        const folder = disk.find(written);
        if (folder !== undefined && disk.kindOf(folder) === 'folder') return folder;
        const ifAbsent = disk.host.forbids(written) ? NOT_TRUSTED : NOT_FOUND;
        const cause = folder === undefined ? ifAbsent : 'is a file, and must be a folder';
        problems.push({ part, message: `The folder '${written}' of 'game.${part}' ${cause}.` });
        return [];
      });
      if (folders.length === 0) return undefined;
      const found = from(folders);
      problems.push(...(found.problems ?? []).map((message) => ({ part, message })));
      // With a folder of code missing, much of the game would look missing too.
      return part === 'code' && folders.length < settings.code.length ? undefined : found.value;
    }
    return {
      code: read('code', (folders) => this.codeIn(folders, settings.codePage)),
      assets: read('assets', (folders) => this.assetsIn(folders, fgdFolder)),
      maps: read('maps', (folders) => this.mapsIn(folders, settings.codePage)),
      problems,
    };
  }

  of(path: string): Game {
    const settings = this.workspace.configs.settingsFor(path);
    if (GAME_PARTS.every((part) => settings[part].length === 0)) return NO_GAME;
    const folder = folderOf(path);
    const byFolder = this.games.get(settings) ?? new Map<string | undefined, Game>();
    const game = byFolder.get(folder) ?? this.build(settings, folder);
    this.games.set(settings, byFolder.set(folder, game));
    return game;
  }
}

const gamesByWorkspace = new WeakMap<Workspace, Games>();

export function gamesOf(workspace: Workspace): Games {
  const games = gamesByWorkspace.get(workspace) ?? new Games(workspace);
  gamesByWorkspace.set(workspace, games);
  return games;
}
