/** The values of TrenchBroom's expressions, and its rules for converting and comparing them. */
import { isNumber } from '../syntax/scanner';

export type Value =
  undefined | null | boolean | number | string | readonly Value[] | ReadonlyMap<string, Value>;

/** The expression has no value for these keys. TrenchBroom then logs an error and draws a box. */
export class EvaluationError extends Error {}

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);
export const isMap = (value: Value): value is ReadonlyMap<string, Value> => value instanceof Map;

export function describe(value: Value): string {
  if (typeof value === 'string') return `the text "${value.slice(0, 60)}"`;
  return isList(value) ? 'an array' : isMap(value) ? 'a map' : String(value);
}

export function toBoolean(value: Value): boolean {
  if (typeof value === 'string') return value !== '' && value !== 'false';
  if (typeof value === 'object' && value !== null)
    throw new EvaluationError(`${describe(value)} is not a condition`);
  return Boolean(value);
}

export function tryNumber(value: Value): number | undefined {
  if (typeof value === 'string')
    return value.trim() === '' ? 0 : isNumber(value.trim()) ? Number(value) : undefined;
  return value === undefined || isList(value) || isMap(value) ? undefined : Number(value);
}

export function toNumber(value: Value): number {
  const number = tryNumber(value);
  if (number === undefined) throw new EvaluationError(`${describe(value)} is not a number`);
  return number;
}

function compareLists(a: readonly Value[], b: readonly Value[]): number {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const order = compare(a[index], b[index]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** Undefined is lowest, then null. A boolean makes both sides booleans, and a number makes them numbers. */
export function compare(a: Value, b: Value): number {
  const rank = (value: Value): number => (value === undefined ? 0 : value === null ? 1 : 2);
  if (rank(a) < 2 || rank(b) < 2) return rank(a) - rank(b);
  if (typeof a === 'boolean' || typeof b === 'boolean')
    return Number(toBoolean(a)) - Number(toBoolean(b));
  if (typeof a === 'number' || typeof b === 'number') return toNumber(a) - toNumber(b);
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : Number(a > b);
  if (isList(a) && isList(b)) return compareLists(a, b);
  const flat = (map: ReadonlyMap<string, Value>): Value[] =>
    [...map].sort(([x], [y]) => compare(x, y)).flat();
  if (isMap(a) && isMap(b)) return compareLists(flat(a), flat(b));
  throw new EvaluationError(`${describe(a)} cannot be compared with ${describe(b)}`);
}
