/** Flags that the editor drops when it merges a class's list with an inherited one. */
import { quoted } from '../../../base/excerpts';
import { flagBit, memberId, type ResolvedMember } from '../../../model/classes/members';
import { typeOf } from '../../../model/classes/merge';
import type { Finding, Rule } from '../../rule';
import { memberAt, soundMembers } from '../shared/written-members';

/** Any other value is reported where it is written. */
const isOneBit = (value: number): boolean => Number.isInteger(Math.log2(value));

const bitsOf = ({ options }: ResolvedMember): number[] => options.map(({ node }) => flagBit(node));

/** The flags of the sources that the merged key lacks, as a phrase. */
function lostBits(merged: ResolvedMember, sources: readonly ResolvedMember[]): string | undefined {
  const kept = new Set(bitsOf(merged));
  const lost = [...new Set(sources.flatMap(bitsOf))].filter(
    (bit) => !kept.has(bit) && isOneBit(bit),
  );
  if (lost.length === 0) return undefined;
  return `the flag${lost.length > 1 ? 's' : ''} ${lost.slice(0, 8).join(', ')}${lost.length > 8 ? ' and more' : ''}`;
}

export const lostFlags: Rule = {
  code: 'lost-flags',
  severity: 'warning',
  summary:
    'Flags disappear when the list of a class is merged with an inherited list. Hammer 4 drops the inherited flags from the first repeated bit onward. TrenchBroom keeps only the lowest 24 bits.',
  example: {
    target: 'hammer4',
    wrong:
      '@BaseClass = Cart [ spawnflags(flags) = [ 1 : "Parked" : 0  2 : "Loaded" : 0 ] ]\n@PointClass base(Cart) = wagon [ spawnflags(flags) = [ 1 : "Parked" : 1 ] ]',
    right:
      '@BaseClass = Cart [ spawnflags(flags) = [ 1 : "Parked" : 0  2 : "Loaded" : 0 ] ]\n@PointClass base(Cart) = wagon [ spawnflags(flags) = [ 1 : "Parked" : 1  2 : "Loaded" : 0 ] ]',
  },
  checkClass(resolved, report) {
    const { dialect, bases } = resolved;
    if (bases.length === 0 || !dialect.mistakes.lostFlags) return;
    const reaction: Finding['reaction'] = ({ mistakes }) => mistakes.lostFlags;
    const own = soundMembers(resolved).filter(
      (member) => member.node.list && typeOf(member) === 'flags',
    );
    for (const member of own) {
      const sources = bases.flatMap(
        (base) => base.members.get(memberId(member.node, dialect)) ?? [],
      );
      const lost =
        sources.length > 0 ? lostBits(resolved.merge(member), [member, ...sources]) : undefined;
      if (lost === undefined) continue;
      report({
        at: member.node.name,
        message: `${quoted(resolved.name)} loses ${lost} when this list is merged with the inherited one.`,
        reaction,
        related: sources.map((source) => memberAt(source, 'An inherited list is here.')),
      });
    }
    const inherited =
      own.length === 0 && bases.length > 1 ? resolved.inherited('spawnflags') : undefined;
    const lost =
      inherited &&
      lostBits(
        inherited,
        bases.flatMap((base) => base.members.get('spawnflags') ?? []),
      );
    const at = resolved.item.node.name;
    if (lost === undefined || !at) return;
    report({
      at,
      message: `${quoted(resolved.name)} loses ${lost} when the lists of its bases are merged.`,
      reaction,
    });
  },
};
