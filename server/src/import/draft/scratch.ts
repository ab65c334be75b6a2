/** Loads a text that is no file of the user's. It includes nothing, and no project's settings apply to it. */
import type { Dialect } from '../../dialects/dialect';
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

/** With no disk, no game can be linked. Naming the real readers would put them all in the bundle of every command. */
function noReaders(): never {
  throw new Error('A draft has no game.');
}

export function scratchWorkspace(text: string, dialect: Dialect): Workspace {
  const workspace = new Workspace(NO_DISK, noReaders, { overrides: { targets: [dialect] } });
  workspace.open(SCRATCH_PATH, text);
  return workspace;
}
