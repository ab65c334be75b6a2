/** Finds where a label or a description names a key's default. */

const NUMBER = String.raw`-?(?:\d+\.\d+|\.\d+|\d+)`;
/** "default 5", "def=5", "defaults to 5" or "(5 default)". A vector, a range or a numbered choice is none of these. */
const CLAIM = new RegExp(
  String.raw`(?<=\bdef(?:aults?)?\b\.?\s{0,3}(?:value )?(?:is|of|to|[=:])?\s{0,3}\(?)(?<![\d.-])${NUMBER}(?!\.?\d|\s*(?:[-=/%x*]|\d))|(?<=\()${NUMBER}(?= (?:is |by )?default\))`,
  'gi',
);

export interface NamedDefault {
  readonly start: number;
  readonly end: number;
  readonly value: number;
}

/** `offset` is where the text starts. */
export function namedDefaultsIn(text: string, offset = 0): NamedDefault[] {
  return [...text.matchAll(CLAIM)].map(({ 0: number, index }) => ({
    start: offset + index,
    end: offset + index + number.length,
    value: Number(number),
  }));
}
