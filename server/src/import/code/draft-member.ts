/** Drafts one member of a class from what the game's code says of it. */
import { capitalized } from '../../base/english';
import { namedDefaultsIn } from '../../checks/rules/shared/named-defaults';
import type { Profile } from '../../game/code/classes/profile';
import type { CodeMember, Located } from '../../game/code/facts';
import { bestTypeOf } from '../../game/code/fgd-types';
import type { GameCode } from '../../game/code/game-code';
import type { DraftMember } from '../draft/draft';
import { WELL_KNOWN } from './engine-keys';

/** "Sound loop" for `m_iszSoundLoop` or `sound_loop`. */
function wordsOf(name: string): string {
  const words = name
    .replace(/^m_(?:[a-z]{1,3}(?=[A-Z]))?/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .trim()
    .toLowerCase();
  return capitalized(words);
}

/** `BaseDoor` for the C++ class `CBaseDoor`, and `UseTargets` for the function `SUB_UseTargets`. */
export function baseNameOf(owner: string | undefined): string | undefined {
  const words = owner?.replace(/^(?:C(?=[A-Z])|SUB_|SP_|G_|DEFINE_)/, '').split('_') ?? [];
  return words.map(capitalized).join('') || undefined;
}

export function draftMember(
  member: Located<CodeMember>,
  profile: Profile,
  code: GameCode,
): DraftMember {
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

export const unnamedCaption = (bit: number): string => `Flag ${bit}`;

/** A comment may name a default that the code no longer has. */
export function withoutStaleText(member: DraftMember): DraftMember {
  const isStale =
    member.default !== undefined &&
    namedDefaultsIn(member.description ?? '').some(({ value }) => value !== Number(member.default));
  return isStale ? { ...member, description: undefined } : member;
}
