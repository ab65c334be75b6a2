/** Describes a class's keys, inputs and outputs from what the game's code says of them. */
import { capitalized } from '../../../base/english';
import { distinctBy } from '../../../base/lists';
import { namedDefaultsIn } from '../../../base/named-defaults';
import { PLAIN_NAME } from '../../../syntax/literals';
import type { Certainty, MemberDescription, MemberEvidence } from '../../classes/description';
import type { Analysis } from '../analysis';
import { ROOT_CLASS } from '../engines/cpp';
import { usualKeysFor, WELL_KNOWN, type Traits } from '../engines/usual-keys';
import type { CodeMember, Located } from '../facts';
import { bestTypeOf } from '../fgd-types';
import { readingOf } from '../reading';
import type { ConstantValue } from '../tokens/constants';
import { choicesOf } from './choices';
import type { ClassCode } from './class-code';
import { foreignKeysOf } from './foreign-keys';
import { isGuessedKey } from './guessed-keys';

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

/** A class often declares again what its base has. That is still the base's member. */
function furthestOf(
  member: Located<CodeMember>,
  className: string,
  code: Analysis,
): Located<CodeMember> {
  const hasTables = code.engine.spawning.by === 'skimmed class';
  const declared = hasTables ? code.find(className, member.kind, member.name) : [];
  return declared.findLast(({ type }) => type === member.type) ?? member;
}

function evidenceOf(
  { kind, name, owner, path, line, character }: Located<CodeMember>,
  className: string,
  code: Analysis,
  certainty: Certainty,
): MemberEvidence {
  const ignoresCase = code.find(className, kind, name).some((one) => code.ignoresCaseOf(one));
  const isGeneral = code.isGeneral(owner, className);
  return { path, line, character, certainty, owner, isGeneral, ignoresCase };
}

/** `true`, a constant, or `MAKE_STRING("text")`. */
function presetOf(
  { preset, path }: Located<CodeMember>,
  code: Analysis,
): ConstantValue | undefined {
  if (preset === undefined) return undefined;
  if (preset === 'true') return 1;
  const text = /^(?:MAKE_STRING|AllocPooledString) \( (.*) \)$/.exec(preset)?.[1] ?? preset;
  return code.constants.valueOf(text, path);
}

export function describeMember(
  nearest: Located<CodeMember>,
  className: string,
  code: Analysis,
  certainty: Certainty = 'sure',
): MemberDescription {
  const member = furthestOf(nearest, className, code);
  const { kind, comment, owner, variable } = member;
  const name = code.engine.usualKeys.renamed.get(member.name) ?? member.name;
  const found = evidenceOf(nearest, className, code, certainty);
  const known = kind === 'key' ? WELL_KNOWN.get(name) : undefined;
  if (known) return { ...known, found };
  const { fallbacks } = code.profileOf(className);
  const fallback = kind === 'key' ? fallbacks.get(variable ?? name) : undefined;
  const value = fallback?.value ?? presetOf(member, code);
  return {
    kind,
    name,
    type: bestTypeOf(member),
    label: kind === 'key' ? wordsOf(name) : undefined,
    default: typeof value === 'object' ? value.join(' ') : value?.toString(),
    description: comment,
    source: baseNameOf(owner),
    found: { ...found, default: fallback },
  };
}

const idOf = ({ kind, name }: MemberDescription): string => `${kind} ${name.toLowerCase()}`;

const isGuessed = ({ found }: MemberDescription): boolean => found?.certainty === 'guess';

/** A key that every such class has is no guess. */
const asUsual = (found: MemberEvidence | undefined): MemberEvidence | undefined =>
  found?.certainty === 'guess' ? { ...found, certainty: 'likely' } : found;

function traitsOf(name: string, code: Analysis, isBrush: boolean): Traits {
  const { modelSource, hull } = code.profileOf(name);
  const isSeen = isBrush
    ? !name.startsWith('trigger_')
    : modelSource !== 'none' || hull !== undefined;
  return { name, isBrush, isSeen, isMonster: code.engine.names.classes.monsters.test(name) };
}

/** The keys that every such class has come first, then those of its code, the nearest first, and the guesses last. */
export function describeMembers(
  name: string,
  code: Analysis,
  isBrush: boolean,
  classCode: ClassCode,
): MemberDescription[] {
  const { names, usualKeys } = code.engine;
  const profile = code.profileOf(name);
  const isState = ({ kind, name: key, owner }: CodeMember): boolean =>
    kind === 'key' && owner === ROOT_CLASS && names.stateFields.test(key);
  const traits = traitsOf(name, code, isBrush);
  const describe = (member: Located<CodeMember>): MemberDescription => {
    const isGuess = isGuessedKey(member, traits, classCode, code);
    const described = describeMember(member, name, code, isGuess ? 'guess' : 'sure');
    if (WELL_KNOWN.has(described.name)) return described;
    const uses = classCode.uses.get(member.variable ?? member.name) ?? [];
    const choices = choicesOf(member, described, uses, code);
    return choices ? { ...described, choices } : described;
  };
  const all = [
    ...profile.members
      .filter((member) => PLAIN_NAME.test(member.name) && !isState(member))
      .map(describe),
    ...foreignKeysOf(name, classCode, code).map((key) => describeMember(key, name, code, 'likely')),
  ];
  const own = all.filter((member) => !isGuessed(member));
  const readsRenderKeys = own.some((member) => member.name.startsWith('render'));
  const usual = usualKeysFor(usualKeys, traits, readsRenderKeys)
    .filter((key) => /^(?:read|unknown)$/.test(readingOf(code, name, 'key', key.name)))
    .map((key) => ({
      ...key,
      found: asUsual(all.find((member) => idOf(member) === idOf(key))?.found),
    }));
  return distinctBy([...usual, ...own, ...all.filter(isGuessed)], idOf);
}

/** A comment may name a default that the code no longer has. */
export function withoutStaleText(member: MemberDescription): MemberDescription {
  const isStale =
    member.default !== undefined &&
    namedDefaultsIn(member.description ?? '').some(({ value }) => value !== Number(member.default));
  return isStale ? { ...member, description: undefined } : member;
}
