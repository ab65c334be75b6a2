/** Chooses the author's base classes that suit a new class. */
import { append } from '../../base/lists';
import type { ClassDescription } from '../../game/classes/description';
import { resolveClass } from '../../model/classes/inheritance';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import type { Entry } from '../../model/load/entry';
import { collides } from '../../model/load/links';
import type { Load } from '../../model/load/load';
import { isOfSameFamily, mostOf, type Example } from './examples';
import { meaningOf, partsOf, slotOf, slotsOf, type Part } from './parts';

export interface Base {
  readonly entry: Entry;
  readonly resolved: ResolvedClass;
  readonly slots: readonly string[];
  /** The entities that inherit from it. */
  readonly users: readonly Example[];
  /** Its slots that the game fills for most of its users. The others are the editor's or the compilers'. */
  readonly gameSlots: readonly string[];
  /** It has a box, a colour or a model. */
  readonly givesLooks: boolean;
  /** Most of the FGD's entities have it. */
  readonly isCommon: boolean;
  /** Very few have it, so it is meant for them, whatever its members are. */
  readonly isSpecial: boolean;
}

/** A base may bring one part that the class has no use for, with so many that it has. */
const WANTED_FOR_EACH_UNWANTED = 4;
const SHARE_OF_SPECIAL = 0.01;

/** Its name means it, wherever in the file a new class stands after it. */
function canBeNamed(load: Load, path: string, entry: Entry): boolean {
  const lastOwn = load.byPath.get(path)?.at(-1)?.order ?? Infinity;
  const isReached =
    load.dialect.freeOrder === true || load.includeOrder.root === path || entry.order <= lastOwn;
  const isReplaced = load
    .named(entry.name ?? '')
    .some((other) => other.order > entry.order && collides(load, entry, other));
  return isReached && !isReplaced;
}

/** The bases that a class in the file at `path` could have. */
export function basesIn(load: Load, path: string, examples: readonly Example[]): Base[] {
  const usersOf = new Map<ResolvedClass, Example[]>();
  for (const example of examples)
    for (const ancestor of example.resolved.ancestry()) append(usersOf, ancestor, example);
  return load.entries.flatMap((entry) => {
    const resolved = entry.role === 'base' ? resolveClass(load, entry) : undefined;
    if (!resolved?.complete || !canBeNamed(load, path, entry)) return [];
    const [users, slots] = [usersOf.get(resolved) ?? [], [...slotsOf(resolved)]];
    const gameSlots = slots.filter((slot) => mostOf(users, ({ described }) => described.has(slot)));
    const givesLooks = resolved.helpers().length > 0;
    const isCommon = users.length * 2 > examples.length;
    const isSpecial =
      entry.users !== undefined && users.length < SHARE_OF_SPECIAL * examples.length;
    return [{ entry, resolved, slots, users, gameSlots, givesLooks, isCommon, isSpecial }];
  });
}

/** The base has a checkbox for one of the class's bits, and means something else by it. */
function clashes({ slots, users }: Base, flags: readonly Part[]): boolean {
  return flags.some(
    (part) =>
      slots.includes(slotOf(part)) &&
      // A flag that is only usual is the same in every class.
      (part.found !== undefined || users.length > 0) &&
      !users.some(({ meanings }) => meanings.has(meaningOf(part))),
  );
}

function bringsFewOthers(slots: readonly string[], useful: ReadonlySet<string>): boolean {
  const count = slots.filter((slot) => useful.has(slot)).length;
  return (slots.length - count) * WANTED_FOR_EACH_UNWANTED <= count;
}

const isSetting = (slot: string): boolean => /^(?:key|flag) /.test(slot);

const inheritsFrom = (resolved: ResolvedClass, base: Base): boolean =>
  resolved.ancestry().includes(base.resolved);

/** In the order in which the relatives name theirs. */
function inUsualOrder(bases: readonly Base[], relatives: readonly Example[]): Base[] {
  const order = relatives.flatMap(({ resolved }) => resolved.ancestry());
  const rankOf = ({ resolved, entry }: Base): number =>
    order.includes(resolved) ? order.indexOf(resolved) : order.length + entry.order;
  return bases.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** `wanted` are the parts that the class is to have, one way or another. */
export function chooseBases(
  described: ClassDescription,
  wanted: readonly Part[],
  bases: readonly Base[],
  relatives: readonly Example[],
): Base[] {
  const ours = new Set(partsOf(described).map(slotOf));
  const possible = bases.filter((base) => !clashes(base, described.flags));

  // What the relatives have may also bring a box, a colour and the compilers' keys. But a base
  // that the code says nothing for is taken only from the class's own family.
  const isUsual = (base: Base): boolean => {
    const isFounded = base.isCommon || base.slots.some((slot) => ours.has(slot));
    return mostOf(
      relatives,
      (relative) =>
        inheritsFrom(relative.resolved, base) &&
        (isFounded || isOfSameFamily(relative, described.name)),
    );
  };
  const chosen = possible.filter((base) => isUsual(base) && bringsFewOthers(base.gameSlots, ours));

  // Any other base must earn its place by its members alone. Its many usual inputs do not make up
  // for keys that the class has no use for.
  const needed = new Set(wanted.map(slotOf));
  const covered = new Set(chosen.flatMap(({ slots }) => slots));
  const others = possible
    .filter((base) => !base.givesLooks)
    .sort((a, b) => b.slots.length - a.slots.length || b.users.length - a.users.length);
  for (const base of others) {
    const brought = base.slots.filter((slot) => !covered.has(slot));
    const gained = brought.filter((slot) => needed.has(slot)).length;
    const isWorthNaming = gained > (base.isSpecial ? 1 : 0);
    if (!isWorthNaming || !bringsFewOthers(brought, needed)) continue;
    if (!bringsFewOthers(brought.filter(isSetting), needed)) continue;
    const extendsChosen = chosen.some((one) => inheritsFrom(base.resolved, one));
    if (base.slots.length - brought.length > gained && !extendsChosen) continue;
    chosen.push(base);
    for (const slot of brought) covered.add(slot);
  }

  const isImplied = (base: Base): boolean =>
    chosen.some((other) => other !== base && inheritsFrom(other.resolved, base));
  return inUsualOrder(
    chosen.filter((base) => !isImplied(base)),
    relatives,
  );
}
