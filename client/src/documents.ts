/** Tells which open documents are ours to check. */
import {
  window,
  workspace,
  type Disposable,
  type DocumentSelector,
  type FileRenameEvent,
  type TextDocument,
  type TextEditor,
  type Uri,
} from 'vscode';

export const isFgd = (document: TextDocument | undefined): boolean =>
  document?.languageId === 'fgd';

/** The FGD that the user last worked with, in its text or in the entity browser. */
let latest: Uri | undefined;

export const latestFgd = (): Uri | undefined => latest;

export function setLatestFgd(uri: Uri): void {
  latest = uri;
}

export function followLatestFgd(): Disposable {
  const follow = (editor: TextEditor | undefined): void => {
    if (editor && isFgd(editor.document)) setLatestFgd(editor.document.uri);
  };
  follow(window.activeTextEditor);
  return window.onDidChangeActiveTextEditor(follow);
}

/** The FGD that a command is for. It is not the active editor after a click in a walkthrough or a panel. */
export function currentFgd(): TextEditor | undefined {
  const visible = window.visibleTextEditors;
  const used = visible.find(({ document }) => document.uri.toString() === latest?.toString());
  return [window.activeTextEditor, used, ...visible].find((editor) => isFgd(editor?.document));
}

/** Where a file is after it, or a folder above it, was renamed. */
export function uriAfter({ files }: FileRenameEvent, uri: Uri): Uri {
  const moved = files.find(({ oldUri }) =>
    `${uri.toString()}/`.startsWith(`${oldUri.toString()}/`),
  );
  if (!moved) return uri;
  const { oldUri, newUri } = moved;
  return newUri.with({ path: newUri.path + uri.path.slice(oldUri.path.length) });
}

export const isHeader = ({ uri }: TextDocument): boolean => /\.h$/i.test(uri.path);

export function isCheckedHeader(document: TextDocument): boolean {
  return (
    isHeader(document) &&
    workspace.getConfiguration('fgd', document).get('genesis3d.checkHeaders') === true
  );
}

/** The files that may spawn a class. QuakeC is no language that VS Code knows. */
export const GAME_CODE: DocumentSelector = { scheme: 'file', pattern: '**/*.{qc,hc,c,cc,cpp}' };

/** Most folders of C++ have nothing to do with an FGD. */
export async function hasProjectFile(): Promise<boolean> {
  return (await workspace.findFiles('**/fgdconfig.json', undefined, 1)).length > 0;
}
