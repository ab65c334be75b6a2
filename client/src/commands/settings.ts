/** The commands that write a setting, to `fgdconfig.json` or to VS Code's own. */
import { dirname, relative } from 'node:path';
import {
  applyEdits,
  findNodeAtLocation,
  getNodeValue,
  modify,
  parseTree,
  type ParseError,
} from 'jsonc-parser';
import {
  ConfigurationTarget,
  Range,
  Uri,
  window,
  workspace,
  WorkspaceEdit,
  type TextDocument,
} from 'vscode';
import { hasMixedLineEnds } from '../../../server/src/base/characters';
import { hasLostCharacters } from '../editor/encodings';
import type { Server } from '../server';

/** Whether a save from the editor would leave the file's bytes as they are. */
async function savesUnchanged(document: TextDocument): Promise<boolean> {
  if (hasLostCharacters(document)) return false;
  const saved = Buffer.from(await workspace.fs.readFile(document.uri)).toString('latin1');
  return !hasMixedLineEnds(saved);
}

/** Changes one list, and keeps the file's comments and layout. */
async function writeConfig(
  uri: Uri,
  name: readonly string[],
  change: (old: unknown[]) => unknown[],
): Promise<void> {
  const create = new WorkspaceEdit();
  create.createFile(uri, { ignoreIfExists: true });
  await workspace.applyEdit(create);
  const document = await workspace.openTextDocument(uri);
  const text = document.getText().trim() === '' ? '{}\n' : document.getText();
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const node = tree && findNodeAtLocation(tree, [...name]);
  const old: unknown = node && getNodeValue(node);
  const refuse = async (reason: string): Promise<void> => {
    await window.showTextDocument(document);
    void window.showErrorMessage(`fgdconfig.json was not changed. ${reason}`);
  };
  if (errors.length > 0) return refuse('It is not valid JSON. Fix it and try again.');
  const parents = name.map((_, depth) => tree && findNodeAtLocation(tree, name.slice(0, depth)));
  if (parents.some((parent) => parent && parent.type !== 'object'))
    return refuse('Its settings are not in an object, in { }.');
  if (!(await savesUnchanged(document)))
    return refuse('Save it as UTF-8, with one kind of line end, and try again.');
  const edits = modify(text, [...name], change(Array.isArray(old) ? old : []), {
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
    await writeConfig(Uri.parse(status.config.uri), ['targets'], () => targets);
  else {
    const scope = workspace.getWorkspaceFolder(uri)
      ? ConfigurationTarget.WorkspaceFolder
      : workspace.workspaceFolders
        ? ConfigurationTarget.Workspace
        : ConfigurationTarget.Global;
    await workspace.getConfiguration('fgd', uri).update('targets', targets, scope);
  }
}

/** Adds a file or folder to a list in the nearest `fgdconfig.json`, or in a new one beside the FGD. */
export async function addPath(
  server: Server,
  name: PathSetting,
  fgd: Uri,
  added: Uri,
): Promise<void> {
  const known = (await server.request('fgd/status', { uri: fgd.toString() }))?.config?.uri;
  const config = known === undefined ? Uri.joinPath(fgd, '..', 'fgdconfig.json') : Uri.parse(known);
  const path = relative(dirname(config.fsPath), added.fsPath).replaceAll('\\', '/') || '.';
  await writeConfig(config, name.split('.'), (old) => [...new Set([...old, path])]);
}

const PATH_SETTINGS = {
  preload: 'The FGD that your editor loads first',
  includePaths: 'The folder that holds the included file',
  'game.code': "The folder with the game's code",
  'game.assets': "The folder with the game's models and sprites",
  'game.maps': 'The folder with the maps',
};
type PathSetting = keyof typeof PATH_SETTINGS;

/** Asks for a file or folder, and adds it to a setting. */
export async function chooseSetting(server: Server, name: string, uri: Uri): Promise<void> {
  if (!(name in PATH_SETTINGS)) return;
  if (uri.scheme !== 'file') {
    void window.showInformationMessage(
      'Save the file first. The setting goes in a fgdconfig.json beside it.',
    );
    return;
  }
  const setting = name as PathSetting;
  const kind =
    setting === 'preload'
      ? { filters: { FGD: ['fgd'] } }
      : { canSelectFolders: true, canSelectFiles: false };
  const options = { ...kind, title: PATH_SETTINGS[setting], defaultUri: Uri.joinPath(uri, '..') };
  const [chosen] = (await window.showOpenDialog(options)) ?? [];
  if (chosen) await addPath(server, setting, uri, chosen);
}
