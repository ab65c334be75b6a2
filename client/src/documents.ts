/** Tells which open documents are ours to check. */
import { window, workspace, type TextDocument, type TextEditor } from 'vscode';

export const isFgd = (document: TextDocument | undefined): boolean =>
  document?.languageId === 'fgd';

/** The FGD that a command is for. It is not the active editor after a click in a walkthrough or a panel. */
export function currentFgd(): TextEditor | undefined {
  return [window.activeTextEditor, ...window.visibleTextEditors].find((editor) =>
    isFgd(editor?.document),
  );
}

export const isHeader = ({ uri }: TextDocument): boolean => /\.h$/i.test(uri.path);

export function isCheckedHeader(document: TextDocument): boolean {
  return (
    isHeader(document) &&
    workspace.getConfiguration('fgd', document).get('genesis3d.checkHeaders') === true
  );
}
