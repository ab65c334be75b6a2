/** Writes an FGD from a game's code, Radiant's definitions, Genesis3D's headers or another FGD. */
import { printNote, type Note } from '../../bundle/notes';
import { convert } from '../../convert/index';
import { requireDialect } from '../../dialects/index';
import { gameReaders } from '../../game/readers';
import { importDefinitions, NO_DEFINITIONS } from '../../import/def/index';
import { importHeaders } from '../../import/genesis/index';
import { importCode } from '../../import/import-code';
import { damageTo, sourceAt, type TextSource } from '../../project/encodings/text-guard';
import { REPLACEMENT } from '../../project/host';
import { NOT_TRUSTED } from '../../project/includes/resolve-include';
import { child, isAbsolute, nameOf } from '../../project/paths';
import { CONFIG_NAME } from '../../project/settings/settings';
import type { ImportedFile, Requests, Result } from '../../protocol/requests';
import { inSlices } from '../background';
import type { Server } from '../server';

const LOST = 'has lost characters as it was opened. Reopen it in the encoding that it is saved in';

const noteLines = (notes: readonly Note[]): string[] =>
  notes.map((note) => printNote(note.path, note));

export function convertFile(
  { workspace, uris }: Server,
  { uri, to, tags }: Requests['fgd/convert'][0],
): Result {
  const { text, failure, notes, inputs } = convert(
    workspace,
    { paths: [uris.pathOf(uri)], tags },
    to === 'json' ? to : requireDialect(to),
  );
  // The result opens as Unicode text, so it never keeps the bytes of a code page.
  const sources = inputs.map((path) => sourceAt(workspace.files, path));
  const damage = damageTo(sources, text ?? '');
  if (damage) return { text: undefined, notes: [`'${damage.path}' ${damage.problem}.`] };
  const lossCount = notes.filter(({ kind }) => kind === 'loss').length;
  return {
    text,
    failure,
    notes: noteLines(notes),
    lossCount,
    ...(to !== 'json' && { target: to }),
  };
}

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
    gameReaders(),
    unwatchedHost,
    { folders, codePage, show: (path) => path },
    to === undefined ? undefined : requireDialect(to),
  );
  const result = (await inSlices(connection, 'Importing game code', steps))?.result;
  if (!result) return 'cancelled';
  if (result.text === undefined) return { text: undefined, failure: result.failure, notes: [] };
  return { text: result.text, notes: [...result.unread, ...result.losses], target: result.target };
}

/**
 * A file as the command would read it, unless the editor knows better: it has unsaved changes, or
 * was opened whole in a code page that the project does not name.
 */
function sourceOf(
  { uris, workspace, unwatchedHost }: Server,
  { uri, text, isDirty }: ImportedFile,
): TextSource {
  const path = uris.pathOf(uri);
  const { codePage } = workspace.configs.settingsFor(path);
  const saved = isAbsolute(path) ? unwatchedHost.read(path, codePage) : undefined;
  if (saved?.text === undefined) return { path, text };
  const isMisread = text.includes(REPLACEMENT) || (codePage && saved.encoding.codePage);
  return { path, text: isMisread && !isDirty ? saved.text : text, saved };
}

function importGuarded(
  server: Server,
  files: readonly ImportedFile[],
  write: (sources: readonly TextSource[]) => Result,
): Result {
  const sources = files.map((file) => sourceOf(server, file));
  const result = write(sources);
  if (result.text === undefined) return result;
  const unchecked = sources.find(({ text, saved }) => !saved && text.includes(REPLACEMENT));
  const damage = unchecked ? { ...unchecked, problem: LOST } : damageTo(sources, result.text);
  if (!damage) return result;
  const failure = `Nothing was imported: '${nameOf(damage.path)}' ${damage.problem}.`;
  return { text: undefined, failure, notes: [] };
}

export function importFromDefinitions(
  server: Server,
  { files, to }: Requests['fgd/importDefinitions'][0],
): Result {
  return importGuarded(server, files, (sources) => {
    const { text, notes, losses } = importDefinitions(sources, requireDialect(to));
    return {
      text,
      ...(text === undefined && { failure: NO_DEFINITIONS }),
      notes: [...noteLines(notes), ...losses],
      target: to,
    };
  });
}

export function importFromHeaders(server: Server, { headers }: Requests['fgd/import'][0]): Result {
  return importGuarded(server, headers, (sources) => {
    const { text, notes } = importHeaders(server.workspace, sources);
    return { text, notes: noteLines(notes) };
  });
}
