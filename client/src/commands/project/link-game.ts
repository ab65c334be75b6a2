/** The command that links the game: one list of its code, assets and maps, with ticks. */
import { QuickPickItemKind, Uri, window, type QuickPick, type QuickPickItem } from 'vscode';
import { GAME_PARTS, type GameFolder, type GamePart } from '../../../../server/src/protocol/game';
import { withoutIcons } from '../../../../server/src/protocol/requests';
import { currentFgd } from '../../documents';
import type { Server } from '../../server';
import { isSaved } from './project-file';
import { isPersonal, saveLinks, shortNameOf } from './save-links';

const PARTS: Record<GamePart, { readonly label: string; readonly gain: string }> = {
  code: { label: 'Code', gain: 'check classes and keys' },
  assets: { label: 'Assets', gain: 'draw models' },
  maps: { label: 'Maps', gain: 'see what a change breaks' },
};

interface Row extends QuickPickItem {
  readonly folder?: GameFolder;
  /** Set on the row that asks for another folder of a part. */
  readonly browses?: GamePart;
}

function noteOn(folder: GameFolder, fgd: Uri): string {
  if (!folder.exists) return 'linked, but not found';
  if (folder.listedIn === 'editor') return 'linked in your settings';
  if (folder.listedIn) return 'linked';
  return isPersonal(folder, fgd) ? 'for you alone, in your user settings' : 'not linked yet';
}

function rowsFor(folders: readonly GameFolder[], fgd: Uri): Row[] {
  return GAME_PARTS.flatMap((part): Row[] => {
    const { label, gain } = PARTS[part];
    return [
      { label: `To ${gain}`, kind: QuickPickItemKind.Separator },
      ...folders
        .filter((folder) => folder.part === part)
        .map((folder) => ({
          folder,
          label: `${label}: ${withoutIcons(folder.label)}`,
          description: noteOn(folder, fgd),
        })),
      { browses: part, label: `$(folder-opened) Browse...`, description: `for ${part}` },
    ];
  });
}

/** Waits until the user accepts the list, closes it or ticks a "Browse...". */
function nextChoice(list: QuickPick<Row>): Promise<readonly Row[] | undefined> {
  return new Promise((resolve) => {
    list.onDidAccept(() => {
      resolve(list.selectedItems);
    });
    const folders = list.items.filter(({ folder }) => folder);
    let ticked = list.selectedItems;
    list.onDidChangeSelection((rows) => {
      const browsing = rows.filter(({ browses }) => browses).length;
      if (browsing === 0) ticked = rows;
      else if (browsing === 1) resolve(rows);
      // The box at the top ticked every row. It is meant to tick all the folders, or to clear them.
      else list.selectedItems = ticked.length < folders.length ? folders : [];
    });
    list.onDidHide(() => {
      resolve(undefined);
    });
  });
}

/** The list opens at once, and fills when the search is done. */
async function showList(
  folders: Promise<readonly GameFolder[]>,
  unticked: ReadonlySet<GameFolder>,
  fgd: Uri,
): Promise<readonly Row[] | undefined> {
  const list = window.createQuickPick<Row>();
  list.title = 'Link the game';
  list.placeholder = 'Looking for its code, assets and maps...';
  list.canSelectMany = list.busy = list.ignoreFocusOut = true;
  list.show();
  try {
    const closed = new Promise<undefined>((resolve) =>
      list.onDidHide(() => {
        resolve(undefined);
      }),
    );
    const found = await Promise.race([folders, closed]);
    if (!found) return undefined;
    list.items = rowsFor(found, fgd);
    list.selectedItems = list.items.filter(({ folder }) => folder && !unticked.has(folder));
    list.placeholder =
      found.length > 0
        ? 'Tick the folders to link, and press Enter'
        : 'Nothing was found nearby. Browse for a folder.';
    list.busy = false;
    return await nextChoice(list);
  } finally {
    list.dispose();
  }
}

async function browse(part: GamePart, fgd: Uri): Promise<GameFolder | undefined> {
  const [uri] =
    (await window.showOpenDialog({
      title: `The folder with the game's ${part}`,
      canSelectFolders: true,
      canSelectFiles: false,
      defaultUri: Uri.joinPath(fgd, '..'),
    })) ?? [];
  return uri && { part, uri: uri.toString(), label: shortNameOf(uri, fgd), exists: true };
}

export async function linkGame(server: Server, fgd = currentFgd()?.document.uri): Promise<void> {
  if (!fgd || !isSaved(fgd)) return;
  const uri = fgd.toString();
  let search = server.request('fgd/findGame', { uri }).then((found) => found ?? []);
  let unticked = new Set<GameFolder>();
  for (;;) {
    const rows = await showList(search, unticked, fgd);
    if (!rows) return;
    const folders = await search;
    unticked = new Set(folders.filter((folder) => !rows.some((row) => row.folder === folder)));
    const part = rows.find(({ browses }) => browses)?.browses;
    if (part === undefined) {
      const status = await server.request('fgd/status', { uri });
      if (status) await saveLinks(fgd, status, folders, unticked);
      if (status?.game.some(({ state }) => state === 'paused'))
        await server.request('fgd/resumeGame', {});
      return;
    }
    const added = await browse(part, fgd);
    const isNew =
      added && !folders.some((folder) => folder.part === part && folder.uri === added.uri);
    search = Promise.resolve(isNew ? [...folders, added] : folders);
  }
}
