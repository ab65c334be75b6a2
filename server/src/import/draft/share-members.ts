/** Moves what several classes have from one source into base classes. */
import { capitalized } from '../../base/english';
import { append } from '../../base/lists';
import type {
  ClassDescription,
  FlagDescription,
  MemberDescription,
} from '../../game/classes/description';

type Part = MemberDescription | FlagDescription;

/** What one set of classes has from one source. */
interface Group {
  readonly source: string;
  readonly standsAlone: boolean;
  readonly parts: Part[];
  readonly classes: readonly ClassDescription[];
}

type NamedGroup = Group & { readonly name: string };

/** A base for one member of two classes would save no line. */
const MIN_USES = 3;
const NEARLY_ALL = 0.9;

const isFlag = (part: Part): part is FlagDescription => 'bit' in part;
const partsOf = ({ members, flags }: ClassDescription): Part[] => [...members, ...flags];
const idOf = (part: Part): string => JSON.stringify(part);

/** Hammer does not let a class give an inherited key another type. */
const keyIdOf = ({ name, type }: MemberDescription): string => `${name.toLowerCase()} ${type}`;

/** Where nearly all classes have a key in one form, the others inherit that too, and then declare their own. */
function withOverriders(
  part: Part,
  exact: readonly ClassDescription[],
  byKey: ReadonlyMap<string, readonly ClassDescription[]>,
): readonly ClassDescription[] {
  const all = !isFlag(part) && part.kind === 'key' ? byKey.get(keyIdOf(part)) : undefined;
  return all && exact.length >= NEARLY_ALL * all.length ? all : exact;
}

function* groupsIn(
  classes: readonly ClassDescription[],
  isAlone: (source: string) => boolean,
): Generator<void, Group[]> {
  const holders = new Map<string, { part: Part; classes: ClassDescription[] }>();
  const byKey = new Map<string, ClassDescription[]>();
  for (const draft of classes) {
    for (const member of draft.members)
      if (member.kind === 'key') append(byKey, keyIdOf(member), draft);
    for (const part of partsOf(draft).filter(({ source }) => source !== undefined)) {
      const holder = holders.get(idOf(part)) ?? { part, classes: [] };
      holder.classes.push(draft);
      holders.set(idOf(part), holder);
    }
    yield;
  }
  const groups = new Map<string, Group>();
  for (const { part, classes: exact } of holders.values()) {
    const users = withOverriders(part, exact, byKey);
    const { source = '' } = part;
    const standsAlone = isAlone(source);
    const id = [standsAlone && source, ...users.map(({ name }) => name)].join();
    const group = groups.get(id) ?? { source, standsAlone, parts: [], classes: users };
    group.parts.push(part);
    groups.set(id, group);
  }
  return [...groups.values()]
    .filter(
      ({ parts, classes: users }) => users.length > 1 && parts.length * users.length >= MIN_USES,
    )
    .sort((a, b) => b.classes.length - a.classes.length);
}

/** Several bases may come from one function. The later ones are named after their first member. */
function nameFor({ source, parts: [first] }: Group, taken: Set<string>): string {
  const words =
    first && (isFlag(first) ? `${source} flags` : `${source} ${first.name}`).split(/[\W_]+/);
  const longer = words?.map(capitalized).join('');
  return unusedName(taken.has(source.toLowerCase()) ? (longer ?? source) : source, taken);
}

function unusedName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted}${number}`;
  taken.add(name.toLowerCase());
  return name;
}

/** Every class of the one is a class of the other too. A base that stands alone inherits nothing. */
function isWithin(inner: Group, outer: Group): boolean {
  return (
    !inner.standsAlone &&
    inner.classes.length < outer.classes.length &&
    inner.classes.every((draft) => outer.classes.includes(draft))
  );
}

/** Leaves out each base that another of them already inherits. */
function nearestOf(groups: readonly NamedGroup[]): string[] {
  return groups
    .filter((group) => !groups.some((other) => isWithin(other, group)))
    .map(({ name }) => name);
}

/**
 * The bases come first, the most used at the top. `isAlone` tells the sources whose bases are to
 * inherit nothing. It yields after each class, so that it can be paused.
 */
export function* shareMembers(
  classes: readonly ClassDescription[],
  isAlone: (source: string) => boolean,
): Generator<void, ClassDescription[]> {
  const taken = new Set(classes.map(({ name }) => name.toLowerCase()));
  const groups = (yield* groupsIn(classes, isAlone)).map((group) => ({
    ...group,
    name: nameFor(group, taken),
  }));
  const bases = groups.map((group): ClassDescription => ({
    role: 'base',
    name: group.name,
    bases: nearestOf(groups.filter((other) => isWithin(group, other))),
    members: group.parts.flatMap((part) => (isFlag(part) ? [] : part)),
    flags: group.parts.filter(isFlag),
  }));
  const subclassOf = (draft: ClassDescription): ClassDescription => {
    const own = groups.filter((group) => group.classes.includes(draft));
    const shared = new Set(own.flatMap(({ parts }) => parts.map(idOf)));
    const isOwn = (part: Part): boolean => !shared.has(idOf(part));
    return {
      ...draft,
      bases: [...(draft.bases ?? []), ...nearestOf(own)],
      members: draft.members.filter(isOwn),
      flags: draft.flags.filter(isOwn),
    };
  };
  const subclasses: ClassDescription[] = [];
  for (const draft of classes) {
    subclasses.push(subclassOf(draft));
    yield;
  }
  return [...bases, ...subclasses];
}
