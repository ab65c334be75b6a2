/** Every place that means the same class, member or snippet, in every load that can see it. */
import { append } from '../../base/lists';
import type { Workspace } from '../../game/workspace';
import { resolveClass } from '../../model/classes/inheritance';
import { memberMentions } from '../../model/classes/key-uses';
import { nameId } from '../../model/classes/members';
import type { ItemInFile } from '../../model/item-in-file';
import type { Entry } from '../../model/load/entry';
import { classNamed, collides, linksOf } from '../../model/load/links';
import type { Load } from '../../model/load/load';
import { findSnippets, snippetReferences } from '../../model/load/snippets';
import { snippetCategory, type SnippetCategory } from '../../syntax/keywords';
import { innerSpan, isClass, type Item, type Member, type Span } from '../../syntax/tree';
import type { Cursor } from '../cursor';
import { classMentions, snippetsMeant, type Subject } from '../subject';

export interface Occurrence extends Span, ItemInFile {
  readonly declares: boolean;
}

/** Grows a set of items until no load that holds one of them has more to add. */
export class Search {
  /** The classes or snippets that the thing belongs to, in each load that was looked at. */
  readonly holders = new Map<Load, Entry[]>();
  private readonly items = new Set<Item>();
  private readonly paths = new Set<string>();
  private readonly found = new Map<Item, Map<number, Occurrence>>();

  get occurrences(): Occurrence[] {
    return [...this.found.values()]
      .flatMap((spans) => [...spans.values()])
      .sort((a, b) => a.path.localeCompare(b.path));
  }

  has({ item }: ItemInFile): boolean {
    return this.items.has(item);
  }

  join({ path, item }: ItemInFile): void {
    this.items.add(item);
    this.paths.add(path);
  }

  note({ path, item }: ItemInFile, { start, end }: Span, declares = false): void {
    const spans = this.found.get(item) ?? new Map<number, Occurrence>();
    this.found.set(item, spans.set(start, { path, item, start, end, declares }));
  }

  run(first: Load, workspace: Workspace | undefined, visit: (load: Load) => Entry[]): this {
    const loads = new Set([first]);
    const expanded = new Set<string>();
    for (let size = -1; size !== this.items.size;) {
      size = this.items.size;
      for (const load of loads) {
        this.holders.set(load, visit(load));
        for (const path of workspace && !load.includeOrder.database ? this.paths : []) {
          if (!expanded.has(path))
            for (const other of workspace?.allLoads(path) ?? []) loads.add(other);
          expanded.add(path);
        }
      }
    }
    return this;
  }
}

/** A redeclaration and a patch mean the same class, so they are found with it. */
function visitClass(search: Search, load: Load, name: string): Entry[] {
  const namesakes = load.named(name);
  const known = namesakes.filter((entry) => search.has(entry));
  const same = (a: Entry, b: Entry): boolean =>
    a === b || collides(load, a, b) || a.patches?.target === b || b.patches?.target === a;
  const holders = namesakes.filter((entry) => known.some((other) => same(entry, other)));
  for (const entry of holders) {
    search.join(entry);
    if (isClass(entry.item) && entry.item.node.name)
      search.note(entry, innerSpan(entry.item.node.name), entry.role !== 'patch');
    for (const user of entry.users ?? []) {
      const bases = isClass(user.item) ? user.item.node.bases : [];
      for (const [index, base] of bases.entries())
        if (user.links[index]?.target === entry) search.note(user, innerSpan(base));
    }
  }
  const lower = name.toLowerCase();
  for (const entry of load.entries) {
    for (const word of classMentions(entry.item)) {
      const target =
        word.text.toLowerCase() === lower ? classNamed(load, word.text, entry) : undefined;
      if (target && search.has(target)) search.note(entry, word);
    }
  }
  return holders;
}

/** A member is one with all that it overrides, is overridden by, or is merged with in some class. */
function visitMember(search: Search, load: Load, kind: Member['kind'], name: string): Entry[] {
  const id = nameId(kind, name, load.dialect);
  const places = new Map<Entry, Occurrence[]>();
  const sharers = new Map<Item, Entry[]>();
  for (const entry of load.entries) {
    for (const { node, origin } of resolveClass(load, entry)?.written ?? []) {
      if (nameId(node.kind, node.name.text, load.dialect) !== id) continue;
      append(places, entry, { ...origin, ...innerSpan(node.name), declares: true });
      append(sharers, origin.item, entry);
    }
    for (const word of memberMentions(entry.item)) {
      if (nameId(word.kind, word.text, load.dialect) === id)
        append(places, entry, { ...word, path: entry.path, item: entry.item, declares: false });
    }
  }
  const having = new Set(places.keys());
  for (const entry of having) for (const user of entry.users ?? []) having.add(user);
  // An override is a use of the member that it overrides.
  const overrides = (entry: Entry): boolean =>
    resolveClass(load, entry)?.inherited(id) !== undefined;
  const holders = new Set(
    [...having].filter(
      (entry) => search.has(entry) || places.get(entry)?.some((place) => search.has(place)),
    ),
  );
  for (const entry of holders) {
    search.join(entry);
    for (const place of places.get(entry) ?? []) {
      search.note(place, place, place.declares && !overrides(entry));
      for (const sharer of sharers.get(place.item) ?? []) holders.add(sharer);
    }
    for (const next of [...(entry.users ?? []), ...linksOf(entry).map(({ target }) => target)]) {
      if (next && having.has(next)) holders.add(next);
    }
  }
  return [...holders];
}

function visitSnippet(
  search: Search,
  load: Load,
  category: SnippetCategory | undefined,
  name: string,
): Entry[] {
  const lower = name.toLowerCase();
  for (const entry of load.entries) {
    const { node } = entry.item;
    const own =
      node.kind === 'snippet' && node.name
        ? [{ category: snippetCategory(node.category?.text), name: node.name }]
        : [];
    for (const mention of [...own, ...snippetReferences(entry.item)]) {
      if (mention.category !== category || mention.name.text.toLowerCase() !== lower) continue;
      const declares = mention === own[0];
      const meant = [...findSnippets(load, entry, category, name), ...(declares ? [entry] : [])];
      if (!meant.some((snippet) => search.has(snippet))) continue;
      for (const snippet of meant) search.join(snippet);
      search.note(entry, innerSpan(mention.name), declares);
    }
  }
  return load.snippetsNamed(category ?? '', name).filter((snippet) => search.has(snippet));
}

/** With `everywhere` off, only the cursor's own load is searched. */
export function findOccurrences(
  cursor: Cursor,
  subject: Subject,
  everywhere: boolean,
): Search | undefined {
  const { load, entry } = cursor;
  const workspace = everywhere ? cursor.workspace : undefined;
  const search = new Search();
  const start = (seeds: readonly Entry[], visit: (load: Load) => Entry[]): Search | undefined => {
    if (seeds.length === 0) return undefined;
    for (const seed of seeds) search.join(seed);
    return search.run(load, workspace, visit);
  };
  const { text } = subject;
  switch (subject.kind) {
    case 'class':
      return start(subject.entry ? [subject.entry] : [], (other) =>
        visitClass(search, other, text),
      );
    case 'member':
      search.note(entry, subject, subject.node !== undefined);
      return start([entry], (other) => visitMember(search, other, subject.of, text));
    case 'snippet': {
      const seeds = snippetsMeant(cursor, subject);
      return start(seeds, (other) => visitSnippet(search, other, subject.category, text));
    }
    default:
      return undefined;
  }
}
