/** Which bits of the spawnflags a class tests. */
import type { FlagUse, Located, Spot } from '../facts';
import type { Constants } from '../tokens/constants';
import { factsAlong, type Found, type Reach } from './reach';

export interface TestedFlag extends Located<Spot> {
  readonly bit: number;
  /** The constant that the code has for it, if it has one for this bit alone. */
  readonly constant: string | undefined;
  readonly comment: string | undefined;
  /** The function or C++ class that tests it. */
  readonly owner: string;
}

export interface ClassFlags {
  /** The tests of the class's own code. A bit may have several constants. */
  readonly tested: readonly TestedFlag[];
  /** The bits that the code sets itself, to keep some state in. One that is first tested at spawn is the mapper's. */
  readonly set: number;
  /** Every bit that the class may test. It is all of them, where the flags are used in a way that cannot be followed. */
  readonly possible: number;
}

/** The editors show 24 flags, so a game keeps its own notes in the bits above. */
export const MAX_FLAG_BIT = 2 ** 23;
const ALL_BITS = -1;
/** A mask of more bits says little of any one of them. */
const MAX_BITS_IN_TEST = 3;

export function bitsOf(mask: number): number[] {
  return Array.from({ length: 32 }, (_, index) => 2 ** index).filter((bit) => (mask & bit) !== 0);
}

function maskOf(constants: Constants, { text, path }: Located<FlagUse>): number | undefined {
  const value = constants.valueOf(text, path);
  return typeof value === 'number' && Number.isInteger(value) ? value : undefined;
}

export function flagsOf(constants: Constants, { visits, widest }: Reach): ClassFlags {
  const tested = new Map<string, TestedFlag>();
  // Code that serves every class may copy the flags, without giving any of them a meaning.
  const isNear = ({ when, path }: Found<FlagUse>): boolean =>
    when === 'now' || path === visits[0]?.routine.path;
  let set = 0;
  let testedAtSpawn = 0;
  let possible = 0;
  for (const use of factsAlong(visits, ({ flags }) => flags)) {
    const { how, text, path, line, character, routine } = use;
    const mask = how === 'whole' ? undefined : maskOf(constants, use);
    if (how === 'tested' && use.when !== 'later') testedAtSpawn |= mask ?? 0;
    if (how === 'set') set |= (mask ?? 0) & (use.when === 'later' ? ~testedAtSpawn : ALL_BITS);
    else if (how !== 'cleared' && mask === undefined && isNear(use)) possible = ALL_BITS;
    if (how === 'tested') possible |= mask ?? 0;
    const bits = how === 'tested' && mask !== undefined ? bitsOf(mask) : [];
    const constant = bits.length === 1 ? constants.definitionsOf(text, path)[0] : undefined;
    for (const bit of bits.length <= MAX_BITS_IN_TEST ? bits : []) {
      const id = `${bit} ${constant?.name ?? ''}`;
      const owner = routine.owner ?? routine.name;
      if (!tested.has(id))
        tested.set(id, {
          bit,
          constant: constant?.name,
          comment: constant?.comment,
          owner,
          path,
          line,
          character,
        });
    }
  }
  // Other classes call a method too, so each of a class's own counts.
  for (const { flags, path } of [...widest].filter(({ owner }) => owner !== undefined)) {
    for (const use of flags)
      if (use.how === 'tested' && use.slot >= 0)
        possible |= maskOf(constants, { ...use, path }) ?? 0;
  }
  return { tested: [...tested.values()], set, possible };
}
