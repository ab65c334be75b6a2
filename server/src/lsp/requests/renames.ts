/** The requests whose edits reach other files. Each either keeps those files' bytes or is refused. */
import { MessageType, type WorkspaceEdit } from 'vscode-languageserver/node';
import { sentences, someOf } from '../../base/english';
import { cursorAt } from '../../features/cursor';
import {
  lacksCharacter,
  needsOpening,
  outsideWorkspace,
  wouldLoseBytes,
} from '../../features/refactor/edit-safety';
import { leftInMaps } from '../../features/navigation/map-uses';
import { prepareRename, Refusal, rename, type FileEdits } from '../../features/refactor/rename';
import { renameFiles, type Move } from '../../features/refactor/rename-files';
import { quotedName } from '../../game/unread';
import { child, folderOf, nameOf } from '../../project/paths';
import { OPEN_FILES, type FileToOpen } from '../../protocol/requests';
import { throwIfCancelled } from '../background';
import type { Server } from '../server';
import { writtenPath } from '../uris';

const MAX_FILES_NAMED = 3;

function refuseFirst(edits: FileEdits, reasonFor: (path: string) => string | undefined): void {
  for (const path of edits.keys()) {
    const reason = reasonFor(path);
    if (reason !== undefined) throw new Refusal(reason);
  }
}

/** Our extension can open files in their own encoding. Tells whether it was asked to. */
async function openInRightEncoding(server: Server, paths: readonly string[]): Promise<boolean> {
  const { files } = server.workspace;
  const wanted = paths
    .filter((path) => needsOpening(files, path))
    .map((path): FileToOpen => ({
      uri: server.uris.of(path),
      encoding: files.savedEncoding(path)?.name ?? 'UTF-8',
    }));
  if (wanted.length === 0 || !server.options.vscodeCommands) return false;
  await server.connection.sendRequest(OPEN_FILES, wanted);
  return true;
}

/** `origin` is the file that the user acts on. `inEditor` says that its text is before their eyes. */
async function safeEdit(
  server: Server,
  origin: string,
  inEditor: boolean,
  compute: () => FileEdits,
): Promise<WorkspaceEdit | undefined> {
  const { workspace, uris } = server;
  let edits = compute();
  if (edits.size === 0) return undefined;
  refuseFirst(edits, (path) =>
    lacksCharacter(
      workspace.files,
      path,
      (edits.get(path) ?? []).map(({ newText }) => newText),
    ),
  );
  const others = [...edits.keys()].filter((path) => !inEditor || path !== origin);
  if (others.length === 0) return uris.edit(edits);
  refuseFirst(edits, (path) => outsideWorkspace(workspace, path, origin));
  // The positions must be those of the text as the editor has decoded it.
  if (await openInRightEncoding(server, others)) edits = compute();
  refuseFirst(edits, (path) => wouldLoseBytes(workspace.files, path));
  return uris.edit(edits);
}

/** The new name stays as it is written, since the rename may change only its letter case. */
function moveOf({ uris }: Server, oldUri: string, newUri: string): Move {
  const folder = folderOf(uris.pathOf(newUri)) ?? '/';
  return { from: uris.pathOf(oldUri), to: child(folder, nameOf(writtenPath(newUri))) };
}

function unreadFgds({ workspace }: Server): string | undefined {
  const names = workspace.index.unread().map((path) => quotedName(path));
  if (names.length === 0) return undefined;
  return `${someOf(names, MAX_FILES_NAMED)} could not be read, so any use of the name there is not renamed.`;
}

export function serveRenames(server: Server): void {
  const { connection, workspace, uris } = server;
  connection.onPrepareRename(server.onCursor(prepareRename));
  connection.onRenameRequest(
    server.handler(async ({ textDocument, position, newName }, token) => {
      const path = uris.pathOf(textDocument.uri);
      await server.gameRead(textDocument.uri, ['maps']);
      throwIfCancelled(token);
      let left: string | undefined;
      const edit = await safeEdit(server, path, true, () => {
        const cursor = cursorAt(workspace, path, position);
        left = cursor && leftInMaps(cursor, newName);
        return cursor ? rename(cursor, newName) : new Map<string, never>();
      });
      throwIfCancelled(token);
      const warning = sentences(left, edit && unreadFgds(server));
      if (warning !== '') server.show(MessageType.Warning, warning);
      return edit;
    }, true),
  );
  connection.workspace.onWillRenameFiles(
    server.handler(async ({ files }) => {
      const moves = files.map(({ oldUri, newUri }) => moveOf(server, oldUri, newUri));
      try {
        return await safeEdit(server, moves[0]?.from ?? '', false, () =>
          renameFiles(workspace, moves),
        );
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        // The file moves whatever we answer, and a client shows no error of this request.
        const message = `The includes were not updated, so undo the move or change them by hand. ${error.message}`;
        server.show(MessageType.Warning, message);
        return undefined;
      }
    }, true),
  );
}
