/** The commands that write an FGD from something else. */
import { window, workspace, type QuickPickItem, type Uri } from 'vscode';
import type { ImportedFile } from '../../../server/src/protocol/requests';
import { isHeader } from '../documents';
import type { Server } from '../server';
import { present } from './present';

interface TargetItem extends QuickPickItem {
  readonly id?: string;
}

const USUAL_EDITOR: TargetItem = {
  label: "The engine's usual editor",
  detail: 'TrenchBroom for QuakeC and Quake 2, J.A.C.K. for GoldSrc, Hammer 4 for Source',
};
const USUAL_FOR_DEFINITIONS = 'trenchbroom';
const QUESTION = { title: 'Write the FGD for' };

async function targetItems(server: Server): Promise<Required<Pick<TargetItem, 'id' | 'label'>>[]> {
  const targets = (await server.request('fgd/targets', {})) ?? [];
  return targets.map(({ id, name }) => ({ id, label: name }));
}

/** With any changes that are not saved yet. */
function textsOf(uris: readonly Uri[]): Promise<ImportedFile[]> {
  return Promise.all(
    uris.map(async (uri) => {
      const document = await workspace.openTextDocument(uri);
      return { uri: uri.toString(), text: document.getText(), isDirty: document.isDirty };
    }),
  );
}

export async function importCode(server: Server): Promise<void> {
  const folders = await window.showOpenDialog({
    canSelectFiles: false,
    canSelectFolders: true,
    canSelectMany: true,
    title: "The folder with the game's code",
    openLabel: 'Import',
  });
  if (!folders) return;
  const target = await window.showQuickPick(
    [USUAL_EDITOR, ...(await targetItems(server))],
    QUESTION,
  );
  if (!target) return;
  const result = await server.request('fgd/importCode', {
    folders: folders.map((folder) => folder.toString()),
    to: target.id,
  });
  if (result !== 'cancelled') await present(server, result, 'fgd');
}

/** Imports the `.def` file that is being edited, or else asks for some. */
export async function importDefinitions(server: Server): Promise<void> {
  const active = window.activeTextEditor?.document.uri;
  const uris =
    active && /\.def$/i.test(active.path)
      ? [active]
      : await window.showOpenDialog({
          canSelectMany: true,
          filters: { 'Radiant definitions': ['def'] },
          title: 'Radiant definitions',
          openLabel: 'Import',
        });
  if (!uris) return;
  const rankOf = ({ id }: TargetItem): number => Number(id !== USUAL_FOR_DEFINITIONS);
  const items = (await targetItems(server)).sort((a, b) => rankOf(a) - rankOf(b));
  const target = await window.showQuickPick(items, QUESTION);
  if (!target) return;
  const files = await textsOf(uris);
  await present(
    server,
    await server.request('fgd/importDefinitions', { files, to: target.id }),
    'fgd',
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
  const headers = await textsOf(uris);
  await present(
    server,
    await server.request('fgd/import', { headers }),
    'fgd',
    'Nothing was imported: no typedef struct follows a #pragma GE_Type.',
  );
}
