/** The list of editors. */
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

export function listOf(names: readonly string[], conjunction = 'and'): string {
  if (names.length < 2) return names.join('');
  return `${names.slice(0, -1).join(', ')} ${conjunction} ${names.at(-1) ?? ''}`;
}

export function requireDialect(id: string): Dialect {
  const dialect = findDialect(id);
  if (!dialect) throw new RangeError(`'${id}' is not a target. Use ${listOf(TARGET_IDS, 'or')}.`);
  return dialect;
}

/** Such as "1 skin" and "3 skins". */
export function countOf(count: number, thing: string): string {
  const things = /[sx]$/.test(thing) ? `${thing}es` : `${thing.replace(/(?<![aeiou])y$/, 'ie')}s`;
  return `${count} ${count === 1 ? thing : things}`;
}

/** Such as "a, b and 3 more". */
export function someOf(names: readonly string[], most: number): string {
  return listOf(
    names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names,
  );
}
