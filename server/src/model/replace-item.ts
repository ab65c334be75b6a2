/** Brings a load up to date after an edit of one item, without reading the others again. */
import { MAX_INHERITANCE_DEPTH } from '../project/limits';
import { NONE, type Item } from '../syntax/tree';
import type { BaseLink, Entry } from './entry';
import { linksFor, linksOf, noteIfIrregular } from './links';
import type { Load } from './load';
import { sameBases } from './outline';

/** A class and all that inherit from it. */
function withUsers(entry: Entry): Set<Entry> {
  const reached = new Set([entry]);
  for (const { users } of reached) for (const user of users ?? NONE) reached.add(user);
  return reached;
}

function withAncestors(links: readonly BaseLink[]): Set<Entry> {
  const reached = new Set(links.flatMap(({ target }) => target ?? []));
  for (const entry of reached) {
    for (const { target } of linksOf(entry)) if (target) reached.add(target);
  }
  return reached;
}

/** Gives a class its new bases. It declines where a cycle or the limit of depth may be involved. */
function relink(load: Load, entry: Entry, item: Item, users: ReadonlySet<Entry>): boolean {
  if (load.hasCutLinks || entry.patches) return false;
  const links = linksFor(load, entry, item);
  const ancestors = withAncestors(links);
  if (ancestors.has(entry) || ancestors.size + users.size > MAX_INHERITANCE_DEPTH) return false;
  for (const { target } of entry.links) {
    if (!target) continue;
    const others = target.users?.filter((user) => user !== entry);
    target.users = others?.length ? others : undefined;
  }
  for (const { target } of links) {
    if (target) target.users = [...(target.users ?? NONE), entry].sort((a, b) => a.order - b.order);
  }
  entry.links = links;
  load.linksRevision++;
  for (const other of load.irregular) other.revision++;
  return true;
}

/** The item must have the outline of the one that it replaces. False if the load must be built again. */
export function replaceItem(load: Load, entry: Entry, item: Item): boolean {
  const affected = withUsers(entry);
  if (!sameBases(entry.item, item) && !relink(load, entry, item, affected)) return false;
  entry.item = item;
  noteIfIrregular(load, entry);
  for (const changed of affected) {
    changed.resolved = undefined;
    changed.revision++;
  }
  for (const namesake of load.named(entry.name ?? '')) namesake.revision++;
  return true;
}
