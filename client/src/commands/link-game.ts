/** Links an FGD to its game: on the user's command, or by an offer that is made once. */
import { Uri, window, workspace, type Disposable, type Memento, type TextDocument } from 'vscode';
import type { GamePart } from '../../../server/src/protocol/game';
import { asPlainText } from '../../../server/src/protocol/requests';
import { isFgd } from '../documents';
import type { Server } from '../server';
import { addPath, chooseSetting } from './settings';

/** A part with `found` is looked for in the workspace. */
const PARTS: Record<GamePart, { label: string; found?: string; gain: string }> = {
  code: {
    label: 'Code',
    found: "code that has this FGD's classes",
    gain: 'Check the FGD against the C++ or QuakeC',
  },
  assets: {
    label: 'Assets',
    found: 'models, sprites or sounds that this FGD names',
    gain: 'Show and check them',
  },
  maps: { label: 'Maps', gain: 'See what a change does to them' },
};

export async function linkGame(server: Server): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document || !isFgd(document)) return;
  const picks = Object.entries(PARTS).map(([part, { label, gain }]) => ({
    part,
    label,
    description: gain,
  }));
  const pick = await window.showQuickPick(picks, { title: 'Which part of the game?' });
  if (pick) await chooseSetting(server, `game.${pick.part}`, document.uri);
}

async function offer(server: Server, memory: Memento, fgd: Uri, part: GamePart): Promise<void> {
  const { found: what, gain } = PARTS[part];
  const offered = `offered ${part} ${workspace.getWorkspaceFolder(fgd)?.uri.toString() ?? ''}`;
  if (what === undefined || memory.get(offered)) return;
  const found = await server.tryRequest('fgd/findGame', { uri: fgd.toString(), part });
  if (found === null || memory.get(offered)) return;
  await memory.update(offered, true);
  const folder = Uri.parse(found);
  const message = `'${workspace.asRelativePath(folder)}' holds ${what}. ${gain}?`;
  void window.showInformationMessage(asPlainText(message), 'Link', 'No').then(async (choice) => {
    if (choice === 'Link') await addPath(server, `game.${part}`, fgd, folder);
  });
}

/** A search reads many files, so each folder of FGDs gets one, and only one runs at a time. */
export function offerLinks(server: Server, memory: Memento): Disposable {
  const searched = new Set<string>();
  let queue = Promise.resolve();
  const look = (document: TextDocument | undefined): void => {
    if (document?.uri.scheme !== 'file' || !isFgd(document)) return;
    const folder = Uri.joinPath(document.uri, '..').toString();
    if (searched.has(folder)) return;
    searched.add(folder);
    for (const part of Object.keys(PARTS) as GamePart[])
      queue = queue.then(() => offer(server, memory, document.uri, part));
  };
  look(window.activeTextEditor?.document);
  return window.onDidChangeActiveTextEditor((editor) => {
    look(editor?.document);
  });
}
