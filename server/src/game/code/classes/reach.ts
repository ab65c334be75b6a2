/** The code that runs for one class. */
import { Slot, type Located, type When } from '../facts';
import type { GameNames } from '../game-names';
import type { GameRoutine, Routines, Scope, Visit } from './routines';

export interface Reach {
  /** The functions that surely may run with the class's entity. */
  readonly visits: readonly Visit[];
  /** Those, and all that cannot be ruled out. */
  readonly widest: ReadonlySet<GameRoutine>;
  /** Whether a visit is one that gives the entity its model. */
  readonly setsUp: (visit: Pick<Visit, 'routine' | 'when'>) => boolean;
  /** The visits show which of its members the class reads. */
  readonly showsReads: boolean;
}

const FOLLOWED = {
  setsUp: ({ when }) => when !== 'later',
  showsReads: true,
} satisfies Partial<Reach>;

const visitsOf = (
  routines: readonly GameRoutine[],
  when: When,
  slot: number = Slot.Self,
): Visit[] => routines.map((routine) => ({ routine, slot, when }));

const methodsOf = (routines: Routines, owners: readonly string[], { owns }: Scope): GameRoutine[] =>
  owners.flatMap((owner) => routines.methodsOf(owner)).filter(owns);

/** From `Spawn`, and later from some other methods. */
function followMethods(
  routines: Routines,
  scope: Scope,
  later: readonly GameRoutine[],
): Pick<Reach, 'visits' | 'widest'> {
  const spawns = routines.method('Spawn', scope) ?? [];
  const visits = routines.follow([...visitsOf(spawns, 'now'), ...visitsOf(later, 'later')], scope);
  const inherited = methodsOf(routines, scope.chain, scope);
  return { visits, widest: new Set([...inherited, ...visits.map(({ routine }) => routine)]) };
}

export function spawnFunctionsOf(
  names: GameNames,
  routines: Routines,
  className: string,
): GameRoutine[] {
  return names.linksOf(className).flatMap(({ owner, path }) => routines.named(owner, path));
}

export function reachOf(
  names: GameNames,
  routines: Routines,
  className: string,
  follows: Scope['follows'] = () => true,
): Reach {
  const { spawning } = names.engine;
  const chain = spawning.by === 'function' ? [] : names.chainOf(className);
  const scope: Scope = { chain, owns: (method) => names.isOfClass(className, method), follows };
  if (spawning.by === 'function') {
    const spawns = spawnFunctionsOf(names, routines, className);
    const starts = spawns.flatMap((spawn) =>
      spawning.slots.flatMap((slot) => visitsOf([spawn], 'now', slot)),
    );
    return {
      ...FOLLOWED,
      visits: routines.follow(starts, scope),
      widest: routines.closureOf(spawns),
    };
  }
  if (spawning.by === 'skimmed class') {
    const methods = methodsOf(routines, chain, scope);
    const setsUp: Reach['setsUp'] = ({ routine }) => spawning.setUp.test(routine.name);
    return { ...followMethods(routines, scope, methods), setsUp, showsReads: false };
  }
  const own = methodsOf(
    routines,
    names.linksOf(className).map(({ owner }) => owner),
    scope,
  );
  const callbacks = spawning.callbacks.flatMap((name) => routines.method(name, scope) ?? []);
  return { ...FOLLOWED, ...followMethods(routines, scope, [...own, ...callbacks]) };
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
