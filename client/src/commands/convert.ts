/** The commands that open their result in a new tab. */
import { window, workspace } from 'vscode';
import type { Result } from '../../../server/src/protocol/requests';
import { isHeader } from '../documents';
import type { Server } from '../server';

async function present(
  server: Server,
  result: Result | null,
  language: string,
  failure: string,
): Promise<void> {
  const { text, notes = [] } = result ?? {};
  if (notes.length > 0) server.log.info(notes.join('\n'));
  if (text !== undefined)
    await window.showTextDocument(await workspace.openTextDocument({ language, content: text }));
  if (text !== undefined && notes.length === 0) return;
  const listed = `The log lists ${notes.length === 1 ? 'one loss or problem' : `${notes.length} losses and problems`}.`;
  const shown =
    text === undefined
      ? window.showErrorMessage(result ? failure : 'The language server failed.', 'Show Log')
      : window.showWarningMessage(listed, 'Show Log');
  void shown.then((choice) => {
    if (choice) server.log.show();
  });
}

export async function convert(server: Server, given: string | undefined): Promise<void> {
  const uri = window.activeTextEditor?.document.uri.toString();
  const status = uri === undefined ? undefined : await server.request('fgd/status', { uri });
  if (uri === undefined || !status) return;
  const choices = [...status.available, { id: 'json', name: 'JSON' }].map(({ id, name }) => ({
    label: name,
    description: id,
  }));
  const to = given ?? (await window.showQuickPick(choices, { title: 'Convert for' }))?.description;
  const asksTags = to !== undefined && given === undefined && status.hasTags;
  const typed = asksTags
    ? await window.showInputBox({
        title: 'Tags to build for, such as P2',
        prompt: 'Leave it empty to keep every class.',
      })
    : '';
  if (to === undefined || typed === undefined) return;
  const result = await server.request('fgd/convert', {
    uri,
    to,
    tags: typed.match(/[-!]?\w+/g) ?? undefined,
  });
  await present(
    server,
    result,
    to === 'json' ? to : 'fgd',
    result?.failure ?? 'Nothing was converted. The log says why.',
  );
}

/** Imports the header that is being edited, or else asks for some. */
export async function importHeaders(server: Server): Promise<void> {
  const active = window.activeTextEditor?.document;
  const uris =
    active && isHeader(active)
      ? [active.uri]
      : await window.showOpenDialog({
          canSelectMany: true,
          filters: { 'C headers': ['h'] },
          title: 'Genesis3D headers',
        });
  if (!uris) return;
  const headers = await Promise.all(
    uris.map(async (uri) => ({
      uri: uri.toString(),
      text: (await workspace.openTextDocument(uri)).getText(),
    })),
  );
  await present(
    server,
    await server.request('fgd/import', { headers }),
    'fgd',
    'Nothing was imported: no typedef struct follows a #pragma GE_Type.',
  );
}
