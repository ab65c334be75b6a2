/** Drafts the classes of an FGD from a game's code alone. */
import { bitsOf, MAX_FLAG_BIT } from '../../game/code/classes/class-flags';
import type { Profile } from '../../game/code/classes/profile';
import { ROOT_CLASS } from '../../game/code/engines/cpp';
import type { CodeClass, CodeMember, Located } from '../../game/code/facts';
import { bestTypeOf } from '../../game/code/fgd-types';
import { captionFrom, isAbout } from '../../game/code/flag-names';
import type { GameCode } from '../../game/code/game-code';
import { isGeneral } from '../../game/code/pairing';
import { PLAIN_NAME } from '../../syntax/literals';
import type { DraftClass, DraftFlag, DraftMember } from '../draft/draft';
import { shareMembers } from '../draft/share-members';
import { engineKeys, WELL_KNOWN } from './engine-keys';

/** "Sound loop" for `m_iszSoundLoop` or `sound_loop`. */
function wordsOf(name: string): string {
  const words = name
    .replace(/^m_[a-z]{0,3}(?=[A-Z])/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .trim()
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** `BaseDoor` for the C++ class `CBaseDoor`, and `UseTargets` for the function `SUB_UseTargets`. */
function baseNameOf(owner: string | undefined): string | undefined {
  const words = owner?.replace(/^(?:C(?=[A-Z])|SUB_|SP_|G_|DEFINE_)/, '').split('_') ?? [];
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('') || undefined;
}

function draftMember(member: Located<CodeMember>, profile: Profile, code: GameCode): DraftMember {
  const { kind, comment, owner, variable } = member;
  // Quake's editors set a direction through `angle`.
  const name =
    member.name === 'angles' && code.engine.spawnsWith === 'function' ? 'angle' : member.name;
  const known = kind === 'key' ? WELL_KNOWN.get(name) : undefined;
  if (known) return known;
  const fallback = kind === 'key' ? profile.fallbacks.get(variable ?? name)?.value : undefined;
  return {
    kind,
    name,
    type: bestTypeOf(member),
    label: kind === 'key' ? wordsOf(name) : undefined,
    default: typeof fallback === 'object' ? fallback.join(' ') : fallback?.toString(),
    description: comment,
    source: baseNameOf(owner),
  };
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
    .map((member) => draftMember(member, profile, code));
  const isSeen = isBrush
    ? !name.startsWith('trigger_')
    : profile.modelSource !== 'none' || profile.hull !== undefined;
  const all = [...engineKeys(engine, { name, isBrush, isSeen }), ...own];
  const idOf = ({ kind, name: member }: DraftMember): string => `${kind} ${member.toLowerCase()}`;
  return all.filter(
    (member, index) => all.findIndex((other) => idOf(other) === idOf(member)) === index,
  );
}

function draftFlags(
  name: string,
  { flags: { tested, set } }: Profile,
  code: GameCode,
): DraftFlag[] {
  const flags = new Map<number, DraftFlag>();
  if (name !== 'worldspawn')
    for (const [bit, caption] of code.engine.commonFlags)
      flags.set(bit, { bit, caption, source: 'Appearflags' });
  // A bit with a constant is better described than the same bit as a number.
  const named = tested.toSorted(
    (a, b) => Number(a.constant === undefined) - Number(b.constant === undefined),
  );
  for (const { bit, constant, comment, owner } of named) {
    const isNote = (set & bit) !== 0 && isGeneral({ owner }, name, code);
    if (flags.has(bit) || bit > MAX_FLAG_BIT || isNote) continue;
    const caption = constant === undefined ? `Flag ${bit}` : captionFrom(constant, name);
    flags.set(bit, { bit, caption, description: comment, source: baseNameOf(owner) });
  }
  for (const [constant, bit] of code.strangerFlags) {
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

/** The world comes first, and the others by name. */
export function draftOfCode(code: GameCode): DraftClass[] {
  const rankOf = ({ name }: CodeClass): string => (name === 'worldspawn' ? '' : name);
  const links = code.entities
    .filter(({ name }) => PLAIN_NAME.test(name))
    .sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1));
  return shareMembers(links.map((link) => draftClass(link, code)));
}
