/** The editors that a document without a file is checked for, since no `fgdconfig.json` reaches it. */
import { basename } from 'node:path';
import { window, workspace, type Disposable, type TextDocument } from 'vscode';
import { asPlainText, namesOfTargets } from '../../../server/src/protocol/requests';
import { saveTargets } from '../commands/project/select-target';
import { isFgd } from '../documents';
import type { Server } from '../server';

/** Saving may trim or format it. */
const contentOf = (document: TextDocument): string => document.getText().replace(/\s+/g, '');

/** A new file has the targets of its folder, which a converted one seldom shares. */
async function offerToKeep(server: Server, saved: TextDocument): Promise<void> {
  const draft = workspace.textDocuments.find(
    (one) => server.unsavedTargets.has(one.uri.toString()) && contentOf(one) === contentOf(saved),
  );
  const targets = draft && server.unsavedTargets.get(draft.uri.toString());
  if (!targets?.length) return;
  const request = { uri: saved.uri.toString() };
  const status = await server.tryRequest('fgd/status', request);
  if (!status || status.targets.join() === targets.join()) return;
  const [wanted, now] = [namesOfTargets(targets, status), namesOfTargets(status.targets, status)];
  const message = `'${basename(saved.fileName)}' was written for ${wanted}, but is now checked for ${now}`;
  if (await window.showInformationMessage(asPlainText(message), `Check It for ${wanted}`))
    await saveTargets(server, saved.uri, targets, 'file');
}

export function followUnsavedTargets(server: Server): Disposable[] {
  return [
    workspace.onDidSaveTextDocument(async (saved) => {
      if (isFgd(saved) && saved.uri.scheme === 'file') await offerToKeep(server, saved);
    }),
    // The next new document may get the same name.
    workspace.onDidCloseTextDocument(({ uri }) => server.setUnsavedTargets(uri, undefined)),
  ];
}
