/** The command that chooses the level editors to check for. */
import { basename } from 'node:path';
import { ConfigurationTarget, window, workspace, type Uri } from 'vscode';
import { valueAt, withEntry, withValue } from '../../../../server/src/base/json-edits';
import { withoutIcons, type Status } from '../../../../server/src/protocol/requests';
import { currentFgd } from '../../documents';
import type { Server } from '../../server';
import { changeProjectFile, pathFrom, projectFileOf } from './project-file';

async function askForTargets({ available, how, targets }: Status): Promise<string[] | undefined> {
  const picks = await window.showQuickPick(
    available.map(({ id, name }) => ({
      id,
      label: name,
      description: how !== 'set' && targets.includes(id) ? `${id} (${how})` : id,
      picked: how === 'set' && targets.includes(id),
    })),
    {
      title: 'Level editors to check for',
      placeHolder: 'Tick none to have the editor detected',
      canPickMany: true,
    },
  );
  return picks?.map(({ id }) => id);
}

async function askForScope(fgd: Uri): Promise<'file' | 'folder' | undefined> {
  const pick = await window.showQuickPick(
    [
      {
        scope: 'file' as const,
        label: 'This file',
        description: withoutIcons(basename(fgd.fsPath)),
      },
      {
        scope: 'folder' as const,
        label: 'The whole folder',
        description: 'every FGD that has no target of its own',
      },
    ],
    { title: 'This folder has several FGDs. Which are these editors for?' },
  );
  return pick?.scope;
}

/** Changes the override that gives the file its targets if that is for this file alone, and otherwise adds one. */
function withOwnTargets(
  text: string,
  name: string,
  targets: readonly string[],
  index: number | undefined,
): string {
  const isOwn =
    index !== undefined &&
    JSON.stringify(valueAt(text, ['overrides', index, 'files'])) === JSON.stringify([name]);
  return isOwn
    ? withValue(text, ['overrides', index, 'targets'], targets)
    : withEntry(text, ['overrides'], { files: [name], targets });
}

function setInEditor(fgd: Uri, targets: readonly string[]): Thenable<void> {
  const outsideFolders = workspace.workspaceFolders
    ? ConfigurationTarget.Workspace
    : ConfigurationTarget.Global;
  const scope = workspace.getWorkspaceFolder(fgd)
    ? ConfigurationTarget.WorkspaceFolder
    : outsideFolders;
  return workspace.getConfiguration('fgd', fgd).update('targets', targets, scope);
}

export async function selectTarget(server: Server): Promise<void> {
  const fgd = currentFgd()?.document.uri;
  const status = fgd && (await server.request('fgd/status', { uri: fgd.toString() }));
  const targets = status && (await askForTargets(status));
  if (!targets || (targets.length === 0 && status.how !== 'set')) return;
  const scope = status.hasNeighbours ? await askForScope(fgd) : 'folder';
  if (scope === undefined) return;
  const isInWorkspace = workspace.getWorkspaceFolder(fgd) !== undefined;
  // For a saved file outside the workspace, the editor's setting would reach every other project too.
  if (scope === 'folder' && !status.config && (isInWorkspace || fgd.scheme !== 'file'))
    return setInEditor(fgd, targets);
  const projectFile = projectFileOf(fgd, status);
  const override = status.config?.overrides.targets;
  await changeProjectFile(projectFile, (text) => {
    const shared = scope === 'folder' ? withValue(text, ['targets'], targets) : text;
    if (scope === 'folder' && override === undefined) return shared;
    return withOwnTargets(
      shared,
      pathFrom(projectFile, fgd).replace(/^!/, './!'),
      targets,
      override,
    );
  });
}
