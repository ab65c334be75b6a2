/** What a class's description has, and its class in the FGD lacks. */
import { append } from '../../base/lists';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import { flagBit } from '../../model/classes/members';
import type { ClassSource } from './class-source';
import { isShown, type FlagDescription, type MemberDescription, type Shown } from './description';
import type { Member } from '../../syntax/tree';

/** The editors turn `angle` and `angles` into each other. */
export const plainName = (name: string): string =>
  name.toLowerCase() === 'angles' ? name.slice(0, -1) : name;

/** Whether the game would take a member of the FGD for a described one. */
export function isSameMember({ kind, name, found }: MemberDescription, written: Member): boolean {
  const [ours, theirs] = [plainName(name), plainName(written.name.text)];
  if (kind !== written.kind) return false;
  return found?.ignoresCase === false
    ? ours === theirs
    : ours.toLowerCase() === theirs.toLowerCase();
}

export function declares(resolved: ResolvedClass): (member: MemberDescription) => boolean {
  const byName = new Map<string, Member[]>();
  for (const { node } of resolved.members.values())
    append(byName, plainName(node.name.text.toLowerCase()), node);
  return (member) =>
    byName.get(plainName(member.name.toLowerCase()))?.some((one) => isSameMember(member, one)) ===
    true;
}

/** The bits that a class of the FGD has a flag for, as one number. */
export function declaredFlags(resolved: ResolvedClass): number {
  const options = resolved.key('spawnflags')?.options ?? [];
  return options.reduce((mask, { node }) => mask | flagBit(node), 0);
}

/** The members that the source shows for a class, nearest first. */
export function missingMembers(
  resolved: ResolvedClass,
  source: ClassSource,
): Shown<MemberDescription>[] {
  const isDeclared = declares(resolved);
  const members = source.describe(resolved.name)?.members ?? [];
  return members.filter(isShown).filter((member) => !isDeclared(member));
}

/** The flags that the source shows for a class. */
export function missingFlags(
  resolved: ResolvedClass,
  source: ClassSource,
): Shown<FlagDescription>[] {
  const declared = declaredFlags(resolved);
  const flags = source.describe(resolved.name)?.flags ?? [];
  return flags.filter(isShown).filter(({ bit }) => (declared & bit) === 0);
}

/** Whether to tell an author that a class lacks it. A flag that the game also sets may be only its own note. */
export function isWorthListing(part: MemberDescription | FlagDescription): boolean {
  const certainty = part.found?.certainty;
  return certainty === 'sure' || (certainty === 'likely' && !('bit' in part));
}
