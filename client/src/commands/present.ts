/** Opens the text that a command has made in a new tab, and leads to its notes in the log. */
import { window, workspace } from 'vscode';
import { asPlainText, type Result } from '../../../server/src/protocol/requests';
import type { Server } from '../server';

export async function present(
  server: Server,
  result: Result | null,
  language: string,
  failure = 'Nothing was written. The log says why.',
): Promise<void> {
  const { text, notes = [] } = result ?? {};
  if (notes.length > 0) server.log.info(notes.join('\n'));
  if (text !== undefined)
    await window.showTextDocument(await workspace.openTextDocument({ language, content: text }));
  if (text !== undefined && notes.length === 0) return;
  const listed = `The log lists ${notes.length === 1 ? 'one loss or problem' : `${notes.length} losses and problems`}.`;
  const shown =
    text === undefined
      ? window.showErrorMessage(
          result ? asPlainText(result.failure ?? failure) : 'The language server failed.',
          'Show Log',
        )
      : window.showWarningMessage(listed, 'Show Log');
  void shown.then((choice) => {
    if (choice) server.log.show();
  });
}
