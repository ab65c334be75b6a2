/** The requests of `protocol.ts`. */
import { setImmediate as breathe } from 'node:timers/promises';
import type { CancellationToken } from 'vscode-languageserver/node';
import { diagnose } from '../../checks/engine/diagnose';
import { DIALECTS } from '../../dialects/index';
import { cursorAt } from '../../features/cursor';
import { entityAt } from '../../features/panel/entity';
import { galleryOf, reviewOf } from '../../features/panel/gallery';
import { previewOf } from '../../features/panel/preview';
import { findGame } from '../../features/project/find-game';
import { hasNeighbours, labelOf, linkedFolders, statusOf } from '../../features/project/status';
import { toTextEdits } from '../../features/refactor/code-actions';
import { fitBox } from '../../features/refactor/fit-box';
import { addMissingMembers, listMissingMembers } from '../../features/refactor/missing-members';
import { diagnoseHeader } from '../../import/genesis/index';
import type { Place } from '../../model/workspace';
import { Disk } from '../../project/disk';
import type { Location } from '../../protocol/entity';
import { GAME_PARTS, type GameFolder } from '../../protocol/game';
import type { FileDiagnostics, Requests } from '../../protocol/requests';
import { inSlices } from '../background';
import { toProtocol } from '../diagnostics';
import type { Server } from '../server';
import { diffFiles } from './diff';
import { includeFolder, installedFgds } from './game-fgds';
import { convertFile, importFromCode, importFromDefinitions, importFromHeaders } from './imports';
import { editToAddClass, missingClassesAt } from './missing-classes';
import { reportOn } from './report';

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

async function gameFolders(
  { workspace, connection, uris }: Server,
  path: string,
): Promise<GameFolder[]> {
  const folders = linkedFolders(workspace, path, (folder) => uris.of(folder));
  for (const part of GAME_PARTS) {
    if (
      folders.some(
        (folder) => folder.part === part && folder.exists && folder.listedIn === 'project',
      )
    )
      continue;
    const search = await inSlices(
      connection,
      `Looking for the game's ${part}`,
      findGame(workspace, path, part),
    );
    for (const folder of search?.result ?? []) {
      const uri = uris.of(folder);
      if (!folders.some((other) => other.part === part && other.uri === uri))
        folders.push({ part, uri, label: labelOf(workspace, path, folder), exists: true });
    }
  }
  return folders;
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
  const locate = ({ path, range }: Place): Location => ({ uri: uris.of(path), ...range.start });
  on('fgd/status', ({ uri }) => statusOf(workspace, uris.pathOf(uri), (path) => uris.of(path)));
  on('fgd/hasNeighbours', ({ uri }) =>
    hasNeighbours(workspace, new Disk(server.unwatchedHost), uris.pathOf(uri)),
  );
  on('fgd/entity', (request) => {
    const cursor = cursorAt(workspace, uris.pathOf(request.uri), request);
    return cursor && entityAt(cursor, request, locate);
  });
  on('fgd/gallery', ({ uri }) => galleryOf(workspace, uris.pathOf(uri), locate));
  on('fgd/review', (request) => {
    const { assets } = workspace.games.of(uris.pathOf(request.uri));
    return assets && reviewOf(assets, request);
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
  on('fgd/convert', (request) => convertFile(server, request), true);
  on('fgd/diff', (request) => diffFiles(server, request), true);
  on('fgd/report', ({ uri }) => reportOn(server, uri), true);
  on('fgd/import', (request) => importFromHeaders(server, request));
  on('fgd/targets', () => DIALECTS.map(({ id, name }) => ({ id, name })));
  on('fgd/importCode', (request) => importFromCode(server, request));
  on('fgd/importDefinitions', (request) => importFromDefinitions(server, request));
  on('fgd/missingMembers', (request) => {
    const cursor = cursorAt(workspace, uris.pathOf(request.uri), request);
    return cursor && listMissingMembers(cursor);
  });
  on('fgd/addMembers', (request) => {
    const cursor = cursorAt(workspace, uris.pathOf(request.uri), request);
    const fix = cursor && addMissingMembers(cursor, request.declarations);
    return fix && toTextEdits(cursor.file, fix.edits);
  });
  on('fgd/missingClasses', (request) => missingClassesAt(server, request));
  on('fgd/addClass', (request) => editToAddClass(server, request), true);
  on('fgd/findGame', ({ uri }) => gameFolders(server, uris.pathOf(uri)), true);
  on('fgd/findGameFgd', (request) => installedFgds(server, request));
  on('fgd/includeFolder', (request) => includeFolder(server, request));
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
