/** Code lenses. A list of them covers the whole file, so it is made only when the typing pauses. */
import { setTimeout as delay } from 'node:timers/promises';
import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type CodeLens,
  type CodeLensParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { cursorAt } from '../../features/cursor';
import { lensesIn, resolveLens, type LensKind } from '../../features/display/lenses';
import { withoutIcons } from '../../protocol/requests';
import { throwIfCancelled } from '../background';
import type { Server } from '../server';

const PAUSE_MILLISECONDS = 150;

interface LensData {
  readonly uri: string;
  readonly kind: LensKind;
}

async function listLenses(
  server: Server,
  { textDocument: { uri } }: CodeLensParams,
  token: CancellationToken,
): Promise<CodeLens[]> {
  const { workspace, uris, settings, options } = server;
  const path = uris.pathOf(uri);
  await settings.ready;
  const file = workspace.files.get(path);
  if (!file || !settings.codeLens) return [];
  await delay(PAUSE_MILLISECONDS);
  throwIfCancelled(token);
  if (workspace.files.get(path) !== file)
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed.');
  return lensesIn(workspace, path)
    .filter(({ kind }) => kind !== 'entity' || options.vscodeCommands)
    .map(({ kind, range }) => ({ range, data: { uri, kind } satisfies LensData }));
}

/** Only our extension has the commands. Any other client shows the titles. */
function resolved({ workspace, uris, options }: Server, lens: CodeLens): CodeLens {
  const { uri, kind } = lens.data as LensData;
  const { start } = lens.range;
  const cursor = cursorAt(workspace, uris.pathOf(uri), start);
  const { title = '', places = [] } = cursor ? resolveLens(cursor, kind) : {};
  if (!options.vscodeCommands || (kind !== 'entity' && places.length === 0))
    return { ...lens, command: { title, command: '' } };
  const locations = places.map((place) => uris.location(place));
  const command = kind === 'entity' ? 'fgd.showEntity' : 'fgd.showPlaces';
  return {
    ...lens,
    command: { title: withoutIcons(title), command, arguments: [{ uri, ...start }, locations] },
  };
}

export function lenses(server: Server): ServerCapabilities {
  server.connection.onCodeLens((params, token) => listLenses(server, params, token));
  server.connection.onCodeLensResolve((lens) => resolved(server, lens));
  return { codeLensProvider: { resolveProvider: true } };
}
