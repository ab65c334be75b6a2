/**
 * The one guard before text is written: would the characters of the files that it is made from come
 * through whole? `damageTo` answers for a new text, and `damageByEdit` for a file that is rewritten.
 */
import { isAscii } from '../../syntax/literals';
import type { Files } from '../files';
import { REPLACEMENT, type Encoding } from '../host';
import {
  editMayTear,
  looksDoubleByte,
  MAY_BE_DAMAGED,
  mayBeDoubleByte,
  mayBeTorn,
  mayHideBackslash,
  NAME_THE_ENCODING,
} from './double-byte';
import { straysAlone } from './stray-bytes';
import { looksWestern } from './western';
import { ASSUMED_CODE_PAGE } from './windows-1252';

/** A file that a text is made from. */
export interface TextSource {
  readonly path: string;
  /** As it is used, which may be as an editor holds it. */
  readonly text: string;
  /** Absent if no such file is saved. */
  readonly saved?: { readonly text: string; readonly encoding: Encoding } | undefined;
}

export interface Damage {
  readonly path: string;
  /** Completes a sentence that starts with the file's name. */
  readonly problem: string;
}

/** `text` is for a file that an editor holds, and that is not an open FGD. */
export function sourceAt(files: Files, path: string, text?: string): TextSource {
  const [savedText, encoding] = [files.savedText(path), files.savedEncoding(path)];
  return {
    path,
    text: text ?? (files.isOpen(path) ? files.get(path)?.text : savedText) ?? '',
    saved: savedText === undefined || !encoding ? undefined : { text: savedText, encoding },
  };
}

/** What a code page gives for the codes that it leaves to its users, or has no use for. */
const NO_CHARACTER = /[\x80-\x9f\p{Co}]/u;

const notIn = (encoding: string): string =>
  `has bytes that are not ${encoding} text. Name the encoding that it is saved in`;

/** Why some characters were lost as the file was read. */
function lossIn({ text, saved }: TextSource): string | undefined {
  if (!saved || !text.includes(REPLACEMENT)) return undefined;
  const { name, codePage, irregularBytes, strays } = saved.encoding;
  if (saved.text.includes(REPLACEMENT)) return irregularBytes && notIn(name);
  if (strays)
    return `has bytes that are not UTF-8, which the editor shows as ${REPLACEMENT}. Type those characters again`;
  if (isAscii(saved.text)) return undefined;
  const isUnknown = codePage === ASSUMED_CODE_PAGE && !looksWestern(saved.text);
  return isUnknown
    ? `is not Unicode, and was opened in the wrong encoding. ${NAME_THE_ENCODING}, and reopen it`
    : `is saved as ${name}, but was opened in another encoding. Reopen it as ${name}`;
}

/** Read as Windows-1252 for want of a name. An editor may have opened it in a better code page. */
const isAssumed = ({ text, saved }: TextSource): boolean =>
  saved?.encoding.codePage === ASSUMED_CODE_PAGE && ASSUMED_CODE_PAGE.encode(text) !== undefined;

/** A backslash may then be half of a character, so even the ASCII around it may be misread. */
const seemsDoubleByte = (source: TextSource): boolean =>
  isAssumed(source) && (mayHideBackslash(source.text) || looksDoubleByte(source.text));

/** Why the file's characters outside ASCII may not be those that its author wrote. */
function doubtAbout(source: TextSource): string | undefined {
  const { text, saved } = source;
  const strays = saved?.encoding.strays;
  if (strays) {
    const unsure = text === saved.text ? straysAlone(strays) : text;
    const isSure = ASSUMED_CODE_PAGE.encode(unsure) === undefined || looksWestern(unsure);
    return isSure
      ? undefined
      : 'is partly in UTF-8 and partly in another encoding. Save all of it in one';
  }
  const codePage = saved?.encoding.codePage;
  if (codePage && codePage !== ASSUMED_CODE_PAGE && NO_CHARACTER.test(text))
    return notIn(codePage.name);
  if (!isAssumed(source) || looksWestern(text)) return undefined;
  return `is not Unicode, and does not look like Windows-1252. ${NAME_THE_ENCODING}`;
}

const runsIn = (text: string): string[] => text.match(/[^\0-\x7f]+/g) ?? [];

/** Tells whether a source gave the result any text outside ASCII that the `others` do not explain. */
function reachTest(result: string, others: readonly TextSource[]): (one: TextSource) => boolean {
  const explained = new Set(others.flatMap(({ text }) => runsIn(text)));
  const unexplained = runsIn(result).filter((run) => !explained.has(run));
  const characters = new Set(unexplained.join(''));
  return ({ text }) => Array.from(runsIn(text).join('')).some((one) => characters.has(one));
}

function firstDamage(
  sources: readonly TextSource[],
  problemOf: (source: TextSource) => string | undefined | false,
): Damage | undefined {
  for (const source of sources) {
    const problem = problemOf(source);
    if (problem) return { path: source.path, problem };
  }
  return undefined;
}

/** The sources without those that are misread but give the result none of their own characters. */
export function withoutHarmless(sources: readonly TextSource[], result: string): TextSource[] {
  const sound = new Set(sources.filter((one) => !lossIn(one) && !doubtAbout(one)));
  const reaches = sound.size < sources.length ? reachTest(result, [...sound]) : undefined;
  return sources.filter((source) => sound.has(source) || reaches?.(source));
}

function damageByDecoding(sources: readonly TextSource[], result: string): Damage | undefined {
  return (
    firstDamage(sources, (source) => seemsDoubleByte(source) && MAY_BE_DAMAGED) ??
    firstDamage(withoutHarmless(sources, result), doubtAbout)
  );
}

/** The bytes of an unnamed code page are kept, so that only a torn character or a mixture can harm. */
function damageByCopying(sources: readonly TextSource[], result: string): Damage | undefined {
  const [copied, others] = [sources.filter(isAssumed), sources.filter((one) => !isAssumed(one))];
  if (others.some(reachTest(result, copied))) {
    const damage = firstDamage(withoutHarmless(sources, result), doubtAbout);
    if (damage) return damage;
  }
  const texts = sources.map(({ text }) => text);
  const suspect = copied.find(seemsDoubleByte) ?? copied.find(({ text }) => mayBeDoubleByte(text));
  return suspect && mayBeTorn(texts, result)
    ? { path: suspect.path, problem: MAY_BE_DAMAGED }
    : undefined;
}

/** For the result of a conversion or an import. Without an `encoding`, it is Unicode. */
export function damageTo(
  sources: readonly TextSource[],
  result: string,
  encoding?: Encoding,
): Damage | undefined {
  const loss = firstDamage(sources, lossIn);
  const codePage = encoding?.codePage;
  if (loss) return loss;
  if (codePage === ASSUMED_CODE_PAGE) return damageByCopying(sources, result);
  const decoded = sources.filter(({ saved }) => !codePage || saved?.encoding.codePage !== codePage);
  return damageByDecoding(decoded, result);
}

/** For a file that gets a new text in its own encoding. Completes a sentence that starts with its name. */
export function damageByEdit(source: TextSource, edited: string): string | undefined {
  const hasUnknownStrays = source.saved?.encoding.strays && doubtAbout(source) !== undefined;
  const mayTear = (isAssumed(source) || hasUnknownStrays) && editMayTear(source.text, edited);
  return mayTear ? MAY_BE_DAMAGED : undefined;
}
