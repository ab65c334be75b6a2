/** Finds the known name that a misspelled one is closest to. */
import { append } from './lists';

const MAX_NAME_LENGTH = 200;
const MIN_STEM_LENGTH = 5;
/** A stem that more names share says nothing about which of them is meant. */
const MAX_OF_ONE_STEM = 100;

/** How many letters of a name may be wrong, for it still to be a typo. */
const typosAllowedIn = ({ length }: string): number => (length < 3 ? 0 : length < 8 ? 1 : 2);

const digitsIn = (name: string): string => name.replace(/\D/g, '');

function* swapsOf(name: string): Generator<string> {
  for (let at = 1; at < name.length; at++)
    yield name.slice(0, at - 1) + name.charAt(at) + name.charAt(at - 1) + name.slice(at + 1);
}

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

/**
 * A list of known names. A search does not go through the list: it looks up the name's variants,
 * made with only those letters that some known name goes on with. Keep one for a long list.
 */
export class SpellingIndex {
  /** For each spelling in lower case, the places in the list that have it. */
  private readonly places = new Map<string, number[]>();
  private readonly sorted: readonly string[];
  private readonly nextLetters = new Map<string, string[]>();
  private placesByStem: Map<string, number[]> | undefined;

  constructor(private readonly names: readonly string[]) {
    for (const [place, name] of names.entries()) append(this.places, name.toLowerCase(), place);
    this.sorted = [...this.places.keys()].sort();
  }

  get isEmpty(): boolean {
    return this.names.length === 0;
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

  private namesAt(places: Iterable<number>): string[] {
    return [...places].sort((a, b) => a - b).flatMap((place) => this.names[place] ?? []);
  }

  /** The known names that this many typos may lead to, in the list's order. A swap of two letters is one typo. */
  within(name: string, typos: number): string[] {
    if (name.length > MAX_NAME_LENGTH) return [];
    const lower = name.toLowerCase();
    const found = new Set<number>();
    this.collect('', lower, typos, found);
    for (const swapped of typos === 1 ? swapsOf(lower) : []) this.collect('', swapped, 0, found);
    return this.namesAt(found);
  }

  /** The known name that `name` is most likely a typo for, if any is close. */
  closest(name: string, isWanted: (known: string) => boolean = () => true): string | undefined {
    for (let typos = 0; typos <= typosAllowedIn(name); typos++) {
      const match = this.within(name, typos).find((known) => known !== name && isWanted(known));
      if (match !== undefined) return match;
    }
    return undefined;
  }

  /** As `closest`, where another number makes another name: `gong1.wav` is not a typo for `gong2.wav`. */
  closestTypo(name: string): string | undefined {
    return this.closest(name, (known) => digitsIn(known) === digitsIn(name));
  }

  private sharingStemWith(name: string): string[] {
    if (!this.placesByStem) {
      this.placesByStem = new Map();
      for (const [place, known] of this.names.entries())
        for (const stem of new Set(stemsOf(known))) append(this.placesByStem, stem, place);
    }
    return this.namesAt([
      ...stemsOf(name).flatMap((stem) => this.places.get(stem) ?? []),
      ...(this.placesByStem.get(name.toLowerCase())?.slice(0, MAX_OF_ONE_STEM) ?? []),
    ]);
  }

  /** Besides a typo, a name may be the other one cut short or run on: `OnNext` for `OnNextPoint`. */
  nearest(name: string): string | undefined {
    const apart = ({ length }: string): number => Math.abs(length - name.length);
    return this.closest(name) ?? this.sharingStemWith(name).sort((a, b) => apart(a) - apart(b))[0];
  }
}

/** For a short list that is searched once. */
export const closest = (name: string, known: Iterable<string>): string | undefined =>
  new SpellingIndex([...known]).closest(name);

/** A sentence to append to a message, or nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const match = closest(name, known);
  return match === undefined ? '' : ` Did you mean '${match}'?`;
}
