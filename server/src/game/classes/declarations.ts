/** A described member, as one editor's FGD would declare it. */
import type { Dialect } from '../../dialects/dialect';
import { nearestType } from '../../dialects/types';
import type { MemberDescription } from './description';

/** The nearest type that the editor has. */
export function fgdTypeOf(
  { kind, type }: Pick<MemberDescription, 'kind' | 'type'>,
  dialect: Dialect,
): string {
  if (kind !== 'key') return nearestType(type, dialect.ioTypes.known);
  const known = new Set(dialect.keyTypes.known);
  // Without a list to write, a whole number is the nearest thing to a boolean.
  known.delete('choices');
  return nearestType(type, known);
}

export function declarationOf(member: MemberDescription, dialect: Dialect): string {
  const { kind, name } = member;
  const type = fgdTypeOf(member, dialect);
  if (kind !== 'key') return `${kind} ${name}(${type})`;
  return `${name}(${type}) : "${name}"${type === 'boolean' ? ' : 0' : ''}`;
}
