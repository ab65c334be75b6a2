/** The code that runs for one class. */
import { Slot, type Located } from '../facts';
import type { GameNames } from '../game-names';
import type { GameRoutine, Routines, Visit } from './routines';

/** The methods that the engine and other entities call, whether or not a class names them. */
const CALLBACKS = 'Precache Activate Use Touch Think Blocked TakeDamage Killed ObjectCaps'.split(
  ' ',
);

export interface Reach {
  /** The functions that surely may run with the class's entity. */
  readonly visits: readonly Visit[];
  /** Those, and all that cannot be ruled out. */
  readonly widest: ReadonlySet<GameRoutine>;
}

function reachOfFunction(
  { engine }: GameNames,
  routines: Routines,
  spawns: readonly GameRoutine[],
): Reach {
  const starts = spawns.flatMap((routine) =>
    engine.spawnSlots.map((slot): Visit => ({ routine, slot, when: 'now' })),
  );
  return { visits: routines.follow(starts), widest: routines.closureOf(spawns) };
}

function reachOfClass(names: GameNames, routines: Routines, className: string): Reach {
  const chain = names.chainOf(className);
  const inherited = chain.flatMap((owner) => routines.methodsOf(owner));
  const own = names.linksOf(className).flatMap(({ owner }) => routines.methodsOf(owner));
  const later = names.engine.hasIndirectMembers
    ? inherited
    : [...own, ...CALLBACKS.flatMap((name) => routines.method(name, chain) ?? [])];
  const visits = routines.follow(
    [
      ...(routines.method('Spawn', chain) ?? []).map((routine): Visit => ({
        routine,
        slot: Slot.Self,
        when: 'now',
      })),
      ...later.map((routine): Visit => ({ routine, slot: Slot.Self, when: 'later' })),
    ],
    chain,
  );
  return { visits, widest: new Set([...inherited, ...visits.map(({ routine }) => routine)]) };
}

export function spawnFunctionsOf(
  names: GameNames,
  routines: Routines,
  className: string,
): GameRoutine[] {
  return names.linksOf(className).flatMap(({ owner, path }) => routines.named(owner, path));
}

export function reachOf(names: GameNames, routines: Routines, className: string): Reach {
  return names.engine.spawnsWith === 'function'
    ? reachOfFunction(names, routines, spawnFunctionsOf(names, routines, className))
    : reachOfClass(names, routines, className);
}

/** A fact of a function, with when that function runs. */
export type Found<Fact> = Located<Fact> & Pick<Visit, 'routine' | 'when'>;

/** What the visited functions do with the visit's own entity, the nearest to the spawn function first. */
export function factsAlong<Fact extends { readonly slot: number }>(
  visits: readonly Visit[],
  of: (routine: GameRoutine) => readonly Fact[],
): Found<Fact>[] {
  return visits.flatMap(({ routine, slot, when }) =>
    of(routine)
      .filter((fact) => fact.slot === slot)
      .map((fact) => ({ ...fact, path: routine.path, routine, when })),
  );
}
