/** The list of editors. */
import { listOf } from '../base/english';
import type { Dialect } from './dialect';
import { hammerPlusPlus } from './editors/hammer-plus-plus';
import { hammer3 } from './editors/hammer3';
import { hammer4 } from './editors/hammer4';
import { hammeraddons } from './editors/hammeraddons';
import { jack } from './editors/jack';
import { source2 } from './editors/source2';
import { trenchbroom } from './editors/trenchbroom';

/** Detection prefers the earlier of two that fit equally well. */
const BY_ID = {
  hammer3,
  jack,
  trenchbroom,
  hammer4,
  'hammer++': hammerPlusPlus,
  source2,
  hammeraddons,
};

export type Target = keyof typeof BY_ID;

export const DIALECTS: readonly Dialect[] = Object.values(BY_ID);

export const TARGET_IDS: readonly string[] = DIALECTS.map((dialect) => dialect.id);

export { hammer3 as PLAINEST_DIALECT, hammeraddons as DATABASE_DIALECT };

export function findDialect(id: string): Dialect | undefined {
  return DIALECTS.find((dialect) => dialect.id === id.toLowerCase());
}

export function requireDialect(id: string): Dialect {
  const dialect = findDialect(id);
  if (!dialect) throw new RangeError(`'${id}' is not a target. Use ${listOf(TARGET_IDS, 'or')}.`);
  return dialect;
}
