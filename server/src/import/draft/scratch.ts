/** Loads a text that is no file of the user's. It includes nothing, and no project's settings apply to it. */
import type { Dialect } from '../../dialects/dialect';
import { gameReaders } from '../../game/readers';
import { Workspace } from '../../game/workspace';
import type { Host } from '../../project/host';

export const SCRATCH_PATH = '/draft.fgd';

const NOT_THERE = { problem: 'does not exist' };

const NO_DISK: Host = {
  homeFolder: '/',
  read: () => NOT_THERE,
  readBytes: () => NOT_THERE,
  encodingNamed: () => ({}),
  list: () => new Map(),
  kindOf: () => undefined,
  forbids: () => false,
  realPath: (path) => path,
};

export function scratchWorkspace(text: string, dialect: Dialect): Workspace {
  const workspace = new Workspace(NO_DISK, gameReaders, { overrides: { targets: [dialect] } });
  workspace.open(SCRATCH_PATH, text);
  return workspace;
}
