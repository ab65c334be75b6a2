/** How a folder is named to the user and in their settings. */
import { homedir } from 'node:os';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { Uri, workspace } from 'vscode';

const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** Nothing, for a path outside the folder. */
export function pathUnder(folder: string, path: string): string | undefined {
  const rest = relative(folder, path);
  return /^\.\.(?:[/\\]|$)/.test(rest) || isAbsolute(rest) ? undefined : withSlashes(rest);
}

/** What the paths in VS Code's settings count from. */
export const rootOf = (fgd: Uri): string =>
  workspace.getWorkspaceFolder(fgd)?.uri.fsPath ?? dirname(fgd.fsPath);

export function nameFromHome(path: string): string {
  const inHome = pathUnder(homedir(), path);
  return inHome === undefined ? withSlashes(path) : `~/${inHome}`;
}

export function shortNameOf({ fsPath }: Uri, fgd: Uri): string {
  const inRoot = pathUnder(rootOf(fgd), fsPath);
  return inRoot === undefined ? nameFromHome(fsPath) : inRoot || '.';
}

/** The folder that an entry of the settings stands for. */
export function folderNamedBy(written: string, root: string): string {
  const expanded = written
    .replace(/^~(?=[/\\]|$)/, homedir)
    .replace('${workspaceFolder}', () => root);
  return resolve(root, withSlashes(expanded));
}
