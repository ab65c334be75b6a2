/** Which of the fields that a class reads are keys for a mapper, and what each falls back on. */
import { append } from '../../../base/lists';
import type { CodeMember, FieldUse, Located, Routine, Spot } from '../facts';
import type { GameNames } from '../game-names';
import type { ConstantValue } from '../tokens/constants';
import type { Found } from './reach';
import type { Routines } from './routines';

export type Use = Found<FieldUse>;

export interface Fallback extends Located<Spot> {
  readonly value: ConstantValue;
}

/** Mappers set these in every game, although the game goes on to change them. */
const USUAL_KEY = /^(?:target\d?|killtarget|message|health|speed|wait|delay|count|dmg)$/;

/** QuakeC also passes a field by its bare name, to be read of the entity that goes with it. */
export function fieldsOf(
  names: GameNames,
  { fields, calls, line, character }: Routine,
): readonly FieldUse[] {
  const passed = names.engine.passesFields
    ? calls.filter(({ name, when }) => when === 'later' && names.keyFor(name))
    : [];
  return [
    ...fields,
    ...passed.map(({ name, from }) => ({ slot: from, field: name, read: { line, character } })),
  ];
}

/** By the variable that each stands for. */
export function usesByVariable(names: GameNames, uses: readonly Use[]): Map<string, Use[]> {
  const byVariable = new Map<string, Use[]>();
  for (const use of uses) append(byVariable, names.variableOf(use.field), use);
  return byVariable;
}

/**
 * The use that shows a mapper's value to count. Nothing, if the game fills the field in itself.
 * `home` is the file of the class's own code.
 */
export function tellingUse(
  uses: readonly Use[],
  routines: Routines,
  home: string | undefined,
): Use | undefined {
  const [first] = uses;
  const read = uses.find((use) => use.read);
  if (!first || !read) return undefined;
  if (first.write === 'always' && first.when === 'now') return undefined;
  const atSpawn = uses.filter(({ when }) => when !== 'later');
  if (atSpawn.some(({ isDefaulted }) => isDefaulted)) return read;
  const isOverwritten = ({ write }: Use): boolean => write === 'always' || write === 'sometimes';
  if (read.when === 'later') {
    if (USUAL_KEY.test(read.field)) return atSpawn.some(({ write }) => write) ? undefined : read;
    // Code in other files serves many classes, and reads what the game has noted on any of them.
    const isNote =
      read.path === home ? uses.some(({ write }) => write) : routines.writes(read.field);
    return isNote ? undefined : read;
  }
  if (read === first && read.write !== 'always') return read;
  return atSpawn.some(isOverwritten) || (read.when === 'maybe' && uses.some(isOverwritten))
    ? undefined
    : read;
}

/** Only where the code that always runs at spawn has one plain test, and nothing else there writes the field. */
export function fallbackIn(names: GameNames, uses: readonly Use[]): Fallback | undefined {
  const [only, other] = uses.filter(
    ({ when, write, isDefaulted }) => when !== 'later' && (write ?? isDefaulted),
  );
  if (!only?.fallback || only.when !== 'now' || other) return undefined;
  const { text, line, character } = only.fallback;
  const value = names.constants.valueOf(text, only.path);
  // To put zero for zero only keeps the value from being negative.
  return !value ? undefined : { value, line, character, path: only.path };
}

/** A key that every entity has, as the key of the function that reads it, and at that line. */
export function readAt(
  key: Located<CodeMember>,
  { read, path, routine }: Use,
): Located<CodeMember> {
  return { ...key, ...read, path, owner: routine.owner ?? routine.name };
}
