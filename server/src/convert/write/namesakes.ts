/** Chooses among a key, an input and an output of one name, for a target that can hold only one. */
import { quoted } from '../../base/excerpts';
import type { ResolvedMember } from '../../model/classes/members';
import { holdersOfNames } from '../../model/classes/merge';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import type { Route } from '../route';

const STRONGEST_FIRST = ['key', 'input', 'output'] as const;

export function withoutNamesakes(
  { to, losses }: Route,
  resolved: ResolvedClass,
  members: readonly ResolvedMember[],
): readonly ResolvedMember[] {
  if (!to.inheritance.sharedNamespace) return members;
  const holders = holdersOfNames(
    STRONGEST_FIRST.flatMap((kind) => members.filter(({ node }) => node.kind === kind)),
  );
  return members.filter((member) => {
    const { kind, name } = member.node;
    const holder = holders.get(name.text);
    if (!holder || holder.node.kind === kind) return true;
    // The note names the furthest base in which the two meet, so it is listed once for all subclasses.
    const hasBoth = (base: ResolvedClass): boolean =>
      [...base.members.values()].filter(({ node }) => node === member.node || node === holder.node)
        .length === 2;
    const meeting = resolved.ancestry().findLast(hasBoth) ?? resolved;
    const from = meeting.name === member.owner ? '' : ` from ${quoted(meeting.name)}`;
    losses.in(member.origin)(
      name,
      `The ${kind} ${quoted(name.text)} is dropped${from}: in ${to.name} it cannot share the name of the ${holder.node.kind}.`,
    );
    return false;
  });
}
