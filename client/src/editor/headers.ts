/** Checks Genesis3D headers while they are open. */
import { languages, workspace } from 'vscode';
import { coalesced } from '../coalesced';
import { isCheckedHeader, isHeader } from '../documents';
import type { Server } from '../server';

/** Headers are sent by a request of our own, so the C extension keeps every other feature for them. */
export function checkHeaders(server: Server): { dispose: () => unknown }[] {
  const collection = languages.createDiagnosticCollection('fgd-headers');
  const update = coalesced(async () => {
    const results = await Promise.all(
      workspace.textDocuments.filter(isCheckedHeader).map(async (document) => {
        const found = await server.tryRequest('fgd/checkHeader', {
          uri: document.uri.toString(),
          text: document.getText(),
        });
        return { uri: document.uri, diagnostics: await server.toDiagnostics(found ?? []) };
      }),
    );
    collection.clear();
    for (const { uri, diagnostics } of results) collection.set(uri, diagnostics);
  });
  update();
  const onEdit = workspace.onDidChangeTextDocument(({ document }) => {
    if (isHeader(document)) update();
  });
  return [
    collection,
    onEdit,
    workspace.onDidOpenTextDocument(update),
    workspace.onDidCloseTextDocument(update),
    workspace.onDidChangeConfiguration(update),
  ];
}
