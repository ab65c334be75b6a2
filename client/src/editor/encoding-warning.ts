/** Warns of a file that was opened in the wrong encoding: when it is shown, and at its first edit. */
import { basename } from 'node:path';
import { window, workspace, type Disposable, type TextDocument } from 'vscode';
import { asPlainText } from '../../../server/src/protocol/requests';
import { isFgd } from '../documents';
import { hasLostCharacters, reopen } from './encodings';
import type { Server } from '../server';

export function warnOfEncodings(server: Server): Disposable[] {
  /** Whether each document had unsaved changes when it was last looked at. */
  const seen = new WeakMap<TextDocument, boolean>();
  const look = async (document: TextDocument | undefined): Promise<void> => {
    if (!document || !isFgd(document) || document !== window.activeTextEditor?.document) return;
    if (seen.get(document) === document.isDirty) return;
    seen.set(document, document.isDirty);
    if (!hasLostCharacters(document)) return;
    const status = await server.tryRequest('fgd/status', { uri: document.uri.toString() });
    const encoding = status?.rightEncoding;
    if (encoding === undefined) return;
    const message = `'${basename(document.fileName)}' is saved as ${encoding}, but was opened in another encoding. Saving it now would destroy its special characters.`;
    if (await window.showWarningMessage(asPlainText(message), `Reopen as ${encoding}`))
      await reopen(encoding, document.uri);
  };
  void look(window.activeTextEditor?.document);
  return [
    window.onDidChangeActiveTextEditor((editor) => look(editor?.document)),
    workspace.onDidChangeTextDocument(({ document }) => look(document)),
  ];
}
