/** Removes a closing bracket that the editor added, once the user has typed that bracket too. */
import {
  Range,
  window,
  workspace,
  type Disposable,
  type TextDocument,
  type TextEditor,
} from 'vscode';
import { Closers } from './closers';
import { isFgd } from '../documents';

const rangeIn = (document: TextDocument, start: number, end: number): Range =>
  new Range(document.positionAt(start), document.positionAt(end));

/** If the user types in between, VS Code turns the edit down, and that keystroke tries again. */
function removeDoubles(editor: TextEditor, { doubles }: Closers): void {
  const { document } = editor;
  const overtype = workspace.getConfiguration('editor', document).get('autoClosingOvertype');
  if (overtype === 'never') return;
  void editor.edit(
    (edit) => {
      for (const { start, end } of doubles) edit.delete(rangeIn(document, start, end));
    },
    { undoStopBefore: false, undoStopAfter: false },
  );
}

export function typeOverClosers(): Disposable {
  const byDocument = new WeakMap<TextDocument, Closers>();
  return workspace.onDidChangeTextDocument(({ document, contentChanges, reason }) => {
    const editor = window.activeTextEditor;
    if (!isFgd(document) || contentChanges.length === 0) return;
    // Undo and redo are not typing.
    if (reason !== undefined || editor?.document !== document) {
      byDocument.delete(document);
      return;
    }
    const closers = byDocument.get(document) ?? new Closers();
    byDocument.set(document, closers);
    closers.update(contentChanges, (start, end) => document.getText(rangeIn(document, start, end)));
    if (closers.doubles.length > 0) removeDoubles(editor, closers);
  });
}
