/** The requests of `protocol.ts`. */
import { setImmediate as breathe } from 'node:timers/promises';
import type { CancellationToken } from 'vscode-languageserver/node';
import { printNote, type Note } from '../../bundle/notes';
import { diagnose } from '../../checks/engine/diagnose';
import { convert } from '../../convert/index';
import { DIALECTS, requireDialect } from '../../dialects/index';
import { cursorAt } from '../../features/cursor';
import { FINDERS } from '../../features/find-game';
import { entityAt } from '../../features/panel/entity';
import { previewOf } from '../../features/panel/preview';
import { toTextEdits } from '../../features/refactor/code-actions';
import { fitBox } from '../../features/refactor/fit-box';
import { diagnoseHeader, importHeaders } from '../../import/genesis/index';
import { damageTo } from '../../project/encodings/converted-text';
import { misreadingOf } from '../../project/encodings/misread';
import { isInside } from '../../project/paths';
import type { FileDiagnostics, Requests } from '../../protocol/requests';
import { inSlices } from '../background';
import { toProtocol } from '../diagnostics';
import type { Server } from '../server';
import { diffFiles } from './diff';

function noteLines(notes: readonly Note[]): string[] {
  return notes.map((note) => printNote(note.path, note));
}

/** It pauses after each file, so that typing goes on being answered. */
async function checkWorkspace(
  server: Server,
  token: CancellationToken,
): Promise<FileDiagnostics[]> {
  const { workspace, uris } = server;
  const results: FileDiagnostics[] = [];
  for (const path of [...workspace.index.paths]) {
    if (token.isCancellationRequested) break;
    await server.gameRead(uris.of(path));
    const diagnostics = diagnose(workspace, path).map((found) => toProtocol(server, found));
    results.push({ uri: uris.of(path), diagnostics });
    await breathe();
  }
  return results;
}

export function extensions(server: Server): void {
  const { connection, workspace, uris } = server;
  const on = <Method extends keyof Requests>(
    method: Method,
    answer: (
      params: Requests[Method][0],
      token: CancellationToken,
    ) => Requests[Method][1] | undefined | Promise<Requests[Method][1]>,
    needsIndex = false,
  ): void => {
    connection.onRequest(method, server.handler(answer, needsIndex));
  };
  on('fgd/status', ({ uri }) => {
    const { dialects, how, reason } = workspace.targets.of(uris.pathOf(uri));
    const config = workspace.configs.nearest(uris.pathOf(uri));
    return {
      targets: dialects.map(({ id }) => id),
      how,
      reason: reason(),
      hasTags: dialects.some(({ constructs }) => !constructs.tags),
      config: config && {
        uri: uris.of(config.path),
        setsTargets: config.settings.targets !== undefined,
      },
      rightEncoding: misreadingOf(workspace.files, uris.pathOf(uri))?.encoding,
      available: DIALECTS.map(({ id, name }) => ({ id, name })),
    };
  });
  on('fgd/entity', (request) => {
    const cursor = cursorAt(workspace, uris.pathOf(request.uri), request);
    return (
      cursor &&
      entityAt(cursor, request, ({ path, range }) => ({ uri: uris.of(path), ...range.start }))
    );
  });
  on('fgd/preview', (request) => {
    const { assets } = workspace.games.of(uris.pathOf(request.uri));
    return assets && previewOf(assets, request);
  });
  on('fgd/fitBox', (request) => {
    const cursor = cursorAt(workspace, uris.pathOf(request.uri), request);
    const edit = cursor && fitBox(cursor, request);
    return edit && toTextEdits(cursor.file, [edit])[0];
  });
  on(
    'fgd/convert',
    ({ uri, to, tags }) => {
      const { text, failure, notes, inputs } = convert(
        workspace,
        { paths: [uris.pathOf(uri)], tags },
        to === 'json' ? to : requireDialect(to),
      );
      // The result opens as Unicode text, so it never keeps the bytes of a code page.
      const damage = damageTo(workspace.files, inputs, undefined);
      if (damage) return { text: undefined, notes: [`'${damage.path}' ${damage.problem}.`] };
      return { text, failure, notes: noteLines(notes) };
    },
    true,
  );
  on('fgd/diff', (request) => diffFiles(server, request), true);
  on('fgd/import', ({ headers }) => {
    const { text, notes } = importHeaders(
      workspace,
      headers.map((header) => ({ path: uris.pathOf(header.uri), text: header.text })),
    );
    return { text, notes: noteLines(notes) };
  });
  on(
    'fgd/findGame',
    async ({ uri, part }) => {
      const path = uris.pathOf(uri);
      const root = workspace.index.roots.find((folder) => isInside(path, folder));
      const find = FINDERS[part];
      if (!find || root === undefined || workspace.configs.settingsFor(path)[part].length > 0)
        return null;
      const found = await inSlices(
        connection,
        `Looking for the game's ${part}`,
        find(workspace, path, root),
      );
      return found?.result === undefined ? null : uris.of(found.result);
    },
    true,
  );
  on('fgd/resumeGame', () => {
    workspace.games.resume();
    server.gameIndexer.onChange();
    return null;
  });
  on('fgd/checkWorkspace', (_params, token) => checkWorkspace(server, token), true);
  on('fgd/checkHeader', ({ uri, text }) =>
    diagnoseHeader(workspace, { path: uris.pathOf(uri), text }).map((diagnostic) =>
      toProtocol(server, diagnostic),
    ),
  );
}
