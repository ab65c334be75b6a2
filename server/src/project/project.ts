/** The files that the engine knows, their settings, and which of them belong together. */
import { Configs, type SettingsSources } from './settings/configs';
import { Databases, isPartOfLayout } from './includes/databases';
import { FileIndex, isConfigPath } from './file-index';
import { Files } from './files';
import type { Host } from './host';
import { includeOrderOf, type IncludeOrder } from './includes/include-order';
import { Includers } from './includes/includers';
import { Preloads } from './includes/preloads';

export class Project {
  readonly files: Files;
  readonly configs: Configs;
  readonly index: FileIndex;
  readonly preloads: Preloads;
  readonly includers: Includers;
  readonly databases: Databases;
  private readonly includeOrders = new Map<string, IncludeOrder>();

  constructor(host: Host, sources: SettingsSources) {
    this.files = new Files(host, (path) =>
      isConfigPath(path) ? undefined : this.configs.settingsFor(path).codePage,
    );
    this.configs = new Configs(this.files, sources);
    this.index = new FileIndex(this.files, this.configs);
    this.preloads = new Preloads(this.files, this.configs);
    this.includers = new Includers(this.files, this.configs, this.index, this.preloads);
    this.databases = new Databases(this.files, this.configs, this.index, this.includers);
  }

  /** For after an edit that added or removed items. */
  forgetIncludeOrders(): void {
    this.includeOrders.clear();
  }

  /** For after a change of includes, of settings or of the disk. */
  forgetIncluders(): void {
    this.preloads.forget();
    this.includers.forget();
    this.databases.forget();
  }

  /**
   * For something that came or went, and was never read. An include may have any ending, and a new
   * folder may hold FGDs. But the folders above a project are busy with other things.
   */
  dependsOn(path: string): boolean {
    const { disk } = this.files;
    if (disk.wasSought(path) || isPartOfLayout(path)) return true;
    return this.index.covers(path) && disk.host.kindOf(path) === 'folder';
  }

  private remembered(root: string, make: () => IncludeOrder): IncludeOrder {
    const order = this.includeOrders.get(root) ?? make();
    this.includeOrders.set(root, order);
    return order;
  }

  /** What an editor reads when it is pointed at this file. */
  includeOrderFrom(root: string): IncludeOrder {
    return this.remembered(root, () =>
      includeOrderOf(this.files, this.configs.settingsFor(root), this.preloads.of(root), root),
    );
  }

  /** The settings are those of `member`, one of the database's files. */
  includeOrderOfDatabase(folder: string, member: string): IncludeOrder {
    return this.remembered(folder, () =>
      includeOrderOf(
        this.files,
        this.configs.settingsFor(member),
        this.preloads.of(folder, member),
        folder,
        this.databases.filesOf(folder),
      ),
    );
  }
}
