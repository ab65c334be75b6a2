/** Keeps the loads, and chooses those that a file is checked in. */
import type { Dialect } from '../../dialects/dialect';
import type { IncludeOrder } from '../../project/includes/include-order';
import type { Project } from '../../project/project';
import type { Item } from '../../syntax/tree';
import { linkClasses, linksOf } from './links';
import { Load } from './load';
import { sameBases } from './outline';
import { replaceItem } from './replace-item';
import { findSnippets, snippetReferences } from './snippets';

export interface FileLoads {
  /** The loads that might supply what the file needs. The most complete comes first. */
  readonly loads: readonly Load[];
  /** The file lacks something that the unfinished index may supply. */
  readonly provisional: boolean;
}

/** Something that is missing counts for more than a base that comes late. */
const MISSING = 2;
const LATE = 1;

/** How much of a file a load leaves unexplained. */
function gapsIn(load: Load, path: string): number {
  let gaps = 0;
  for (const entry of load.irregular) {
    if (entry.path !== path) continue;
    if (entry.include?.problem !== undefined) gaps += MISSING;
    for (const { target } of linksOf(entry)) {
      if (!target) gaps += MISSING;
      else if (target.order >= entry.order && !load.dialect.freeOrder) gaps += LATE;
    }
    for (const { category, name } of snippetReferences(entry.item)) {
      if (findSnippets(load, entry, category, name.text).length === 0) gaps += MISSING;
    }
  }
  return gaps;
}

export class Loads {
  private readonly built = new Map<IncludeOrder, Load[]>();
  private readonly chosen = new Map<string, Map<Dialect, FileLoads>>();

  constructor(private readonly project: Project) {}

  forget(): void {
    this.built.clear();
    this.chosen.clear();
  }

  /** For an item that an edit replaced with one of the same outline. */
  replace(path: string, index: number, item: Item): void {
    for (const [order, loads] of this.built) {
      const kept = loads.filter((load) => {
        const entry = load.byPath.get(path)?.[index];
        if (!entry) return true;
        const keepsBases = sameBases(entry.item, item);
        const isUpToDate = replaceItem(load, entry, item);
        if (!keepsBases || !isUpToDate) this.chosen.clear();
        return isUpToDate;
      });
      this.built.set(order, kept);
    }
  }

  private loadOf(order: IncludeOrder, dialect: Dialect): Load {
    const loads = this.built.get(order) ?? [];
    const known = loads.find((load) => load.dialect === dialect);
    if (known) return known;
    const load = new Load(order, dialect, this.project.files);
    linkClasses(load);
    this.built.set(order, [...loads, load]);
    return load;
  }

  /** What an editor knows after it is pointed at this file. */
  from(root: string, dialect: Dialect): Load {
    return this.loadOf(this.project.includeOrderFrom(root), dialect);
  }

  /** A file is checked alone, unless it is part of a database or needs what its includers load. */
  private choose(path: string, dialect: Dialect): FileLoads {
    const { databases, includers, index } = this.project;
    const alone = this.from(path, dialect);
    const isIncomplete = gapsIn(alone, path) > 0;
    const database = dialect.database ? databases.holding(path, isIncomplete) : undefined;
    const provisional = index.isBuilding && (isIncomplete || database !== undefined);

    let wider: Load[] = [];
    if (database === undefined && isIncomplete) {
      wider = includers.rootsOf(path).map((root) => this.from(root, dialect));
    } else if (database !== undefined && !index.isBuilding) {
      wider = [this.loadOf(this.project.includeOrderOfDatabase(database, path), dialect)];
    }
    const holding = wider
      .filter((load) => load.byPath.has(path))
      .sort((a, b) => gapsIn(a, path) - gapsIn(b, path));
    return { loads: holding.length > 0 ? holding : [alone], provisional };
  }

  of(path: string, dialect: Dialect): FileLoads {
    const byDialect = this.chosen.get(path) ?? new Map<Dialect, FileLoads>();
    const loads = byDialect.get(dialect) ?? this.choose(path, dialect);
    this.chosen.set(path, byDialect.set(dialect, loads));
    return loads;
  }
}
