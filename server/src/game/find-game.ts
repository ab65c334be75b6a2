/** Looks through a workspace for the parts of the game that an FGD describes. */
import type { Workspace } from '../model/workspace';
import { commonFolder } from '../project/paths';
import { LEAST_SHARE, pairingIn } from './code/pairing';
import { FolderIndex } from './folder-index';
import { CODE } from './game';

/** A larger tree is unlikely to be one game, and is not worth reading unasked. */
const MOST_FILES = 10_000;

/** The folder of game code under a root, if that code has the FGD's classes. It yields as it reads. */
function* findCode(
  workspace: Workspace,
  path: string,
  root: string,
): Generator<number, string | undefined> {
  const index = new FolderIndex(workspace.files.disk, [root], CODE);
  for (const count of index.work()) {
    if (count > MOST_FILES) return undefined;
    yield count;
  }
  const code = index.joined?.value;
  if (!code || !workspace.files.get(path)) return undefined;
  const { total, linked } = pairingIn(workspace.mainLoad(path), path, code);
  return linked > 0 && linked >= LEAST_SHARE * total
    ? commonFolder([...code.declaringFiles()])
    : undefined;
}

export const FINDERS = { code: findCode };
