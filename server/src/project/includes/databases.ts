/** Finds the folders whose files load together with no includes, as HammerAddons' sources do. */
import type { Configs } from '../settings/configs';
import type { FileIndex } from '../file-index';
import type { Files } from '../files';
import type { Includers } from './includers';
import { child, folderOf, foldersAbove, isInside, nameOf } from '../paths';

const BASE_FOLDERS = ['bases', 'snippets'];
const ENTITY_FOLDERS = ['point', 'brush'];

export const isPartOfLayout = (path: string): boolean =>
  [...BASE_FOLDERS, ...ENTITY_FOLDERS].includes(nameOf(path));

export class Databases {
  private readonly layouts = new Map<string, boolean>();

  constructor(
    private readonly files: Files,
    private readonly configs: Configs,
    private readonly index: FileIndex,
    private readonly includers: Includers,
  ) {}

  forget(): void {
    this.layouts.clear();
  }

  private hasLayout(folder: string): boolean {
    const { disk } = this.files;
    const has = (name: string): boolean => disk.list(folder).get(name) === 'folder';
    const holdsFiles = (name: string): boolean =>
      has(name) && disk.fgdFilesIn(child(folder, name)).length > 0;
    return (
      BASE_FOLDERS.some(holdsFiles) &&
      ENTITY_FOLDERS.some(has) &&
      disk.fgdFilesIn(folder).every((path) => this.includers.includesIn(path).length === 0)
    );
  }

  /** The nearest folder above a file that is laid out as HammerAddons lays out its sources. */
  byLayout(path: string): string | undefined {
    return foldersAbove(path).find((folder) => {
      const isDatabase = this.layouts.get(folder) ?? this.hasLayout(folder);
      this.layouts.set(folder, isDatabase);
      return isDatabase;
    });
  }

  /** For a database with another layout: the project's folder, else the workspace's, else its own. */
  private around(path: string): string | undefined {
    return (
      this.configs.nearest(path)?.folder ??
      this.index.roots.find((root) => isInside(path, root)) ??
      folderOf(path)
    );
  }

  /** The database of a file that is checked for a database tool, if it has one. */
  holding(path: string, isIncomplete: boolean): string | undefined {
    const byLayout = this.byLayout(path);
    if (byLayout !== undefined) return byLayout;
    const folder = this.around(path);
    if (folder === undefined) return undefined;
    const isSetUp =
      this.configs.settingsFor(path).targets.length > 0 &&
      (this.index.roots.includes(folder) || this.configs.in(folder) !== undefined);
    const standsAlone =
      this.includers.includesIn(path).length === 0 && this.includers.of(path).length === 0;
    return (isIncomplete || isSetUp) && standsAlone ? folder : undefined;
  }

  /** Saved files in the order of their paths, then the unsaved ones. */
  filesOf(database: string): string[] {
    const saved = [...this.index.under(database)].sort();
    const open = this.files.openPaths().filter((path) => isInside(path, database));
    return [...new Set([...saved, ...open])];
  }
}
