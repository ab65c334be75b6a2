/** The type and the default that a key has once it is written for an editor. */
import type { Dialect } from '../dialects/dialect';
import { nearestType, typeName, valueShapeOf } from '../dialects/types';
import type { ResolvedMember } from '../model/classes/members';
import { defaultText } from '../model/classes/values';
import { parseNumber } from '../syntax/literals';

/** The default as a value, with a boolean's words made numbers. */
export function defaultOf({ node }: ResolvedMember, from: Dialect): string | undefined {
  const text = defaultText(node, from);
  if (text === undefined || valueShapeOf(node.type?.text) !== 'boolean') return text;
  return /^(?:yes|true)$/i.test(text) ? '1' : /^(?:no|false)$/i.test(text) ? '0' : text;
}

export interface WrittenType {
  readonly type: string;
  /** Why it is not the key's own type, where that loses something. */
  readonly reason?: 'default' | 'unknown';
}

export function keyTypeFor(member: ResolvedMember, from: Dialect, to: Dialect): WrittenType {
  const { type: token, list } = member.node;
  const { known } = to.keyTypes;
  const value = defaultOf(member, from);
  const written = token?.text.replace(/^\*/, '') ?? 'string';
  const [name, shape] = [typeName(written), valueShapeOf(written)];
  const listed =
    list && shape !== 'flags' && (shape === 'integer' || !known.has(name) || name === 'string');
  const type = listed && name !== 'tag_list' ? 'choices' : nearestType(written, known);
  if (type.endsWith(':')) return { type: written };
  // A list of No and Yes needs no default, so it keeps the meaning where a boolean would be refused.
  if (type === 'boolean' && to.mistakes.booleanDefault && !/^[01]$/.test(value ?? ''))
    return { type: 'choices' };
  if (
    valueShapeOf(type) === 'integer' &&
    value?.trim() &&
    !Number.isSafeInteger(parseNumber(value))
  )
    return {
      type: parseNumber(value) === undefined ? 'string' : nearestType('float', known),
      reason: 'default',
    };
  const isSame =
    type === name || shape === 'boolean' || (shape === 'integer' && type === 'integer');
  return isSame ? { type } : { type, reason: 'unknown' };
}
