/** How an editor combines two declarations of one member. */
import type { Dialect } from '../dialects/dialect';
import { typeName } from '../dialects/types';
import { flagBit, tagsId, type ResolvedMember, type ResolvedOption } from './members';

export const typeOf = (member: ResolvedMember): string => typeName(member.node.type?.text);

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
  if (mergedFlags && winner.node.name.text !== mergedFlags.key) return winner.options;
  return union(winner.options, loser.options, bitId)
    .filter(({ node }) => !mergedFlags || flagBit(node) < 2 ** mergedFlags.bits)
    .sort((a, b) => flagBit(a.node) - flagBit(b.node));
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
    typeOf(earlier) !== typeOf(later)
  );
}

/** A class's own member over the one that it inherits. */
export function override(
  inherited: ResolvedMember,
  own: ResolvedMember,
  dialect: Dialect,
): ResolvedMember {
  if (dropsRetyped(inherited, own, dialect)) return inherited;
  return { ...own, options: mergeOptions(own, inherited, dialect), overrides: inherited };
}

/** The same member from an earlier and a later base. */
export function mergeBases(
  earlier: ResolvedMember,
  later: ResolvedMember,
  dialect: Dialect,
): ResolvedMember {
  if (earlier === later || dropsRetyped(earlier, later, dialect)) return earlier;
  const { winningBase, flags } = dialect.inheritance;
  const [winner, loser] = winningBase === 'first' ? [earlier, later] : [later, earlier];
  const options = flags === 'until-overlap' ? winner.options : mergeOptions(winner, loser, dialect);
  return options === winner.options ? winner : { ...winner, options };
}
