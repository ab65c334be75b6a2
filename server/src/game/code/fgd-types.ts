/** The FGD types that suit the types of a game's values. */
import type { Dialect } from '../../dialects/dialect';
import { nearestType } from '../../dialects/types';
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
const TYPES_BY_NAME = new Map([
  ['targetname', 'target_source'],
  ['target', 'target_destination'],
  ['killtarget', 'target_destination'],
  ['angles', 'angle'],
]);

/** The best type that an editor has for a member of the game. */
export function fgdTypeOf({ kind, type, name }: CodeMember, dialect: Dialect): string {
  if (kind === 'output') return 'void';
  if (kind === 'input') return nearestType(CONNECTION_TYPES[type], dialect.ioTypes.known);
  const known = new Set(dialect.keyTypes.known);
  // Without a list to write, a whole number is the nearest thing to a boolean.
  known.delete('choices');
  return nearestType(TYPES_BY_NAME.get(name.toLowerCase()) ?? KEY_TYPES[type], known);
}

/** A member as the FGD would declare it. */
export function declarationOf(member: CodeMember, dialect: Dialect): string {
  const { kind, name } = member;
  const type = fgdTypeOf(member, dialect);
  if (kind !== 'key') return `${kind} ${name}(${type})`;
  return `${name}(${type}) : "${name}"${type === 'boolean' ? ' : 0' : ''}`;
}
