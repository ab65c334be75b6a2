/** The requests of `protocol.ts`. */
import { diagnoseHeader, importHeaders } from '../convert/genesis/index';
import { convert } from '../convert/index';
import { printNote, type Note } from '../convert/losses';
import { DIALECTS, requireDialect } from '../dialects/index';
import { cursorAt } from '../features/cursor';
import { entityAt } from '../features/entity';
import { toProtocol } from './diagnostics';
import type { Requests } from './protocol';
import type { Server } from './server';

function noteLines(notes: readonly Note[]): string[] {
  return notes.map((note) => printNote(note.path, note));
}

export function extensions(server: Server): void {
  const { connection, workspace, uris } = server;
  const on = <Method extends keyof Requests>(
    method: Method,
    answer: (params: Requests[Method][0]) => Requests[Method][1] | undefined,
    needsIndex = false,
  ): void => {
    connection.onRequest(method, server.handler(answer, needsIndex));
  };
  on('fgd/status', ({ uri }) => {
    const { dialects, how, reason } = workspace.contextOf(uris.pathOf(uri)).targets;
    const config = workspace.configs.nearest(uris.pathOf(uri));
    return {
      targets: dialects.map(({ id }) => id),
      how,
      reason,
      hasTags: dialects.some(({ constructs }) => !constructs.tags),
      config: config && {
        uri: uris.of(config.path),
        setsTargets: config.settings.targets !== undefined,
      },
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
  on(
    'fgd/convert',
    ({ uri, to, tags }) => {
      const { text, notes } = convert(
        workspace,
        { paths: [uris.pathOf(uri)], tags },
        to === 'json' ? to : requireDialect(to),
      );
      return { text, notes: noteLines(notes) };
    },
    true,
  );
  on('fgd/import', ({ headers }) => {
    const { text, notes } = importHeaders(
      workspace,
      headers.map((header) => ({ path: uris.pathOf(header.uri), text: header.text })),
    );
    return { text, notes: noteLines(notes) };
  });
  on('fgd/checkHeader', ({ uri, text }) =>
    diagnoseHeader(workspace, { path: uris.pathOf(uri), text }).map((diagnostic) =>
      toProtocol(server, diagnostic),
    ),
  );
}
