/** The commands that write a setting, to `fgdconfig.json` or to VS Code's own. */
import { applyEdits, modify, parse, type ParseError } from 'jsonc-parser';
import { dirname, relative } from 'node:path';
import {
  ConfigurationTarget,
  Range,
  Uri,
  window,
  workspace,
  WorkspaceEdit,
  type TextDocument,
} from 'vscode';
import { hasMixedLineEnds } from '../../server/src/syntax/lines';
import { hasLostCharacters } from './encodings';
import type { Server } from './server';

/** Whether a save from the editor would leave the file's bytes as they are. */
async function savesUnchanged(document: TextDocument): Promise<boolean> {
  if (hasLostCharacters(document)) return false;
  const saved = Buffer.from(await workspace.fs.readFile(document.uri)).toString('latin1');
  return !hasMixedLineEnds(saved);
}

/** Changes one list, and keeps the file's comments and layout. */
async function writeConfig(
  uri: Uri,
  name: string,
  change: (old: unknown[]) => unknown[],
): Promise<void> {
  const create = new WorkspaceEdit();
  create.createFile(uri, { ignoreIfExists: true });
  await workspace.applyEdit(create);
  const document = await workspace.openTextDocument(uri);
  const text = document.getText().trim() === '' ? '{}\n' : document.getText();
  const errors: ParseError[] = [];
  const old: unknown = (
    parse(text, errors, { allowTrailingComma: true }) as Record<string, unknown> | null
  )?.[name];
  const refuse = async (reason: string): Promise<void> => {
    await window.showTextDocument(document);
    void window.showErrorMessage(`fgdconfig.json was not changed. ${reason}`);
  };
  if (errors.length > 0) return refuse('It is not valid JSON. Fix it and try again.');
  if (!(await savesUnchanged(document)))
    return refuse('Save it as UTF-8, with one kind of line end, and try again.');
  const edits = modify(text, [name], change(Array.isArray(old) ? old : []), {
    formattingOptions: { insertSpaces: true, tabSize: 2 },
  });
  const edit = new WorkspaceEdit();
  edit.replace(uri, new Range(0, 0, document.lineCount, 0), applyEdits(text, edits));
  await workspace.applyEdit(edit);
  await document.save();
}

export async function selectTarget(server: Server): Promise<void> {
  const uri = window.activeTextEditor?.document.uri;
  const status = uri && (await server.request('fgd/status', { uri: uri.toString() }));
  if (!status) return;
  const picks = await window.showQuickPick(
    status.available.map(({ id, name }) => ({
      id,
      label: name,
      description: id,
      picked: status.how === 'set' && status.targets.includes(id),
    })),
    {
      title: 'Level editors to check for',
      placeHolder: 'Tick none to have the editor detected',
      canPickMany: true,
    },
  );
  if (!picks) return;
  const targets = picks.map(({ id }) => id);
  if (status.config?.setsTargets)
    await writeConfig(Uri.parse(status.config.uri), 'targets', () => targets);
  else {
    const scope = workspace.getWorkspaceFolder(uri)
      ? ConfigurationTarget.WorkspaceFolder
      : workspace.workspaceFolders
        ? ConfigurationTarget.Workspace
        : ConfigurationTarget.Global;
    await workspace.getConfiguration('fgd', uri).update('targets', targets, scope);
  }
}

/** Asks for a file or folder, and adds it to the nearest `fgdconfig.json` or to a new one. */
export async function chooseSetting(
  server: Server,
  name: 'preload' | 'includePaths',
  file: string,
): Promise<void> {
  const uri = Uri.parse(file);
  if (uri.scheme !== 'file') {
    void window.showInformationMessage(
      'Save the file first. The setting goes in a fgdconfig.json beside it.',
    );
    return;
  }
  const options =
    name === 'preload'
      ? { filters: { FGD: ['fgd'] }, title: 'The FGD that your editor loads first' }
      : {
          canSelectFolders: true,
          canSelectFiles: false,
          title: 'The folder that holds the included file',
        };
  const [chosen] =
    (await window.showOpenDialog({ ...options, defaultUri: Uri.joinPath(uri, '..') })) ?? [];
  if (!chosen) return;
  const known = (await server.request('fgd/status', { uri: file }))?.config?.uri;
  const config = known === undefined ? Uri.joinPath(uri, '..', 'fgdconfig.json') : Uri.parse(known);
  const path = relative(dirname(config.fsPath), chosen.fsPath).replaceAll('\\', '/') || '.';
  await writeConfig(config, name, (old) => [...new Set([...old, path])]);
}
