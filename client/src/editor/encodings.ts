/** Opens files in the encoding that they are saved in, so that a save keeps their bytes. */
import { commands, Uri, window, workspace, type Disposable, type TextDocument } from 'vscode';
import type { FileToOpen } from '../../../server/src/protocol/requests';

/** VS Code has this from 1.100 on. Older releases ignore the second argument. */
type OpenWithEncoding = (uri: Uri, options: { encoding: string }) => Thenable<TextDocument>;

export const hasLostCharacters = (document: TextDocument): boolean =>
  document.getText().includes('\ufffd');

/** VS Code's `cp950` would save a few common characters of Big5 with other bytes. */
const UNUSUAL_IDS = new Map([
  ['Big5', 'big5hkscs'],
  ['IBM866', 'cp866'],
  ['macintosh', 'macroman'],
  ['x-mac-cyrillic', 'maccyrillic'],
  ['ISO-8859-8-I', 'iso88598'],
]);

/** A document that has lost nothing stays in the encoding that the user's settings gave it. */
async function openIntact(uri: Uri, encoding: string): Promise<TextDocument> {
  const document = await workspace.openTextDocument(uri);
  if (!hasLostCharacters(document) || document.isDirty) return document;
  const id = UNUSUAL_IDS.get(encoding) ?? encoding.toLowerCase().replace(/[\W_]/g, '');
  return (workspace.openTextDocument as OpenWithEncoding)(uri, { encoding: id });
}

/** Where that cannot be done for the user, VS Code's own dialog lets them do it. */
export async function reopen(encoding: string, uri: Uri): Promise<void> {
  const document = await openIntact(uri, encoding);
  if (!hasLostCharacters(document)) return;
  await window.showTextDocument(document);
  const first = document.isDirty
    ? 'Copy your unsaved changes, since reopening discards them. Then choose'
    : 'Choose';
  void window.showInformationMessage(
    `${first} 'Reopen with Encoding', and the encoding of this file.`,
  );
  await commands.executeCommand('workbench.action.editor.changeEncoding');
}

/** The files that an edit is about to reach. The server sees the result, and refuses if it is bad. */
export class FilesToEdit implements Disposable {
  private readonly waiting = new Map<string, { encoding: string; version: number }>();
  /**
   * VS Code closes an unseen document after three minutes, and would load it again in its default
   * encoding. The preview of a rename can stay open for longer.
   */
  private readonly listener = workspace.onDidCloseTextDocument(({ uri, version }) => {
    const file = this.waiting.get(uri.toString());
    this.waiting.delete(uri.toString());
    if (file?.version === version) void this.openOne(uri, file.encoding);
  });

  private async openOne(uri: Uri, encoding: string): Promise<void> {
    try {
      const { version } = await openIntact(uri, encoding);
      this.waiting.set(uri.toString(), { encoding, version });
    } catch {
      // It stays closed, which the server takes as a reason to refuse.
    }
  }

  async open(files: readonly FileToOpen[]): Promise<void> {
    await Promise.all(files.map(({ uri, encoding }) => this.openOne(Uri.parse(uri), encoding)));
  }

  dispose(): void {
    this.listener.dispose();
  }
}
