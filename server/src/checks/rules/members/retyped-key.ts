/** A key that gets two types through inheritance. */
import { countOf } from '../../../base/english';
import { quoted } from '../../../base/excerpts';
import { valueShapeOf } from '../../../dialects/types';
import { memberId, type ResolvedMember } from '../../../model/classes/members';
import { haveSameType, typeOf } from '../../../model/classes/merge';
import type { ResolvedClass } from '../../../model/classes/resolved-class';
import { propose, type Finding, type Rule } from '../../rule';
import { memberAt, soundMembers } from '../shared/written-members';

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

/** For the editors that let a key take a new type. */
function hiddenFlags(resolved: ResolvedClass): Finding | undefined {
  const own = resolved.written.find(({ node }) => node.name.text === 'spawnflags');
  const { type, kind, broken } = own?.node ?? {};
  if (!own || !type || kind !== 'key' || broken || own.origin.item !== resolved.item)
    return undefined;
  if (['flags', 'remove_key'].includes(typeOf(own))) return undefined;
  const inherited = resolved.inherited(memberId(own.node, resolved.dialect));
  if (!inherited || typeOf(inherited) !== 'flags' || inherited.options.length === 0)
    return undefined;
  return {
    at: type,
    severity: 'warning',
    message: `With the type ${quoted(type.text)}, 'spawnflags' hides the ${countOf(inherited.options.length, 'flag')} that it inherits from ${quoted(inherited.owner)}.`,
    advice: "Use 'flags', which adds to the inherited list.",
    related: [memberAt(inherited, 'The inherited flags are here.')],
    fixes: [
      !own.node.label &&
        !own.node.list &&
        propose(
          "Change the type to 'flags'",
          { start: type.start, end: own.node.end },
          'flags) = []',
        ),
    ],
  };
}

export const retypedKey: Rule = {
  code: 'retyped-key',
  severity: 'error',
  summary:
    'A key overrides an inherited key with a different type, or two bases give it different types. Hammer 4 keeps the first type, and reports an error for an override. Other editors allow both, so there only a `spawnflags` that hides inherited flags is reported.',
  example: {
    target: 'hammer4',
    wrong:
      '@BaseClass = Timed [ wait(integer) : "Wait" ]\n@SolidClass base(Timed) = gate [ wait(float) : "Wait" ]',
    right:
      '@BaseClass = Timed [ wait(float) : "Wait" ]\n@SolidClass base(Timed) = gate [ wait(float) : "Wait" ]',
  },
  checkClass(resolved, report) {
    if (resolved.bases.length === 0) return;
    if (!resolved.dialect.mistakes.retypedKey) {
      const hidden = hiddenFlags(resolved);
      if (hidden) report(hidden);
      return;
    }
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
