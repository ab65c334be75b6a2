/** Finds how the author has already written a member or a flag in another class. */
import { hasUnfitDefault } from '../../checks/rules/members/default-type';
import type { Dialect } from '../../dialects/dialect';
import { TYPES } from '../../dialects/types';
import type { MemberDescription } from '../../game/classes/description';
import { flagBit, type ResolvedMember } from '../../model/classes/members';
import { typeOf } from '../../model/classes/merge';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import type { ItemInFile } from '../../model/item-in-file';
import type { Span } from '../../syntax/tree';
import { firstOf, mostOf, type Example } from './examples';
import { isFlag, meaningOf, memberSlot, slotOf, type Part } from './parts';

export const textOf = ({ node, origin }: { node: Span; origin: ItemInFile }): string =>
  origin.item.text.slice(node.start, node.end);

/** One with tags or a snippet would not mean the same in another place. */
const canBeCopied = (member: ResolvedMember): boolean =>
  !member.node.broken && !member.node.tags && !textOf(member).includes('#snippet');

const hasKnownType = (member: ResolvedMember, { ioTypes }: Dialect): boolean =>
  member.node.kind === 'key' ? TYPES.has(typeOf(member)) : ioTypes.known.has(typeOf(member));

export function memberIn(
  { members, dialect }: ResolvedClass,
  slot: string,
): ResolvedMember | undefined {
  return [...members.values()].find(
    (member) =>
      memberSlot(member.node.kind, member.node.name.text) === slot &&
      canBeCopied(member) &&
      hasKnownType(member, dialect),
  );
}

/** Both classes get the part from the same code, with the same default. */
function isReadAlike(ours: Part, theirs: Part | undefined): boolean {
  if (!theirs || meaningOf(ours) !== meaningOf(theirs)) return false;
  if (ours.found?.owner !== theirs.found?.owner) return false;
  return isFlag(ours) || isFlag(theirs) || ours.default === theirs.default;
}

const valuesOf = ({ options }: ResolvedMember): string[] =>
  options.map(({ node }) => node.value.text);

function hasSoundDefault(member: ResolvedMember, { dialect }: ResolvedClass): boolean {
  const value = member.node.default?.text;
  if (value === undefined) return true;
  const isListed = member.options.length === 0 || valuesOf(member).includes(value);
  return isListed && !hasUnfitDefault(member.node, dialect);
}

function declarationIn(resolved: ResolvedClass, part: Part): string | undefined {
  if (isFlag(part)) {
    const options = resolved.key('spawnflags')?.options ?? [];
    const option = options.find(({ node }) => flagBit(node) === part.bit && !node.tags);
    return option && textOf(option);
  }
  const member = memberIn(resolved, slotOf(part));
  const isRight = member?.node.name.text === part.name && hasSoundDefault(member, resolved);
  return isRight ? textOf(member) : undefined;
}

/** The author's whole declaration, from the nearest class in which the part does the same. */
export function copyFor(part: Part, nearest: readonly Example[]): string | undefined {
  const slot = slotOf(part);
  const alike = nearest.find(
    ({ declared, described }) => declared.has(slot) && isReadAlike(part, described.get(slot)),
  );
  return alike && declarationIn(alike.resolved, part);
}

/** How many of the nearest classes with a key show how the author words it. */
const WITNESSES = 8;

/** `sounds` has one list for a door and another for a button, so a list is borrowed only if nothing speaks against it. */
function suitsList(
  ours: MemberDescription,
  chosen: ResolvedMember,
  precedents: readonly ResolvedMember[],
): boolean {
  const [values, others] = [valuesOf(chosen), precedents.map(valuesOf)];
  const needed = [
    ...(ours.choices ?? []).map(({ value }) => value),
    ...[ours.default ?? []].flat(),
  ];
  if (!needed.every((value) => values.includes(value))) return false;
  return Boolean(ours.choices?.length) || others.every((list) => list.join() === values.join());
}

const withLineBreaks = (text: string): string => text.replaceAll('\\n', '\n');

const labelOf = ({ node }: ResolvedMember): string | undefined => node.label?.text.toLowerCase();

/**
 * `count` means another thing in each class that has it, so the words are borrowed only if most
 * precedents agree on them. A lone one gives way to what the code says of this very key.
 */
function agreedOn(
  ours: MemberDescription,
  precedents: readonly ResolvedMember[],
): ResolvedMember | undefined {
  if (precedents.length === 1) return ours.description ? undefined : precedents[0];
  return precedents.find((one) => mostOf(precedents, (other) => labelOf(other) === labelOf(one)));
}

/** The author's label, help, type and list for a key of this name. The default stays the game's. */
export function inAuthorsWords(
  ours: MemberDescription,
  nearest: readonly Example[],
): MemberDescription {
  const slot = slotOf(ours);
  const precedents = firstOf(nearest, WITNESSES, ({ declared }) => declared.has(slot)).flatMap(
    ({ resolved }) => memberIn(resolved, slot) ?? [],
  );
  const chosen = agreedOn(ours, precedents);
  if (!chosen) return ours;
  const hasList = chosen.options.length > 0;
  if (hasList && !suitsList(ours, chosen, precedents)) return ours;
  const choices = chosen.options.map(({ node }) => ({
    value: node.value.text,
    caption: node.caption?.text ?? '',
  }));
  return {
    ...ours,
    type: hasList || ours.kind !== 'key' ? ours.type : typeOf(chosen),
    label: chosen.node.label?.text ?? ours.label,
    description: withLineBreaks(chosen.description) || ours.description,
    ...(hasList && { choices }),
  };
}
