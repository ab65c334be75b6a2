/** A key that gets two types through inheritance. */
import { valueShapeOf } from '../../dialects/types';
import { memberId, type ResolvedMember } from '../../model/members';
import { haveSameType, typeOf } from '../../model/merge';
import type { ResolvedClass } from '../../model/resolved-class';
import { propose, quoted, type Finding, type Rule } from '../rule';
import { memberAt, soundMembers } from '../written-members';

/** The keys that two bases give with different types, each at the base that loses. */
function clashesOfBases({ bases, item, dialect }: ResolvedClass): Finding[] {
  const first = new Map<string, ResolvedMember>();
  return bases.flatMap((base) => {
    let clash: [ResolvedMember, ResolvedMember] | undefined;
    base.members.forEach((member, id) => {
      const earlier = first.get(id);
      if (!earlier) first.set(id, member);
      else if (
        earlier !== member &&
        member.node.kind === 'key' &&
        !haveSameType(earlier, member, dialect) &&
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
      reaction: ({ mistakes }) => mistakes.retypedBase,
      related: [memberAt(kept, 'The first key is here.'), memberAt(lost, 'The other is here.')],
    };
  });
}

export const retypedKey: Rule = {
  code: 'retyped-key',
  severity: 'error',
  summary:
    'A key overrides an inherited key with a different type, or two bases give it different types. Hammer 4 keeps the first type, and reports an error for an override. Other editors allow both.',
  example: {
    target: 'hammer4',
    wrong:
      '@BaseClass = Timed [ wait(integer) : "Wait" ]\n@SolidClass base(Timed) = gate [ wait(float) : "Wait" ]',
    right:
      '@BaseClass = Timed [ wait(float) : "Wait" ]\n@SolidClass base(Timed) = gate [ wait(float) : "Wait" ]',
  },
  checkClass(resolved, report) {
    if (resolved.bases.length === 0 || !resolved.dialect.mistakes.retypedKey) return;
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
        haveSameType(inherited, member, resolved.dialect)
      )
        continue;
      const alike =
        !list && !inherited.node.list && (!member.node.default || valueShapeOf(old) === 'text');
      report({
        at: type,
        message: `The key ${quoted(name.text)} has the type ${quoted(old)} in ${quoted(inherited.owner)}, and ${quoted(type.text)} here.`,
        reaction: ({ mistakes }) => mistakes.retypedKey,
        related: [memberAt(inherited, 'The inherited key is here.')],
        fixes: [alike && propose(`Change the type to ${quoted(old)}`, type, old)],
      });
    }
  },
};
