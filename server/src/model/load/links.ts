/** Decides which declaration each base name means, and cuts cycles and endless chains. */
import { append, NONE } from '../../base/lists';
import { MAX_INHERITANCE_DEPTH } from '../../project/limits';
import { isClass, type Item } from '../../syntax/tree';
import type { BaseLink, Entry } from './entry';
import type { Load } from './load';
import { snippetReferences } from './snippets';

/** How many namesakes are weighed. Real files have two or three. */
const NAMESAKES = 16;

/** The declarations of a name that stand nearest to an entry, on both sides of it. */
export function namesakesAround(load: Load, name: string, entry: Entry): readonly Entry[] {
  const all = load.named(name);
  if (all.length <= 2 * NAMESAKES) return all;
  let [low, high] = [0, all.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((all[middle]?.order ?? 0) < entry.order) low = middle + 1;
    else high = middle;
  }
  return all.slice(Math.max(0, low - NAMESAKES), low + NAMESAKES);
}

/** The entries in the order that the editor last read them before `time`. */
function asLastRead(load: Load, entries: readonly Entry[], time: number): readonly Entry[] {
  return entries.toSorted((a, b) => load.lastRead(a, time) - load.lastRead(b, time));
}

/** The declaration that has taken the place of a class by `time`, or the class itself. */
export function standingAt(load: Load, entry: Entry, time: number): Entry {
  const all = load.named(entry.name ?? '');
  if (all.length < 2) return entry;
  const read = all.filter(
    ({ name, order, role }) => name === entry.name && order < time && role !== 'patch',
  );
  return asLastRead(load, read.slice(-NAMESAKES), time).at(-1) ?? entry;
}

/** Whether two declarations compete for one name. */
export function collides(load: Load, a: Entry, b: Entry): boolean {
  const { caseSensitive, namesPerKind } = load.dialect;
  if (a.role === 'patch' || b.role === 'patch') return false;
  if (caseSensitive.classes !== false && a.name !== b.name) return false;
  if ((a.role === 'data') !== (b.role === 'data')) return false;
  return !namesPerKind || a.role === b.role || a.role === 'base' || b.role === 'base';
}

/**
 * Of the declarations of one name, those that the editor keeps: the last that it reads. Where it
 * tells the kinds apart, that is the last of each kind, and then the earlier of two that collide.
 */
function keptOf(load: Load, namesakes: readonly Entry[]): Entry[] {
  const { caseSensitive, namesPerKind } = load.dialect;
  const spellingOf = ({ name }: Entry): string | undefined =>
    caseSensitive.classes === false ? '' : name;
  const lastOfKind = new Map<string, Entry>();
  for (const entry of asLastRead(load, namesakes, Infinity)) {
    const kind = namesPerKind ? entry.role : entry.role === 'data';
    if (entry.role !== 'patch') lastOfKind.set(`${kind ?? ''} ${spellingOf(entry) ?? ''}`, entry);
  }
  const kept = new Map<string | undefined, Entry[]>();
  for (const entry of asLastRead(load, [...lastOfKind.values()], Infinity)) {
    const rivals = kept.get(spellingOf(entry)) ?? NONE;
    if (!rivals.some((rival) => collides(load, rival, entry)))
      append(kept, spellingOf(entry), entry);
  }
  return [...kept.values()].flat();
}

function choose(load: Load, name: string, user: Entry, inOrder: boolean): Entry | undefined {
  const all = inOrder ? namesakesAround(load, name, user) : load.named(name).slice(-NAMESAKES);
  // `base(Light) = light` means another class, even where that one is missing.
  if (all.length < 2) return all[0] === user && user.name !== name ? undefined : all[0];
  const others = (load.dialect.namesPerKind ? keptOf(load, all) : all).filter(
    (entry) => entry !== user,
  );
  const exact =
    load.dialect.caseSensitive.classes === false
      ? NONE
      : others.filter((entry) => entry.name === name);
  const candidates = asLastRead(
    load,
    exact.length > 0 ? exact : others,
    inOrder ? user.order : Infinity,
  );
  if (inOrder) {
    return (
      candidates.findLast((entry) => entry.order < user.order) ??
      candidates.find((entry) => entry.role !== 'patch')
    );
  }
  if (!load.dialect.namesPerKind) return candidates.at(-1);
  return (
    candidates.findLast((entry) => entry.role === user.role) ??
    candidates.findLast((entry) => entry.role === 'base') ??
    candidates.at(-1)
  );
}

/** The declaration that a name means at the place of an entry. */
export function classNamed(load: Load, name: string, user: Entry): Entry | undefined {
  return choose(load, name, user, !load.dialect.freeOrder);
}

