/** What was not read of a game, for each answer that counts something or calls it absent. */
import { countOf, sentences, someOf } from '../base/english';
import { excerpt } from '../base/excerpts';
import { nameOf, shortNames } from '../project/paths';
import type { GamePart } from '../protocol/game';

export interface UnreadFile {
  readonly path: string;
  /** Given where the file's own name may not tell it from others. */
  readonly name?: string | undefined;
  /** A whole sentence that names the file and says why. */
  readonly message: string;
  /** It is a folder that cannot be listed, and may hold any number of files. */
  readonly isFolder?: boolean;
}

export interface Unread {
  readonly files: readonly UnreadFile[];
  /** A sentence for each other gap, such as a linked folder that is missing. */
  readonly others: readonly string[];
}

/** As much of a `Game` as is needed here. */
type Parts = Readonly<Partial<Record<GamePart, { readonly unread: readonly UnreadFile[] }>>> & {
  readonly problems: readonly { readonly part: GamePart; readonly message: string }[];
};

const MAX_FILES_NAMED = 3;
const FILE_NOUNS = { code: 'code file', assets: 'archive', maps: 'map file' };

export const quotedName = (path: string, name = nameOf(path)): string =>
  `'${name.split('/').map(excerpt).join('/')}'`;

/** `problems` has the cause for each folder that cannot be listed. */
export function unlistedFolders(problems: ReadonlyMap<string, string>): UnreadFile[] {
  const names = shortNames([...problems.keys()]);
  return [...problems].map(([path, problem]) => {
    const name = names.get(path);
    return {
      path,
      name,
      message: `The folder ${quotedName(path, name)} ${problem}.`,
      isFolder: true,
    };
  });
}

export function unreadOf(game: Parts, part: GamePart): Unread {
  const files = game[part]?.unread ?? [];
  const aboutFiles = new Set(files.map(({ message }) => message));
  const others = game.problems
    .filter((problem) => problem.part === part && !aboutFiles.has(problem.message))
    .map(({ message }) => message);
  return { files, others };
}

function countAndNames(files: readonly UnreadFile[], noun: string): string | undefined {
  if (files.length === 0) return undefined;
  const names = files.map(({ path, name }) => quotedName(path, name));
  const verb = files.length === 1 ? 'was' : 'were';
  return `${countOf(files.length, noun)} ${verb} not read: ${someOf(names, MAX_FILES_NAMED)}.`;
}

/** Such as "2 map files were not read: 'a.vmap' and 'b.map'." Nothing if there are none. */
export function describeUnreadFiles(
  unread: readonly UnreadFile[],
  part: GamePart,
): string | undefined {
  const files = unread.filter(({ isFolder }) => !isFolder);
  const folders = unread.filter(({ isFolder }) => isFolder);
  return (
    sentences(countAndNames(files, FILE_NOUNS[part]), countAndNames(folders, 'folder')) || undefined
  );
}

/** The sentences to put after an answer. Nothing if the part was read whole, or is not linked. */
export function unreadNote(game: Parts, part: GamePart): string | undefined {
  const { files, others } = unreadOf(game, part);
  return sentences(describeUnreadFiles(files, part), ...others) || undefined;
}
