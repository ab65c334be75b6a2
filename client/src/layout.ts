/** Decides where text and our pages are shown, so that one never covers the other. */
import {
  Range,
  TextEditorRevealType,
  ViewColumn,
  window,
  type TextDocumentShowOptions,
  type TextEditor,
  type Uri,
  type WebviewPanel,
} from 'vscode';
import { currentFgd } from './documents';

/** Where the FGD is shown, or else in another column than the page's. */
export function columnForText(page: WebviewPanel | undefined): ViewColumn {
  const other = page?.viewColumn === ViewColumn.One ? ViewColumn.Two : ViewColumn.One;
  return currentFgd()?.viewColumn ?? other;
}

/**
 * A page stays in its column, unless the FGD has been opened over it. It then needs a new tab,
 * since one that is moved becomes a preview, which the next file would replace.
 */
export function columnForPage(page: WebviewPanel | undefined): ViewColumn {
  const own = page?.viewColumn;
  return own === undefined || own === currentFgd()?.viewColumn ? ViewColumn.Beside : own;
}

/** Scrolls to the start of the selection's line. The end of a long line would show nothing of those around it. */
export async function showText(
  uri: Uri,
  options: TextDocumentShowOptions & { readonly selection: Range },
  scrolling = TextEditorRevealType.InCenterIfOutsideViewport,
): Promise<TextEditor> {
  const editor = await window.showTextDocument(uri, options);
  const start = options.selection.start.with({ character: 0 });
  editor.revealRange(new Range(start, start), scrolling);
  return editor;
}
