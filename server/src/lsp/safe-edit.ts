/** An edit that reaches other files either keeps their bytes or is refused. */
import type { WorkspaceEdit } from 'vscode-languageserver/node';
import {
  lacksCharacter,
  needsOpening,
  outsideWorkspace,
  wouldLoseBytes,
} from '../features/refactor/edit-safety';
import { Refusal, type FileEdits } from '../features/refactor/rename';
import { OPEN_FILES, type FileToOpen } from '../protocol/requests';
import type { Server } from './server';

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
export async function safeEdit(
  server: Server,
  origin: string,
  inEditor: boolean,
  compute: () => FileEdits,
  /** What to do about a character that a file cannot hold, where it is not in a name. */
  advice?: string,
): Promise<WorkspaceEdit | undefined> {
  const { workspace, uris } = server;
  let edits = compute();
  if (edits.size === 0) return undefined;
  refuseFirst(edits, (path) =>
    lacksCharacter(
      workspace.files,
      path,
      (edits.get(path) ?? []).map(({ newText }) => newText),
      advice,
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
