/** The requests behind the action on a spawn function. The file of code is read from the disk. */
import type { TextEdit } from 'vscode-languageserver/node';
import { toTextEdits } from '../../features/refactor/code-actions';
import { addClass, classesSpawnedIn, fgdsLinking } from '../../features/refactor/missing-classes';
import type { FileEdits } from '../../features/refactor/rename';
import type { CodeLine, MissingClass } from '../../protocol/requests';
import { safeEdit } from '../safe-edit';
import type { Server } from '../server';

/** All items of Quake 2 have one spawn function. */
const MAX_ACTIONS = 10;

export async function missingClassesAt(
  server: Server,
  { uri, text, isAskedFor }: CodeLine,
): Promise<MissingClass[]> {
  const { workspace, uris } = server;
  if (isAskedFor) await server.indexer.finish();
  const path = uris.pathOf(uri);
  const fgds = fgdsLinking(workspace, path);
  if (isAskedFor) await Promise.all(fgds.map((fgd) => server.gameRead(uris.of(fgd), ['code'])));
  return fgds
    .flatMap((fgd) =>
      classesSpawnedIn(workspace, fgd, path, text).map((name) => ({ name, fgd: uris.of(fgd) })),
    )
    .slice(0, MAX_ACTIONS);
}

export async function editToAddClass(
  server: Server,
  { name, fgd }: MissingClass,
): Promise<TextEdit[]> {
  const { workspace, uris } = server;
  await server.gameRead(fgd, ['code']);
  const path = uris.pathOf(fgd);
  const compute = (): FileEdits => {
    const [file, edit] = [workspace.files.get(path), addClass(workspace, path, name)];
    return new Map(file && edit ? [[path, toTextEdits(file, [edit])]] : []);
  };
  const safe = await safeEdit(server, path, false, compute, 'Save it as UTF-8 and try again.');
  return Object.values(safe?.changes ?? {}).flat();
}
