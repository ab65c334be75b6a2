/** The author's own entities, each beside its description. They show how the author would write another. */
import type { ClassSource } from '../../game/classes/class-source';
import type { ClassDescription } from '../../game/classes/description';
import { finalClass } from '../../model/classes/inheritance';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import type { Entry } from '../../model/load/entry';
import { finalClasses } from '../../model/load/links';
import type { Load } from '../../model/load/load';
import { meaningOf, partsOf, slotOf, slotsOf, type Part } from './parts';

export interface Example {
  readonly entry: Entry;
  readonly resolved: ResolvedClass;
  /** What the FGD gives it. */
  readonly declared: ReadonlySet<string>;
  /** What the game gives it, by slot. */
  readonly described: ReadonlyMap<string, Part>;
  readonly meanings: ReadonlySet<string>;
}

/** How much the same words in two names count, where having all the same parts counts 1. */
const WEIGHT_OF_NAME = 0.6;

function exampleOf(load: Load, entry: Entry, source: ClassSource): Example[] {
  const resolved = finalClass(load, entry);
  if (resolved?.role !== 'point' && resolved?.role !== 'solid') return [];
  const description = source.describe(resolved.name);
  if (!description) return [];
  const parts = partsOf(description);
  return [
    {
      entry,
      resolved,
      declared: slotsOf(resolved),
      described: new Map(parts.map((part) => [slotOf(part), part])),
      meanings: new Set(parts.map(meaningOf)),
    },
  ];
}

/** The first word, as in `func_` or `monster_`, counts as much as all the others. */
function likenessOfNames(one: string, other: string): number {
  const [[first, ...ours], [otherFirst, ...theirs]] = [one.split('_'), other.split('_')];
  const shared = ours.filter((word) => theirs.includes(word)).length;
  return (Number(first === otherFirst) + shared / Math.max(ours.length, theirs.length, 1)) / 2;
}

export class Examples {
  readonly all: readonly Example[];
  private readonly holders = new Map<string, number>();

  constructor(load: Load, source: ClassSource) {
    this.all = finalClasses(load, () => true).flatMap((entry) => exampleOf(load, entry, source));
    for (const { meanings } of this.all)
      for (const meaning of meanings)
        this.holders.set(meaning, (this.holders.get(meaning) ?? 0) + 1);
  }

  /** A part that few classes have says more about a class than one that all have. */
  private weightOf(meanings: Iterable<string>): number {
    let sum = 0;
    for (const meaning of meanings) sum += 1 / Math.sqrt(this.holders.get(meaning) ?? 1);
    return sum;
  }

  /** The most alike come first. Those of the other role come last. */
  nearestTo(wanted: ClassDescription): Example[] {
    const ours = [...new Set(partsOf(wanted).map(meaningOf))];
    const ourWeight = this.weightOf(ours);
    const likenessOf = ({ resolved, meanings }: Example): number => {
      const shared = this.weightOf(ours.filter((meaning) => meanings.has(meaning)));
      const either = ourWeight + this.weightOf(meanings) - shared;
      return (
        (either > 0 ? shared / either : 0) +
        WEIGHT_OF_NAME * likenessOfNames(wanted.name, resolved.name) -
        (resolved.role === wanted.role ? 0 : 1 + WEIGHT_OF_NAME)
      );
    };
    return this.all
      .filter(({ resolved }) => resolved.name !== wanted.name)
      .map((example) => ({ example, likeness: likenessOf(example) }))
      .sort((a, b) => b.likeness - a.likeness)
      .map(({ example }) => example);
  }
}

const VOTERS = 3;

/** The nearest classes of the same role. What most of them do, a new class does too. */
export function relativesAmong(nearest: readonly Example[], wanted: ClassDescription): Example[] {
  return nearest.slice(0, VOTERS).filter(({ resolved }) => resolved.role === wanted.role);
}

export function mostOf<Value>(values: readonly Value[], test: (value: Value) => boolean): boolean {
  return values.filter(test).length * 2 > values.length;
}
