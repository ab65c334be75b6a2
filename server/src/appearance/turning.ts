/** Which way an entity faces, by the keys that its editor reads for that. */
import type { Triple } from '../base/boxes';
import type { Turning } from '../dialects/looks';
import type { ResolvedClass } from '../model/classes/resolved-class';
import { numbersIn, parseNumber } from '../syntax/literals';
import type { KeyReader } from './evaluate';

const VERTICAL_PITCHES = new Map([
  [-1, -90],
  [-2, 90],
]);

/** The value of the first of these keys that has one. */
export function firstValue(
  keys: readonly string[] | undefined,
  read: KeyReader,
): string | undefined {
  return keys?.map((key) => read(key).trim()).find((value) => value !== '');
}

function anglesIn(value: string, form: Turning['form'], pitchesUp: () => boolean): Triple {
  const [first = 0, second = 0, third = 0] = numbersIn(value) ?? [];
  if (form === 'angles') return [first !== 0 && pitchesUp() ? -first : first, second, third];
  if (form === 'aim') return [0 - second, first, third];
  const pitch = form === 'yaw or vertical' ? VERTICAL_PITCHES.get(first) : undefined;
  return pitch === undefined ? [0, first, 0] : [pitch, 0, 0];
}

/**
 * Pitch, yaw and roll in degrees, where a positive pitch looks down. `formatOfModel` is called only
 * where the answer depends on it, since it reads a file.
 */
export function anglesOf(
  { name, dialect: { looks } }: ResolvedClass,
  read: KeyReader,
  formatOfModel: () => string | undefined = () => undefined,
): Triple {
  const turnings = (name.startsWith('light') ? looks.lightTurning : undefined) ?? looks.turning;
  const turning = turnings.find(({ key }) => read(key).trim() !== '');
  const pitchesUp = (): boolean =>
    looks.pitchesUp !== undefined && looks.pitchesUp === formatOfModel();
  const [pitch, yaw, roll] = turning
    ? anglesIn(read(turning.key), turning.form, pitchesUp)
    : [0, 0, 0];
  return [parseNumber(firstValue(looks.pitch, read) ?? '') ?? pitch, yaw, roll];
}
