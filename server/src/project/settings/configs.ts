/** Finds the settings that apply to each file. */
import { Exclusions } from './exclude';
import type { Files } from '../files';
import { child, folderOf, foldersAbove, isInside, relative } from '../paths';
import {
  CONFIG_NAME,
  mergeSettings,
  parseSettings,
  type ParsedSettings,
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
}

/** Finds each file's `fgdconfig.json`, and lays it between the other sources of settings. */
export class Configs {
  private readonly configs = new Map<string, Config>();
  private readonly byFolder = new Map<string, { config: Config | undefined; settings: Settings }>();
  private readonly exclusions = new Map<string, Exclusions>();

  constructor(
    private readonly files: Files,
    private readonly sources: SettingsSources,
  ) {}

  forget(): void {
    this.configs.clear();
    this.byFolder.clear();
    this.exclusions.clear();
  }

  in(folder: string): Config | undefined {
    if (!this.files.disk.list(folder).has(CONFIG_NAME)) return undefined;
    let config = this.configs.get(folder);
    if (!config) {
      const path = child(folder, CONFIG_NAME);
      const text = this.files.savedText(path) ?? '';
      config = { path, folder, text, ...parseSettings(text, folder, this.files.disk.host) };
      this.configs.set(folder, config);
    }
    return config;
  }

  private lookUp(path: string): { config: Config | undefined; settings: Settings } {
    const key = folderOf(path) ?? path;
    let found = this.byFolder.get(key);
    if (!found) {
      let config: Config | undefined;
      for (const folder of foldersAbove(path)) if ((config = this.in(folder))) break;
      const settings = mergeSettings(
        this.sources.defaults?.(path),
        config?.settings,
        this.sources.overrides,
      );
      this.byFolder.set(key, (found = { config, settings }));
    }
    return found;
  }

  nearest(path: string): Config | undefined {
    return this.lookUp(path).config;
  }

  settingsFor(path: string): Settings {
    return this.lookUp(path).settings;
  }

  /** Where the targets of a file are set, as a phrase. */
  originOfTargets(path: string): string {
    if (this.sources.overrides?.targets) return 'on the command line';
    return this.nearest(path)?.settings.targets ? `in ${CONFIG_NAME}` : 'in the settings';
  }

  private isExcluded(path: string, covers: 'coverFile' | 'coverFolder'): boolean {
    const { exclude } = this.settingsFor(path);
    if (!exclude || exclude.globs.length === 0 || !isInside(path, exclude.folder)) return false;
    const id = exclude.globs.join('\n');
    const exclusions = this.exclusions.get(id) ?? new Exclusions(exclude.globs);
    this.exclusions.set(id, exclusions);
    return exclusions[covers](relative(exclude.folder, path));
  }

  excludes(file: string): boolean {
    return this.isExcluded(file, 'coverFile');
  }

  excludesAllUnder(folder: string): boolean {
    return this.isExcluded(folder, 'coverFolder');
  }
}
