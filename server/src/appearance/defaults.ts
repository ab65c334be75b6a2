/** The values that an entity has when it has just been placed. */
import type { Dialect } from '../dialects/dialect';
import { valueShapeOf } from '../dialects/types';
import { flagBit, flagStartsOn, type ResolvedMember } from '../model/classes/members';
import type { ResolvedClass } from '../model/classes/resolved-class';
import { defaultText } from '../model/classes/values';
import type { KeyReader } from './evaluate';

/** The value that a key has in a newly placed entity. */
export function defaultValue({ node, options }: ResolvedMember, dialect: Dialect): string {
  if (valueShapeOf(node.type?.text) !== 'flags') return defaultText(node, dialect) ?? '';
  const ticked = options
    .filter((option) => flagStartsOn(option.node, dialect))
    .map((option) => flagBit(option.node));
  return String([...new Set(ticked)].reduce((total, bit) => total + (bit || 0), 0));
}

/** Reads the keys of an entity that has just been placed. */
export function defaultsOf(resolved: ResolvedClass): KeyReader {
  return (name) => {
    const key = resolved.key(name);
    return name === 'classname' ? resolved.name : key ? defaultValue(key, resolved.dialect) : '';
  };
}
