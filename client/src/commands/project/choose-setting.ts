/** The quick fixes that change a setting in `fgdconfig.json`. */
import { Uri, window } from 'vscode';
import { withNewEntry, withValue } from '../../../../server/src/base/json-edits';
import type { Server } from '../../server';
import { changeProjectFile, pathFrom, projectFileFor } from './project-file';

const PATH_SETTINGS = new Map([
  ['preload', { title: 'The FGD that your editor loads first', filters: { FGD: ['fgd'] } }],
  [
    'includePaths',
    {
      title: 'The folder that holds the included file',
      canSelectFolders: true,
      canSelectFiles: false,
    },
  ],
]);

/** Asks for a file or folder, and adds it to a setting. */
export async function chooseSetting(server: Server, name: string, fgd: Uri): Promise<void> {
  const options = PATH_SETTINGS.get(name);
  const projectFile = options && (await projectFileFor(server, fgd));
  if (!projectFile) return;
  const [chosen] =
    (await window.showOpenDialog({ ...options, defaultUri: Uri.joinPath(fgd, '..') })) ?? [];
  if (chosen)
    await changeProjectFile(projectFile, (text) =>
      withNewEntry(text, [name], pathFrom(projectFile, chosen)),
    );
}

export async function silenceRule(server: Server, code: string, fgd: Uri): Promise<void> {
  const projectFile = await projectFileFor(server, fgd);
  if (projectFile)
    await changeProjectFile(projectFile, (text) => withValue(text, ['rules', code], 'off'));
}
