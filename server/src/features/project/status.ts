/** What the client shows of a file's settings, and needs to know to change them. */
import { NONE } from '../../base/lists';
import { DIALECTS } from '../../dialects/index';
import type { Workspace } from '../../game/workspace';
import type { Disk } from '../../project/disk';
import { misreadingOf } from '../../project/encodings/misread';
import { child, folderOf, isInside, nameOf, relative } from '../../project/paths';
import type { Override } from '../../project/settings/read-settings';
import type { Settings } from '../../project/settings/settings';
import { type GameFolder, GAME_PARTS } from '../../protocol/game';
import type { OverrideIndices, Status } from '../../protocol/requests';

const MAX_SEARCHED_FOLDERS = 1000;

/** A short name for a folder: from the workspace, the FGD's own folder or the user's home. */
export function labelOf({ index, files }: Workspace, fgd: string, folder: string): string {
  const base = [...index.roots.filter((root) => isInside(fgd, root)), folderOf(fgd) ?? fgd].find(
    (one) => isInside(folder, one),
  );
  if (base !== undefined) return relative(base, folder) || `${nameOf(folder)} (the whole folder)`;
  const { homeFolder } = files.disk.host;
  return isInside(folder, homeFolder) ? child('~', relative(homeFolder, folder)) : folder;
}

/** The last override that gives a file this setting. */
function overrideWith(
  { configs }: Workspace,
  path: string,
  name: keyof Settings,
): Override | undefined {
  return configs.overridesFor(path).findLast(({ settings }) => settings[name] !== undefined);
}

export function linkedFolders(
  workspace: Workspace,
  path: string,
  uriOf: (path: string) => string,
): GameFolder[] {
  const { configs, files } = workspace;
  const config = configs.nearest(path);
  return GAME_PARTS.flatMap((part) => {
    const inProject = (overrideWith(workspace, path, part) ?? config)?.settings[part] ?? NONE;
    return configs.settingsFor(path)[part].map((folder): GameFolder => ({
      part,
      uri: uriOf(folder),
      label: labelOf(workspace, path, folder),
      exists: files.disk.find(folder) !== undefined,
      ...(inProject.some((listed) => listed === folder)
        ? { listedIn: 'project', written: config?.spellings.get(folder) }
        : { listedIn: 'editor' }),
    }));
  });
}

/** Whether other FGDs lie in or under the folder of the project file. For a very large folder it assumes so. */
export function hasNeighbours({ configs }: Workspace, disk: Disk, path: string): boolean {
  const folder = configs.nearest(path)?.folder ?? folderOf(path);
  let searched = 0;
  for (const files of folder === undefined ? [] : disk.walk(folder))
    if (files.some((file) => file !== path) || ++searched > MAX_SEARCHED_FOLDERS) return true;
  return false;
}

export function statusOf(
  workspace: Workspace,
  path: string,
  uriOf: (path: string) => string,
): Status {
  const { dialects, how, reason } = workspace.targets.of(path);
  const config = workspace.configs.nearest(path);
  const overridden = (['targets', 'ignore', ...GAME_PARTS] as const).map((name) => [
    name,
    overrideWith(workspace, path, name)?.index,
  ]);
  return {
    targets: dialects.map(({ id }) => id),
    how,
    reason: reason(),
    hasTags: dialects.some(({ constructs }) => !constructs.tags),
    config: config && {
      uri: uriOf(config.path),
      overrides: Object.fromEntries(overridden) as OverrideIndices,
      namesGame: GAME_PARTS.some(
        (part) => (overrideWith(workspace, path, part) ?? config).settings[part] !== undefined,
      ),
    },
    game: workspace.games.statusOf(path),
    rightEncoding: misreadingOf(workspace.files, path)?.encoding,
    available: DIALECTS.map(({ id, name }) => ({ id, name })),
  };
}
