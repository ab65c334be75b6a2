/** Writes the user's choice of the game's folders: to the project file, or to their own settings. */
import { Uri } from 'vscode';
import { type JSONPath, withNewEntry, withoutEntry } from '../../../../server/src/base/json-edits';
import type { GameFolder, GamePart } from '../../../../server/src/protocol/game';
import type { Status } from '../../../../server/src/protocol/requests';
import { addOwnFolder, isListed, isOutsideProject, removeOwnFolder } from './own-folders';
import { changeProjectFile, pathFrom, projectFileOf } from './project-file';

/** Assets outside the project are a base game. */
export function isPersonal({ part, uri }: GameFolder, fgd: Uri, status: Status): boolean {
  return part === 'assets' && isOutsideProject(Uri.parse(uri), fgd, projectFileOf(fgd, status));
}

/** The project file's list replaces `fgd.game`, so a folder from there must move along when that list is begun. */
function mustMove({ part, uri }: GameFolder, fgd: Uri, added: readonly GameFolder[]): boolean {
  return (
    added.some((folder) => folder.part === part) &&
    isListed(`game.${part}`, Uri.parse(uri), fgd, 'here')
  );
}

/** Tells whether all was written. */
export async function saveLinks(
  fgd: Uri,
  status: Status,
  folders: readonly GameFolder[],
  unticked: ReadonlySet<GameFolder>,
): Promise<boolean> {
  const ticked = folders.filter((folder) => !unticked.has(folder));
  const fresh = ticked.filter(({ listedIn }) => !listedIn);
  const shared = fresh.filter((folder) => !isPersonal(folder, fgd, status));
  const added = [
    ...ticked.filter((folder) => folder.listedIn === 'editor' && mustMove(folder, fgd, shared)),
    ...shared,
  ];
  const removed = [...unticked].filter(({ listedIn }) => listedIn === 'project');
  const projectFile = projectFileOf(fgd, status);
  const listOf = (part: GamePart): JSONPath => {
    const override = status.config?.overrides[part];
    return [...(override === undefined ? [] : ['overrides', override]), 'game', part];
  };
  const change = (old: string): string => {
    let text = old;
    for (const { part, written = '' } of removed) text = withoutEntry(text, listOf(part), written);
    for (const { part, uri } of added)
      text = withNewEntry(text, listOf(part), pathFrom(projectFile, Uri.parse(uri)));
    return text;
  };
  const isWritten =
    added.length + removed.length === 0 || (await changeProjectFile(projectFile, change));
  for (const { part, uri } of [...unticked].filter(({ listedIn }) => listedIn === 'editor'))
    await removeOwnFolder(part, Uri.parse(uri), fgd, status);
  for (const { part, uri } of fresh.filter((folder) => !shared.includes(folder)))
    await addOwnFolder(part, Uri.parse(uri), projectFile);
  return isWritten;
}
