/** What is read from a map. It is all plain data. */
import type { Place } from '../../model/workspace';
import { nameOf } from '../../project/paths';

/** The line and the character are those of the key's first letter, counted from 0. */
export interface MapPair {
  readonly key: string;
  readonly value: string;
  readonly line: number;
  readonly character: number;
}

export interface MapEntity {
  readonly path: string;
  readonly className: MapPair;
  readonly keys: readonly MapPair[];
  /** The key is the output. The value has the target, the input and the rest. */
  readonly connections: readonly MapPair[];
}

/** Where a map has something. */
export interface MapUse {
  readonly path: string;
  readonly pair: MapPair;
}

/** The last of several keys with one name counts, as in the games. */
export function pairOf({ keys }: MapEntity, name: string): MapPair | undefined {
  const lower = name.toLowerCase();
  return keys.findLast(({ key }) => key.length === lower.length && key.toLowerCase() === lower);
}

export const isCompiled = (path: string): boolean => /\.bsp$/i.test(path);

/** A compiled map has no lines to open. */
export function describeUse({ path, pair }: MapUse): string {
  return isCompiled(path) ? nameOf(path) : `${nameOf(path)}:${pair.line + 1}`;
}

/** The key. For a class, its name too. */
export function placeOfUse({ path, pair: { key, value, line, character } }: MapUse): Place {
  const length = key === 'classname' ? `${key}" "${value}`.length : key.length;
  const end = isCompiled(path)
    ? { line: 0, character: 0 }
    : { line, character: character + length };
  return { path, range: { start: isCompiled(path) ? end : { line, character }, end } };
}
