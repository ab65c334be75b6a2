/** Members and flags as one kind of thing, which can be compared between classes. */
import {
  flagNameOf,
  type ClassDescription,
  type FlagDescription,
  type MemberDescription,
} from '../../game/classes/description';
import { declaredFlags, declares, plainName } from '../../game/classes/lacks';
import { flagBit } from '../../model/classes/members';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import type { Member } from '../../syntax/tree';

export type Part = MemberDescription | FlagDescription;

export const isFlag = (part: Part): part is FlagDescription => 'bit' in part;

export const partsOf = ({ members, flags }: ClassDescription): Part[] => [...members, ...flags];

export const isFlagList = ({ kind, name }: Member): boolean =>
  kind === 'key' && name.text.toLowerCase() === 'spawnflags';

export const memberSlot = (kind: string, name: string): string =>
  `${kind} ${plainName(name.toLowerCase())}`;

export const flagSlot = (bit: number): string => `flag ${bit}`;

/** A class has room for one part in each slot. */
export function slotOf(part: Part): string {
  return isFlag(part) ? flagSlot(part.bit) : memberSlot(part.kind, part.name);
}

/** Two flags in one slot mean the same only if the game has one name for them. */
export function meaningOf(part: Part): string {
  return isFlag(part) ? `${slotOf(part)} ${flagNameOf(part)}` : slotOf(part);
}

/** The slots that a class of the FGD fills. */
export function slotsOf({ members }: ResolvedClass): Set<string> {
  return new Set(
    [...members.values()].flatMap(({ node, options }) =>
      isFlagList(node)
        ? options.map((option) => flagSlot(flagBit(option.node)))
        : memberSlot(node.kind, node.name.text),
    ),
  );
}

export function hasPart(resolved: ResolvedClass): (part: Part) => boolean {
  const [isDeclared, bits] = [declares(resolved), declaredFlags(resolved)];
  return (part) => (isFlag(part) ? (bits & part.bit) !== 0 : isDeclared(part));
}

/** Without the keys that a class has no more room for. One place is kept for its flags. */
export function withinKeyLimit(parts: readonly Part[], resolved: ResolvedClass): Part[] {
  const keys = [...slotsOf(resolved)].filter((slot) => slot.startsWith('key ')).length;
  let room = (resolved.dialect.limits?.keys ?? Infinity) - keys - 1;
  return parts.filter((part) => isFlag(part) || part.kind !== 'key' || room-- > 0);
}
