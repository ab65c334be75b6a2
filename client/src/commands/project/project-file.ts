/** Writes `fgdconfig.json`, and keeps its comments and layout. */
import { parseTree, type ParseError } from 'jsonc-parser';
import { dirname, relative } from 'node:path';
import { Range, Uri, window, workspace, WorkspaceEdit, type TextDocument } from 'vscode';
import { hasMixedLineEnds } from '../../../../server/src/base/characters';
import { valueAt, WrongShape } from '../../../../server/src/base/json-edits';
import type { Status } from '../../../../server/src/protocol/requests';
import { hasLostCharacters } from '../../editor/encodings';
import type { Server } from '../../server';

/** The nearest project file, or the place for a new one beside the FGD. */
export function projectFileOf(fgd: Uri, { config }: Status): Uri {
  return config ? Uri.parse(config.uri) : Uri.joinPath(fgd, '..', 'fgdconfig.json');
}

/** A path as the project file writes it. */
export function pathFrom(projectFile: Uri, target: Uri): string {
  return relative(dirname(projectFile.fsPath), target.fsPath).replaceAll('\\', '/') || '.';
}

/** Tells the user, if a document has no folder to hold a project file. */
export function isSaved(fgd: Uri): boolean {
  if (fgd.scheme !== 'file')
    void window.showInformationMessage(
      'Save the file first. The setting goes in a fgdconfig.json beside it.',
    );
  return fgd.scheme === 'file';
}

export async function projectFileFor(server: Server, fgd: Uri): Promise<Uri | undefined> {
  const status = isSaved(fgd) && (await server.request('fgd/status', { uri: fgd.toString() }));
  return status ? projectFileOf(fgd, status) : undefined;
}

/** An override is found by its place in the saved file, which the unsaved text must therefore share. */
function hasSavedOverrides(text: string, saved: string): boolean {
  const [now, then] = [text, saved].map((json) => JSON.stringify(valueAt(json, ['overrides'])));
  return now === then;
}

/** Gives the reason, if the file was left as it is. */
async function tryChange(
  document: TextDocument,
  change: (text: string) => string,
): Promise<string | undefined> {
  const text = document.getText();
  const errors: ParseError[] = [];
  parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) return 'It is not valid JSON. Fix it and try again.';
  const saved = new TextDecoder().decode(await workspace.fs.readFile(document.uri));
  if (hasLostCharacters(document) || hasMixedLineEnds(saved))
    return 'Save it as UTF-8, with one kind of line end, and try again.';
  if (document.isDirty && !hasSavedOverrides(text, saved))
    return "Save your changes to 'overrides', and try again.";
  const edit = new WorkspaceEdit();
  try {
    edit.replace(document.uri, new Range(0, 0, document.lineCount, 0), change(text));
  } catch (error) {
    if (error instanceof WrongShape) return error.message;
    throw error;
  }
  return (await workspace.applyEdit(edit)) ? undefined : 'It could not be edited.';
}

/**
 * Makes all the changes in one save, and the file too if need be. A file that the user is typing in
 * is changed and not saved. Tells whether the text was changed.
 */
export async function changeProjectFile(
  uri: Uri,
  change: (text: string) => string,
): Promise<boolean> {
  const create = new WorkspaceEdit();
  create.createFile(uri, { ignoreIfExists: true });
  await workspace.applyEdit(create);
  const document = await workspace.openTextDocument(uri);
  const wasDirty = document.isDirty;
  const refusal = await tryChange(document, change);
  if (refusal === undefined && !wasDirty && (await document.save())) return true;
  await window.showTextDocument(document, { preview: false });
  if (refusal !== undefined)
    void window.showErrorMessage(`fgdconfig.json was not changed. ${refusal}`);
  else if (wasDirty)
    void window.showInformationMessage(
      'Save fgdconfig.json to apply the new setting. It was left unsaved, because you had changes in it.',
    );
  else void window.showErrorMessage('fgdconfig.json could not be saved.');
  return refusal === undefined;
}
