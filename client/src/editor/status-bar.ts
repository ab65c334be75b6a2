/** Shows the target editor in the status bar. */
import { StatusBarAlignment, window, workspace } from 'vscode';
import { coalesced } from '../coalesced';
import { isFgd } from '../documents';
import type { Server } from '../server';

const LEADS = {
  set: 'Checked for',
  detected: 'Detected as',
  guessed: 'Guessed to be for',
} as const;

/** Shows which editor the current file is checked for, and why. */
export function showStatus(server: Server): { dispose: () => unknown }[] {
  const item = window.createStatusBarItem('fgd.target', StatusBarAlignment.Right, 100);
  item.name = 'FGD Target Editor';
  item.command = 'fgd.selectTarget';
  const update = coalesced(async () => {
    const document = window.activeTextEditor?.document;
    const status =
      document && isFgd(document)
        ? await server.tryRequest('fgd/status', { uri: document.uri.toString() })
        : null;
    if (!status) {
      item.hide();
      return;
    }
    const { targets, available, how, reason } = status;
    const names = targets
      .map((id) => available.find((target) => target.id === id)?.name ?? id)
      .join(', ');
    const caveat = how === 'guessed' ? ' Set a target to see what that editor refuses.' : '';
    item.text = `$(target) ${names}${how === 'set' ? '' : ` (${how})`}`;
    item.tooltip = `${LEADS[how]} ${names}, because ${reason}.${caveat} Click to change.`;
    item.show();
  });
  update();
  const onEdit = workspace.onDidChangeTextDocument(({ document }) => {
    if (isFgd(document)) update();
  });
  return [
    item,
    onEdit,
    window.onDidChangeActiveTextEditor(update),
    workspace.onDidOpenTextDocument(update),
    server.onChange(update),
  ];
}
