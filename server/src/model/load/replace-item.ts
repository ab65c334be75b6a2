/** Brings a load up to date after an edit of one item, without reading the others again. */
import { NONE } from '../../base/lists';
import { MAX_INHERITANCE_DEPTH } from '../../project/limits';
import { isClass, membersOf, printTags, type Item } from '../../syntax/tree';
import type { Entry } from './entry';
import { linksFor, linksOf, noteIfIrregular, withAncestors } from './links';
import type { Load } from './load';
import { sameBases } from './outline';
import { changesWhetherLinksAreTyped } from './typed-links';

/** A class and all that inherit from it, or that take their keys from it by position. */
function withUsers(load: Load, entry: Entry): Set<Entry> {
  const reached = new Set([entry]);
  for (const { users, name } of reached) {
    for (const user of users ?? NONE) reached.add(user);
    if (!load.dialect.inheritance.keysByPosition) continue;
    for (const namesake of load.named(name ?? '')) reached.add(namesake);
  }
  return reached;
}

/** What is said about a redefinition depends on the classes that inherited from the original. */
function outdateRedefinitions(load: Load, affected: ReadonlySet<Entry>): void {
  if (!load.dialect.inheritance.keysByPosition || !load.hasNamesakes) return;
  for (const { name } of withAncestors([...affected].flatMap(linksOf))) {
    const namesakes = load.named(name ?? '');
    if (namesakes.length > 1) for (const namesake of namesakes) namesake.revision++;
  }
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
  for (const { target } of [...entry.links, ...links]) if (target) target.revision++;
  entry.links = links;
  load.linksRevision++;
  for (const other of load.irregular) other.revision++;
  return true;
}

const LOOKS_LIKE_PATH = /[/\\]|\.[a-z]/i;

/** What the checks of other items against the game can depend on: the helpers, the paths in keys, and the flags' bits. */
function gameFacingTextOf(item: Item): string {
  const helpers = item.text.slice(0, isClass(item) ? (item.node.helpers.at(-1)?.end ?? 0) : 0);
  const paths = membersOf(item).flatMap((member) =>
    [member.default, ...(member.list?.options ?? NONE).map(({ value }) => value)]
      .filter((value) => LOOKS_LIKE_PATH.test(value?.text ?? ''))
      .flatMap((value) => [member.name.text, member.type?.text, value?.text]),
  );
  const bits = membersOf(item).flatMap(({ name, list }) =>
    name.text.toLowerCase() === 'spawnflags'
      ? (list?.options ?? NONE).map(({ value }) => value.text)
      : [],
  );
  return [helpers, ...paths, ...bits].join('\n');
}

function membersTextOf(item: Item): string {
  const members = membersOf(item).map(
    ({ kind, name, tags, type }) => `${kind} ${name.text}${printTags(tags)} ${type?.text ?? ''}`,
  );
  return [item.errors.length > 0, ...members].join();
}

/** The item must have the outline of the one that it replaces. False if the load must be built again. */
export function replaceItem(load: Load, entry: Entry, item: Item): boolean {
  if (load.dialect.linksByType && changesWhetherLinksAreTyped(load, entry, item)) return false;
  const affected = withUsers(load, entry);
  if (!sameBases(entry.item, item) && !relink(load, entry, item, affected)) return false;
  if (gameFacingTextOf(entry.item) !== gameFacingTextOf(item)) load.gameRevision++;
  if (membersTextOf(entry.item) !== membersTextOf(item)) load.membersRevision++;
  entry.item = item;
  noteIfIrregular(load, entry);
  for (const changed of affected) {
    changed.resolved = undefined;
    changed.revision++;
  }
  for (const namesake of load.named(entry.name ?? '')) namesake.revision++;
  outdateRedefinitions(load, affected);
  return true;
}
