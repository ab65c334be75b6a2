import type { Dialect } from '../dialects/dialect';
import { DATABASE_DIALECT } from '../dialects/index';
import type { Range } from '../syntax/source-file';
import type { Edit, Item, Span } from '../syntax/tree';
import { Configs, type SettingsSources } from './configs';
import { detect, type Detection } from './detection';
import { FileIndex } from './file-index';
import { Files } from './files';
import type { Host } from './host';
import { linksOf } from './links';
import { Load, sameShape, type Source } from './load';
import { isInside } from './paths';
import { planLoad, type Plan } from './plan';
import { Projects } from './projects';
import { findSnippets, snippetReferences } from './snippets';

export interface Targets {
  readonly dialects: readonly Dialect[];
  readonly how: 'set' | 'detected' | 'guessed';
  readonly reason: string;
}

export interface Place {
  readonly path: string;
  readonly range: Range;
}

/** How one file is judged. */
interface Context {
  readonly targets: Targets;
  /** For each target, the loads that might make the file right. The most complete comes first. */
  readonly loads: readonly (readonly Load[])[];
  /** The file lacks something that the unfinished index may supply. */
  readonly provisional: boolean;
}

/** How much of a file a load leaves unexplained. */
function gapsIn(load: Load, path: string): number {
  let gaps = 0;
  for (const entry of load.byPath.get(path) ?? []) {
    if (entry.include?.problem !== undefined) gaps += 2;
    for (const { target } of linksOf(entry)) {
      gaps += !target ? 2 : target.order >= entry.order && !load.dialect.freeOrder ? 1 : 0;
    }
    for (const { category, name } of snippetReferences(entry.item)) {
      if (findSnippets(load, entry, category, name.text).length === 0) gaps += 2;
    }
  }
  return gaps;
}

function detected({ dialect, clear, reason }: Detection): Targets {
  return { dialects: [dialect], how: clear ? 'detected' : 'guessed', reason };
}

/** Every file that the engine knows, and what they mean together. */
export class Workspace {
  readonly files: Files;
  readonly configs: Configs;
  readonly projects: Projects;
  readonly index: FileIndex;
  /** Told of an exception in a rule. If it returns, the other rules go on. */
  onError: (what: string, error: unknown) => void = (what, cause) => {
    throw new Error(what, { cause });
  };

  private readonly plans = new Map<string, Plan>();
  private readonly detections = new Map<Plan, Detection>();
  private readonly loads = new Map<Plan, Load[]>();
  private readonly contexts = new Map<string, Context>();

  constructor(host: Host, sources: SettingsSources = {}) {
    this.files = new Files(host);
    this.configs = new Configs(this.files, sources);
    this.index = new FileIndex(this.files, this.configs);
    this.projects = new Projects(this.files, this.configs, this.index);
  }

  private forgetMeaning(includes = true): void {
    this.plans.clear();
    this.detections.clear();
    this.loads.clear();
    this.contexts.clear();
    if (includes) this.projects.forget();
  }

  open(path: string, text: string): void {
    this.files.open(path, text);
    this.forgetMeaning();
  }

  edit(path: string, edit: Edit): void {
    const splice = this.files.edit(path, edit);
    if (!splice) return;
    const { index, removed, added } = splice;
    if (
      removed.length !== added.length ||
      !removed.every((item, at) => sameShape(item, added[at]))
    ) {
      this.forgetMeaning([...removed, ...added].some(({ node }) => node.kind === 'include'));
      return;
    }
    for (const load of [...this.loads.values()].flat()) {
      added.forEach((item, at) => {
        load.replace(path, index + at, item);
      });
    }
  }

  close(path: string): void {
    this.files.close(path);
    this.changedOnDisk([path]);
  }

  /** For files or folders that were made, changed or deleted. */
  changedOnDisk(paths: readonly string[]): void {
    for (const path of paths) this.files.forget(path);
    this.configs.forget();
    this.forgetMeaning();
    for (const path of paths) this.index.update(path);
  }

  settingsChanged(): void {
    this.configs.forget();
    this.forgetMeaning();
  }

  /** Reads the FGD files under the roots. It yields the count so far, and may be abandoned. */
  *buildIndex(): Generator<number> {
    try {
      yield* this.index.build();
    } finally {
      this.forgetMeaning();
    }
  }

  private planOf(root: string, databaseMember?: string): Plan {
    let plan = this.plans.get(root);
    if (!plan) {
      const members = databaseMember === undefined ? undefined : this.membersOf(root);
      plan = planLoad(this.files, this.configs.settingsFor(databaseMember ?? root), root, members);
      this.plans.set(root, plan);
    }
    return plan;
  }

