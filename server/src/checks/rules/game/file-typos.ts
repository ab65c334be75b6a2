/**
 * Tells a typo from the name of another file, which the base game may have. Real names
 * differ in a number, in a short word, or at an end of a word: `gib1`, `v_shot`, `armour`, `rockets`.
 * So only these count as typos: two letters of a word that changed places; and, well inside a long
 * word, a letter too few, a letter too many, or a wrong vowel.
 */
import type { SpellingIndex } from '../../../base/near-spellings';

const MIN_LETTERS_FOR_SWAP = 4;
/** It counts the longer of the two spellings. */
const MIN_LETTERS_FOR_CHANGE = 7;
/** How many letters at each end of a word may be a prefix or a suffix. */
const AFFIX_LENGTH = 2;
const VOWELS = ['a', 'e', 'i', 'o', 'u'];

/** The places of the letters in the words of this length or more, less some at each end. */
function* placesIn(
  name: string,
  minLength: number,
  before: number,
  after: number,
): Generator<number> {
  for (const { 0: word, index } of name.matchAll(/[a-z]+/g)) {
    if (word.length < minLength) continue;
    for (let at = before; at < word.length - after; at++) yield index + at;
  }
}

const innerPlaces = (name: string): number[] => [
  ...placesIn(name, MIN_LETTERS_FOR_CHANGE, AFFIX_LENGTH, AFFIX_LENGTH),
];

const replaced = (name: string, at: number, length: number, text: string): string =>
  name.slice(0, at) + text + name.slice(at + length);

const withSwap = (name: string): string[] =>
  [...placesIn(name, MIN_LETTERS_FOR_SWAP, 0, 1)].map((at) =>
    replaced(name, at, 2, name.charAt(at + 1) + name.charAt(at)),
  );

/** A single s may be a plural in words that are run together. */
const withLetterLess = (name: string): string[] =>
  innerPlaces(name)
    .filter((at) => name[at] !== 's' || name[at - 1] === 's')
    .map((at) => replaced(name, at, 1, ''));

const withOtherVowel = (name: string): string[] =>
  innerPlaces(name)
    .filter((at) => VOWELS.includes(name.charAt(at)))
    .flatMap((at) => VOWELS.map((vowel) => replaced(name, at, 1, vowel)));

function isPlainTypo(missing: string, name: string): boolean {
  const variants = [...withSwap(missing), ...withLetterLess(missing), ...withOtherVowel(missing)];
  return missing !== name && (variants.includes(name) || withLetterLess(name).includes(missing));
}

/** Among the names of one folder's files. A name that is near several is more likely one more of their family. */
export function plainlyMeantBy(missing: string, names: SpellingIndex): string | undefined {
  const near = names
    .within(missing, 1)
    .filter((name) => isPlainTypo(missing.toLowerCase(), name.toLowerCase()));
  return near.length === 1 ? near[0] : undefined;
}
