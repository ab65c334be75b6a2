/** What the commands share: the files named on the command line, and the workspace around them. */
import { lstatSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { diagnoseConfig } from '../checks/config';
import { printNote, type Note } from '../convert/losses';
import type { Dialect } from '../dialects/dialect';
import { requireDialect } from '../dialects/index';
import { corePath, diskHost } from '../host/disk-host';
import { encode, PLAIN_UTF8, type Encoding } from '../host/encoding';
import { causeOf, readTextFile } from '../host/read';
import { writeTextFile } from '../host/write';
import type { Config } from '../model/configs';
import { child, isInside } from '../model/paths';
import { Workspace } from '../model/workspace';
import { printText, UsageError, warn } from './terminal';

export interface Flags {
  readonly target?: readonly string[] | undefined;
  readonly 'include-path'?: readonly string[] | undefined;
}

export interface Named {
  readonly path: string;
  /** The folder argument that it was found under. */
  readonly folder: string | undefined;
}

export function dialectOf(id: string): Dialect {
  try {
    return requireDialect(id);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

function isFolder(argument: string): boolean {
  try {
    return statSync(argument).isDirectory();
  } catch (error) {
    throw new UsageError(`'${argument}' ${causeOf(error)}.`);
  }
}

export class Session {
  readonly workspace: Workspace;
  /** Set once something could not be done. The command then ends with exit code 2. */
  failed = false;
  private readonly spellings = new Map<string, string>();

  constructor({ target, 'include-path': includePaths }: Flags) {
    const missing = includePaths?.find((folder) => !isFolder(folder));
    if (missing !== undefined) throw new UsageError(`'${missing}' is no folder.`);
    const overrides = {
      ...(target && {
        targets: [...new Set(target.flatMap((list) => list.split(',')).map(dialectOf))],
      }),
      ...(includePaths && { includePaths: includePaths.map(corePath) }),
    };
    this.workspace = new Workspace(diskHost, { overrides });
    this.workspace.onError = (what, error) => {
      this.fail(`${what}: ${String(error)}`);
    };
  }

  fail(message: string): void {
    warn(`fgd: ${message}`);
    this.failed = true;
  }

  /** A path as the user would write it. */
  show(path: string): string {
    const folder = this.workspace.roots.find((root) => isInside(path, root));
    const under =
      folder &&
      child(this.spellings.get(folder) ?? folder, path.slice(child(folder, '').length)).replace(
        /^\.\//,
        '',
      );
    const nearby = relative('.', path).replaceAll('\\', '/');
    return this.spellings.get(path) ?? under ?? (nearby.startsWith('../../') ? path : nearby);
  }

  /** A folder stands for the FGD files under it. What `exclude` matches is left out. */
  expand(names: readonly string[], skipsExcluded = true): Named[] {
    const { files, configs, projects } = this.workspace;
    if (names.length === 0) throw new UsageError('Name at least one file or folder.');
    const found = names.flatMap((name): Named[] => {
      const path = corePath(name);
      this.spellings.set(path, name);
      if (!isFolder(name)) {
        if (!skipsExcluded || !configs.excludes(path)) return [{ path, folder: undefined }];
        warn(`fgd: '${name}' is excluded by its fgdconfig.json.`);
        return [];
      }
      this.workspace.roots = [...this.workspace.roots, path];
      const under = files.disk.fgdFilesUnder(path);
      if (under.length === 0) warn(`fgd: There is no FGD file under '${name}'.`);
      return under
        .filter((file) => !configs.excludes(file))
        .map((file) => ({ path: file, folder: path }));
    });
    for (const { path } of found) projects.indexed.add(path);
    return [...new Map(found.map((named) => [named.path, named])).values()];
  }

  read(path: string): { text: string; encoding: Encoding } {
    const file = readTextFile(path);
    if (file.text === undefined) throw new UsageError(`'${this.show(path)}' ${file.problem}.`);
    return file;
  }

  /** Tells whether it worked. */
  write(path: string, text: string, encoding: Encoding): boolean {
    const problem = writeTextFile(path, text, encoding);
    if (problem !== undefined) this.fail(`Nothing was written: '${this.show(path)}' ${problem}.`);
    return problem === undefined;
  }

  /** The result of `convert` or `import`, to standard output or to a file that is none of the inputs. */
  deliver(
    text: string,
    output: string | undefined,
    inputs: readonly string[],
    encoding = PLAIN_UTF8,
  ): void {
    if (output === undefined) {
      printText(text, encode(text, encoding));
      return;
    }
    const identity = (path: string): string | undefined => {
      const stats = lstatSync(diskHost.realPath(path), { throwIfNoEntry: false, bigint: true });
      return stats && `${stats.dev} ${stats.ino}`;
    };
    const path = corePath(output);
    const existing = identity(path);
    this.spellings.set(path, output);
    if (existing !== undefined && inputs.some((input) => identity(input) === existing)) {
      throw new UsageError(
        `'${output}' is one of the inputs, and is never overwritten. Choose another name.`,
      );
    }
    this.write(path, text, encoding);
  }

  configsOf(files: readonly Named[]): Config[] {
    return [...new Set(files.flatMap(({ path }) => this.workspace.configs.nearest(path) ?? []))];
  }

  printNotes(notes: readonly (Omit<Note, 'kind'> & { readonly kind: string })[]): void {
    for (const note of notes) warn(printNote(this.show(note.path), note));
  }

  /** For the commands that have no report of their own to put these in. */
  printConfigFaults(files: readonly Named[]): void {
    for (const config of this.configsOf(files)) {
      this.printNotes(
        diagnoseConfig(this.workspace, config).map(({ range, severity, message }) => ({
          path: config.path,
          range,
          kind: severity,
          message,
        })),
      );
    }
  }
}
