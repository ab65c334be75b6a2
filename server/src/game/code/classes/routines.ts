/** A game's functions, and which of them an entity's code leads to. */
import { append, NONE } from '../../../base/lists';
import { Slot, type Call, type ForeignRead, type Located, type Routine, type When } from '../facts';

export type GameRoutine = Located<Routine>;

type GameRead = Located<ForeignRead> & { readonly routine: GameRoutine };

/** A function runs with the entity in one of its slots. */
export interface Visit {
  readonly routine: GameRoutine;
  readonly slot: number;
  /** `now` and `maybe` are while the entity spawns. */
  readonly when: When;
}

/** What narrows down the code that runs for one entity. */
export interface Scope {
  /** Its C++ classes, nearest first. */
  readonly chain: readonly string[];
  /** False for a method of another C++ class with the same name as one of those. */
  readonly owns: (method: GameRoutine) => boolean;
  readonly follows: (call: Call) => boolean;
}

const ANY_ENTITY: Scope = { chain: [], owns: () => true, follows: () => true };
const ORDER: readonly When[] = ['now', 'maybe', 'later'];

export class Routines {
  readonly all: GameRoutine[] = [];
  private readonly functions = new Map<string, GameRoutine[]>();
  private readonly methodsByOwner = new Map<string, Map<string, GameRoutine[]>>();

  private readonly readsByHolder = new Map<string, GameRead[]>();
  private written: ReadonlySet<string> | undefined;

  add(routine: GameRoutine): void {
    this.all.push(routine);
    const { owner, name, path, foreignReads = NONE } = routine;
    for (const read of foreignReads)
      append(this.readsByHolder, read.holder, { ...read, path, routine });
    if (owner === undefined) append(this.functions, name, routine);
    else {
      const methods = this.methodsByOwner.get(owner) ?? new Map<string, GameRoutine[]>();
      this.methodsByOwner.set(owner, methods);
      append(methods, name, routine);
    }
  }

  /** Whether the game itself ever fills this field in, on an entity that a mapper may have placed. */
  writes(field: string): boolean {
    this.written ??= new Set(
      this.all.flatMap(({ fields }) =>
        fields.flatMap((use) => (use.write && use.slot !== Slot.New ? use.field : [])),
      ),
    );
    return this.written.has(field);
  }

  /** What other entities read of those of a class name, of a C++ class, or on a path. */
  foreignReadsOf(holder: string): readonly GameRead[] {
    return this.readsByHolder.get(holder) ?? NONE;
  }

  /** A file's own function hides those of other files. */
  named(name: string, path?: string): readonly GameRoutine[] {
    const all = this.functions.get(name) ?? [];
    const own = all.length > 1 ? all.filter((routine) => routine.path === path) : all;
    return own.length > 0 ? own : all;
  }

  methodsOf(owner: string): GameRoutine[] {
    return [...(this.methodsByOwner.get(owner)?.values() ?? [])].flat();
  }

  /** The nearest method of this name in a chain of C++ classes. */
  method(name: string, { chain, owns }: Scope): readonly GameRoutine[] | undefined {
    for (const owner of chain) {
      const found = this.methodsByOwner.get(owner)?.get(name)?.filter(owns);
      if (found?.length) return found;
    }
    return undefined;
  }

  private calledBy(
    caller: GameRoutine,
    { name, scope }: Call,
    within: Scope,
  ): readonly GameRoutine[] {
    const { chain } = within;
    // `BaseClass` is the usual name for whichever class the caller's derives from.
    const start =
      scope === 'BaseClass'
        ? chain.indexOf(caller.owner ?? '') + 1
        : chain.indexOf(scope ?? chain[0] ?? '');
    const method =
      caller.owner !== undefined && start >= 0
        ? this.method(name, { ...within, chain: chain.slice(start) })
        : undefined;
    return method ?? this.named(name, caller.path);
  }

  /** Follows one entity from function to function. Each visit has the earliest `when` that leads to it. */
  follow(starts: readonly Visit[], scope = ANY_ENTITY): Visit[] {
    const visits: Visit[] = [];
    const seen = new Map<GameRoutine, number[]>();
    const queues = ORDER.map((when) => starts.filter((start) => start.when === when));
    queues.forEach((queue, rank) => {
      for (const visit of queue) {
        const { routine, slot } = visit;
        if (seen.get(routine)?.includes(slot)) continue;
        append(seen, routine, slot);
        visits.push(visit);
        for (const call of routine.calls) {
          if (call.from !== slot || !scope.follows(call)) continue;
          const next = Math.max(rank, ORDER.indexOf(call.when));
          for (const called of this.calledBy(routine, call, scope))
            queues[next]?.push({ routine: called, slot: call.to, when: ORDER[next] ?? 'later' });
        }
      }
    });
    return visits;
  }

  /** Every function that these may lead to, whichever entity it is for. */
  closureOf(starts: readonly GameRoutine[]): Set<GameRoutine> {
    const reached = new Set(starts);
    for (const routine of reached) {
      for (const { name, from } of routine.calls)
        if (from !== Slot.New)
          for (const called of this.named(name, routine.path)) reached.add(called);
    }
    return reached;
  }

  /** The visits of an entity that could be of any class, such as one that was found by its name. */
  visitsOfUnknownEntities(): Visit[] {
    const starts = this.all.flatMap((routine): Visit[] => {
      const slots = new Set([routine.fields, routine.flags].flat().map(({ slot }) => slot));
      for (const { from } of routine.calls) slots.add(from);
      // The engine itself fills a second parameter, such as the entity that touches.
      return [...slots].flatMap((slot) =>
        slot === Slot.Other || slot === Slot.World || slot > 1
          ? { routine, slot, when: 'later' }
          : [],
      );
    });
    return this.follow(starts);
  }
}
