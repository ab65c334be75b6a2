/** Writes the user's choice of the game's folders: to the project file, or to their own settings. */
import { homedir } from 'node:os';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { ConfigurationTarget, Uri, workspace } from 'vscode';
import { type JSONPath, withNewEntry, withoutEntry } from '../../../../server/src/base/json-edits';
import type { GameFolder, GamePart } from '../../../../server/src/protocol/game';
import type { Status } from '../../../../server/src/protocol/requests';
import { changeProjectFile, pathFrom, projectFileOf } from './project-file';

const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** Nothing, for a path outside the folder. */
function pathUnder(folder: string, path: string): string | undefined {
  const rest = relative(folder, path);
  return /^\.\.(?:[/\\]|$)/.test(rest) || isAbsolute(rest) ? undefined : withSlashes(rest);
}

const projectFolderOf = (fgd: Uri): string =>
  workspace.getWorkspaceFolder(fgd)?.uri.fsPath ?? dirname(fgd.fsPath);

export function shortNameOf({ fsPath }: Uri, fgd: Uri): string {
  const inProject = pathUnder(projectFolderOf(fgd), fsPath);
  if (inProject !== undefined) return inProject || '.';
  const inHome = pathUnder(homedir(), fsPath);
  return inHome === undefined ? withSlashes(fsPath) : `~/${inHome}`;
}

/** Assets outside the workspace are a base game, which each author has in another place. */
export function isPersonal({ part, uri }: GameFolder, fgd: Uri): boolean {
  const root = workspace.getWorkspaceFolder(fgd)?.uri.fsPath;
  return (
    part === 'assets' && root !== undefined && pathUnder(root, Uri.parse(uri).fsPath) === undefined
  );
}

/** The folder that an entry of the editor's settings stands for. */
function folderNamedBy(written: string, fgd: Uri): string {
  const root = projectFolderOf(fgd);
  const expanded = written
    .replace(/^~(?=[/\\]|$)/, homedir)
    .replace('${workspaceFolder}', () => root);
  return Uri.file(resolve(root, withSlashes(expanded))).toString();
}

/** Changes a list in whichever of the editor's settings now gives it, and otherwise in the user's. */
async function changeEditorList(
  fgd: Uri,
  name: string,
  change: (list: string[]) => string[],
): Promise<void> {
  const settings = workspace.getConfiguration('fgd', fgd);
  const { workspaceFolderValue, workspaceValue } = settings.inspect(name) ?? {};
  const inWorkspace =
    workspaceValue === undefined ? ConfigurationTarget.Global : ConfigurationTarget.Workspace;
  const scope =
    workspaceFolderValue === undefined ? inWorkspace : ConfigurationTarget.WorkspaceFolder;
  const old = settings.get<string[]>(name) ?? [];
  const list = change(old);
  if (list.length !== old.length)
    await settings.update(name, list.length > 0 ? list : undefined, scope);
}

async function saveInEditor(
  fgd: Uri,
  added: readonly GameFolder[],
  removed: readonly GameFolder[],
): Promise<void> {
  for (const { part, uri } of removed) {
    for (const name of [`extra.${part}`, `game.${part}`])
      await changeEditorList(fgd, name, (list) =>
        list.filter((written) => folderNamedBy(written, fgd) !== Uri.parse(uri).toString()),
      );
  }
  for (const { part, uri } of added)
    await changeEditorList(fgd, `extra.${part}`, (list) => [
      ...list,
      shortNameOf(Uri.parse(uri), fgd),
    ]);
}

/** The project file's list replaces `fgd.game`, so a folder from there must move along when that list is begun. */
function mustMove(folder: GameFolder, fgd: Uri, added: readonly GameFolder[]): boolean {
  const listed = workspace.getConfiguration('fgd', fgd).get<string[]>(`game.${folder.part}`) ?? [];
  return (
    added.some(({ part }) => part === folder.part) &&
    listed.some((written) => folderNamedBy(written, fgd) === Uri.parse(folder.uri).toString())
  );
}

export async function saveLinks(
  fgd: Uri,
  status: Status,
  folders: readonly GameFolder[],
  unticked: ReadonlySet<GameFolder>,
): Promise<void> {
  const ticked = folders.filter((folder) => !unticked.has(folder));
  const fresh = ticked.filter(({ listedIn }) => !listedIn);
  const shared = fresh.filter((folder) => !isPersonal(folder, fgd));
  const added = [
    ...ticked.filter((folder) => folder.listedIn === 'editor' && mustMove(folder, fgd, shared)),
    ...shared,
  ];
  const removed = [...unticked].filter(({ listedIn }) => listedIn === 'project');
  const projectFile = projectFileOf(fgd, status);
  const listOf = (part: GamePart): JSONPath => {
    const override = status.config?.overrides[part];
    return [...(override === undefined ? [] : ['overrides', override]), 'game', part];
  };
  if (added.length + removed.length > 0) {
    await changeProjectFile(projectFile, (old) => {
      let text = old;
      for (const { part, written = '' } of removed)
        text = withoutEntry(text, listOf(part), written);
      for (const { part, uri } of added)
        text = withNewEntry(text, listOf(part), pathFrom(projectFile, Uri.parse(uri)));
      return text;
    });
  }
  await saveInEditor(
    fgd,
    fresh.filter((folder) => isPersonal(folder, fgd)),
    [...unticked].filter(({ listedIn }) => listedIn === 'editor'),
  );
}
