/** What the commands share: the files named on the command line, and the workspace around them. */
import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { printNote, type Note } from '../bundle/notes';
import { diagnoseConfig } from '../checks/check-config';
import type { Dialect } from '../dialects/dialect';
import { requireDialect } from '../dialects/index';
import type { Game } from '../game/game';
import { Workspace } from '../game/workspace';
import { encodingSettings } from '../host/code-pages';
import { corePath, diskHost, withSlashes } from '../host/disk-host';
import { tryEncode } from '../host/encoding';
import { withOverlay } from '../host/overlay-host';
import { causeOf } from '../host/read';
import { writeBytes } from '../host/write';
import { damageByEdit, sourceAt } from '../project/encodings/text-guard';
import type { Encoding } from '../project/host';
import { child, isInside, relative as pathFrom } from '../project/paths';
import type { Config } from '../project/settings/configs';
import { CONFIG_NAME, gameSettings, type GameFolders } from '../project/settings/settings';
import { GAME_PARTS } from '../protocol/game';
import { loadReaders } from './load-readers';
import { STDIN, type StandardInput } from './standard-input';
import { printText, showCount, UsageError, warn } from './terminal';
import { expandWildcards } from './wildcards';

export interface Flags extends GameFolders {
  readonly encoding?: string | undefined;
  readonly target?: readonly string[] | undefined;
  readonly 'include-path'?: readonly string[] | undefined;
}

export interface Named {
  readonly path: string;
  /** The folder argument that it was found under. */
  readonly folder: string | undefined;
}

export type AnyNote = Omit<Note, 'kind'> & { readonly kind: string };

/** For a function that throws only when the user has given it a wrong value. */
function asUsage<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export const dialectOf = (id: string): Dialect => asUsage(() => requireDialect(id));

function isFolder(argument: string): boolean {
  try {
    return statSync(argument).isDirectory();
  } catch (error) {
    throw new UsageError(`'${argument}' ${causeOf(error)}.`);
  }
}

/** A command is usually run where an editor would open the project. */
function workspaceFolderOf(path: string): string | undefined {
  const current = corePath('.');
  return isInside(path, current) ? current : undefined;
}

export class Session {
  readonly workspace: Workspace;
  /** Set once something could not be done. The command then ends with exit code 2. */
  failed = false;
  private readonly spellings = new Map<string, string>();

  constructor(
    { target, 'include-path': includePaths, encoding, ...game }: Flags,
    readonly stdin?: StandardInput,
  ) {
    const missing = [includePaths, ...GAME_PARTS.map((part) => game[part])]
      .flatMap((folders) => folders ?? [])
      .find((folder) => !isFolder(folder));
    if (missing !== undefined) throw new UsageError(`'${missing}' is not a folder.`);
    const overrides = {
      ...(target && {
        targets: [...new Set(target.flatMap((list) => list.split(',')).map(dialectOf))],
      }),
      ...(includePaths && { includePaths: includePaths.map(corePath) }),
      ...asUsage(() => encodingSettings(encoding)),
      ...gameSettings(game, corePath),
    };
    this.workspace = new Workspace(
      stdin ? withOverlay(diskHost, stdin) : diskHost,
      () => loadReaders().gameReaders(),
      {
        overrides,
        workspaceFolderOf,
      },
    );
    this.workspace.games.schedule = (work) => {
      showCount(`Reading ${work.title}`, work.steps());
    };
    this.workspace.onError = (what, error) => {
      this.fail(`${what}: ${String(error)}`);
    };
  }

  fail(message: string): void {
    warn(`fgd: ${message}`);
    this.failed = true;
  }

  /** The engine's path for an argument. Reports will name it much as it was typed. */
  pathOf(argument: string): string {
    if (argument === STDIN)
      throw new UsageError('This command does not read standard input. Name a file.');
    const path = this.workspace.files.disk.identify(corePath(argument));
    this.spellings.set(path, withSlashes(argument));
    return path;
  }

  /** The same, where `-` is standard input. */
  pathOfInput(argument: string): string {
    return this.stdin && argument === STDIN ? this.stdin.path : this.pathOf(argument);
  }

