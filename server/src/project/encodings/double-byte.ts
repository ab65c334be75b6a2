/**
 * In Shift JIS, Big5 and GBK a character has two bytes, and the second can be a backslash, a bracket
 * or `@`. Read as Windows-1252, that byte looks like syntax. These functions take such text, and
 * notice where a change would tear a character apart. They need no table, and never guess which
 * code page it is.
 */
import { isAscii } from '../../syntax/literals';
import type { Span } from '../../syntax/tree';
import type { CodePage } from '../host';

const HIGH = String.raw`[^\0-\x7f]`;
const PAIR = String.raw`${HIGH}[^\0-\x3f\x7f]`;
const HALF_WIDTH_KANA = String.raw`[\xa1-\xdf]`;
/** How bytes group into characters: in Big5 and GBK, and in Shift JIS. The group takes a stray byte. */
const LAYOUTS = [PAIR, `${HALF_WIDTH_KANA}|${PAIR}`].map(
  (character) => new RegExp(`${character}|(${HIGH})`, 'g'),
);
/** Latin text has a stray byte wherever an accented letter ends a word. Damaged text has a few. */
const MIN_PAIRS_PER_STRAY = 50;
/** No-break spaces come with text that was copied from a web page. */
const NO_BREAK_SPACES = /^[\xa0\w@[\]]+$/;
/** Three such letters in a row are rare in Latin text. */
const NOT_LATIN = /[^\0-\x7f\xa0]{3}/;

/** The unbroken runs of characters outside ASCII. */
interface Reading {
  readonly runs: readonly string[];
  readonly fits: boolean;
}

function readAs(layout: RegExp, text: string): Reading {
  const runs: string[] = [];
  let [pairs, strays, end] = [0, 0, -1];
  for (const { 0: character, 1: stray, index } of text.matchAll(layout)) {
    if (stray !== undefined) strays++;
    else if (character.length === 2) pairs++;
    runs.push(index === end ? `${runs.pop() ?? ''}${character}` : character);
    end = index + character.length;
  }
  return {
    runs: runs.filter((run) => !NO_BREAK_SPACES.test(run)),
    fits: pairs > 0 && strays * MIN_PAIRS_PER_STRAY <= pairs,
  };
}

export const mayBeDoubleByte = (text: string): boolean =>
  LAYOUTS.some((layout) => readAs(layout, text).fits);

export const looksDoubleByte = (text: string): boolean =>
  NOT_LATIN.test(text) && mayBeDoubleByte(text);

/** Whether a backslash may be the second byte of a character. */
export function mayHideBackslash(text: string): boolean {
  return LAYOUTS.some((layout) => {
    const { runs, fits } = readAs(layout, text);
    return fits && runs.some((run) => run.includes('\\'));
  });
}

/** Whether `result`, which is made from parts of `sources`, may hold a torn character. */
export function mayBeTorn(sources: readonly string[], result: string): boolean {
  return LAYOUTS.some((layout) => {
    const readings = sources.map((source) => readAs(layout, source));
    if (!readings.some(({ fits }) => fits)) return false;
    const whole = new Set(readings.flatMap(({ runs }) => runs));
    return readAs(layout, result).runs.some((run) => !whole.has(run));
  });
}

/** The same for an edit, which must also keep every run. */
export const editMayTear = (before: string, after: string): boolean =>
  mayBeTorn([before], after) || (mayBeDoubleByte(before) && mayBeTorn([after], before));

/** For text in a named code page: the characters that have a backslash among their bytes. */
export function hiddenBackslashesIn(text: string, codePage: CodePage): Span[] {
  if (isAscii(text)) return [];
  return [...text.matchAll(new RegExp(HIGH, 'gu'))]
    .filter(([character]) => codePage.encode(character)?.includes(0x5c))
    .map(({ 0: character, index }) => ({ start: index, end: index + character.length }));
}

export const NAME_THE_ENCODING =
  "Name its encoding, such as windows-1251, shift_jis, gbk or windows-1252, with 'encoding' in fgdconfig.json or with --encoding";

/** Completes a sentence that starts with the file's name. */
export const MAY_BE_DAMAGED = `is not Unicode, and may have two-byte characters that this would damage. ${NAME_THE_ENCODING}`;
