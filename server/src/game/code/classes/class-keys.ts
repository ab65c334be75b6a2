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
export const USUAL_KEY = /^(?:target\d?|killtarget|message|health|speed|wait|delay|count|dmg)$/;

/** QuakeC also passes a field by its bare name, to be read of the entity that goes with it. */
export function fieldsOf(
  names: GameNames,
  { fields, calls, line, character }: Routine,
): readonly FieldUse[] {
  const { spawning } = names.engine;
  const passed =
    spawning.by === 'function' && spawning.fieldsAreValues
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

const isAtSpawn = ({ when }: Use): boolean => when !== 'later';
const isWrite = ({ write }: Use): boolean => write !== undefined;
const isOverwrite = ({ write }: Use): boolean => write === 'always' || write === 'sometimes';

/** For a field that is first read after the entity has spawned. */
function isNoteOfGame(read: Use, uses: readonly Use[], routines: Routines, home?: string): boolean {
  // self.wait = 5; in the spawn function. A later change of such a key does not count.
  if (USUAL_KEY.test(read.field)) return uses.filter(isAtSpawn).some(isWrite);
  // self.stage = self.stage + 1; in the class's own file
  if (read.path === home) return uses.some(isWrite);
  // Code in other files serves many classes, and reads what the game has noted on any of them.
  return routines.writes(read.field);
}

/** Whether the game fills a field in itself, so that a mapper's value would not count. */
function isSetByGame(read: Use, uses: readonly Use[], routines: Routines, home?: string): boolean {
  const [first] = uses;
  // self.lit = 1; before anything reads it
  if (first?.write === 'always' && first.when === 'now') return true;
  // if (!self.speed) self.speed = 100;
  if (uses.some((use) => isAtSpawn(use) && use.isDefaulted)) return false;
  if (!isAtSpawn(read)) return isNoteOfGame(read, uses, routines, home);
  // x = self.heat; as the first thing that is done with it
  if (read === first && read.write !== 'always') return false;
  // A read under a condition may come after a write at any time.
  return (read.when === 'maybe' ? uses : uses.filter(isAtSpawn)).some(isOverwrite);
}

/** The first read of a field, if it reads a mapper's value. `home` is the file of the class's own code. */
export function mappersRead(
  uses: readonly Use[],
  routines: Routines,
  home: string | undefined,
): Use | undefined {
  const read = uses.find((use) => use.read);
  return read && !isSetByGame(read, uses, routines, home) ? read : undefined;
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
  { read, path, routine }: Pick<Use, 'read' | 'path' | 'routine'>,
): Located<CodeMember> {
  return { ...key, ...read, path, owner: routine.owner ?? routine.name };
}
