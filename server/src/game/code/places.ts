/** Turns a name in a game's file into a place that an editor can open, and into words. */
import type { Place } from '../../model/workspace';
import { nameOf } from '../../project/paths';
import type { Name, Spot } from './facts';
import type { Located } from './game-code';

export function placeOfName({ path, name, line, character }: Located<Name>): Place {
  return {
    path,
    range: { start: { line, character }, end: { line, character: character + name.length } },
  };
}

export const fileAndLine = ({ path, line }: Located<Spot>): string => `${nameOf(path)}:${line + 1}`;
