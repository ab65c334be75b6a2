/** Tells VS Code which of our commands apply, so that its list of commands shows only those. */
import { commands } from 'vscode';
import type { Status } from '../../../server/src/protocol/requests';

/** `status` is that of the FGD in view, if there is one. */
export function setContextKeys(status: Status | null, isOnDisk: boolean): void {
  const game = status?.game ?? [];
  const keys = {
    hasFgd: status !== null,
    hasSavedFgd: status !== null && isOnDisk,
    hasCodeOrMaps: game.some(({ part }) => part !== 'assets'),
    isPaused: game.some(({ state }) => state === 'paused'),
  };
  for (const [name, value] of Object.entries(keys))
    void commands.executeCommand('setContext', `fgd.${name}`, value);
}
