/** What a class looks like when it has spawned: a brush, or a point with a box and a model. */
import type { Box, Triple } from '../../../base/boxes';
import type { Located, Look, Spot } from '../facts';
import type { GameNames } from '../game-names';
import { isModelPath } from '../routines/looks';
import { factsAlong, type Found, type Reach } from './reach';

export interface Hull extends Box, Located<Spot> {
  /** The code has no other box for the class at spawn. */
  readonly isOnlyOne: boolean;
}

export interface ModelFile extends Located<Spot> {
  readonly file: string;
}

export interface ClassLooks {
  /**
   * `map` is the brush that the mapper drew, and `key` a file that the mapper names in `model`.
   * `code` is a file that the code names, and `variable` is one that could not be followed.
   */
  readonly modelSource: 'map' | 'key' | 'code' | 'variable' | 'none';
  readonly hull: Hull | undefined;
  readonly model: ModelFile | undefined;
}

function hullIn({ constants }: GameNames, looks: readonly Found<Look>[]): Hull | undefined {
  const cornersOf = (what: Look['what']): { at: Found<Look>; corner: Triple }[] =>
    looks.flatMap((at) => {
      const corner = at.what === what ? constants.valueOf(at.text, at.path) : undefined;
      return typeof corner === 'object' ? { at, corner } : [];
    });
  const [mins, maxs] = [cornersOf('mins'), cornersOf('maxs')];
  const [[min], [max]] = [mins, maxs];
  if (!min || !max || min.corner.some((low, axis) => low >= (max.corner[axis] ?? 0)))
    return undefined;
  const { path, line, character, when, isConditional } = min.at;
  const isOnlyOne =
    when === 'now' &&
    !isConditional &&
    [mins, maxs].every((all) => new Set(all.map(({ corner }) => corner.join())).size === 1);
  return { min: min.corner, max: max.corner, path, line, character, isOnlyOne };
}

export function looksOf(
  names: GameNames,
  { visits, setsUp }: Reach,
  className: string,
): ClassLooks {
  const all = factsAlong(visits, ({ looks }) => looks);
  const atSpawn = all.filter(({ when }) => when !== 'later');
  const pathsOf = (what: Look['what'], looks: readonly Found<Look>[]): ModelFile[] =>
    looks.flatMap((look) => {
      const { text, path, line, character } = look;
      const file = look.what === what ? names.constants.valueOf(text, path) : undefined;
      return typeof file === 'string' && isModelPath(file) ? { file, path, line, character } : [];
    });
  const telling = all.filter(setsUp);
  const has = (what: Look['what']): boolean => telling.some((look) => look.what === what);
  const [link] = names.linksOf(className);
  const listed = link?.model === undefined ? undefined : { ...link, file: link.model };
  const ownModel = listed ?? pathsOf('model', telling)[0];
  const first = telling.find(({ what }) => what === 'model' || what === 'mapModel');
  const sourceOfModel = (): ClassLooks['modelSource'] => {
    if (has('loadsMapModel')) return 'key';
    if (ownModel !== undefined && first?.what !== 'mapModel') return 'code';
    if (has('mapModel')) return 'map';
    return first ? 'variable' : 'none';
  };
  return {
    modelSource: sourceOfModel(),
    hull: hullIn(names, atSpawn),
    model: ownModel ?? (has('model') || has('mins') ? pathsOf('path', telling)[0] : undefined),
  };
}
