/** Tells whether a class is a brush that the mapper draws, or a point. */
import type { Certainty } from '../../classes/description';
import type { Analysis } from '../analysis';

export interface Role {
  readonly isBrush: boolean;
  readonly certainty: Certainty;
}

/** `/*QUAKED name (colour) (corner)` is a point. A brush has `?` in place of the corner. */
const DEFINES_POINT = /^\S+\s+\w+\s*\([^()]*\)\s*\(/;

export function roleOf(className: string, code: Analysis): Role {
  const { names, spawning } = code.engine;
  const { brushes, solids, points } = names.classes;
  const { modelSource } = code.profileOf(className);
  const comment = code.radiantComments.get(className);
  /** The class's comment for Radiant decides, or else what is expected of its name and code. */
  const asDefined = (isExpected: boolean): Role =>
    comment === undefined
      ? { isBrush: isExpected, certainty: 'guess' }
      : { isBrush: !DEFINES_POINT.test(comment), certainty: 'likely' };

  if (className === 'worldspawn') return { isBrush: true, certainty: 'sure' };
  // setmodel(self, self.model); with no file loaded for it
  if (modelSource === 'map')
    return brushes.test(className)
      ? { isBrush: true, certainty: 'sure' }
      : asDefined(!points.test(className));
  if (!brushes.test(className)) return { isBrush: false, certainty: 'likely' };
  // setmodel(self, "progs/a.mdl"); or the same with a variable
  if (modelSource !== 'none') return asDefined(modelSource === 'variable');
  // A C++ class may get its model in a base that was not read.
  if (solids.test(className)) return asDefined(spawning.by !== 'function');
  return { isBrush: false, certainty: 'guess' };
}
