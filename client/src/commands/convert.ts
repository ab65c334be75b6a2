/** Converts the open FGD for another editor. */
import { window } from 'vscode';
import { currentFgd } from '../documents';
import type { Server } from '../server';
import { present } from './present';

export async function convert(server: Server, given: string | undefined): Promise<void> {
  const uri = currentFgd()?.document.uri.toString();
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
    'Nothing was converted. The log says why.',
  );
}
