/** Tells which open documents are ours to check. */
import { workspace, type TextDocument } from 'vscode';

export const isFgd = (document: TextDocument | undefined): boolean =>
  document?.languageId === 'fgd';

export const isHeader = ({ uri }: TextDocument): boolean => /\.h$/i.test(uri.path);

export function isCheckedHeader(document: TextDocument): boolean {
  return (
    isHeader(document) &&
    workspace.getConfiguration('fgd', document).get('genesis3d.checkHeaders') === true
  );
}
