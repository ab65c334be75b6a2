/** The FGDs of a workspace. It takes edits and changes on disk, and keeps its parts in step with them. */
import type { FileIndex } from '../project/file-index';
import type { Files } from '../project/files';
import type { Host } from '../project/host';
import type { Includers } from '../project/includes/includers';
import { Project } from '../project/project';
import type { Configs, SettingsSources } from '../project/settings/configs';
import type { Range } from '../syntax/source-file';
import type { Edit, Span } from '../syntax/tree';
import type { ItemInFile } from './item-in-file';
import type { Load } from './load/load';
import { Loads } from './load/loads';
import { sameOutline } from './load/outline';
import { TargetChooser } from './load/targets';

export interface Place {
  readonly path: string;
  readonly range: Range;
}

export class FgdWorkspace {
  readonly files: Files;
  readonly configs: Configs;
  readonly index: FileIndex;
  readonly includers: Includers;
  readonly targets: TargetChooser;
  readonly loads: Loads;
  private readonly project: Project;
  /** Told of an exception in a rule. If it returns, the other rules go on. */
  onError: (what: string, error: unknown) => void = (what, cause) => {
    throw new Error(what, { cause });
  };

  constructor(host: Host, sources: SettingsSources = {}) {
    const project = new Project(host, sources);
    this.project = project;
    this.files = project.files;
    this.configs = project.configs;
    this.index = project.index;
    this.includers = project.includers;
    this.targets = new TargetChooser(project);
    this.loads = new Loads(project);
  }

  private forgetLoads(): void {
    this.project.forgetIncludeOrders();
    this.targets.forget();
    this.loads.forget();
  }

  private forgetLoadsAndIncluders(): void {
    this.forgetLoads();
    this.project.forgetIncluders();
  }

  open(path: string, text: string): void {
    this.files.open(path, text);
    this.forgetLoadsAndIncluders();
  }

  edit(path: string, edit: Edit): void {
    const splice = this.files.edit(path, edit);
    if (!splice) return;
    const { index, removed, added } = splice;
    const keepsOutlines =
      removed.length === added.length && removed.every((item, at) => sameOutline(item, added[at]));
    if (keepsOutlines) {
      added.forEach((item, at) => {
        this.targets.replace(path, removed[at] ?? item, item);
        this.loads.replace(path, index + at, item);
      });
    } else if ([...removed, ...added].some(({ node }) => node.kind === 'include')) {
      this.forgetLoadsAndIncluders();
    } else this.forgetLoads();
  }

  close(path: string): void {
    this.closeAll([path]);
  }

  closeAll(paths: readonly string[]): void {
    for (const path of paths) this.files.close(path);
    this.changedOnDisk(paths);
  }

  /** For files or folders that were made, changed or deleted. */
  changedOnDisk(paths: readonly string[]): void {
    this.files.forget(paths);
    this.settingsChanged();
    this.index.update(paths);
  }

  /** Whether the FGDs may be affected by something that came or went, and that was never read. */
  dependsOn(path: string): boolean {
    return this.project.dependsOn(path);
  }

  settingsChanged(): void {
    this.configs.forget();
    this.forgetLoadsAndIncluders();
  }

  /** Reads the FGD files under the roots. It yields the count so far, and may be abandoned. */
  *buildIndex(): Generator<number> {
    try {
      yield* this.index.build();
    } finally {
      this.forgetLoadsAndIncluders();
    }
  }

  /** Whether the file lacks something that the unfinished index may supply. */
  waitsForIndex(path: string): boolean {
    return this.targets
      .of(path)
      .dialects.some((dialect) => this.loads.of(path, dialect).provisional);
  }

  /** The load that answers questions about a file. */
  mainLoad(path: string): Load {
    const [dialect] = this.targets.of(path).dialects;
    const load = dialect && this.loads.of(path, dialect).loads[0];
    if (!load) throw new Error(`No load holds ${path}.`);
    return load;
  }

  /** Every load that holds a file, for the features that look at all of its users. */
  allLoads(path: string): Load[] {
    const main = this.mainLoad(path);
    if (main.includeOrder.database) return [main];
    const known = new Set([...this.index.paths, ...this.files.openPaths()]);
    const preloaders = [...known].filter(
      (other) => this.project.preloads.of(other).paths.length > 0,
    );
    const roots = [...this.includers.rootsOf(path), ...preloaders];
    const loads = roots.map((root) => this.loads.from(root, this.mainLoad(root).dialect));
    return [...new Set([main, ...loads.filter((load) => load.byPath.has(path))])];
  }

  /** Where a span of an item stands in its file. */
  placeOf({ path, item }: ItemInFile, span: Span): Place {
    const file = this.files.get(path);
    const index = file?.indexOf(item) ?? -1;
    if (!file || index < 0) throw new Error(`An item is no longer in ${path}.`);
    return { path, range: file.rangeOf(span, file.startOf(index)) };
  }
}
