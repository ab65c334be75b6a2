/** What one editor knows after it has read a file and its includes: every item, in order. */
import { append, NONE } from '../../base/lists';
import type { Dialect } from '../../dialects/dialect';
import { roleOf } from '../../dialects/directives';
import type { Files } from '../../project/files';
import type { IncludeOrder, IncludeOutcome } from '../../project/includes/include-order';
import { snippetCategory } from '../../syntax/keywords';
import type { Item, Token } from '../../syntax/tree';
import type { Entry } from './entry';

/** The token of `@exclude name`. */
export function excludedBy({ node }: Item): Token | undefined {
  return node.kind === 'directive' && node.keyword.text.toLowerCase() === '@exclude'
    ? node.values[0]
    : undefined;
}

export class Load {
  readonly entries: Entry[] = [];
  readonly classNames: string[] = [];
  /** A file's entries, by the index of their items. */
  readonly byPath = new Map<string, Entry[]>();
  /** The order of the first file that could not be read, after which any class may exist. */
  readonly firstGap: number;
  /**
   * The entries that have more to them than bases which were declared once, earlier: includes,
   * classes with a missing or late base or a namesake, and users of snippets. Only their findings
   * can depend on classes that they do not inherit from.
   */
  readonly irregular = new Set<Entry>();
  readonly withMissingBase = new Set<Entry>();
  /** Two classes have what the editor takes to be the same name. */
  readonly hasNamesakes: boolean;
  /** For each file that is read more than once, the orders of the includes that read it again. */
  readonly rereads = new Map<string, number[]>();
  hasCutLinks = false;
  /** Grows whenever an edit changes the bases of a class. */
  linksRevision = 0;
  /** Grows whenever an edit changes the helpers of a class, its bases included, or a path in a key. */
  gameRevision = 0;
  /** Grows whenever an edit changes the names or the types of a class's members, or whether it has errors. */
  membersRevision = 0;
  private readonly classes = new Map<string, Entry[]>();
  private readonly exclusions = new Map<string, Entry[]>();
  private readonly snippets = new Map<string, Entry[]>();

  constructor(
    readonly includeOrder: IncludeOrder,
    readonly dialect: Dialect,
    files: Files,
  ) {
    let firstGap = includeOrder.missingPreload ? -1 : Infinity;
    for (const { path, from, to, include } of includeOrder.runs) {
      const items = files.get(path)?.items.slice(from, to) ?? NONE;
      items.forEach((item, index) => {
        this.add(path, item, index === items.length - 1 ? include : undefined);
      });
      if (include?.problem !== undefined) firstGap = Math.min(firstGap, this.entries.length - 1);
    }
    this.firstGap = firstGap;
    const distinct = dialect.caseSensitive.classes ? new Set(this.classNames) : this.classes;
    this.hasNamesakes = distinct.size < this.classNames.length;
    if (dialect.rereadsIncludes && this.hasNamesakes) this.noteRereads();
  }

  private noteRereads(): void {
    for (const { include, order } of this.entries) {
      if (include?.repeat !== 'again' || include.path === undefined) continue;
      const paths = new Set([include.path]);
      for (const path of paths) {
        append(this.rereads, path, order);
        for (const run of this.includeOrder.runs) {
          if (run.path === path && run.include?.path !== undefined && run.include.repeat !== 'loop')
            paths.add(run.include.path);
        }
      }
    }
  }

  /** The order at which the editor last read an entry, before `time`. */
  lastRead({ path, order }: Entry, time = Infinity): number {
    return this.rereads.get(path)?.findLast((again) => again < time) ?? order;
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
    if (entry.name !== undefined) this.classNames.push(entry.name);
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
}
