/** Turns a name in a game's file into a place that an editor can open, and into words. */
import type { Place } from '../../model/workspace';
import { nameOf } from '../../project/paths';
import type { NamedPlace, SourcePlace } from './description';

export function placeOfName({ path, name, line, character }: NamedPlace): Place {
  return {
    path,
    range: { start: { line, character }, end: { line, character: character + name.length } },
  };
}

export const fileAndLine = ({ path, line }: SourcePlace): string => `${nameOf(path)}:${line + 1}`;

/** From a place to the end of its line. */
export function placeOfSpot({ path, line, character }: SourcePlace): Place {
  return { path, range: { start: { line, character }, end: { line: line + 1, character: 0 } } };
}