  /** A path as the user would write it, with forward slashes. */
  show(path: string): string {
    const spelled = path === this.stdin?.path ? this.stdin.name : this.spellings.get(path);
    if (spelled !== undefined) return spelled;
    const root = this.workspace.index.roots.find((folder) => isInside(path, folder));
    if (root !== undefined)
      return child(this.spellings.get(root) ?? root, pathFrom(root, path)).replace(/^\.\//, '');
    const nearby = withSlashes(relative('.', path));
    return nearby.startsWith('../../') ? path : nearby;
  }

  private filesUnder(folder: string): Named[] {
    const { files, configs, index } = this.workspace;
    index.roots = [...index.roots, folder];
    let leftOut = false;
    const isWanted = (excluded: boolean): boolean => {
      leftOut ||= excluded;
      return !excluded;
    };
    const folders = [
      ...files.disk.foldersUnder(folder, (inner) => isWanted(configs.excludesAllUnder(inner))),
    ];
    const unlisted = folders.filter((one) => files.disk.list(one).problem !== undefined);
    for (const one of unlisted)
      this.fail(`The folder '${this.show(one)}' ${files.disk.list(one).problem ?? ''}.`);
    const paths = folders
      .flatMap((one) => files.disk.fgdFilesIn(one))
      .sort()
      .filter((path) => isWanted(configs.excludes(path)));
    if (paths.length === 0 && unlisted.length === 0) {
      const others = (leftOut as boolean)
        ? `, apart from what 'exclude' in ${CONFIG_NAME} leaves out`
        : '';
      warn(`fgd: There is no FGD file under '${this.show(folder)}'${others}.`);
    }
    return paths.map((path) => ({ path, folder }));
  }

  /** A folder stands for the FGD files under it. What `exclude` matches is left out. */
  expand(names: readonly string[], skipsExcluded = true): Named[] {
    const { configs, index } = this.workspace;
    if (names.length === 0) throw new UsageError('Name at least one file or folder.');
    const found = names.flatMap(expandWildcards).flatMap((name): Named[] => {
      const path = this.pathOfInput(name);
      if (path !== this.stdin?.path && isFolder(name)) return this.filesUnder(path);
      if (!skipsExcluded || !configs.excludes(path)) return [{ path, folder: undefined }];
      warn(`fgd: '${this.show(path)}' is excluded by its ${CONFIG_NAME}.`);
      return [];
    });
    for (const { path } of found) index.paths.add(path);
    return [...new Map(found.map((named) => [named.path, named])).values()];
  }

  /** A part that cannot be used at all ends the command. A single file that cannot is only named. */
  gameOf(path: string): Game {
    const game = this.workspace.games.of(path);
    const fatal = game.problems.find(({ part }) => !game[part]);
    if (fatal) throw new UsageError(fatal.message);
    for (const { message } of game.problems) warn(`fgd: ${message}`);
    return game;
  }

  read(path: string): { text: string; encoding: Encoding } {
    const { files } = this.workspace;
    const [text, encoding] = [files.savedText(path), files.savedEncoding(path)];
    if (text === undefined || !encoding)
      throw new UsageError(`'${this.show(path)}' ${files.problemWith(path) ?? 'cannot be read'}.`);
    return { text, encoding };
  }

  notWritten(path: string, problem: string): string {
    return `Nothing was written: '${this.show(path)}' ${problem}.`;
  }

  private refuseToWrite(path: string, problem: string): void {
    this.fail(this.notWritten(path, problem));
  }

  /** The bytes of a file's new text. Nothing, and a failure, if other bytes would change with it. */
  bytesFor(path: string, text: string): Buffer | undefined {
    const { encoding } = this.read(path);
    const result =
      damageByEdit(sourceAt(this.workspace.files, path), text) ?? tryEncode(text, encoding);
    if (typeof result !== 'string') return result;
    this.refuseToWrite(path, result);
    return undefined;
  }

  private write(path: string, bytes: Buffer): boolean {
    const problem = writeBytes(path, bytes);
    if (problem !== undefined) this.refuseToWrite(path, problem);
    return problem === undefined;
  }

  /** Gives a file a new text, in its own encoding. Tells whether it worked. */
  rewrite(path: string, text: string): boolean {
    const bytes = this.bytesFor(path, text);
    if (!bytes) return false;
    if (path !== this.stdin?.path) return this.write(path, bytes);
    this.stdin.bytes = bytes;
    return true;
  }

  /** Passes standard input on, with any change that was made to it. */
  printStdin(): void {
    if (this.stdin) printText(this.read(this.stdin.path).text, this.stdin.bytes);
  }

  configsOf(files: readonly Pick<Named, 'path'>[]): Config[] {
    return [...new Set(files.flatMap(({ path }) => this.workspace.configs.nearest(path) ?? []))];
  }

  printNotes(notes: readonly AnyNote[]): void {
    for (const note of notes) warn(printNote(this.show(note.path), note));
  }

  configErrorsOf(files: readonly Pick<Named, 'path'>[]): AnyNote[] {
    return this.configsOf(files).flatMap((config) =>
      diagnoseConfig(this.workspace, config).map(({ range, severity, message }) => ({
        path: config.path,
        range,
        kind: severity,
        message,
      })),
    );
  }

  /** For the commands that have no report of their own to put these in. */
  printConfigErrors(files: readonly Pick<Named, 'path'>[]): void {
    this.printNotes(this.configErrorsOf(files));
  }
}
