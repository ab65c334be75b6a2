/** The command that links the game: one list of its code, assets and maps, with ticks. */
import { QuickPickItemKind, Uri, window, type QuickPick, type QuickPickItem } from 'vscode';
import { GAME_PARTS, type GameFolder, type GamePart } from '../../../../server/src/protocol/game';
import { withoutIcons, type Status } from '../../../../server/src/protocol/requests';
import { currentFgd } from '../../documents';
import { markStepDone } from '../../editor/context-keys';
import type { Server } from '../../server';
import { isListed } from './own-folders';
import { isSaved } from './project-file';
import { isPersonal, saveLinks } from './save-links';
import { shortNameOf } from './short-names';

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

/** What the list shows. It outlives the list, which closes while the user browses. */
interface Choices {
  readonly status: Status;
  readonly folders: readonly GameFolder[];
  readonly unticked: ReadonlySet<GameFolder>;
}

function isForAllProjects({ part, uri, listedIn }: GameFolder, fgd: Uri): boolean {
  return (
    listedIn === 'editor' &&
    [`extra.${part}`, `game.${part}`].some((name) =>
      isListed(name, Uri.parse(uri), fgd, 'everywhere'),
    )
  );
}

function noteOn(folder: GameFolder, fgd: Uri, status: Status): string {
  if (!folder.exists) return 'linked, but not found';
  if (isForAllProjects(folder, fgd)) return 'linked in your settings, for all your projects';
  if (folder.listedIn === 'editor') return 'linked in your settings';
  if (folder.listedIn) return 'linked';
  return isPersonal(folder, fgd, status)
    ? 'for you alone, in your user settings'
    : 'not linked yet';
}

/**
 * What was only found is ticked the first time, or where the user asked for that part. Later they
 * have left it out on purpose.
 */
async function firstChoices(
  server: Server,
  fgd: Uri,
  wanted: GamePart | undefined,
): Promise<Choices | undefined> {
  const uri = fgd.toString();
  const folders = (await server.request('fgd/findGame', { uri })) ?? [];
  const status = await server.request('fgd/status', { uri });
  const hasChosen =
    status?.config?.namesGame === true ||
    folders.some((folder) => folder.listedIn && !isForAllProjects(folder, fgd));
  const unticked = folders.filter(
    ({ part, listedIn }) => hasChosen && !listedIn && part !== wanted,
  );
  return status ? { status, folders, unticked: new Set(unticked) } : undefined;
}

function rowsFor({ folders, status }: Choices, fgd: Uri): Row[] {
  return GAME_PARTS.flatMap((part): Row[] => {
    const { label, gain } = PARTS[part];
    return [
      { label: `To ${gain}`, kind: QuickPickItemKind.Separator },
      ...folders
        .filter((folder) => folder.part === part)
        .map((folder) => ({
          folder,
          label: `${label}: ${withoutIcons(folder.label)}`,
          description: noteOn(folder, fgd, status),
        })),
      { browses: part, label: `$(folder-opened) Browse...`, description: `for ${part}` },
    ];
  });
}

/** Waits until the user accepts the list, closes it or chooses a "Browse...". */
function nextChoice(list: QuickPick<Row>): Promise<readonly Row[] | undefined> {
  return new Promise((resolve) => {
    list.onDidAccept(() => {
      // Enter does not tick the row that it is pressed on.
      resolve([...list.selectedItems, ...list.activeItems.filter(({ browses }) => browses)]);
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
  search: Promise<Choices | undefined>,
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
    const found = await Promise.race([search, closed]);
    if (!found) return undefined;
    list.items = rowsFor(found, fgd);
    list.selectedItems = list.items.filter(({ folder }) => folder && !found.unticked.has(folder));
    list.placeholder =
      found.folders.length > 0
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

async function save(server: Server, fgd: Uri, { folders, unticked }: Choices): Promise<void> {
  // The project file may have been saved while the list was open.
  const status = await server.request('fgd/status', { uri: fgd.toString() });
  if (!status) return;
  const isWritten = await saveLinks(fgd, status, folders, unticked);
  if (isWritten && unticked.size < folders.length) markStepDone('link');
  if (status.game.some(({ state }) => state === 'paused'))
    await server.request('fgd/resumeGame', {});
}

export async function linkGame(
  server: Server,
  fgd = currentFgd()?.document.uri,
  wanted?: GamePart,
): Promise<void> {
  if (!fgd || !isSaved(fgd)) return;
  let search = firstChoices(server, fgd, wanted);
  for (;;) {
    const rows = await showList(search, fgd);
    const shown = rows && (await search);
    if (!shown) return;
    const { folders } = shown;
    const unticked = new Set(folders.filter((one) => !rows.some(({ folder }) => folder === one)));
    const part = rows.find(({ browses }) => browses)?.browses;
    if (part === undefined) return save(server, fgd, { ...shown, unticked });
    const added = await browse(part, fgd);
    const known = folders.find((folder) => folder.part === part && folder.uri === added?.uri);
    if (known) unticked.delete(known);
    search = Promise.resolve({
      ...shown,
      folders: added && !known ? [...folders, added] : folders,
      unticked,
    });
  }
}
