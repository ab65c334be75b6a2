/** Adds what a class's comment for Radiant says. Such comments are often stale, so the code has the last word. */
import type { GameCode } from '../../game/code/game-code';
import { readingOf } from '../../game/code/reading';
import { parseDefinition } from '../def/definition';
import type { DraftClass, DraftFlag, DraftMember } from '../draft/draft';
import { draftMember, unnamedCaption } from './draft-member';
import { WELL_KNOWN } from './engine-keys';

function membersOf(
  { name, members }: DraftClass,
  defined: DraftClass,
  code: GameCode,
): DraftMember[] {
  const added = defined.members.flatMap(({ name: key }) => {
    const [found] = code.find(name, 'key', key);
    const isKey =
      found &&
      !found.isUseless &&
      !code.engine.stateFields.test(found.variable ?? key) &&
      readingOf(code, name, 'key', key) === 'read';
    const member = isKey ? draftMember(found, code.profileOf(name), code) : undefined;
    return member && !members.some((other) => other.name === member.name) ? member : [];
  });
  return [...members, ...added].map((member) => {
    const { description, choices } =
      defined.members.find((other) => other.name === member.name) ?? {};
    if (!(description ?? choices) || WELL_KNOWN.has(member.name)) return member;
    return { ...member, description, ...(choices && { choices }), source: undefined };
  });
}

function flagsOf({ name, flags }: DraftClass, defined: DraftClass, code: GameCode): DraftFlag[] {
  const { possible } = code.profileOf(name).flags;
  const otherBits = new Set(code.flagsOfUnknownEntities.values());
  const added = defined.flags.filter(
    ({ bit }) =>
      !flags.some((flag) => flag.bit === bit) && ((possible & bit) !== 0 || otherBits.has(bit)),
  );
  const named = flags.map((flag) => {
    const same = defined.flags.find(({ bit }) => bit === flag.bit);
    return same && flag.caption === unnamedCaption(flag.bit) ? same : flag;
  });
  return [...named, ...added].sort((a, b) => a.bit - b.bit);
}

export function withDefinition(draft: DraftClass, code: GameCode): DraftClass {
  const comment = code.radiantComments.get(draft.name);
  const defined = comment === undefined ? undefined : parseDefinition(comment);
  if (!defined || 'problem' in defined) return draft;
  return {
    ...draft,
    description: defined.description ?? draft.description,
    color: defined.color,
    box: draft.role === 'point' ? (draft.box ?? defined.box) : undefined,
    members: membersOf(draft, defined, code),
    flags: flagsOf(draft, defined, code),
  };
}
