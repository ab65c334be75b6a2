/** The FGD types that suit the types of a game's values. */
import type { CodeMember, GameType } from './facts';

const KEY_TYPES: Readonly<Record<GameType, string>> = {
  void: 'string',
  any: 'string',
  string: 'string',
  integer: 'integer',
  float: 'float',
  boolean: 'boolean',
  vector: 'vector',
  color: 'color255',
  entity: 'target_destination',
  model: 'studio',
  sound: 'sound',
};
const CONNECTION_TYPES: Readonly<Record<GameType, string>> = {
  ...KEY_TYPES,
  void: 'void',
  boolean: 'bool',
  model: 'string',
  sound: 'string',
};
/** What the code keeps as a string or a vector, but has a better editor for. */
const TYPES_BY_NAME: readonly (readonly [GameType, RegExp, string])[] = [
  ['string', /^targetname\d?$/i, 'target_source'],
  ['string', /target\d?$/i, 'target_destination'],
  ['string', /^(?:noise\d?|snd_.*)$/i, 'sound'],
  ['string', /^(?:model|mdl(?:_.*)?)$/i, 'studio'],
  ['vector', /^angles$/i, 'angle'],
];

/** The best type for a member of the game, whichever editor has it. */
export function bestTypeOf({ kind, type, name }: CodeMember): string {
  if (kind === 'output' && type === 'any') return 'void';
  if (kind !== 'key') return CONNECTION_TYPES[type];
  const byName = TYPES_BY_NAME.find(
    ([kept, pattern]) => (kept === type || type === 'any') && pattern.test(name),
  );
  return byName?.[2] ?? KEY_TYPES[type];
}
