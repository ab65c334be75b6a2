/** What is read from a map. It is all plain data. */
import type { Place } from '../../model/workspace';

/**
 * The line and the character are those of the key's first letter, counted from 0. In a binary map
 * they only keep the pairs in order, so a place must come from `placeOfUse`.
 */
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

/** The maps that are read. Each may be made from one with an earlier ending. */
export const MAP_ENDINGS = ['.jmf', '.rmf', '.vmf', '.map', '.ent', '.bsp'];

export const endingOf = (path: string): string => path.slice(path.lastIndexOf('.')).toLowerCase();

export const isCompiled = (path: string): boolean => endingOf(path) === '.bsp';

export const isCompilerOutput = (path: string): boolean => /\.(?:ent|bsp)$/i.test(path);

export const hasLines = (path: string): boolean => !/\.(?:bsp|rmf|jmf)$/i.test(path);

/** The key. For a class, its name too. A binary map has no place to open. */
export function placeOfUse({ path, pair }: MapUse): Place | undefined {
  if (!hasLines(path)) return undefined;
  const { key, value, line, character } = pair;
  const length = key === 'classname' ? `${key}" "${value}`.length : key.length;
  return {
    path,
    range: { start: { line, character }, end: { line, character: character + length } },
  };
}

/** Counted from 1, as a message gives it. */
export const lineOfUse = ({ path, pair }: MapUse): number | undefined =>
  hasLines(path) ? pair.line + 1 : undefined;
