/** Updates the includes that name a renamed file. */
import { append } from '../../base/lists';
import type { Workspace } from '../../game/workspace';
import { resolveInclude } from '../../project/includes/resolve-include';
import { folderOf, isAbsolute, isInside, relative } from '../../project/paths';
import { innerSpan } from '../../syntax/tree';
import type { FileEdits } from './rename';

export interface Move {
  readonly from: string;
  readonly to: string;
}

/** The edits that keep each include right when files or folders move. They apply before the move. */
export function renameFiles(workspace: Workspace, moves: readonly Move[]): FileEdits {
  const { files, includers, configs } = workspace;
  const after = (path: string): string => {
    const move = moves.find(({ from }) => isInside(path, from));
    return move ? move.to + path.slice(move.from.length) : path;
  };
  const moved = moves.flatMap(({ from }) =>
    files.disk.kindOf(from) === 'folder' ? files.disk.fgdFilesUnder(from) : [from],
  );
  const edits: FileEdits = new Map();
  for (const path of new Set([...moved, ...moved.flatMap((one) => includers.of(one))])) {
    const { includePaths } = configs.settingsFor(path);
    if (includers.includesIn(path).length === 0) continue;
    for (const item of files.get(path)?.items ?? []) {
      const written = item.node.kind === 'include' ? item.node.path : undefined;
      const included = written && resolveInclude(files, written.text, path, includePaths);
      if (!written || included?.path === undefined) continue;
      const target = after(included.path);
      const searched =
        included.foundIn === 'include path'
          ? includePaths.find((folder) => isInside(target, folder))
          : undefined;
      const pathFrom = (file: string, to: string): string =>
        relative(searched ?? folderOf(file) ?? '/', to);
      const absolute = isAbsolute(written.text.replaceAll('\\', '/'));
      const text = absolute ? target : pathFrom(after(path), target);
      if (text === (absolute ? included.path : pathFrom(path, included.path))) continue;
      const newText = written.text.includes('\\') ? text.replaceAll('/', '\\') : text;
      append(edits, path, {
        range: workspace.placeOf({ path, item }, innerSpan(written)).range,
        newText,
      });
    }
  }
  return edits;
}
