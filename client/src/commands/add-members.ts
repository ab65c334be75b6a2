/** Lets the user tick the members to add to a class, since authors hide some on purpose. */
import { Uri, window, workspace } from 'vscode';
import type { Location } from '../../../server/src/protocol/entity';
import { withoutIcons } from '../../../server/src/protocol/requests';
import { applyEdits } from '../edits';
import type { Server } from '../server';

export async function addMembers(server: Server, at: Location): Promise<void> {
  const document = await workspace.openTextDocument(Uri.parse(at.uri));
  const { version } = document;
  const members = (await server.request('fgd/missingMembers', at)) ?? [];
  const chosen = await window.showQuickPick(
    members.map(({ name, kind, declaration, place, comment }) => ({
      label: name,
      description: withoutIcons(`${kind} in ${place}`),
      ...(comment !== undefined && { detail: withoutIcons(comment) }),
      picked: true,
      declaration,
    })),
    { title: "Add members that the game's code has", canPickMany: true, matchOnDescription: true },
  );
  if (!chosen?.length) return;
  const declarations = chosen.map(({ declaration }) => declaration);
  const edits = await server.request('fgd/addMembers', { ...at, declarations });
  // After an edit, the place may be in another class.
  if (!edits || document.version !== version) {
    void window.showWarningMessage('Nothing was added, because the file or the code has changed.');
    return;
  }
  await applyEdits(document, edits);
}
