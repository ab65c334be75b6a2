/** Resolves a class against its bases, and reuses the result while nothing that it depends on changes. */
import { NONE } from '../../base/lists';
import type { Dialect } from '../../dialects/dialect';
import { isClass, type ClassItem, type Item } from '../../syntax/tree';
import type { Entry } from '../load/entry';
import { Expander } from './expand-snippets';
import { classAt } from './key-positions';
import { linksOf } from '../load/links';
import type { Load } from '../load/load';
import { helpersNamed, ResolvedClass } from './resolved-class';
import { findSnippets, snippetReferences } from '../load/snippets';

/** Earlier results for an item: it may stand in several loads, and a load may be built anew. */
const memo = new WeakMap<Item, { resolved: ResolvedClass; snippets: readonly Item[] }[]>();
const MEMO_SIZE = 3;

function same<Value>(a: readonly Value[], b: readonly Value[]): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

function snippetsUsedBy(load: Load, entry: Entry): readonly Item[] {
  if (snippetReferences(entry.item).length === 0) return NONE;
  const used = new Set([entry]);
  for (const user of used) {
    for (const { category, name } of snippetReferences(user.item)) {
      for (const snippet of findSnippets(load, user, category, name.text)) used.add(snippet);
    }
  }
  return [...used].map(({ item }) => item);
}

/** How many of a class's bases the editor ignores, because a later `base()` replaces them. */
function replacedBases(item: ClassItem, dialect: Dialect): number {
  if (!dialect.inheritance.singleBaseHelper) return 0;
  return helpersNamed(item, 'base')
    .slice(0, -1)
    .reduce((count, helper) => count + helper.arguments.length, 0);
}

/** Whether the editor passes over a base that is named in another letter case than its declaration. */
export function isMiscasedBase(load: Load, { item, links }: Entry, index: number): boolean {
  if (!load.dialect.inheritance.skipsMiscasedBase || !isClass(item)) return false;
  const target = links[index]?.target;
  return target !== undefined && target.name !== item.node.bases[index]?.text;
}

export function resolveClass(load: Load, entry: Entry): ResolvedClass | undefined {
  const { item } = entry;
  if (entry.resolved || !isClass(item)) return entry.resolved;
  const { dialect } = load;
  const links = linksOf(entry).toSpliced(entry.patches ? 1 : 0, replacedBases(item, dialect));
  const bases: ResolvedClass[] = [];
  const skipped = new Set(entry.links.filter((_, index) => isMiscasedBase(load, entry, index)));
  for (const link of links) {
    const { target, cut } = link;
    const base =
      target && !cut && !skipped.has(link)
        ? classAt(load, target, entry.order, resolveClass)
        : undefined;
    if (base) bases.push(base);
  }
  const linked = bases.length === links.length;
  const patched = entry.patches?.target && !entry.patches.cut ? bases[0] : undefined;
  const snippets = snippetsUsedBy(load, entry);
  const earlier = memo.get(item) ?? NONE;
  entry.resolved = earlier.find(
    (known) =>
      known.resolved.dialect === dialect &&
      known.resolved.linked === linked &&
      known.resolved.patched === patched &&
      same(known.resolved.bases, bases) &&
      same(known.snippets, snippets),
  )?.resolved;
  if (!entry.resolved) {
    const expander = new Expander(load);
    const description = expander.text(entry, item.node.description);
    const written = expander.members(entry, entry.name ?? '');
    const declaration = { path: entry.path, item, description, written };
    entry.resolved = new ResolvedClass(declaration, dialect, bases, patched, linked);
    memo.set(item, [{ resolved: entry.resolved, snippets }, ...earlier].slice(0, MEMO_SIZE));
  }
  return entry.resolved;
}

/** A class as the mapper gets it, after any later redefinition of its bases. */
export function finalClass(load: Load, entry: Entry): ResolvedClass | undefined {
  return classAt(load, entry, Infinity, resolveClass);
}
