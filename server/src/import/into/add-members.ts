/** Plans the members and flags that a class of the FGD lacks, and inserts them. */
import { isWorthListing } from '../../game/classes/lacks';
import { finalClass, resolveClass } from '../../model/classes/inheritance';
import { typeOf } from '../../model/classes/merge';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import type { Entry } from '../../model/load/entry';
import { isEntity, lastPatchOf, withSubclasses } from '../../model/load/links';
import { isClass, type Edit } from '../../syntax/tree';
import { sorted, type Declaration, type Order } from './declare';
import type { Destination } from './destination';
import {
  hasPart,
  isFlag,
  isFlagList,
  partsOf,
  slotOf,
  slotsOf,
  withinKeyLimit,
  type Part,
} from './parts';

export interface MembersPlan extends Order {
  readonly entry: Entry;
}

/** The editor would hide or drop a declaration that is there, or could not take the new one. */
function wouldDisturb(resolved: ResolvedClass): (part: Part) => boolean {
  const flagList = resolved.key('spawnflags');
  const takesFlags = !flagList || (typeOf(flagList) === 'flags' && !flagList.node.tags);
  const names = [...resolved.members.values()].map(({ node }) => node.name.text);
  const { sharedNamespace = false } = resolved.dialect.inheritance;
  const slots = slotsOf(resolved);
  return (part) =>
    isFlag(part)
      ? !takesFlags
      : slots.has(slotOf(part)) || (sharedNamespace && names.includes(part.name));
}

/** Its subclasses, also those in the files that include its own. */
function subclassesOf({ name = '', item }: Entry, { allLoads }: Destination): ResolvedClass[] {
  return allLoads.flatMap((load) =>
    load
      .named(name)
      .filter((entry) => entry.item === item)
      .flatMap((entry) => [...withSubclasses(entry)].slice(1))
      .flatMap((subclass) => resolveClass(load, subclass) ?? []),
  );
}

/** A parent's new part may push out what a subclass has. */
function wouldDisturbSubclasses(subclasses: readonly ResolvedClass[]): (part: Part) => boolean {
  const slots = new Set(subclasses.flatMap((resolved) => [...slotsOf(resolved)]));
  // Hammer 4 takes the flags of only one of two bases.
  const mayLoseFlags = subclasses.some(
    ({ dialect, bases }) => dialect.inheritance.flags === 'until-overlap' && bases.length > 1,
  );
  return (part) => slots.has(slotOf(part)) || (mayLoseFlags && isFlag(part));
}

/** The parts of a general owner are left out: they belong in a base class. */
export function planMembers(entry: Entry, to: Destination): MembersPlan | undefined {
  const resolved = isEntity(entry) ? finalClass(to.load, lastPatchOf(entry)) : undefined;
  const described = resolved?.complete ? to.source.describe(resolved.name) : undefined;
  if (!resolved || !described) return undefined;
  const obstacles = [
    hasPart(resolved),
    wouldDisturb(resolved),
    wouldDisturbSubclasses(subclassesOf(entry, to)),
    (part: Part): boolean => to.ignored.hasPart(resolved.name, part),
  ];
  const lacked = partsOf(described)
    .filter((part) => isWorthListing(part) && !part.found?.isGeneral)
    .filter((part) => !obstacles.some((stops) => stops(part)));
  const parts = withinKeyLimit(lacked, resolved);
  if (parts.length === 0) return undefined;
  return { entry, described, parts, nearest: to.examples.nearestTo(described) };
}

/** Insertions only, in the order of the file. */
export function insertionsOf(
  { item }: Entry,
  declarations: readonly Declaration[],
  { file, layout }: Destination,
): Edit[] {
  if (!isClass(item) || !item.node.body) return [];
  const { keyword, body } = item.node;
  const { members, flags } = sorted(declarations);
  const key = body.members.findLast(isFlagList);
  const edits: Edit[] = [];
  if (flags.length > 0 && key?.list) {
    const list = { owner: key, block: key.list, last: key.list.options.at(-1) };
    edits.push(layout.appendToList(item.text, list, flags));
  } else if (flags.length > 0) members.unshift(layout.flagList(flags));
  if (members.length > 0) {
    const block = { owner: keyword, block: body, last: body.members.at(-1) };
    edits.push(layout.appendTo(item.text, block, members));
  }
  const offset = file.startOf(file.indexOf(item));
  return edits.map(({ start, end, text }) => ({ start: start + offset, end: end + offset, text }));
}
