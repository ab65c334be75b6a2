/** A game's functions, and which of them an entity's code leads to. */
import { append } from '../../../base/lists';
import { Slot, type Call, type Located, type Routine, type When } from '../facts';

export type GameRoutine = Located<Routine>;

/** A function runs with the entity in one of its slots. */
export interface Visit {
  readonly routine: GameRoutine;
  readonly slot: number;
  /** `now` and `maybe` are while the entity spawns. */
  readonly when: When;
}

const ORDER: readonly When[] = ['now', 'maybe', 'later'];

export class Routines {
  readonly all: GameRoutine[] = [];
  private readonly functions = new Map<string, GameRoutine[]>();
  private readonly methodsByOwner = new Map<string, Map<string, GameRoutine[]>>();

  private written: ReadonlySet<string> | undefined;

  add(routine: GameRoutine): void {
    this.all.push(routine);
    const { owner, name } = routine;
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
  method(name: string, chain: readonly string[]): readonly GameRoutine[] | undefined {
    for (const owner of chain) {
      const found = this.methodsByOwner.get(owner)?.get(name);
      if (found) return found;
    }
    return undefined;
  }

  private calledBy(
    caller: GameRoutine,
    { name, scope }: Call,
    chain: readonly string[],
  ): readonly GameRoutine[] {
    // `BaseClass` is the usual name for whichever class the caller's derives from.
    const start =
      scope === 'BaseClass'
        ? chain.indexOf(caller.owner ?? '') + 1
        : chain.indexOf(scope ?? chain[0] ?? '');
    const method =
      caller.owner !== undefined && start >= 0 ? this.method(name, chain.slice(start)) : undefined;
    return method ?? this.named(name, caller.path);
  }

  /** Follows one entity from function to function. Each visit has the earliest `when` that leads to it. */
  follow(starts: readonly Visit[], chain: readonly string[] = []): Visit[] {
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
          if (call.from !== slot) continue;
          const next = Math.max(rank, ORDER.indexOf(call.when));
          for (const called of this.calledBy(routine, call, chain))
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
