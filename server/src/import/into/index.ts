/** Adds to an author's own FGD what the game has and it lacks. Every edit is an insertion. */
import { quoted } from '../../base/excerpts';
import type { Entry } from '../../model/load/entry';
import { finalClasses, lastPatchOf, withAncestors } from '../../model/load/links';
import { PLAIN_NAME } from '../../syntax/literals';
import type { Edit } from '../../syntax/tree';
import { insertionsOf, planMembers, type MembersPlan } from './add-members';
import { declareAll, type Declaration } from './declare';
import { missingFromAll, type Destination } from './destination';
import { insertionOf, planClass, textOfClass, type ClassPlan } from './new-class';
import { slotOf, type Part } from './parts';

export interface NewClass {
  readonly name: string;
  /** In the file's layout, with no line break at its end. */
  readonly text: string;
  /** Puts it near its relatives. */
  readonly edit: Edit;
}

export interface NewMembers {
  readonly name: string;
  readonly declarations: readonly Declaration[];
  readonly edits: readonly Edit[];
}

export interface Additions {
  readonly classes: readonly NewClass[];
  readonly members: readonly NewMembers[];
  /** All of their edits, in the order of the file. */
  readonly edits: readonly Edit[];
  /** Whole sentences about what could not be added. */
  readonly losses: readonly string[];
}

function carryOut(
  classPlans: readonly ClassPlan[],
  memberPlans: readonly MembersPlan[],
  to: Destination,
): Additions {
  const orders = [...classPlans, ...memberPlans];
  const { declared, losses } = declareAll(orders, to.dialect, to.layout);
  const taken = new Set<number>();
  const classes = classPlans.flatMap((plan) => {
    const written = declared.get(plan);
    if (!written) return [];
    const text = textOfClass(plan, written, to.layout);
    const edit = insertionOf(plan, text, to, taken);
    taken.add(edit.start);
    return { name: plan.described.name, text, edit };
  });
  const members = memberPlans.flatMap((plan) => {
    const { declarations = [] } = declared.get(plan) ?? {};
    const edits = insertionsOf(plan.entry, declarations, to);
    return edits.length > 0 ? { name: plan.described.name, declarations, edits } : [];
  });
  const edits = [...members.flatMap((one) => one.edits), ...classes.map(({ edit }) => edit)];
  return { classes, members, edits: edits.sort((a, b) => a.start - b.start), losses };
}

/** A whole class, whether or not the FGD has one of this name. Nothing, if the game has none. */
export function newClassFor(name: string, to: Destination): NewClass | undefined {
  const described = PLAIN_NAME.test(name) ? to.source.describe(name) : undefined;
  return described && carryOut([planClass(described, to)], [], to).classes[0];
}

/** What one class of the file lacks: all of it, or the parts that are chosen. */
export function newMembersFor(
  entry: Entry,
  to: Destination,
  isChosen: (part: Part) => boolean = () => true,
): NewMembers | undefined {
  const plan = planMembers(entry, to);
  return plan && carryOut([], [{ ...plan, parts: plan.parts.filter(isChosen) }], to).members[0];
}

/** A class does not get again what its parent is about to get. */
function planAllMembers(to: Destination, isChosen: (name: string) => boolean): MembersPlan[] {
  const standing = new Set(finalClasses(to.load, () => true));
  const plans = (to.load.byPath.get(to.path) ?? [])
    .filter((entry) => standing.has(lastPatchOf(entry)) && isChosen(entry.name ?? ''))
    .flatMap((entry) => planMembers(entry, to) ?? []);
  return plans.map((plan) => {
    const ancestors = withAncestors(plan.entry.links);
    const coming = plans.filter(({ entry }) => ancestors.has(entry)).flatMap(({ parts }) => parts);
    const slots = new Set(coming.map(slotOf));
    return { ...plan, parts: plan.parts.filter((part) => !slots.has(slotOf(part))) };
  });
}

/** Why a class of the game cannot be declared in this load, if it cannot. */
function obstacleTo(name: string, { allLoads }: Destination): string | undefined {
  if (!PLAIN_NAME.test(name)) return 'an FGD cannot spell its name';
  const namesake = allLoads
    .flatMap((load) => load.named(name))
    .find((entry) => entry.name === name || entry.role !== 'base');
  return namesake && `the FGD already has a class ${quoted(namesake.name ?? '')}`;
}

export function additionsTo(to: Destination, isChosen: (name: string) => boolean): Additions {
  const names = missingFromAll(to.allLoads, to.source)
    .map(({ name }) => name)
    .filter((name) => isChosen(name) && !to.ignored.hasClass(name))
    .filter((name) => to.load.exclusionsOf(name).length === 0)
    .sort();
  const refusals = names.flatMap((name) => {
    const obstacle = obstacleTo(name, to);
    return obstacle === undefined ? [] : `${quoted(name)} is left out: ${obstacle}.`;
  });
  const classPlans = names
    .filter((name) => obstacleTo(name, to) === undefined)
    .flatMap((name) => to.source.describe(name) ?? [])
    .map((described) => planClass(described, to));
  const additions = carryOut(classPlans, planAllMembers(to, isChosen), to);
  return { ...additions, losses: [...refusals, ...additions.losses] };
}
