/** What one editor knows after reading a plan: every item in order, and each base linked. */
import type { Dialect } from '../dialects/dialect';
import { roleOf, type ClassRole } from '../dialects/directives';
import { snippetCategory } from '../syntax/keywords';
import { NONE, type Item, type Token } from '../syntax/tree';
import { evidenceOf } from './detection';
import type { Files } from './files';
import type { ResolvedClass } from './inheritance';
import { linkClasses } from './links';
import type { IncludeOutcome, Plan } from './plan';
import { snippetReferences } from './snippets';

/** Where some text stands. */
export interface Source {
  readonly path: string;
  readonly item: Item;
}

export interface Link {
  readonly target: Entry | undefined;
  /** Not followed, because it closes a cycle or goes too deep. */
  cut?: 'cycle' | 'depth';
}

/** One item in one load. It outlives edits that keep the item's shape. */
export interface Entry extends Source {
  item: Item;
  readonly order: number;
  /** A class's name and role. */
  readonly name: string | undefined;
  readonly role: ClassRole | undefined;
  readonly include: IncludeOutcome | undefined;
  /** One for each of the class's bases. */
  links: readonly Link[];
  /** The class that an `@OverrideClass` or `@ExtendClass` adds to. */
  patches: Link | undefined;
  /** The classes that inherit from it or patch it. */
  users: Entry[] | undefined;
  resolved: ResolvedClass | undefined;
  /** Grows whenever an edit changes this item or one that its findings depend on. */
  revision: number;
}

/** The token of `@exclude name`. */
export function excludedBy({ node }: Item): Token | undefined {
  return node.kind === 'directive' && node.keyword.text.toLowerCase() === '@exclude'
    ? node.values[0]
    : undefined;
}

/** All of an item that other items, or the choice of editor, can depend on without inheriting. */
function shapeOf(item: Item): string | undefined {
  const { node } = item;
  const { strong, weak, misfit } = evidenceOf(item);
  if (node.kind === 'snippet') return undefined;
  const parts: unknown[] = [node.kind, strong, weak, misfit, excludedBy(item)?.text];
  if (node.kind === 'include') parts.push(node.path?.text);
  if (node.kind === 'class') {
    parts.push(node.keyword.text, node.name?.text, ...node.bases.map((base) => base.text));
  }
  for (const { category, name } of snippetReferences(item)) parts.push(category, name.text);
  return JSON.stringify(parts);
}

export function sameShape(before: Item, after: Item | undefined): boolean {
  const shape = shapeOf(before);
  return after !== undefined && shape !== undefined && shape === shapeOf(after);
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

export class Load {
  readonly entries: Entry[] = [];
  /** A file's entries, by the index of their items. */
  readonly byPath = new Map<string, Entry[]>();
  /** The order of the first file that could not be read, after which any class may exist. */
  readonly firstGap: number;
  private readonly classes = new Map<string, Entry[]>();
  private readonly exclusions = new Map<string, Entry[]>();
  private readonly snippets = new Map<string, Entry[]>();

  constructor(
    readonly plan: Plan,
    readonly dialect: Dialect,
    files: Files,
  ) {
    let firstGap = plan.missingPreload ? -1 : Infinity;
    for (const { path, from, to, include } of plan.stretches) {
      const items = files.get(path)?.items.slice(from, to) ?? NONE;
      items.forEach((item, index) => {
        this.add(path, item, index === items.length - 1 ? include : undefined);
      });
      if (include?.problem !== undefined) firstGap = Math.min(firstGap, this.entries.length - 1);
    }
    this.firstGap = firstGap;
    linkClasses(this);
  }

  private add(path: string, item: Item, include: IncludeOutcome | undefined): void {
    const { node } = item;
    const isClass = node.kind === 'class';
    const entry: Entry = {
      path,
      item,
      order: this.entries.length,
      name: isClass ? node.name?.text : undefined,
      role: isClass ? roleOf(node.keyword.text) : undefined,
      include,
      links: NONE,
      patches: undefined,
      users: undefined,
      resolved: undefined,
      revision: 0,
    };
    this.entries.push(entry);
    append(this.byPath, path, entry);
    const excluded = excludedBy(item);
    if (entry.name !== undefined) append(this.classes, entry.name.toLowerCase(), entry);
    else if (excluded) append(this.exclusions, excluded.text.toLowerCase(), entry);
    else if (node.kind === 'snippet' && node.name) {
      append(
        this.snippets,
        `${snippetCategory(node.category?.text) ?? ''} ${node.name.text.toLowerCase()}`,
        entry,
      );
    }
  }

  /** Every declaration of a name in any letter case, in load order. */
  named(name: string): readonly Entry[] {
    return this.classes.get(name.toLowerCase()) ?? NONE;
  }

  /** The declarations of each name. */
  allNamed(): Iterable<readonly Entry[]> {
    return this.classes.values();
  }

  exclusionsOf(name: string): readonly Entry[] {
    return this.exclusions.get(name.toLowerCase()) ?? NONE;
  }

  snippetsNamed(category: string, name: string): readonly Entry[] {
    return this.snippets.get(`${category} ${name.toLowerCase()}`) ?? NONE;
  }

  allSnippets(): Entry[] {
    return [...this.snippets.values()].flat();
  }

  /** Whether a file that could not be read might hold what this entry lacks. */
  mayBeInGap(entry: Entry): boolean {
    return this.dialect.freeOrder ? this.firstGap < Infinity : this.firstGap < entry.order;
  }

  /** Swaps in an edited item of the same shape, and marks what depends on it. */
  replace(path: string, index: number, item: Item): void {
    const entry = this.byPath.get(path)?.[index];
    if (!entry) return;
    entry.item = item;
    const stale = new Set([entry]);
    for (const changed of stale) {
      changed.resolved = undefined;
      changed.revision++;
      for (const user of changed.users ?? NONE) stale.add(user);
    }
    for (const namesake of this.named(entry.name ?? '')) namesake.revision++;
  }
}
