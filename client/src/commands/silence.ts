/** The light bulb's one entry for silencing a rule. It asks how far that should reach. */
import { commands, Uri, window, workspace } from 'vscode';
import type { ActionChoice } from '../../../server/src/protocol/requests';
import { applyEdits } from '../edits';

export async function silence(choices: readonly ActionChoice[], fgd: Uri): Promise<void> {
  const document = await workspace.openTextDocument(fgd);
  const { version } = document;
  const chosen = await window.showQuickPick(
    choices.map((choice) => ({ ...choice, label: choice.title })),
    { title: 'Silence a rule' },
  );
  if (!chosen) return;
  const { command, edits } = chosen;
  if (command) await commands.executeCommand(`fgd.${command[0]}`, command[1], fgd.toString());
  else if (document.version === version) await applyEdits(document, edits);
  else void window.showWarningMessage('Nothing was silenced, because the file has changed.');
}
