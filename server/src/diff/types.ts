/** Tells whether a new type can hold every value of an old one. */
import type { Dialect } from '../dialects/dialect';
import { valueShapeOf, type ValueShape } from '../dialects/types';
import type { ResolvedMember } from '../model/classes/members';
import { findOption } from '../model/classes/values';
import { numbersIn, parseNumber } from '../syntax/literals';
import { keyTypeFor } from '../bundle/key-type';

const ALIASES = new Map([
  ['int', 'integer'],
  ['bool', 'boolean'],
]);

export function spellingOf({ node }: ResolvedMember): string {
  const written = node.type?.text.replace(/^\*/, '').toLowerCase() ?? '';
  return ALIASES.get(written) ?? written;
}

/** From the narrowest kind of number to the widest. */
const NUMBERS: readonly ValueShape[] = ['boolean', 'flags', 'integer', 'float'];

/** A list of choices holds only what it lists. */
function shapeOfValues(member: ResolvedMember): ValueShape {
  const shape = valueShapeOf(member.node.type?.text);
  if (shape !== 'choices') return shape;
  const numbers = member.options.map(({ node }) => parseNumber(node.value.text));
  if (numbers.includes(undefined)) return 'text';
  if (numbers.every((number) => number === 0 || number === 1)) return 'boolean';
  return numbers.every(Number.isInteger) ? 'integer' : 'float';
}

export function isNarrower(old: ResolvedMember, now: ResolvedMember): boolean {
  // No map passes a value to an input that took none, and an output's type only informs.
  if (spellingOf(old) === 'void' || now.node.kind === 'output') return false;
  if (spellingOf(now) === 'void') return true;
  const [from, to] = [shapeOfValues(old), valueShapeOf(now.node.type?.text)];
  if (to === from || to === 'text' || to === 'target') return false;
  if (to === 'choices')
    return from !== 'boolean' || !['0', '1'].every((value) => findOption(now.options, value));
  // A vector's key takes what a number's took, and reads the missing parts as 0.
  if (to === 'vector') return from === 'text' || from === 'target';
  return !NUMBERS.includes(from) || NUMBERS.indexOf(to) < NUMBERS.indexOf(from);
}

/** A light adds its brightness as a fourth part. */
function isColor(numbers: readonly number[], shape: 'color1' | 'color255'): boolean {
  const fits = (part: number): boolean =>
    part >= 0 && (shape === 'color1' ? part <= 1 : part <= 255 && Number.isInteger(part));
  return (numbers.length === 3 || numbers.length === 4) && numbers.slice(0, 3).every(fits);
}

/** Whether a value in a map suits a key, and means there what it meant in the old key. */
export function canHold(
  { node, options }: ResolvedMember,
  value: string,
  old: ResolvedMember,
): boolean {
  const shape = valueShapeOf(node.type?.text);
  // "1 0 0" suits both types of colour, and is red in only one.
  const isRescaled = ['color1', 'color255'].includes(valueShapeOf(old.node.type?.text));
  const numbers = numbersIn(value) ?? [];
  const only = numbers.length === 1 ? numbers[0] : undefined;
  switch (shape) {
    case 'text':
    case 'target':
      return true;
    case 'choices':
      return findOption(options, value) !== undefined;
    case 'boolean':
      return only === 0 || only === 1;
    case 'integer':
    case 'flags':
      return Number.isInteger(only);
    case 'float':
      return only !== undefined;
    case 'vector':
      return numbers.length > 0;
    case 'color1':
    case 'color255':
      return isColor(numbers, shape) && (!isRescaled || numbers.every((part) => part === 0));
  }
}

/** A type that the editor lacks is the same as the one that it stands in for, and a boolean as a list of 0 and 1. */
export function isSameType(old: ResolvedMember, now: ResolvedMember, dialect: Dialect): boolean {
  const types = [spellingOf(old), spellingOf(now)];
  if (types[0] === types[1]) return true;
  if (old.node.kind !== 'key') return false;
  if (types.includes('boolean') && types.includes('choices'))
    return (
      [old, now].every((member) => shapeOfValues(member) === 'boolean') &&
      old.options.length + now.options.length === 2
    );
  return keyTypeFor(old, dialect, dialect).type === types[1];
}
