/** Plans a class that the FGD lacks, writes it, and finds its place. */
import { entityBox } from '../../appearance/box';
import { blockOf } from '../../checks/fixes/move-items';
import type { ClassDescription } from '../../game/classes/description';
import { ResolvedClass } from '../../model/classes/resolved-class';
import { isLineBreak } from '../../syntax/lines';
import { SourceFile } from '../../syntax/source-file';
import { isClass, type Edit, type Helper } from '../../syntax/tree';
import { chooseBases, type Base } from './choose-bases';
import { sorted, type Declared, type Order } from './declare';
import { firstOf, isOfSameFamily, mostOf, relativesAmong, type Example } from './examples';
import type { Layout } from './layout';
import { hasPart, partsOf, slotOf, slotsOf, withinKeyLimit, type Part } from './parts';
import { memberIn, textOf } from './precedents';
import type { Destination } from './destination';

export interface ClassPlan extends Order {
  readonly bases: readonly Base[];
  /** A class with those bases and nothing else, merged as the editor would. */
  readonly inherited: ResolvedClass;
  /** Declarations of the keys that the relatives have for the editor or the compilers. */
  readonly borrowed: readonly string[];
}

function emptyClassWith(bases: readonly Base[], { load, path }: Destination): ResolvedClass {
  const [item] = SourceFile.parse('@PointClass = empty []').items.filter(isClass);
  if (!item) throw new Error('An empty class was not read as a class.');
  const declaration = { path, item, description: '', written: [] };
  const parents = bases.map(({ resolved }) => resolved);
  return new ResolvedClass(declaration, load.dialect, parents, undefined, true);
}

/** How many of the nearest classes that could have a general part show whether the author wants it. */
const WITNESSES = 5;

/** A class's own parts are always wanted. One that most classes have is wanted if the author gives it to them. */
function isWanted(part: Part, nearest: readonly Example[]): boolean {
  if (part.found?.certainty === 'guess') return false;
  if (part.found && !part.found.isGeneral) return true;
  const slot = slotOf(part);
  const witnesses = firstOf(nearest, WITNESSES, ({ described }) => described.has(slot));
  return witnesses.length === 0 || mostOf(witnesses, ({ declared }) => declared.has(slot));
}

/** The game's code says nothing of a key such as `_minlight`. That the whole family has it does. */
function borrowedKeys(relatives: readonly Example[], taken: ReadonlySet<string>): string[] {
  const [first, second] = relatives;
  if (!first || !second) return [];
  const isToolsKey = (slot: string): boolean =>
    slot.startsWith('key ') &&
    relatives.every(({ declared, described }) => declared.has(slot) && !described.has(slot));
  return [...first.declared]
    .filter((slot) => !taken.has(slot) && isToolsKey(slot))
    .flatMap((slot) => memberIn(first.resolved, slot) ?? [])
    .map(textOf);
}

export function planClass(described: ClassDescription, to: Destination): ClassPlan {
  const nearest = to.examples.nearestTo(described);
  const relatives = relativesAmong(nearest, described);
  const wanted = partsOf(described).filter(
    (part) => isWanted(part, nearest) && !to.ignored.hasPart(described.name, part),
  );
  const bases = chooseBases(described, wanted, to.bases, relatives);
  const inherited = emptyClassWith(bases, to);
  const isInherited = hasPart(inherited);
  const parts = withinKeyLimit(
    wanted.filter((part) => !isInherited(part)),
    inherited,
  );
  const family = relatives.filter((relative) => isOfSameFamily(relative, described.name));
  const taken = new Set([...slotsOf(inherited), ...partsOf(described).map(slotOf)]);
  return { described, nearest, bases, inherited, parts, borrowed: borrowedKeys(family, taken) };
}

/** The author's colour stands, and a box is not said twice. */
function isInheritedHelper({ name }: Helper, { described, inherited }: ClassPlan): boolean {
  if (name.text === 'color') return inherited.helper('color') !== undefined;
  const [ours, theirs] = [described.box, entityBox(inherited)];
  const isSameBox = [ours?.min, ours?.max].join() === [theirs?.min, theirs?.max].join();
  return name.text === 'size' && isSameBox;
}

export function textOfClass(plan: ClassPlan, declared: Declared, layout: Layout): string {
  const { text, node } = declared.printed;
  const names = plan.bases.map(({ resolved }) => resolved.name);
  const helpers = node.helpers.filter((helper) => !isInheritedHelper(helper, plan));
  const header = [
    node.keyword.text,
    ...(names.length > 0 ? [`base(${names.join(', ')})`] : []),
    ...helpers.map(({ start, end }) => text.slice(start, end)),
    `= ${text.slice(node.name?.start, (node.description ?? node.name)?.end)}`,
  ];
  const { members, flags } = sorted(declared.declarations);
  const flagList = flags.length > 0 ? [layout.flagList(flags)] : [];
  return layout.wholeClass(header.join(' '), [...flagList, ...plan.borrowed, ...members]);
}

/** The index of the item that a new class follows: its nearest relative, unless a base comes later. */
function placeOf({ described, bases, nearest }: ClassPlan, to: Destination): number {
  const { load, path, file } = to;
  const entries = load.byPath.get(path) ?? [];
  const relative = relativesAmong(
    nearest.filter(({ entry }) => entry.path === path),
    described,
  )[0]?.entry;
  // Anywhere else, it would take the place of a base with its name in another letter case.
  if (!relative || load.named(described.name).length > 0) return file.items.length - 1;
  const latest = Math.max(relative.order, ...bases.map(({ entry }) => entry.order));
  return entries.findLastIndex(({ order }) => order <= latest);
}

/** DOS ended a file with this character, and an old reader stops there. */
const END_MARK = '\x1a';

/** `taken` are the offsets at which another new class already stands. */
export function insertionOf(
  plan: ClassPlan,
  text: string,
  to: Destination,
  taken: ReadonlySet<number>,
): Edit {
  const { file, layout } = to;
  const index = placeOf(plan, to);
  const end = file.length - Number(file.slice(file.length - 1, file.length) === END_MARK);
  const at = index < file.items.length - 1 ? blockOf(file, index).end : end;
  const lineBreaks = (): number => {
    if (taken.has(at)) return 1;
    if (at === 0) return 0;
    return isLineBreak(file.slice(at - 1, at).charCodeAt(0)) ? 1 : 2;
  };
  return { start: at, end: at, text: layout.eol.repeat(lineBreaks()) + text + layout.eol };
}
