/** Adds what a class's comment for Radiant says. Such comments are often stale, so the code has the last word. */
import type { Analysis } from '../analysis';
import { readingOf } from '../reading';
import { parseDefinition } from '../../radiant/definition';
import type {
  ClassDescription,
  FlagDescription,
  MemberDescription,
} from '../../classes/description';
import { unnamedCaption } from './flags';
import { describeMember } from './members';
import { WELL_KNOWN } from '../engines/usual-keys';

/** What the code has and the comment names is more than a guess. */
function confirmed(member: MemberDescription): MemberDescription {
  const { found } = member;
  return found?.certainty === 'guess'
    ? { ...member, found: { ...found, certainty: 'likely' } }
    : member;
}

function membersOf(
  { name, members }: ClassDescription,
  defined: ClassDescription,
  code: Analysis,
): MemberDescription[] {
  const added = defined.members.flatMap(({ name: key }) => {
    const [found] = code.find(name, 'key', key);
    const isKey =
      found &&
      !found.isUseless &&
      !code.engine.names.stateFields.test(found.variable ?? key) &&
      readingOf(code, name, 'key', key) === 'read';
    const member = isKey ? describeMember(found, name, code, 'likely') : undefined;
    return member && !members.some((other) => other.name === member.name) ? member : [];
  });
  return [...members, ...added].map((fromCode) => {
    const same = defined.members.find((other) => other.name === fromCode.name);
    const { description, choices } = same ?? {};
    const member = same ? confirmed(fromCode) : fromCode;
    if (!(description ?? choices) || WELL_KNOWN.has(member.name)) return member;
    return { ...member, description, ...(choices && { choices }), source: undefined };
  });
}

function flagsOf(
  { name, flags }: ClassDescription,
  defined: ClassDescription,
  code: Analysis,
): FlagDescription[] {
  const { possible } = code.profileOf(name).flags;
  const otherBits = new Set(code.flagsOfUnknownEntities.values());
  const added = defined.flags.filter(
    ({ bit }) =>
      !flags.some((flag) => flag.bit === bit) && ((possible & bit) !== 0 || otherBits.has(bit)),
  );
  const named = flags.map((flag) => {
    const same = defined.flags.find(({ bit }) => bit === flag.bit);
    return same && flag.caption === unnamedCaption(flag.bit)
      ? { ...same, found: flag.found }
      : flag;
  });
  return [...named, ...added].sort((a, b) => a.bit - b.bit);
}

export function withDefinition(described: ClassDescription, code: Analysis): ClassDescription {
  const comment = code.radiantComments.get(described.name);
  const defined = comment === undefined ? undefined : parseDefinition(comment);
  if (!defined || 'problem' in defined) return described;
  return {
    ...described,
    description: defined.description ?? described.description,
    color: defined.color,
    box: described.role === 'point' ? (described.box ?? defined.box) : undefined,
    members: membersOf(described, defined, code),
    flags: flagsOf(described, defined, code),
  };
}
