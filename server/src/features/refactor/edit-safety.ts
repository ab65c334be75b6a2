/**
 * An editor applies an edit of several files by loading each one, and often saves them unseen. It
 * writes back the text as it understood it. These checks find the files that would come out changed
 * in more than the edit, and those that are not the user's to change.
 */
import { hasMixedLineEnds } from '../../base/characters';
import { quoted } from '../../base/excerpts';
import type { Workspace } from '../../game/workspace';
import { looksDoubleByte, NAME_THE_ENCODING } from '../../project/encodings/double-byte';
import { misreadingOf } from '../../project/encodings/misread';
import { ASSUMED_CODE_PAGE } from '../../project/encodings/windows-1252';
import type { Files } from '../../project/files';
import { folderOf, isAbsolute, isInside, nameOf } from '../../project/paths';
import { isAscii } from '../../syntax/literals';

/** With no folder open, the folder of the file that the user works in stands for the workspace. */
export function outsideWorkspace(
  { files, index }: Workspace,
  path: string,
  origin: string,
): string | undefined {
  if (path === origin || !isAbsolute(path)) return undefined;
  const folders = index.roots.length > 0 ? index.roots : [folderOf(origin) ?? []].flat();
  const real = files.disk.realPath(path);
  const inside = (folder: string): boolean =>
    isInside(real, files.disk.realPath(folder)) || (real === path && isInside(path, folder));
  if (folders.some(inside)) return undefined;
  return `This would change ${quoted(nameOf(path))}, which is outside the workspace. If that file is yours to change, add the folder '${folderOf(real) ?? ''}' to the workspace and try again.`;
}

/** Whether it matters which encoding the editor takes the file to be in, and that is not yet known to be right. */
export function needsOpening(files: Files, path: string): boolean {
  if (files.isOpen(path)) return misreadingOf(files, path) !== undefined;
  return files.savedEncoding(path)?.marked === false && !isAscii(files.savedText(path) ?? '');
}

/** An editor saves a question mark for a character that the file's code page lacks. */
export function lacksCharacter(
  files: Files,
  path: string,
  added: readonly string[],
  advice = 'Choose another name.',
): string | undefined {
  const codePage = files.savedEncoding(path)?.codePage;
  const lacked = Array.from(added.join('')).find((one) => codePage && !codePage.encode(one));
  if (!codePage || lacked === undefined) return undefined;
  // With no encoding named, the user may have opened the file in one that has the character.
  const isOpenInAnother =
    codePage === ASSUMED_CODE_PAGE &&
    !misreadingOf(files, path) &&
    !codePage.encode(files.get(path)?.text ?? '');
  if (isOpenInAnother) return undefined;
  return `${quoted(nameOf(path))} is saved as ${codePage.name}, which has no ${quoted(lacked)}. ${advice}`;
}

/** VS Code saves some characters of these with other bytes than the WHATWG standard has for them. */
const SAVED_DIFFERENTLY = ['EUC-JP'];

/** Why saving the file from the editor would change bytes that the edit does not touch. */
export function wouldLoseBytes(files: Files, path: string): string | undefined {
  const name = quoted(nameOf(path));
  const encoding = files.savedEncoding(path);
  if (!encoding) return undefined;
  const open = files.isOpen(path) ? files.get(path) : undefined;
  const unmarkedUtf16 = encoding.name.startsWith('UTF-16') && !encoding.marked;
  if (unmarkedUtf16)
    return `${name} is saved as UTF-16 with no byte-order mark, which the editor would not keep. Save it as UTF-8 and try again.`;
  if (encoding.irregularBytes || encoding.strays || SAVED_DIFFERENTLY.includes(encoding.name))
    return `${name} has bytes that the editor may change when it saves the file as ${encoding.name}. Make this change by hand.`;
  const wouldBeMisread = open ? misreadingOf(files, path) : encoding.codePage;
  const isUnnamed = encoding.codePage === ASSUMED_CODE_PAGE;
  if (wouldBeMisread && isUnnamed && looksDoubleByte(files.savedText(path) ?? ''))
    return `${name} is not Unicode, and the editor would damage its characters. ${NAME_THE_ENCODING}.`;
  if (wouldBeMisread)
    return `${name} is saved as ${encoding.name}, and the editor would damage its special characters. Open it in its own encoding and try again.`;
  const mixed = hasMixedLineEnds(files.savedText(path) ?? '');
  if (mixed && (!open || !hasMixedLineEnds(open.text)))
    return `${name} has mixed line ends, which the editor would all change to one kind. Open and save it once, and try again.`;
  return undefined;
}
