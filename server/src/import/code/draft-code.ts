/** Drafts the classes of an FGD from a game's code alone. */
import { distinctBy } from '../../base/lists';
import { bitsOf, MAX_FLAG_BIT } from '../../game/code/classes/class-flags';
import type { Profile } from '../../game/code/classes/profile';
import { ROOT_CLASS } from '../../game/code/engines/cpp';
import type { CodeClass, CodeMember, Located } from '../../game/code/facts';
import { captionFrom, isAbout } from '../../game/code/flag-names';
import type { GameCode } from '../../game/code/game-code';
import { isGeneral } from '../../game/code/pairing';
import { readingOf } from '../../game/code/reading';
import { PLAIN_NAME } from '../../syntax/literals';
import type { DraftClass, DraftFlag, DraftMember } from '../draft/draft';
import { shareMembers } from '../draft/share-members';
import { baseNameOf, draftMember, unnamedCaption, withoutStaleText } from './draft-member';
import { engineKeys, FLAGS_BASE, USUAL_BASES } from './engine-keys';
import { withDefinition } from './with-definition';

/** A class often declares again what its base has. That is still the base's member. */
function furthestOf(
  member: Located<CodeMember>,
  className: string,
  code: GameCode,
): Located<CodeMember> {
  const declared = code.engine.hasConnections ? code.find(className, member.kind, member.name) : [];
  return declared.findLast(({ type }) => type === member.type) ?? member;
}

function draftMembers(
  name: string,
  profile: Profile,
  code: GameCode,
  isBrush: boolean,
): DraftMember[] {
  const { engine } = code;
  const isState = ({ kind, name: key, owner }: CodeMember): boolean =>
    kind === 'key' && owner === ROOT_CLASS && engine.stateFields.test(key);
  const own = profile.members
    .filter((member) => PLAIN_NAME.test(member.name) && !isState(member))
    .map((member) => draftMember(furthestOf(member, name, code), profile, code));
  const isSeen = isBrush
    ? !name.startsWith('trigger_')
    : profile.modelSource !== 'none' || profile.hull !== undefined;
  const readsRenderKeys = own.some((member) => member.name.startsWith('render'));
  const usual = engineKeys(engine, { name, isBrush, isSeen, readsRenderKeys }).filter((key) =>
    /^(?:read|unknown)$/.test(readingOf(code, name, 'key', key.name)),
  );
  return distinctBy([...usual, ...own], (member) => `${member.kind} ${member.name.toLowerCase()}`);
}

function draftFlags(
  name: string,
  { flags: { tested, set } }: Profile,
  code: GameCode,
): DraftFlag[] {
  const flags = new Map<number, DraftFlag>();
  if (name !== 'worldspawn')
    for (const [bit, caption] of code.engine.commonFlags)
      flags.set(bit, { bit, caption, source: FLAGS_BASE });
  // A bit with a constant is better described than the same bit as a number.
  const named = tested.toSorted(
    (a, b) => Number(a.constant === undefined) - Number(b.constant === undefined),
  );
  for (const { bit, constant, comment, owner } of named) {
    const isNote = (set & bit) !== 0 && isGeneral({ owner }, name, code);
    if (flags.has(bit) || bit > MAX_FLAG_BIT || isNote) continue;
    const caption = constant === undefined ? unnamedCaption(bit) : captionFrom(constant, name);
    flags.set(bit, { bit, caption, description: comment, source: baseNameOf(owner) });
  }
  for (const [constant, bit] of code.flagsOfUnknownEntities) {
    if (
      !flags.has(bit) &&
      bitsOf(bit).length === 1 &&
      bit <= MAX_FLAG_BIT &&
      isAbout(constant, name)
    )
      flags.set(bit, { bit, caption: captionFrom(constant, name) });
  }
  return [...flags.values()].sort((a, b) => a.bit - b.bit);
}

function draftClass({ name, owner, comment }: CodeClass, code: GameCode): DraftClass {
  const profile = code.profileOf(name);
  const isBrush = code.isBrush(name);
  return {
    role: isBrush ? 'solid' : 'point',
    name,
    description:
      comment ?? code.ownersOf(name).find((one) => one.name === owner && one.comment)?.comment,
    box: isBrush || !profile.hull ? undefined : { min: profile.hull.min, max: profile.hull.max },
    model: isBrush ? undefined : profile.model,
    members: draftMembers(name, profile, code, isBrush),
    flags: draftFlags(name, profile, code),
  };
}

/** The world comes first, and the others by name. It yields after each class, so that it can be paused. */
export function* draftOfCode(code: GameCode): Generator<void, DraftClass[]> {
  const rankOf = ({ name }: CodeClass): string => (name === 'worldspawn' ? '' : name);
  const links = code.entities
    .filter(({ name }) => PLAIN_NAME.test(name))
    .sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1));
  const drafts: DraftClass[] = [];
  for (const link of links) {
    const draft = withDefinition(draftClass(link, code), code);
    drafts.push({ ...draft, members: draft.members.map(withoutStaleText) });
    yield;
  }
  // Hammer repeats an output that comes by two ways, so there no base inherits from another.
  return yield* shareMembers(
    drafts,
    (source) => code.engine.hasConnections === true || USUAL_BASES.has(source),
  );
}