/** The links to what an entry inherits from, the class that it patches first. */
export function linksOf(entry: Entry): readonly BaseLink[] {
  return entry.patches ? [entry.patches, ...entry.links] : entry.links;
}

/**
 * A depth-first walk with its own stack, since a chain may be thousands long. It starts from the
 * last entry, so a cycle is cut at the link that points forward: the one an author would suspect.
 */
function cutCycles(load: Load): void {
  const OPEN = -1;
  const depths = new Int32Array(load.entries.length);
  for (const start of load.entries.toReversed()) {
    if (depths[start.order] !== 0) continue;
    const stack = [{ entry: start, links: linksOf(start), next: 0, depth: 1 }];
    depths[start.order] = OPEN;
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const link = top.links[top.next];
      if (!link) {
        depths[top.entry.order] = top.depth;
        stack.pop();
        continue;
      }
      const depth = link.target ? (depths[link.target.order] ?? 0) : 1;
      if (link.target && depth === 0) {
        depths[link.target.order] = OPEN;
        stack.push({ entry: link.target, links: linksOf(link.target), next: 0, depth: 1 });
        continue;
      }
      if (depth === OPEN) link.cut = 'cycle';
      else if (depth > MAX_INHERITANCE_DEPTH) link.cut = 'depth';
      else top.depth = Math.max(top.depth, depth + 1);
      if (link.cut) load.hasCutLinks = true;
      top.next++;
    }
  }
}

/** What the bases of an item mean at the place of an entry. */
export function linksFor(load: Load, entry: Entry, item: Item): readonly BaseLink[] {
  if (!isClass(item) || item.node.bases.length === 0) return NONE;
  return item.node.bases.map(({ text }) => ({ target: classNamed(load, text, entry) }));
}

export function noteIfIrregular(load: Load, entry: Entry): void {
  const isIrregular =
    entry.include !== undefined ||
    linksOf(entry).some(({ target }) => !target || target.order >= entry.order) ||
    load.named(entry.name ?? '').length > 1 ||
    snippetReferences(entry.item).length > 0;
  if (isIrregular) load.irregular.add(entry);
  else load.irregular.delete(entry);
  if (entry.links.some(({ target }) => !target)) load.withMissingBase.add(entry);
  else load.withMissingBase.delete(entry);
}

export function linkClasses(load: Load): void {
  for (const entry of load.entries) {
    entry.links = linksFor(load, entry, entry.item);
    if (entry.role === 'patch' && entry.name !== undefined) {
      const target = choose(load, entry.name, entry, true);
      entry.patches = { target: target === entry ? undefined : target };
    }
    for (const { target } of linksOf(entry)) if (target) (target.users ??= []).push(entry);
    noteIfIrregular(load, entry);
  }
  cutCycles(load);
}

/** Of two that collide, the one that the editor keeps. */
export function winnerOf(load: Load, earlier: Entry, later: Entry): Entry {
  if (load.dialect.namesPerKind && earlier.role !== later.role) {
    const kept = keptOf(load, namesakesAround(load, later.name ?? '', later));
    return kept.includes(later) ? later : earlier;
  }
  return load.lastRead(earlier) > load.lastRead(later) ? earlier : later;
}

type Filter = (entry: Entry) => boolean;

/** The last of the `@OverrideClass` and `@ExtendClass` blocks on a class, or the class itself. */
export function lastPatchOf(entry: Entry, counts: Filter = () => true): Entry {
  const patch = entry.users?.findLast(
    (user) => user.patches?.target === entry && !user.patches.cut && counts(user),
  );
  return patch ? lastPatchOf(patch, counts) : entry;
}

/** The classes that the editor ends up with, in load order: each at its last patch. */
export function finalClasses(load: Load, counts: Filter): Entry[] {
  const result: Entry[] = [];
  for (const namesakes of load.allNamed()) {
    const standing = keptOf(load, namesakes.filter(counts));
    const excludedAt = load.exclusionsOf(namesakes[0]?.name ?? '').findLast(counts)?.order ?? -1;
    result.push(...standing.filter((entry) => entry.order > excludedAt));
  }
  return result.sort((a, b) => a.order - b.order).map((entry) => lastPatchOf(entry, counts));
}

/** The classes that these links lead to, directly or not. */
export function withAncestors(links: readonly BaseLink[]): Set<Entry> {
  const reached = new Set(links.flatMap(({ target }) => target ?? []));
  for (const entry of reached) {
    for (const { target } of linksOf(entry)) if (target) reached.add(target);
  }
  return reached;
}

/** A class and all that inherit from it. */
export function withSubclasses(entry: Entry): Set<Entry> {
  const reached = new Set([entry]);
  for (const { users } of reached) for (const user of users ?? NONE) reached.add(user);
  return reached;
}

export const isEntity = ({ role }: Entry): boolean => role === 'point' || role === 'solid';
