/** Writes `fgdconfig.json`, and keeps its comments and layout. */
import { parseTree, type ParseError } from 'jsonc-parser';
import { dirname, relative } from 'node:path';
import { Range, Uri, window, workspace, WorkspaceEdit, type TextDocument } from 'vscode';
import { hasMixedLineEnds } from '../../../../server/src/base/characters';
import { WrongShape } from '../../../../server/src/base/json-edits';
import type { Status } from '../../../../server/src/protocol/requests';
import { hasLostCharacters } from '../../editor/encodings';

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

/** Whether a save from the editor would leave the file's bytes as they are. */
async function savesUnchanged(document: TextDocument): Promise<boolean> {
  if (hasLostCharacters(document)) return false;
  const saved = Buffer.from(await workspace.fs.readFile(document.uri)).toString('latin1');
  return !hasMixedLineEnds(saved);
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
  if (!(await savesUnchanged(document)))
    return 'Save it as UTF-8, with one kind of line end, and try again.';
  const edit = new WorkspaceEdit();
  try {
    edit.replace(document.uri, new Range(0, 0, document.lineCount, 0), change(text));
  } catch (error) {
    if (error instanceof WrongShape) return error.message;
    throw error;
  }
  return (await workspace.applyEdit(edit)) && (await document.save())
    ? undefined
    : 'It could not be saved.';
}

/** Makes all the changes in one save, and the file too if need be. */
export async function changeProjectFile(uri: Uri, change: (text: string) => string): Promise<void> {
  const create = new WorkspaceEdit();
  create.createFile(uri, { ignoreIfExists: true });
  await workspace.applyEdit(create);
  const document = await workspace.openTextDocument(uri);
  const refusal = await tryChange(document, change);
  if (refusal === undefined) return;
  await window.showTextDocument(document);
  void window.showErrorMessage(`fgdconfig.json was not changed. ${refusal}`);
}
