/** What lies outside the FGD: the indexes of a workspace's games, each made when it is first needed. */
import { listOf } from '../dialects/index';
import type { Workspace } from '../model/workspace';
import { NOT_FOUND, NOT_TRUSTED } from '../project/includes';
import { nameOf } from '../project/paths';
import type { GamePart, Settings } from '../project/settings';
import { joinCode, type GameCode } from './code/game-code';
import { ENGINES, isCodePath, readCode, type CodeFile } from './code/read-code';
import { FolderIndex, type FileKind, type Work } from './folder-index';

export const CODE: FileKind<CodeFile, GameCode | undefined> = {
  title: 'game code',
  wants: isCodePath,
  read(host, path) {
    const { text } = host.read(path);
    return text === undefined ? undefined : readCode(nameOf(path), text);
  },
  join: joinCode,
};

/** The game of one FGD. A part is absent if it is not set, or not read yet. */
export interface Game {
  readonly code: GameCode | undefined;
  /** Why a part that is set cannot be used, as whole sentences. */
  readonly problems: readonly { readonly part: GamePart; readonly message: string }[];
}

export const NO_GAME: Game = { code: undefined, problems: [] };

const MOST_INDEXES = 24;

function workAtOnce(index: Work): void {
  while (index.hasWork) Array.from(index.work());
}

export class Games {
  /** Gets each index that has work to do. The language server replaces it, to work in the background. */
  schedule: (index: Work) => void = workAtOnce;
  private readonly indexes = new Map<string, Work>();
  /** A game stays the same object until one of its parts changes, so results can be cached on it. */
  private games = new WeakMap<Settings, Game>();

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

  private read<Facts, Joined>(
    kind: FileKind<Facts, Joined>,
    folders: readonly string[],
  ): { readonly value: Joined } | undefined {
    if (folders.length === 0) return undefined;
    const id = [kind.title, ...folders].join('\n');
    let index = this.indexes.get(id) as FolderIndex<Facts, Joined> | undefined;
    if (!index) {
      // Settings that are no longer in use would otherwise keep their indexes for ever.
      const [oldest] = this.indexes.keys();
      if (oldest !== undefined && this.indexes.size >= MOST_INDEXES) this.indexes.delete(oldest);
      this.indexes.set(id, (index = new FolderIndex(this.workspace.files.disk, folders, kind)));
      this.schedule(index);
    }
    return index.joined;
  }

  private build(settings: Settings): Game {
    const { disk } = this.workspace.files;
    const problems: Game['problems'][number][] = [];
    const existing = (part: GamePart): string[] =>
      settings[part].flatMap((written) => {
        const folder = disk.find(written);
        if (folder !== undefined && disk.kindOf(folder) === 'folder') return folder;
        const cause = disk.host.forbids(written) ? NOT_TRUSTED : NOT_FOUND;
        problems.push({ part, message: `The folder '${written}' of 'game.${part}' ${cause}.` });
        return [];
      });

    const codeFolders = existing('code');
    const code = this.read(CODE, codeFolders);
    if (code && !code.value) {
      const engines = listOf(
        ENGINES.map(({ name }) => name),
        'or',
      );
      problems.push({
        part: 'code',
        message: `No ${engines} game code was found in '${codeFolders.join("', '")}'.`,
      });
    }
    // With a folder missing, much of the game would look missing too.
    const isWhole = (part: GamePart): boolean => !problems.some((problem) => problem.part === part);
    return { code: isWhole('code') ? code?.value : undefined, problems };
  }

  of(path: string): Game {
    const settings = this.workspace.configs.settingsFor(path);
    if (settings.code.length === 0) return NO_GAME;
    const game = this.games.get(settings) ?? this.build(settings);
    this.games.set(settings, game);
    return game;
  }
}

const gamesByWorkspace = new WeakMap<Workspace, Games>();

export function gamesOf(workspace: Workspace): Games {
  const games = gamesByWorkspace.get(workspace) ?? new Games(workspace);
  gamesByWorkspace.set(workspace, games);
  return games;
}
