/** The author's own entities, each beside its description. They show how the author would write another. */
import { append, NONE } from '../../base/lists';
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
  readonly words: readonly string[];
}

/** How much the same words in two names count, where having all the same parts counts 1. */
const WEIGHT_OF_NAME = 0.6;

const wordsOf = (className: string): string[] => className.split('_');

/** An editor asks again after each keystroke, which leaves most classes as they were. */
const knownExamples = new WeakMap<ClassSource, WeakMap<ResolvedClass, Example>>();

function exampleOf(load: Load, entry: Entry, source: ClassSource): Example[] {
  const resolved = finalClass(load, entry);
  if (resolved?.role !== 'point' && resolved?.role !== 'solid') return [];
  const known = knownExamples.get(source) ?? new WeakMap<ResolvedClass, Example>();
  knownExamples.set(source, known);
  const earlier = known.get(resolved);
  if (earlier) return [{ ...earlier, entry }];
  const description = source.describe(resolved.name);
  if (!description) return [];
  const parts = partsOf(description);
  const example = {
    entry,
    resolved,
    declared: slotsOf(resolved),
    described: new Map(parts.map((part) => [slotOf(part), part])),
    meanings: new Set(parts.map(meaningOf)),
    words: wordsOf(resolved.name),
  };
  known.set(resolved, example);
  return [example];
}

/** The first word, as in `func_` or `monster_`, counts as much as all the others. */
function likenessOfNames(ours: readonly string[], theirs: readonly string[]): number {
  const shared = ours.filter((word, index) => index > 0 && theirs.includes(word, 1)).length;
  const most = Math.max(ours.length, theirs.length, 2) - 1;
  return (Number(ours[0] === theirs[0]) + shared / most) / 2;
}

export class Examples {
  readonly all: readonly Example[];
  /** For each meaning, the indexes of the examples that have it. */
  private readonly holders = new Map<string, number[]>();
  private readonly weights: readonly number[];

  constructor(load: Load, source: ClassSource) {
    this.all = finalClasses(load, () => true).flatMap((entry) => exampleOf(load, entry, source));
    this.all.forEach(({ meanings }, index) => {
      for (const meaning of meanings) append(this.holders, meaning, index);
    });
    this.weights = this.all.map(({ meanings }) => this.weightOf(meanings));
  }

  /** A part that few classes have says more about a class than one that all have. */
  private weightOf(meanings: Iterable<string>): number {
    let sum = 0;
    for (const meaning of meanings) sum += 1 / Math.sqrt(this.holders.get(meaning)?.length ?? 1);
    return sum;
  }

  /** For each example, the weight of the meanings that it has too. */
  private sharedWeights(meanings: ReadonlySet<string>): Float64Array {
    const shared = new Float64Array(this.all.length);
    for (const meaning of meanings) {
      const weight = this.weightOf([meaning]);
      for (const index of this.holders.get(meaning) ?? NONE)
        shared[index] = (shared[index] ?? 0) + weight;
    }
    return shared;
  }

  /** The most alike come first. Those of the other role come last. */
  nearestTo(wanted: ClassDescription): Example[] {
    const ours = new Set(partsOf(wanted).map(meaningOf));
    const [ourWeight, shares] = [this.weightOf(ours), this.sharedWeights(ours)];
    const ourWords = wordsOf(wanted.name);
    const likenessOf = ({ resolved, words }: Example, index: number): number => {
      const shared = shares[index] ?? 0;
      const either = ourWeight + (this.weights[index] ?? 0) - shared;
      return (
        (either > 0 ? shared / either : 0) +
        WEIGHT_OF_NAME * likenessOfNames(ourWords, words) -
        (resolved.role === wanted.role ? 0 : 1 + WEIGHT_OF_NAME)
      );
    };
    return this.all
      .map((example, index) => ({ example, likeness: likenessOf(example, index) }))
      .sort((a, b) => b.likeness - a.likeness)
      .map(({ example }) => example)
      .filter(({ resolved }) => resolved.name !== wanted.name);
  }
}

/** The nearest few that pass a test. */
export function firstOf(
  nearest: readonly Example[],
  count: number,
  test: (example: Example) => boolean,
): Example[] {
  const found: Example[] = [];
  for (const example of nearest) if (test(example) && found.push(example) === count) break;
  return found;
}

/** Its name starts with the same word, as those of all lights do. */
export const isOfSameFamily = ({ words }: Example, className: string): boolean =>
  words[0] === wordsOf(className)[0];

const VOTERS = 3;

/** The nearest classes of the same role. What most of them do, a new class does too. */
export function relativesAmong(nearest: readonly Example[], wanted: ClassDescription): Example[] {
  return nearest.slice(0, VOTERS).filter(({ resolved }) => resolved.role === wanted.role);
}

export function mostOf<Value>(values: readonly Value[], test: (value: Value) => boolean): boolean {
  return values.filter(test).length * 2 > values.length;
}
