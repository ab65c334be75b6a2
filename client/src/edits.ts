/** Turns the protocol's ranges and edits into VS Code's. */
import { Range, workspace, WorkspaceEdit, type TextDocument } from 'vscode';
import type { Range as PlainRange, TextEdit } from 'vscode-languageserver-types';

export function toRange({ start, end }: PlainRange): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

export async function applyEdits({ uri }: TextDocument, edits: readonly TextEdit[]): Promise<void> {
  const edit = new WorkspaceEdit();
  for (const { range, newText } of edits) edit.replace(uri, toRange(range), newText);
  await workspace.applyEdit(edit);
}
