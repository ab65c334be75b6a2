/**
 * The folders that VS Code's settings give an FGD. One that lies outside the project, such as a base
 * game, is in another place for each author. It goes to the user's own settings, under that project.
 */
import { dirname } from 'node:path';
import { ConfigurationTarget, Uri, workspace } from 'vscode';
import type { GamePart } from '../../../../server/src/protocol/game';
import type { Status } from '../../../../server/src/protocol/requests';
import { folderNamedBy, nameFromHome, pathUnder, rootOf } from './short-names';

const BY_PROJECT = 'extra.projects';

type ListName = GamePart | 'includePaths';
type ByProject = Readonly<Record<string, Partial<Record<ListName, readonly string[]>>>>;

const isSame = (written: string, root: string, folder: Uri): boolean =>
  pathUnder(folderNamedBy(written, root), folder.fsPath) === '';

const byProject = (): ByProject => workspace.getConfiguration('fgd').get(BY_PROJECT) ?? {};

async function saveByProject(projects: ByProject): Promise<void> {
  if (JSON.stringify(projects) === JSON.stringify(byProject())) return;
  const value = Object.keys(projects).length > 0 ? projects : undefined;
  await workspace.getConfiguration('fgd').update(BY_PROJECT, value, ConfigurationTarget.Global);
}

export function isOutsideProject(folder: Uri, fgd: Uri, projectFile: Uri): boolean {
  const homes = [rootOf(fgd), dirname(projectFile.fsPath)];
  return homes.every((home) => pathUnder(home, folder.fsPath) === undefined);
}

/** Whether a setting such as `game.assets` lists a folder: as it applies to the FGD, or for all the user's projects. */
export function isListed(
  name: string,
  folder: Uri,
  fgd: Uri,
  where: 'here' | 'everywhere',
): boolean {
  const settings = workspace.getConfiguration('fgd', fgd);
  const list =
    where === 'here' ? settings.get<string[]>(name) : settings.inspect<string[]>(name)?.globalValue;
  return (list ?? []).some((written) => isSame(written, rootOf(fgd), folder));
}

export async function addOwnFolder(list: ListName, folder: Uri, projectFile: Uri): Promise<void> {
  const projects = byProject();
  const project = nameFromHome(dirname(projectFile.fsPath));
  const folders = new Set([...(projects[project]?.[list] ?? []), nameFromHome(folder.fsPath)]);
  await saveByProject({ ...projects, [project]: { ...projects[project], [list]: [...folders] } });
}

/** From whichever level of the settings now gives the list. */
async function removeFromList(name: string, folder: Uri, fgd: Uri): Promise<void> {
  if (!isListed(name, folder, fgd, 'here')) return;
  const settings = workspace.getConfiguration('fgd', fgd);
  const { workspaceFolderValue, workspaceValue } = settings.inspect(name) ?? {};
  const inWorkspace =
    workspaceValue === undefined ? ConfigurationTarget.Global : ConfigurationTarget.Workspace;
  const level =
    workspaceFolderValue === undefined ? inWorkspace : ConfigurationTarget.WorkspaceFolder;
  const rest = settings.get<string[]>(name, []).filter((one) => !isSame(one, rootOf(fgd), folder));
  await settings.update(name, rest.length > 0 ? rest : undefined, level);
  // The level below may list it too.
  if (isListed(name, folder, fgd, 'here')) await settings.update(name, rest, level);
}

/** An entry for a folder above the FGD's own project file is another project's. */
function reaches(root: string, fgd: Uri, { config }: Status): boolean {
  const top = config ? dirname(Uri.parse(config.uri).fsPath) : root;
  return pathUnder(root, fgd.fsPath) !== undefined && pathUnder(top, root) !== undefined;
}

export async function removeOwnFolder(
  part: GamePart,
  folder: Uri,
  fgd: Uri,
  status: Status,
): Promise<void> {
  for (const name of [`extra.${part}`, `game.${part}`]) await removeFromList(name, folder, fgd);
  const entries = Object.entries(byProject()).flatMap(([project, lists]) => {
    const root = folderNamedBy(project, rootOf(fgd));
    if (!reaches(root, fgd, status)) return [[project, lists] as const];
    const rest = lists[part]?.filter((written) => !isSame(written, root, folder));
    const left = { ...lists, [part]: rest?.length ? rest : undefined };
    return Object.values(left).some(Boolean) ? [[project, left] as const] : [];
  });
  await saveByProject(Object.fromEntries(entries));
}
