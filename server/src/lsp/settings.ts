/** Fetches and keeps the client's `fgd` settings. */
import { setTimeout as delay } from 'node:timers/promises';
import type { Connection } from 'vscode-languageserver/node';
import type { Host } from '../project/host';
import { isInside } from '../project/paths';
import { parseSettings, SETTING_NAMES, type Settings } from '../project/settings/settings';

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

  private parse(section: Section, folder: string): ReturnType<typeof parseSettings> {
    return parseSettings(
      JSON.stringify(
        Object.fromEntries(SETTING_NAMES.map((name) => [name, section[name] ?? undefined])),
      ),
      folder,
      this.host,
    );
  }

  /** Paths count from the workspace folder, or for a file outside any from its own. */
  for(path: string, ownFolder: string | undefined): Partial<Settings> {
    const { folder = ownFolder ?? '/', section = this.general } =
      this.byFolder.find((root) => isInside(path, root.folder)) ?? {};
    return this.parse(section, folder).settings;
  }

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
      const errors = this.sections().flatMap((section) => this.parse(section, '/').errors);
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
