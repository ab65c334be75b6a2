/** How an editor combines two declarations of one member. */
import type { Dialect } from '../../dialects/dialect';
import { typeName } from '../../dialects/types';
import { flagBit, tagsId, type ResolvedMember, type ResolvedOption } from './members';

export const typeOf = (member: ResolvedMember): string => typeName(member.node.type?.text);

/** Whether the editor takes two members to have the same type. */
export function haveSameType(a: ResolvedMember, b: ResolvedMember, dialect: Dialect): boolean {
  const [first, second] = [typeOf(a), typeOf(b)];
  const stored = (type: string): string => dialect.inheritance.sameTypes?.get(type) ?? type;
  return first === second || stored(first) === stored(second);
}

/** Whether the editor keeps the earlier of two inputs or outputs, where it keeps the later key. */
export function keepsEarlier({ node }: ResolvedMember, dialect: Dialect): boolean {
  return node.kind !== 'key' && dialect.inheritance.winningConnection === 'first';
}

const bitId = ({ node }: ResolvedOption): string => `${flagBit(node)}${tagsId(node.tags)}`;
const wholeId = ({ node }: ResolvedOption): string =>
  `${node.value.text} ${node.caption?.text ?? ''}${tagsId(node.tags)}`;

function union(
  own: readonly ResolvedOption[],
  other: readonly ResolvedOption[],
  id: (option: ResolvedOption) => string,
): ResolvedOption[] {
  const taken = new Set(own.map(id));
  return [...own, ...other.filter((option) => !taken.has(id(option)))];
}

function mergeFlags(
  winner: ResolvedMember,
  loser: ResolvedMember,
  dialect: Dialect,
): readonly ResolvedOption[] {
  const { flags, mergedFlags } = dialect.inheritance;
  if (flags === 'append') return union(winner.options, loser.options, wholeId);
  if (flags === 'until-overlap') {
    const taken = new Set(winner.options.map(bitId));
    const overlap = loser.options.findIndex((option) => taken.has(bitId(option)));
    return [...winner.options, ...loser.options.slice(0, overlap < 0 ? undefined : overlap)];
  }
  const all = union(winner.options, loser.options, bitId);
  if (!mergedFlags) return all.sort((a, b) => flagBit(a.node) - flagBit(b.node));
  if (winner.node.name.text !== mergedFlags.key) return winner.options;
  const bits = Array.from({ length: mergedFlags.bits }, (_, power) => 2 ** power);
  return bits.flatMap((bit) => all.find(({ node }) => flagBit(node) === bit) ?? []);
}

function mergeOptions(
  winner: ResolvedMember,
  loser: ResolvedMember,
  dialect: Dialect,
): readonly ResolvedOption[] {
  const type = typeOf(winner);
  if (type !== typeOf(loser)) return winner.options;
  if (type === 'flags') return mergeFlags(winner, loser, dialect);
  return dialect.inheritance.choices === 'append'
    ? union(winner.options, loser.options, wholeId)
    : winner.options;
}

/** Whether the editor drops `later` because it changes the type of a key. */
export function dropsRetyped(
  earlier: ResolvedMember,
  later: ResolvedMember,
  dialect: Dialect,
): boolean {
  return (
    dialect.inheritance.fixedTypes === true &&
    later.node.kind === 'key' &&
    !haveSameType(earlier, later, dialect)
  );
}

/** A class's own member over the one that it inherits. */
export function override(
  inherited: ResolvedMember,
  own: ResolvedMember,
  dialect: Dialect,
): ResolvedMember {
  if (keepsEarlier(own, dialect) || dropsRetyped(inherited, own, dialect)) return inherited;
  return { ...own, options: mergeOptions(own, inherited, dialect), overrides: inherited };
}

/** Whether the editor adds a key's list to the one that the same class declared before it. */
export function addsToEarlier(
  earlier: ResolvedMember,
  later: ResolvedMember,
  dialect: Dialect,
): boolean {
  return (
    dialect.inheritance.mergesRepeatedFlags === true &&
    typeOf(earlier) === 'flags' &&
    typeOf(later) === 'flags'
  );
}

/** Where keys, inputs and outputs share their names: the member that has each name. */
export function holdersOfNames(
  nearestFirst: Iterable<ResolvedMember>,
): Map<string, ResolvedMember> {
  const holders = new Map<string, ResolvedMember>();
  for (const member of nearestFirst) {
    if (!holders.has(member.node.name.text)) holders.set(member.node.name.text, member);
  }
  return holders;
}

/** The same member from an earlier and a later base. */
export function mergeBases(
  earlier: ResolvedMember,
  later: ResolvedMember,
  dialect: Dialect,
): ResolvedMember {
  // Where a merge drops flags, it does so even when one list comes through two bases.
  if (earlier === later && !dialect.inheritance.mergedFlags) return earlier;
  if (keepsEarlier(later, dialect) || dropsRetyped(earlier, later, dialect)) return earlier;
  const { winningBase, flags } = dialect.inheritance;
  const [winner, loser] = winningBase === 'first' ? [earlier, later] : [later, earlier];
  const options = flags === 'until-overlap' ? winner.options : mergeOptions(winner, loser, dialect);
  return options === winner.options ? winner : { ...winner, options };
}
