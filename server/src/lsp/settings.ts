/** Fetches and keeps the client's `fgd` settings. */
import { setTimeout as delay } from 'node:timers/promises';
import type { Connection } from 'vscode-languageserver/node';
import type { Host } from '../project/host';
import { child, folderOf, foldersAbove, isInside, resolve } from '../project/paths';
import type { SettingsSources } from '../project/settings/configs';
import { parseSettings, type ParsedSettings } from '../project/settings/read-settings';
import {
  CONFIG_NAME,
  mergeSettings,
  SETTING_NAMES,
  withExtraFolders,
  type ExtraFolders,
} from '../project/settings/settings';
import { UNSAVED_TARGETS } from '../protocol/requests';

/** How long checks wait for the settings. An answer that comes later is still applied. */
const PATIENCE_MILLISECONDS = 2000;

type Section = Readonly<Record<string, unknown>>;

const sectionOf = (value: unknown): Section =>
  typeof value === 'object' && value !== null ? (value as Section) : {};

/** The client's `fgd.` settings: the general ones, and those of each workspace folder. */
export class ClientSettings {
  /** Settles once the latest settings have arrived, or are overdue. */
  ready: Promise<void> = Promise.resolve();
  private questions = 0;
  private general: Section = {};
  private byFolder: { folder: string; section: Section }[] = [];

  constructor(
    private readonly connection: Connection,
    private readonly host: Host,
    private readonly canAsk: boolean,
  ) {}

  get inlayHints(): boolean {
    return this.general.inlayHints !== false;
  }

  get codeLens(): boolean {
    return this.general.codeLens !== false;
  }

  private parse(section: Section, folder: string): ParsedSettings {
    const shared = SETTING_NAMES.map((name) => [name, section[name] ?? undefined]);
    const origins = { folder, workspaceFolder: folder };
    return parseSettings(JSON.stringify(Object.fromEntries(shared)), origins, this.host);
  }

  /** The user's own folders: those for all projects, and then those of each project that `applies`. */
  private parseExtra(
    section: Section,
    folder: string,
    applies: (project: string) => boolean,
  ): ParsedSettings[] {
    const parseLists = ({ includePaths, ...game }: Section, base: string): ParsedSettings =>
      this.parse({ includePaths, game }, base);
    const { projects, ...everywhere } = sectionOf(section.extra);
    const byProject = Object.entries(sectionOf(projects)).flatMap(([written, lists]) => {
      const project = resolve(
        folder,
        written.replace(/^~(?=[/\\]|$)/, () => this.host.homeFolder),
      );
      return applies(project) ? parseLists(sectionOf(lists), project) : [];
    });
    return [parseLists(everywhere, folder), ...byProject];
  }

  /** A project's folders reach as far as its project file would: down to the next one. */
  private extraFor(path: string): ExtraFolders {
    const above = foldersAbove(path);
    const holdsFile = (project: string): boolean => {
      // On Windows and macOS, the setting may spell the folder in another letter case.
      const depth = above.findIndex((folder) => folder.toLowerCase() === project.toLowerCase());
      const hasConfig = (folder: string): boolean =>
        this.host.kindOf(child(folder, CONFIG_NAME)) === 'file';
      return depth >= 0 && !above.slice(0, depth).some(hasConfig);
    };
    return this.parseExtra(...this.scopeOf(path), holdsFile).reduce(
      (all, { settings }) => withExtraFolders(all, settings),
      mergeSettings(),
    );
  }

  /** Paths count from the workspace folder, or for a file outside any from its own. */
  private scopeOf(path: string): [Section, folder: string] {
    const root = this.byFolder.find(({ folder }) => isInside(path, folder));
    const targets = sectionOf(this.general[UNSAVED_TARGETS])[path];
    const section = root?.section ?? this.general;
    return [targets ? { ...section, targets } : section, root?.folder ?? folderOf(path) ?? '/'];
  }

  /** These settings, as a workspace takes them. */
  readonly sources: Required<Omit<SettingsSources, 'overrides'>> = {
    defaults: (path) => this.parse(...this.scopeOf(path)).settings,
    extra: (path) => this.extraFor(path),
    workspaceFolderOf: (path) => this.byFolder.find(({ folder }) => isInside(path, folder))?.folder,
  };

  private async ask(roots: ReadonlyMap<string, string>): Promise<unknown[]> {
    const items = [
      { section: 'fgd' },
      ...[...roots.values()].map((scopeUri) => ({ section: 'fgd', scopeUri })),
    ];
    const answer: unknown = await this.connection.workspace.getConfiguration(items).catch(() => []);
    return Array.isArray(answer) ? (answer as unknown[]) : [];
  }

  private sections(): Section[] {
    return [this.general, ...this.byFolder.map(({ section }) => section)];
  }

  private exclusions(): string {
    return JSON.stringify(this.sections().flatMap(({ exclude }) => exclude ?? []));
  }

  /** `roots` gives each folder's URI by its path. `pushed` is what the client sent unasked. */
  update(
    roots: ReadonlyMap<string, string>,
    pushed: unknown,
    then: (excludeChanged: boolean) => void,
  ): void {
    const question = ++this.questions;
    const apply = ([general, ...scoped]: readonly unknown[]): void => {
      if (question !== this.questions) return;
      const before = this.exclusions();
      this.general = sectionOf(general ?? sectionOf(pushed).fgd ?? this.general);
      this.byFolder = [...roots.keys()]
        .map((folder, index) => ({ folder, section: sectionOf(scoped[index] ?? this.general) }))
        .sort((a, b) => b.folder.length - a.folder.length);
      const errors = this.sections().flatMap((section) => [
        ...this.parse(section, '/').errors,
        ...this.parseExtra(section, '/', () => true).flatMap((parsed) => parsed.errors),
      ]);
      for (const message of new Set(errors.map((error) => error.message)))
        this.connection.console.warn(`In the settings: ${message}`);
      then(before !== this.exclusions());
    };
    if (!this.canAsk) {
      apply([]);
      return;
    }
    const overdue = delay(PATIENCE_MILLISECONDS, undefined, { ref: false });
    this.ready = Promise.race([this.ask(roots).then(apply), overdue]);
  }
}
