/** The box in which a monster must fit. */
import type { Box } from '../../base/boxes';
import type { ClassSource } from './class-source';
import type { SourcePlace } from './description';

/** Only where the game surely gives the monster this one box. */
export function hullOfMonster(
  source: ClassSource,
  className: string,
): (Box & SourcePlace) | undefined {
  const { isMonster, box, found } = source.describe(className) ?? {};
  return isMonster && box && found?.box?.certainty === 'sure'
    ? { ...found.box, ...box }
    : undefined;
}
