/** Opens the text that a command has made in a new tab, and leads to its notes in the log. */
import { window, workspace } from 'vscode';
import { countOf } from '../../../server/src/base/english';
import { asPlainText, type Result } from '../../../server/src/protocol/requests';
import type { Server } from '../server';

async function open(
  server: Server,
  content: string,
  language: string,
  target: string | undefined,
): Promise<void> {
  const document = await workspace.openTextDocument({ language, content });
  if (target !== undefined) await server.setUnsavedTargets(document.uri, [target]);
  await window.showTextDocument(document);
}

/** Nothing, if there is nothing to tell. A conversion does not answer for its source's faults. */
function summaryOf({ notes, lossCount }: Result): string | undefined {
  if ((lossCount ?? notes.length) === 0) return undefined;
  if (lossCount !== undefined)
    return `The conversion has ${countOf(lossCount, 'loss')}, which the log lists.`;
  return `The log lists ${notes.length === 1 ? 'one loss or problem' : `${notes.length} losses and problems`}.`;
}

export async function present(
  server: Server,
  result: Result | null,
  language: string,
  failure = 'Nothing was written. The log says why.',
): Promise<void> {
  const offerLog = (shown: Thenable<string | undefined>): void => {
    void shown.then((choice) => {
      if (choice) server.log.show();
    });
  };
  if (result?.notes.length) server.log.info(result.notes.join('\n'));
  if (result?.text === undefined) {
    const cause = result ? asPlainText(result.failure ?? failure) : 'The language server failed.';
    offerLog(window.showErrorMessage(cause, 'Show Log'));
    return;
  }
  await open(server, result.text, language, result.target);
  const summary = summaryOf(result);
  if (summary !== undefined) offerLog(window.showWarningMessage(summary, 'Show Log'));
}
