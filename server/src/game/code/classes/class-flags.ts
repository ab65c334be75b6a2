/** Which bits of the spawnflags a class tests. */
import { distinctBy } from '../../../base/lists';
import { bitsOf } from '../../classes/description';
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
  /** Those of them that are not also a mapper's to set. */
  readonly taken: number;
  /** Every bit that the class may test. It is all of them, where the flags are used in a way that cannot be followed. */
  readonly possible: number;
}

const ALL_BITS = -1;
/** A mask of more bits says little of any one of them. */
const MAX_BITS_IN_TEST = 3;

function maskOf(constants: Constants, { text, path }: Located<FlagUse>): number | undefined {
  const value = constants.valueOf(text, path);
  return typeof value === 'number' && Number.isInteger(value) ? value : undefined;
}

/** The mask is absent where the flags are used whole, or with something that is not constant. */
type MaskedUse = Found<FlagUse> & { readonly mask: number | undefined };

const union = (masks: readonly (number | undefined)[]): number =>
  masks.reduce<number>((all, mask) => all | (mask ?? 0), 0);

function testedFlags(constants: Constants, uses: readonly MaskedUse[]): TestedFlag[] {
  const flags = uses.flatMap(({ how, mask, text, path, line, character, routine }) => {
    const bits = how === 'tested' ? bitsOf(mask ?? 0) : [];
    if (bits.length > MAX_BITS_IN_TEST) return [];
    // self.spawnflags & DOOR_LOCKED
    const [constant] = bits.length === 1 ? constants.definitionsOf(text, path) : [];
    const owner = routine.owner ?? routine.name;
    const place = { path, line, character };
    return bits.map((bit) => ({
      bit,
      constant: constant?.name,
      comment: constant?.comment,
      owner,
      ...place,
    }));
  });
  return distinctBy(flags, ({ bit, constant }) => `${bit} ${constant ?? ''}`);
}

/** `self.spawnflags |= BUSY;` at spawn, or later for a bit that was not tested at spawn. */
function bitsSetByGame(uses: readonly MaskedUse[]): number {
  let [set, testedAtSpawn] = [0, 0];
  for (const { how, when, mask = 0 } of uses) {
    if (how === 'tested' && when !== 'later') testedAtSpawn |= mask;
    if (how === 'set') set |= when === 'later' ? mask & ~testedAtSpawn : mask;
  }
  return set;
}

/** Where calls cannot be followed, a late change does not show that the bit had no use before. */
function bitsTakenByGame(uses: readonly MaskedUse[], { showsReads, setsUp }: Reach): number {
  return bitsSetByGame(uses.filter((use) => !use.isImplied && (showsReads || setsUp(use))));
}

/** `other.spawnflags = self.spawnflags;` Code that serves every class may do that without giving any flag a meaning. */
function usesUnknownBits(uses: readonly MaskedUse[], home: string | undefined): boolean {
  return uses.some(
    ({ how, mask, when, path }) =>
      (how === 'tested' || how === 'whole') &&
      mask === undefined &&
      (when === 'now' || path === home),
  );
}

/** Other classes call a method too, so each of a class's own counts. */
function bitsTestedInMethods(constants: Constants, routines: Reach['widest']): number {
  const masks = [...routines].flatMap(({ owner, flags, path }) =>
    flags
      .filter(({ how, slot }) => owner !== undefined && how === 'tested' && slot >= 0)
      .map((use) => maskOf(constants, { ...use, path })),
  );
  return union(masks);
}

export function flagsOf(constants: Constants, reach: Reach): ClassFlags {
  const { visits, widest } = reach;
  const uses = factsAlong(visits, ({ flags }) => flags).map((use) => ({
    ...use,
    mask: use.how === 'whole' ? undefined : maskOf(constants, use),
  }));
  const tested = union(uses.filter(({ how }) => how === 'tested').map(({ mask }) => mask));
  return {
    tested: testedFlags(constants, uses),
    set: bitsSetByGame(uses),
    taken: bitsTakenByGame(uses, reach),
    possible: usesUnknownBits(uses, visits[0]?.routine.path)
      ? ALL_BITS
      : tested | bitsTestedInMethods(constants, widest),
  };
}
