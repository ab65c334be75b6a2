/** Members that clash, within a class or with what it inherits. */
import { shapeOf } from '../dialects/types';
import type { ResolvedClass } from '../model/inheritance';
import { flagBit, memberId, nameId, tagsId, type ResolvedMember } from '../model/members';
import { dropsRetyped, typeOf } from '../model/merge';
import { propose, quoted, type Finding, type Related, type Rule } from './rule';

function memberAt({ node, source }: ResolvedMember, message: string): Related {
  return { source, start: node.name.start, end: node.name.end, message };
}

/** The members whose text is in the class itself, and can be trusted. */
function soundMembers(resolved: ResolvedClass): ResolvedMember[] {
  return resolved.written.filter(
    ({ node, source }) => !node.broken && source.item === resolved.item,
  );
}

export const duplicateKey: Rule = {
  code: 'duplicate-key',
  severity: 'error',
  summary:
    'A key, input or output that one class declares twice. Hammer keeps the last and TrenchBroom the first. Variants with other tags are no duplicates.',
  example: {
    wrong: '@SolidClass = hedge\n[\n    width(integer) : "Width"\n    width(integer) : "Height"\n]',
    right:
      '@SolidClass = hedge\n[\n    width(integer) : "Width"\n    height(integer) : "Height"\n]',
  },
  checkClass(resolved, report) {
    const { dialect } = resolved;
    const { sharedNamespace, winningKey } = dialect.inheritance;
    if (resolved.written.length < 2) return;
    const seen = new Map<string, ResolvedMember>();
    for (const member of soundMembers(resolved)) {
      const { node } = member;
      const id = sharedNamespace
        ? nameId('key', node.name.text, dialect) + tagsId(node.tags)
        : memberId(node, dialect);
      const earlier = seen.get(id);
      if (!earlier) {
        seen.set(id, member);
        continue;
      }
      const retyped = dropsRetyped(earlier, member, dialect);
      const winner = retyped || winningKey === 'first' ? 'That' : 'This';
      report({
        at: node.name,
        severity: 'warning',
        message: (where) =>
          `The ${earlier.node.kind} ${quoted(earlier.node.name.text)} is already declared ${where}${retyped ? ', with another type' : ''}. ${winner} one wins.`,
        reaction: retyped ? ({ faults }) => faults.retypedKey : undefined,
        related: [memberAt(earlier, 'The earlier declaration is here.')],
      });
    }
  },
};

/** The keys that two bases give with different types, each at the base that loses. */
function clashesOfBases({ bases, item }: ResolvedClass): Finding[] {
  const first = new Map<string, ResolvedMember>();
  return bases.flatMap((base) => {
    let clash: [ResolvedMember, ResolvedMember] | undefined;
    base.members.forEach((member, id) => {
      const earlier = first.get(id);
      if (!earlier) first.set(id, member);
      else if (
        earlier !== member &&
        member.node.kind === 'key' &&
        typeOf(earlier) !== typeOf(member) &&
        !earlier.node.broken &&
        !member.node.broken
      )
        clash ??= [earlier, member];
    });
    const at = item.node.bases.find(({ text }) => text === base.name);
    if (!clash || !at) return [];
    const [kept, lost] = clash;
    return {
      at,
      message: `The key ${quoted(lost.node.name.text)} has the type ${quoted(typeOf(kept))} in ${quoted(kept.owner)}, and ${quoted(typeOf(lost))} in ${quoted(lost.owner)}.`,
      reaction: ({ faults }) => faults.retypedBase,
      related: [memberAt(kept, 'The first key is here.'), memberAt(lost, 'The other is here.')],
    };
  });
}

export const retypedKey: Rule = {
  code: 'retyped-key',
  severity: 'error',
  summary:
    'A key that overrides an inherited one with another type, or that two bases give with different types. Hammer 4 keeps the first, and reports an error for an override; other editors allow both.',
  example: {
    target: 'hammer4',
    wrong:
      '@BaseClass = Timed [ wait(integer) : "Wait" ]\n@SolidClass base(Timed) = gate [ wait(float) : "Wait" ]',
    right:
      '@BaseClass = Timed [ wait(float) : "Wait" ]\n@SolidClass base(Timed) = gate [ wait(float) : "Wait" ]',
  },
  checkClass(resolved, report) {
    if (resolved.bases.length === 0 || !resolved.dialect.faults.retypedKey) return;
    if (resolved.bases.length > 1) clashesOfBases(resolved).forEach(report);
    for (const member of soundMembers(resolved)) {
      const { kind, name, type, list } = member.node;
      const inherited =
        kind === 'key' ? resolved.inherited(memberId(member.node, resolved.dialect)) : undefined;
      const old = inherited?.node.type?.text;
      if (
        !inherited ||
        !type ||
        old === undefined ||
        inherited.node.broken ||
        typeOf(inherited) === typeOf(member)
      )
        continue;
      const alike =
        !list && !inherited.node.list && (!member.node.default || shapeOf(old) === 'text');
      report({
        at: type,
        message: `The key ${quoted(name.text)} has the type ${quoted(old)} in ${quoted(inherited.owner)}, and ${quoted(type.text)} here.`,
        reaction: ({ faults }) => faults.retypedKey,
        related: [memberAt(inherited, 'The inherited key is here.')],
        fixes: [alike && propose(`Change the type to ${quoted(old)}`, type, old)],
      });
    }
  },
};

const bitsOf = ({ options }: ResolvedMember): number[] => options.map(({ node }) => flagBit(node));

/** The flags of the sources that the merged key lacks, as a phrase. */
function lostBits(merged: ResolvedMember, sources: readonly ResolvedMember[]): string | undefined {
  const kept = new Set(bitsOf(merged));
  const lost = [...new Set(sources.flatMap(bitsOf))].filter((bit) => !kept.has(bit));
  if (lost.length === 0) return undefined;
  return `the flag${lost.length > 1 ? 's' : ''} ${lost.slice(0, 8).join(', ')}${lost.length > 8 ? ' and more' : ''}`;
}

export const lostFlags: Rule = {
  code: 'lost-flags',
  severity: 'warning',
  summary:
    "Flags that vanish when a class's list meets an inherited one. Hammer 4 drops inherited flags from the first shared bit on, and TrenchBroom keeps only the lowest 24 bits.",
  example: {
    target: 'hammer4',
    wrong:
      '@BaseClass = Cart [ spawnflags(flags) = [ 1 : "Parked" : 0  2 : "Loaded" : 0 ] ]\n@PointClass base(Cart) = wagon [ spawnflags(flags) = [ 1 : "Parked" : 1 ] ]',
    right:
      '@BaseClass = Cart [ spawnflags(flags) = [ 1 : "Parked" : 0  2 : "Loaded" : 0 ] ]\n@PointClass base(Cart) = wagon [ spawnflags(flags) = [ 1 : "Parked" : 1  2 : "Loaded" : 0 ] ]',
  },
  checkClass(resolved, report) {
    const { dialect, bases } = resolved;
    if (bases.length === 0 || !dialect.faults.lostFlags) return;
    const reaction: Finding['reaction'] = ({ faults }) => faults.lostFlags;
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
        message: `${quoted(resolved.name)} loses ${lost} where this list meets the inherited one.`,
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
      message: `${quoted(resolved.name)} loses ${lost} where the lists of its bases meet.`,
      reaction,
    });
  },
};
