/** Offers the classes that the game's code has and the FGD lacks. Where nothing else is written yet, each comes whole. */
import { CompletionItemKind as Kind } from 'vscode-languageserver-types';
import type { NamedPlace } from '../../game/classes/description';
import { fileAndLine } from '../../game/classes/places';
import type { GameCode } from '../../game/code/game-code';
import { Destination, missingFromAll } from '../../import/into/destination';
import { newClassFor } from '../../import/into/index';
import { endOfLine } from '../../syntax/lines';
import { PLAIN_NAME } from '../../syntax/literals';
import { isClass } from '../../syntax/tree';
import { rangeIn, type Cursor } from '../cursor';
import { codeBlock } from '../hover/markdown';
import { codeAround } from '../navigation/implementation';
import { typedWord, wordAround } from './around';
import type { Suggestion } from './suggestion';

/** After the class kinds, which are what a new line most often starts with. */
const CLASS_RANK = 100;
/** Writing a class takes time, so a longer list is narrowed to the typed word. */
const MAX_WHOLE_CLASSES = 12;
/** A class with nothing of the author's in it, as it is typed or as the template of its keyword writes it. */
const BARE_CLASS =
  /^@(?:Point|Solid)Class[ \t]*=[ \t]*\w*(?:[ \t]*:[ \t]*"(?:Description)?")?(?:\s*\[\s*\])?(?=\s*$)/i;

const lackedClasses = ({ workspace, entry }: Cursor, code: GameCode): NamedPlace[] =>
  missingFromAll(workspace.allLoads(entry.path), code).filter(({ name }) => PLAIN_NAME.test(name));

function nameOf(found: NamedPlace): Suggestion {
  const detail = `from ${fileAndLine(found)}`;
  return { label: found.name, kind: Kind.Class, detail, rank: CLASS_RANK };
}

/** Those that start with the word come before those that only have it. */
function nearestTo(typed: string, classes: readonly NamedPlace[]): NamedPlace[] {
  const placeIn = ({ name }: NamedPlace): number => name.toLowerCase().indexOf(typed.toLowerCase());
  return classes
    .filter((found) => placeIn(found) >= 0)
    .sort((a, b) => placeIn(a) - placeIn(b) || a.name.length - b.name.length)
    .slice(0, MAX_WHOLE_CLASSES);
}

/** For the start of a line. */
export function wholeClasses(cursor: Cursor): Suggestion[] {
  const code = codeAround(cursor);
  if (!code) return [];
  const all = lackedClasses(cursor, code);
  const isNarrowed = all.length > MAX_WHOLE_CLASSES;
  const classes = isNarrowed ? nearestTo(typedWord(cursor), all) : all;
  if (classes.length === 0) return [];
  const { workspace, entry } = cursor;
  const to = new Destination(workspace, entry.path, code, entry.order);
  return classes.flatMap((found) => {
    const text = newClassFor(found.name, to)?.text;
    return text === undefined
      ? []
      : { ...nameOf(found), text, markdown: codeBlock(text), needsMore: true, isNarrowed };
  });
}

/** For the place after the `=` of a header. */
export function classNames(cursor: Cursor): Suggestion[] {
  const { item } = cursor;
  const code = codeAround(cursor);
  if (!code || !isClass(item)) return [];
  const { start } = item.node.keyword;
  const word = wordAround(cursor);
  const bare = BARE_CLASS.exec(item.text.slice(start, Math.max(item.end, word.end)))?.[0];
  const lineEnd = endOfLine(item.text, start);
  if (bare === undefined || word.start > lineEnd)
    return lackedClasses(cursor, code).map((found) => ({ ...nameOf(found), oneOfMany: true }));
  // The protocol lets a suggestion replace only part of one line. The empty body goes by a second edit.
  const end = start + bare.length;
  return wholeClasses(cursor).map((whole) => ({
    ...whole,
    filterText: item.text.slice(start, word.start) + whole.label,
    range: rangeIn(cursor, { start, end: Math.min(end, lineEnd) }),
    removes: end > lineEnd ? rangeIn(cursor, { start: lineEnd, end }) : undefined,
    oneOfMany: true,
  }));
}
