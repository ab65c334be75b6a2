/** Finds the added class that a removed one was probably renamed to. */
import { append } from '../base/lists';
import type { ResolvedClass } from '../model/classes/resolved-class';
import type { ClassIn } from './classes';
import { spellingOf } from './types';

/** Its role, and the names and types of its members. With no members, its description is all that is left. */
function shapeOf({ bundle, resolved }: ClassIn): string | undefined {
  const members = bundle.variants
    .membersOf(resolved)
    .map((member) => `${member.node.kind} ${member.node.name.text} ${spellingOf(member)}`);
  if (members.length === 0 && resolved.description === '') return undefined;
  const parts =
    members.length > 0 ? members.map((text) => text.toLowerCase()).sort() : [resolved.description];
  return JSON.stringify([resolved.role, ...parts]);
}

function shapeAndDescriptionOf(one: ClassIn): string | undefined {
  const shape = shapeOf(one);
  return shape && shape + one.resolved.description;
}

function groupBy(
  classes: readonly ClassIn[],
  idOf: (one: ClassIn) => string | undefined,
): Map<string, ResolvedClass[]> {
  const groups = new Map<string, ResolvedClass[]>();
  for (const one of classes) {
    const id = idOf(one);
    if (id !== undefined) append(groups, id, one.resolved);
  }
  return groups;
}

/** Among several classes with the same members, the description decides. Failing that, none is named. */
export function probableRenames(
  removed: readonly ClassIn[],
  added: readonly ClassIn[],
): Map<ResolvedClass, ResolvedClass> {
  const renames = new Map<ResolvedClass, ResolvedClass>();
  for (const idOf of [shapeOf, shapeAndDescriptionOf]) {
    const candidates = groupBy(added, idOf);
    for (const [id, [old, otherOld]] of groupBy(removed, idOf)) {
      const [now, otherNew] = candidates.get(id) ?? [];
      if (old && now && !otherOld && !otherNew) renames.set(old, now);
    }
  }
  return renames;
}
