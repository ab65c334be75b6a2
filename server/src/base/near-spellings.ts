/** Finds the known name that a misspelled one is closest to. */
import { distance } from 'fastest-levenshtein';
import { append } from './lists';

const MAX_CANDIDATES = 20_000;
const MAX_NAME_LENGTH = 200;

/** How many letters of a name may be wrong, for it still to be a typo. */
const slipsAllowedIn = ({ length }: string): number => (length < 3 ? 0 : length < 8 ? 1 : 2);

function isSwap(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

function* swapsOf(name: string): Generator<string> {
  for (let at = 1; at < name.length; at++)
    yield name.slice(0, at - 1) + name.charAt(at) + name.charAt(at - 1) + name.slice(at + 1);
}

/** The candidate that `name` is most likely a typo for, if any is close. */
export function closest(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > MAX_NAME_LENGTH) return undefined;
  const lower = name.toLowerCase();
  let limit = slipsAllowedIn(name);
  let best: string | undefined;
  let tried = 0;
  for (const candidate of candidates) {
    if (++tried > MAX_CANDIDATES) break;
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const other = candidate.toLowerCase();
    const apart = other !== lower && isSwap(lower, other) ? 1 : distance(lower, other);
    if (apart > limit) continue;
    best = candidate;
    limit = apart - 1;
  }
  return best;
}

const digitsIn = (name: string): string => name.replace(/\D/g, '');

/** As `closest`, where another number makes another name: `gong1.wav` is not a typo for `gong2.wav`. */
export function closestTypo(name: string, candidates: readonly string[]): string | undefined {
  const digits = digitsIn(name);
  return closest(
    name,
    candidates.filter((candidate) => digitsIn(candidate) === digits),
  );
}

/**
 * Gives what `closest` gives, for many names against one long list. It does not go through the list:
 * it looks up the name's variants, made with only those letters that some candidate goes on with.
 */
export class SpellingIndex {
  /** For each spelling in lower case, the places in the list that have it. */
  private readonly places = new Map<string, number[]>();
  private readonly sorted: readonly string[];
  private readonly nextLetters = new Map<string, string[]>();

  constructor(private readonly candidates: readonly string[]) {
    for (const [place, name] of candidates.entries())
      append(this.places, name.toLowerCase(), place);
    this.sorted = [...this.places.keys()].sort();
  }

  get isEmpty(): boolean {
    return this.candidates.length === 0;
  }

  /** The first spelling in the alphabet that passes a test, which all later ones must pass too. */
  private firstWhere(passes: (spelling: string) => boolean): string | undefined {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (passes(this.sorted[middle] ?? '')) high = middle;
      else low = middle + 1;
    }
    return this.sorted[low];
  }

  private lettersAfter(start: string): readonly string[] {
    let letters = this.nextLetters.get(start);
    if (letters) return letters;
    this.nextLetters.set(start, (letters = []));
    let next = this.firstWhere((spelling) => spelling > start);
    while (next?.startsWith(start)) {
      const longer = next.slice(0, start.length + 1);
      letters.push(longer.slice(-1));
      next = this.firstWhere((spelling) => spelling > longer && !spelling.startsWith(longer));
    }
    return letters;
  }

  /** Adds the places of the spellings that are `start`, and then `rest` with this many typos. */
  private collect(start: string, rest: string, typos: number, found: Set<number>): void {
    if (typos === 0) {
      for (const place of this.places.get(start + rest) ?? []) found.add(place);
      return;
    }
    const letters = this.lettersAfter(start);
    const [first, after] = [rest.charAt(0), rest.slice(1)];
    if (first !== '') this.collect(start, after, typos - 1, found);
    for (const letter of letters) {
      this.collect(start + letter, rest, typos - 1, found);
      if (first !== '')
        this.collect(start + letter, after, letter === first ? typos : typos - 1, found);
    }
  }

  closest(name: string, isWanted: (candidate: string) => boolean = () => true): string | undefined {
    if (name.length > MAX_NAME_LENGTH) return undefined;
    const lower = name.toLowerCase();
    for (let typos = 0; typos <= slipsAllowedIn(name); typos++) {
      const found = new Set<number>();
      this.collect('', lower, typos, found);
      for (const swapped of typos === 1 ? swapsOf(lower) : []) this.collect('', swapped, 0, found);
      const match = [...found]
        .sort((a, b) => a - b)
        .map((place) => this.candidates[place])
        .find((candidate) => candidate !== undefined && candidate !== name && isWanted(candidate));
      if (match !== undefined) return match;
    }
    return undefined;
  }

  /** As the function `closestTypo`. */
  closestTypo(name: string): string | undefined {
    return this.closest(name, (candidate) => digitsIn(candidate) === digitsIn(name));
  }
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const match = closest(name, candidates);
  return match === undefined ? '' : ` Did you mean '${match}'?`;
}

const MIN_STEM_LENGTH = 5;

/** A name in lower case, and its starts and ends that are long enough to stand for it. */
function stemsOf(name: string): string[] {
  const lower = name.toLowerCase();
  const stems = lower.startsWith('set') ? [lower.slice('set'.length)] : [];
  if (lower.length > MAX_NAME_LENGTH) return stems;
  const shortest = Math.max(MIN_STEM_LENGTH, Math.ceil(lower.length / 2));
  for (let length = shortest; length <= lower.length; length++)
    stems.push(lower.slice(0, length), lower.slice(-length));
  return stems;
}

/** Of two that are as near in length, the earlier one. */
const nearestInLength = (name: string, others: readonly string[]): string | undefined =>
  others.toSorted((a, b) => Math.abs(a.length - name.length) - Math.abs(b.length - name.length))[0];

/** Besides a typo, a name may be the other one cut short or run on: `OnNext` for `OnNextPoint`. */
export function nearest(name: string, candidates: readonly string[]): string | undefined {
  const [lower, stems] = [name.toLowerCase(), new Set(stemsOf(name))];
  const sharesStem = (other: string): boolean => {
    const otherLower = other.toLowerCase();
    return stems.has(otherLower) || (otherLower.includes(lower) && stemsOf(other).includes(lower));
  };
  return closest(name, candidates) ?? nearestInLength(name, candidates.filter(sharesStem));
}

/** Gives what `nearest` gives, for many names against one long list. */
export class NearestIndex {
  private readonly spellings: SpellingIndex;
  /** The place of the first candidate with each name, and of the shortest with each stem. */
  private readonly byName = new Map<string, number>();
  private readonly byStem = new Map<string, number>();

  constructor(private readonly candidates: readonly string[]) {
    this.spellings = new SpellingIndex(candidates);
    const shortestFirst = [...candidates.entries()].sort(([, a], [, b]) => a.length - b.length);
    for (const [place, name] of shortestFirst.reverse()) {
      this.byName.set(name.toLowerCase(), place);
      for (const stem of stemsOf(name)) this.byStem.set(stem, place);
    }
  }

  nearest(name: string): string | undefined {
    const sharingStem = [
      ...stemsOf(name).flatMap((stem) => this.byName.get(stem) ?? []),
      ...[this.byStem.get(name.toLowerCase()) ?? []].flat(),
    ];
    const inOrder = sharingStem.sort((a, b) => a - b).flatMap((at) => this.candidates[at] ?? []);
    return this.spellings.closest(name) ?? nearestInLength(name, inOrder);
  }
}
