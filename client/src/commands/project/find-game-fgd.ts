/** The quick fix that finds the game's own FGD for an include, and makes the include lead to it. */
import { basename, win32 } from 'node:path';
import { commands, ProgressLocation, Uri, window, type QuickPickItem } from 'vscode';
import { withNewEntry } from '../../../../server/src/base/json-edits';
import type { FoundFgd } from '../../../../server/src/protocol/game';
import { asPlainText, withoutIcons } from '../../../../server/src/protocol/requests';
import type { Server } from '../../server';
import { addOwnFolder, isOutsideProject } from './own-folders';
import { changeProjectFile, pathFrom, projectFileFor } from './project-file';
import { nameFromHome } from './short-names';

interface Row extends QuickPickItem {
  readonly file?: Uri;
}

const BROWSE: Row = { label: '$(folder-opened) Browse...' };

function rowFor({ uri, owner, place }: FoundFgd): Row {
  const file = Uri.parse(uri);
  return {
    file,
    label: withoutIcons(owner),
    description: withoutIcons(place),
    detail: withoutIcons(nameFromHome(file.fsPath)),
  };
}

async function askForTrust(name: string): Promise<void> {
  const message = `Trust this workspace first. Until then no file outside it is read, so '${name}' is not looked for.`;
  if (await window.showInformationMessage(asPlainText(message), 'Manage Workspace Trust'))
    await commands.executeCommand('workbench.trust.manage');
}

async function askForFile(name: string, found: readonly FoundFgd[]): Promise<Uri | undefined> {
  const row = await window.showQuickPick([...found.map(rowFor), BROWSE], {
    title: withoutIcons(`Find '${name}'`),
    placeHolder:
      found.length > 0
        ? 'Choose the game or editor that your FGD is for'
        : "A search of Steam's libraries and the editors' usual folders did not find it",
    matchOnDetail: true,
    ignoreFocusOut: true,
  });
  if (row !== BROWSE) return row?.file;
  const options = { title: `The game's '${name}'`, filters: { FGD: ['fgd'] } };
  return (await window.showOpenDialog(options))?.[0];
}

async function addIncludePath(folder: Uri, fgd: Uri, projectFile: Uri): Promise<void> {
  if (!isOutsideProject(folder, fgd, projectFile)) {
    const written = pathFrom(projectFile, folder);
    await changeProjectFile(projectFile, (text) => withNewEntry(text, ['includePaths'], written));
    return;
  }
  await addOwnFolder('includePaths', folder, projectFile);
  const message = `This project's includes are now looked for in '${nameFromHome(folder.fsPath)}' too. That is kept in your user settings, for you alone.`;
  if (await window.showInformationMessage(asPlainText(message), 'Show the Setting'))
    await commands.executeCommand('workbench.action.openSettings', 'fgd.extra.projects');
}

/** `include` is the path as the FGD writes it. */
export async function findGameFgd(server: Server, include: string, fgd: Uri): Promise<void> {
  const projectFile = await projectFileFor(server, fgd);
  if (!projectFile) return;
  const name = win32.basename(include);
  const found = await window.withProgress(
    { location: ProgressLocation.Window, title: withoutIcons(`Looking for '${name}'`) },
    () => server.request('fgd/findGameFgd', { include }),
  );
  if (found === 'not trusted') return askForTrust(name);
  const file = await askForFile(name, found ?? []);
  if (!file) return;
  const folder = await server.request('fgd/includeFolder', { include, uri: file.toString() });
  if (folder !== null) return addIncludePath(Uri.parse(folder), fgd, projectFile);
  const message = `Change the include to '${basename(file.fsPath)}', and try again. No folder makes '${include}' lead to that file.`;
  void window.showWarningMessage(asPlainText(message));
}
