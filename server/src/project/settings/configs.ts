/** Finds the settings that apply to each file. */
import type { Files } from '../files';
import { child, folderOf, foldersAbove, isInside, relative } from '../paths';
import { Globs } from './globs';
import { parseSettings, type Override, type ParsedSettings } from './read-settings';
import {
  CONFIG_NAME,
  mergeSettings,
  withExtraFolders,
  type ExtraFolders,
  type Settings,
} from './settings';

export interface Config extends ParsedSettings {
  readonly path: string;
  readonly folder: string;
  readonly text: string;
}

export interface SettingsSources {
  /** The editor's settings for a file, which `fgdconfig.json` wins over. */
  readonly defaults?: (path: string) => Partial<Settings> | undefined;
  /** Command-line flags, which win over `fgdconfig.json`. */
  readonly overrides?: Partial<Settings>;
  /** The user's own folders for a file, which are added to all of these. */
  readonly extra?: (path: string) => ExtraFolders;
  /** The folder that the user has opened or works in, if it holds the path. */
  readonly workspaceFolderOf?: (path: string) => string | undefined;
}

/** What the files of one folder share. */
interface Folder {
  readonly config: Config | undefined;
  /** By the overrides that apply, so that equal settings are one object. */
  readonly byOverrides: Map<string, Settings>;
  readonly byPath: Map<string, Settings>;
}

/** Finds each file's `fgdconfig.json`, and lays it between the other sources of settings. */
export class Configs {
  private readonly configs = new Map<string, Config>();
  private readonly byFolder = new Map<string, Folder>();
  private readonly globs = new Map<string, Globs>();

  constructor(
    private readonly files: Files,
    private readonly sources: SettingsSources,
  ) {}

  forget(): void {
    this.configs.clear();
    this.byFolder.clear();
    this.globs.clear();
  }

  in(folder: string): Config | undefined {
    if (!this.files.disk.list(folder).has(CONFIG_NAME)) return undefined;
    let config = this.configs.get(folder);
    if (!config) {
      const path = child(folder, CONFIG_NAME);
      const text = this.files.savedText(path) ?? '';
      const origins = { folder, workspaceFolder: this.sources.workspaceFolderOf?.(path) ?? folder };
      config = { path, folder, text, ...parseSettings(text, origins, this.files.disk.host) };
      this.configs.set(folder, config);
    }
    return config;
  }

  private lookUp(path: string): Folder {
    const key = folderOf(path) ?? path;
    let found = this.byFolder.get(key);
    if (!found) {
      let config: Config | undefined;
      for (const folder of foldersAbove(path)) if ((config = this.in(folder))) break;
      this.byFolder.set(key, (found = { config, byOverrides: new Map(), byPath: new Map() }));
    }
    return found;
  }

  nearest(path: string): Config | undefined {
    return this.lookUp(path).config;
  }

  private compiled(globs: readonly string[]): Globs {
    const id = globs.join('\n');
    const compiled = this.globs.get(id) ?? new Globs(globs);
    this.globs.set(id, compiled);
    return compiled;
  }

  /** The entries of `overrides` that match a file. A later one wins. */
  overridesFor(path: string): Override[] {
    const { folder = '', overrides = [] } = this.nearest(path) ?? {};
    return overrides.filter(({ globs }) => this.compiled(globs).coverFile(relative(folder, path)));
  }

  private merged(path: string, overrides: readonly Override[]): Settings {
    const { defaults, overrides: flags, extra } = this.sources;
    const settings = mergeSettings(
      defaults?.(path),
      this.nearest(path)?.settings,
      ...overrides.map((override) => override.settings),
      flags,
    );
    return extra ? withExtraFolders(settings, extra(path)) : settings;
  }

  settingsFor(path: string): Settings {
    const { byPath, byOverrides } = this.lookUp(path);
    const known = byPath.get(path);
    if (known) return known;
    const overrides = this.overridesFor(path);
    const id = overrides.map(({ index }) => index).join();
    const settings = byOverrides.get(id) ?? this.merged(path, overrides);
    byOverrides.set(id, settings);
    byPath.set(path, settings);
    return settings;
  }

  /** Where the targets of a file are set, as a phrase. */
  originOfTargets(path: string): string {
    if (this.sources.overrides?.targets) return 'on the command line';
    if (this.overridesFor(path).some(({ settings }) => settings.targets))
      return `under 'overrides' in ${CONFIG_NAME}`;
    return this.nearest(path)?.settings.targets ? `in ${CONFIG_NAME}` : 'in the settings';
  }

  private isExcluded(path: string, covers: 'coverFile' | 'coverFolder'): boolean {
    const { exclude } = this.settingsFor(path);
    if (!exclude || exclude.globs.length === 0 || !isInside(path, exclude.folder)) return false;
    return this.compiled(exclude.globs)[covers](relative(exclude.folder, path));
  }

  excludes(file: string): boolean {
    return this.isExcluded(file, 'coverFile');
  }

  excludesAllUnder(folder: string): boolean {
    return this.isExcluded(folder, 'coverFolder');
  }
}
