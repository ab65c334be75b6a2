/** The command that chooses the level editors to check for. */
import { basename } from 'node:path';
import { Uri, window } from 'vscode';
import { valueAt, withEntry, withValue } from '../../../../server/src/base/json-edits';
import { withoutIcons, type Status } from '../../../../server/src/protocol/requests';
import { currentFgd } from '../../documents';
import { markStepDone } from '../../editor/context-keys';
import type { Server } from '../../server';
import { changeProjectFile, pathFrom, projectFileOf } from './project-file';

type Scope = 'file' | 'project';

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

async function askForScope(fgd: Uri, projectFile: Uri): Promise<Scope | undefined> {
  const folder = basename(Uri.joinPath(projectFile, '..').fsPath);
  const isBeside = pathFrom(projectFile, fgd) === basename(fgd.fsPath);
  const pick = await window.showQuickPick(
    [
      {
        scope: 'file' as const,
        label: 'This file',
        description: withoutIcons(basename(fgd.fsPath)),
      },
      {
        scope: 'project' as const,
        label: isBeside ? 'The whole folder' : 'The whole project',
        description: withoutIcons(
          `every FGD in or under '${folder}' that has no target of its own`,
        ),
      },
    ],
    { title: 'There are several FGDs here. Which are these editors for?' },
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

/** In `fgdconfig.json`, since VS Code's own setting would reach every FGD in the workspace. */
export async function saveTargets(
  server: Server,
  fgd: Uri,
  targets: readonly string[],
  scope: Scope,
): Promise<boolean> {
  const status = await server.request('fgd/status', { uri: fgd.toString() });
  if (!status) return false;
  const projectFile = projectFileOf(fgd, status);
  const override = status.config?.overrides.targets;
  return changeProjectFile(projectFile, (text) => {
    const shared = scope === 'project' ? withValue(text, ['targets'], targets) : text;
    if (scope === 'project' && override === undefined) return shared;
    const name = pathFrom(projectFile, fgd).replace(/^!/, './!');
    return withOwnTargets(shared, name, targets, override);
  });
}

/** Tells whether the FGD now has these targets. */
async function apply(
  server: Server,
  fgd: Uri,
  status: Status,
  targets: readonly string[],
): Promise<boolean> {
  if (targets.length === 0 && status.how !== 'set') return true;
  if (fgd.scheme !== 'file') {
    await server.setUnsavedTargets(fgd, targets);
    return true;
  }
  const hasNeighbours = await server.request('fgd/hasNeighbours', { uri: fgd.toString() });
  const scope =
    hasNeighbours === false ? 'project' : await askForScope(fgd, projectFileOf(fgd, status));
  return scope !== undefined && saveTargets(server, fgd, targets, scope);
}

export async function selectTarget(server: Server): Promise<void> {
  const fgd = currentFgd()?.document.uri;
  const status = fgd && (await server.request('fgd/status', { uri: fgd.toString() }));
  const targets = status && (await askForTargets(status));
  if (targets && (await apply(server, fgd, status, targets))) markStepDone('target');
}
