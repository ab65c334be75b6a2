/** Shows in the status bar which editor the current file is checked for, and how much of its game is read. */
import { StatusBarAlignment, window, workspace, type StatusBarItem } from 'vscode';
import { countOf } from '../../../server/src/base/english';
import type { PartStatus } from '../../../server/src/protocol/game';
import { namesOfTargets, type Status } from '../../../server/src/protocol/requests';
import { coalesced } from '../coalesced';
import { currentFgd, isFgd } from '../documents';
import type { Server } from '../server';
import { setContextKeys } from './context-keys';

const MAX_PROBLEMS = 3;
const LEADS = {
  set: 'Checked for',
  detected: 'Detected as',
  guessed: 'Guessed to be for',
} as const;

function showTarget(item: StatusBarItem, status: Status, isUnsavedChoice: boolean): void {
  const { how } = status;
  const names = namesOfTargets(status.targets, status);
  const reason = isUnsavedChoice && how === 'set' ? 'it is set for this tab' : status.reason;
  const caveat = how === 'guessed' ? ' Set a target to see what that editor refuses.' : '';
  item.text = `$(target) ${names}${how === 'set' ? '' : ` (${how})`}`;
  item.tooltip = `${LEADS[how]} ${names}, because ${reason}.${caveat} Click to change.`;
}

function describePart({ part, state, count }: PartStatus): string {
  if (state !== 'read') return `${part}: ${state}`;
  return { code: `code: ${countOf(count, 'file')}`, assets: 'assets', maps: `maps: ${count}` }[
    part
  ];
}

function iconFor(parts: readonly PartStatus[]): string {
  if (parts.some(({ state }) => state === 'reading')) return 'sync~spin';
  if (parts.some(({ state }) => state === 'paused')) return 'debug-pause';
  return parts.some(({ problems }) => problems.length > 0) ? 'warning' : 'link';
}

function showGame(item: StatusBarItem, { game }: Status): void {
  const problems = game.flatMap((part) => part.problems.slice(0, MAX_PROBLEMS));
  const invitation = game.some(({ state }) => state === 'paused')
    ? 'Click, and accept the list to go on reading.'
    : "Click to choose the game's code, assets and maps.";
  item.text = `$(${iconFor(game)}) ${game.map(describePart).join('; ') || 'Link the game'}`;
  item.tooltip = [...problems, invitation].join('\n');
}

function createItem(id: string, name: string, command: string, priority: number): StatusBarItem {
  const item = window.createStatusBarItem(id, StatusBarAlignment.Right, priority);
  item.name = name;
  item.command = command;
  return item;
}

export function showStatus(server: Server): { dispose: () => unknown }[] {
  const target = createItem('fgd.target', 'FGD Target Editor', 'fgd.selectTarget', 100);
  const game = createItem('fgd.game', 'FGD Game', 'fgd.linkGame', 99);
  const update = coalesced(async () => {
    // A text editor for another language hides the items, but the entity panel does not.
    const document = (window.activeTextEditor ?? currentFgd())?.document;
    const status =
      document && isFgd(document)
        ? await server.tryRequest('fgd/status', { uri: document.uri.toString() })
        : null;
    setContextKeys(status, document?.uri.scheme === 'file');
    if (!status) {
      target.hide();
      game.hide();
      return;
    }
    showTarget(target, status, server.unsavedTargets.has(String(document?.uri)));
    showGame(game, status);
    target.show();
    game.show();
  });
  update();
  const onEdit = workspace.onDidChangeTextDocument(({ document }) => {
    if (isFgd(document)) update();
  });
  return [
    target,
    game,
    onEdit,
    window.onDidChangeVisibleTextEditors(update),
    window.onDidChangeActiveTextEditor(update),
    workspace.onDidOpenTextDocument(update),
    server.onChange(update),
  ];
}
