/** The requests whose edits reach other files. Each either keeps those files' bytes or is refused. */
import { MessageType } from 'vscode-languageserver/node';
import { sentences, someOf } from '../../base/english';
import { cursorAt } from '../../features/cursor';
import { leftInMaps } from '../../features/navigation/map-uses';
import { prepareRename, Refusal, rename } from '../../features/refactor/rename';
import { renameFiles, type Move } from '../../features/refactor/rename-files';
import { quotedName } from '../../game/unread';
import { child, folderOf, nameOf } from '../../project/paths';
import { throwIfCancelled } from '../background';
import { safeEdit } from '../safe-edit';
import type { Server } from '../server';
import { writtenPath } from '../uris';

const MAX_FILES_NAMED = 3;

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
