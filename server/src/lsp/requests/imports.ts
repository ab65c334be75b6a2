/** Imports an FGD from a game's code or from Radiant's definitions. */
import { printNote } from '../../bundle/notes';
import { requireDialect } from '../../dialects/index';
import { importDefinitions, NO_DEFINITIONS } from '../../import/def/index';
import { importCode } from '../../import/import-code';
import { NOT_TRUSTED } from '../../project/includes/resolve-include';
import { child } from '../../project/paths';
import { CONFIG_NAME } from '../../project/settings/settings';
import type { Requests, Result } from '../../protocol/requests';
import { inSlices } from '../background';
import type { Server } from '../server';

export async function importFromCode(
  { connection, workspace, uris, unwatchedHost }: Server,
  { folders: given, to }: Requests['fgd/importCode'][0],
): Promise<Result | 'cancelled'> {
  const folders = given.map((uri) => uris.pathOf(uri));
  const forbidden = folders.find((folder) => unwatchedHost.forbids(folder));
  if (forbidden !== undefined)
    return { text: undefined, failure: `'${forbidden}' ${NOT_TRUSTED}.`, notes: [] };
  const { codePage } = workspace.configs.settingsFor(child(folders[0] ?? '', CONFIG_NAME));
  const steps = importCode(
    unwatchedHost,
    { folders, codePage, show: (path) => path },
    to === undefined ? undefined : requireDialect(to),
  );
  const result = (await inSlices(connection, 'Importing game code', steps))?.result;
  if (!result) return 'cancelled';
  if (result.text === undefined) return { text: undefined, failure: result.failure, notes: [] };
  return { text: result.text, notes: [...result.unread, ...result.losses] };
}

export function importFromDefinitions(
  { uris }: Server,
  { files, to }: Requests['fgd/importDefinitions'][0],
): Result {
  const { text, notes, losses } = importDefinitions(
    files.map((file) => ({ path: uris.pathOf(file.uri), text: file.text })),
    requireDialect(to),
  );
  return {
    text,
    ...(text === undefined && { failure: NO_DEFINITIONS }),
    notes: [...notes.map((note) => printNote(note.path, note)), ...losses],
  };
}
