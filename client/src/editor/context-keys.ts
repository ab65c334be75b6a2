/** The keys that the conditions in `package.json` read: which commands apply, and which steps of the tour are done. */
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

/** Ticks a step of the tour, whether it was done from there or not. */
export function markStepDone(step: 'open' | 'fix' | 'target' | 'link' | 'changes'): void {
  void commands.executeCommand('setContext', `fgd.done.${step}`, true);
}