  private membersOf(database: string): string[] {
    const saved = [...this.index.under(database)].sort();
    return [
      ...new Set([...saved, ...this.files.openPaths().filter((path) => isInside(path, database))]),
    ];
  }

  private loadOf(plan: Plan, dialect: Dialect): Load {
    const loads = this.loads.get(plan) ?? [];
    let load = loads.find((candidate) => candidate.dialect === dialect);
    if (!load) this.loads.set(plan, [...loads, (load = new Load(plan, dialect, this.files))]);
    return load;
  }

  private detectionOf(plan: Plan): Detection {
    let detection = this.detections.get(plan);
    if (!detection) {
      const items = plan.stretches.flatMap(
        ({ path, from, to }): Item[] => this.files.get(path)?.items.slice(from, to) ?? [],
      );
      this.detections.set(plan, (detection = detect(items)));
    }
    return detection;
  }

  private targetsOf(path: string): Targets {
    const { targets } = this.configs.settingsFor(path);
    if (targets.length > 0)
      return {
        dialects: targets,
        how: 'set',
        reason: `it is set ${this.configs.originOfTargets(path)}`,
      };
    const own = this.detectionOf(this.planOf(path));
    if (
      this.projects.databaseByLayout(path) !== undefined &&
      this.projects.includersOf(path).length === 0
    ) {
      return {
        dialects: [DATABASE_DIALECT],
        how: 'detected',
        reason: 'its folder is laid out as a database',
      };
    }
    if (own.clear && own.fits) return detected(own);
    const [first, ...others] = this.projects
      .rootsOf(path)
      .map((root) => this.detectionOf(this.planOf(root)));
    if (!first?.clear || others.some(({ dialect }) => dialect !== first.dialect))
      return detected(own);
    return detected({
      ...first,
      reason: `a file that includes it is written for ${first.dialect.name}`,
    });
  }

  /** The folder whose files a database dialect loads together with this one, if any. */
  private databaseOf(path: string, targets: Targets, lacksSomething: boolean): string | undefined {
    const byLayout = this.projects.databaseByLayout(path);
    if (byLayout !== undefined) return byLayout;
    const folder = this.projects.databaseAround(path);
    const named =
      folder !== undefined && (this.index.roots.includes(folder) || this.configs.in(folder));
    const wanted = lacksSomething || (targets.how === 'set' && named);
    const alone =
      this.projects.includesIn(path).length === 0 && this.projects.includersOf(path).length === 0;
    return wanted && alone ? folder : undefined;
  }

  private buildContext(path: string): Context {
    const targets = this.targetsOf(path);
    let provisional = false;
    const loads = targets.dialects.map((dialect) => {
      const own = this.loadOf(this.planOf(path), dialect);
      const lacksSomething = gapsIn(own, path) > 0;
      const database = dialect.database
        ? this.databaseOf(path, targets, lacksSomething)
        : undefined;
      provisional ||= this.index.isBuilding && (lacksSomething || database !== undefined);
      const plans =
        database === undefined
          ? (lacksSomething ? this.projects.rootsOf(path) : []).map((root) => this.planOf(root))
          : this.index.isBuilding
            ? []
            : [this.planOf(database, path)];
      const others = plans
        .map((plan) => this.loadOf(plan, dialect))
        .filter((load) => load.byPath.has(path));
      return others.length > 0 ? others.sort((a, b) => gapsIn(a, path) - gapsIn(b, path)) : [own];
    });
    return { targets, loads, provisional };
  }

  contextOf(path: string): Context {
    let context = this.contexts.get(path);
    if (!context) this.contexts.set(path, (context = this.buildContext(path)));
    return context;
  }

  /** The load that answers questions about a file. */
  mainLoad(path: string): Load {
    const load = this.contextOf(path).loads[0]?.[0];
    if (!load) throw new Error(`No load holds ${path}.`);
    return load;
  }

  /** Every load that holds a file, for the features that look at all of its users. */
  allLoads(path: string): Load[] {
    const main = this.mainLoad(path);
    if (main.plan.database) return [main];
    const known = new Set([...this.index.paths, ...this.files.openPaths()]);
    const preloaders = [...known].filter(
      (other) => this.configs.settingsFor(other).preload.length > 0,
    );
    const roots = [...this.projects.rootsOf(path), ...preloaders];
    const loads = roots.map((root) => this.loadOf(this.planOf(root), this.mainLoad(root).dialect));
    return [...new Set([main, ...loads.filter((load) => load.byPath.has(path))])];
  }

  /** Where a span of an item stands in its file. */
  placeOf({ path, item }: Source, span: Span): Place {
    const file = this.files.get(path);
    const index = file?.items.indexOf(item) ?? -1;
    if (!file || index < 0) throw new Error(`An item is no longer in ${path}.`);
    return { path, range: file.rangeOf(span, file.startOf(index)) };
  }
}
