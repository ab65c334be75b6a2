/** Offers once for each project to link the game that lies beside an FGD. Later, the status bar leads to the same list. */
import { Uri, window, workspace, type Disposable, type Memento, type TextDocument } from 'vscode';
import { listOf } from '../../../server/src/base/english';
import { linkGame } from '../commands/project/link-game';
import { isFgd } from '../documents';
import type { Server } from '../server';

async function offer(server: Server, memory: Memento, fgd: Uri): Promise<void> {
  const uri = fgd.toString();
  const project = workspace.getWorkspaceFolder(fgd)?.uri.toString();
  const offered = `offered the game of ${project ?? ''}`;
  // A file outside the workspace may lie anywhere, such as among the downloads.
  if (project === undefined || memory.get(offered)) return;
  const folders = (await server.tryRequest('fgd/findGame', { uri })) ?? [];
  if (folders.length === 0 || folders.some(({ listedIn }) => listedIn === 'project')) return;
  const parts = [...new Set(folders.filter(({ listedIn }) => !listedIn).map(({ part }) => part))];
  if (parts.length === 0) return;
  await memory.update(offered, true);
  const message = `This workspace has the game's ${listOf(parts)}. Link the game, to check the FGD against it?`;
  void window
    .showInformationMessage(message, 'Link the Game...', 'Not Now')
    .then(async (choice) => {
      if (choice === 'Link the Game...') await linkGame(server, fgd);
    });
}

/** A search reads many files, so each folder of FGDs gets one, and only one runs at a time. */
export function offerLink(server: Server, memory: Memento): Disposable {
  const searched = new Set<string>();
  let queue = Promise.resolve();
  const look = (document: TextDocument | undefined): void => {
    if (document?.uri.scheme !== 'file' || !isFgd(document)) return;
    const folder = Uri.joinPath(document.uri, '..').toString();
    if (searched.has(folder)) return;
    searched.add(folder);
    queue = queue.then(() => offer(server, memory, document.uri));
  };
  look(window.activeTextEditor?.document);
  return window.onDidChangeActiveTextEditor((editor) => {
    look(editor?.document);
  });
}
