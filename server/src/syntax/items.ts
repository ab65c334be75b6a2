/**
 * Text to items. A line that starts with a known `@` keyword opens a section, and no string, comment
 * or bracket reaches past it. So a section's items depend on its text alone: that bounds both the
 * damage of an error and the work after an edit.
 */
import { excerpt } from '../base/excerpts';
import { NONE } from '../base/lists';
import { looksLikeClass, parseClass } from './parser/class';
import { parseDirective } from './parser/directives';
import { FULL_WIDTH, fullWidthErrors } from './full-width';
import { itemForm } from './keywords';
import { applyEdits, endOfLine, isLineBreak } from './lines';
import { Scanner, type Lexeme } from './scanner';
import type { Item, ItemNode, Token } from './tree';
import { atItemEnd } from './parser/values';

const KEYWORD = /@[A-Za-z]+(?![^\s"([{=])/y;
const CLASS_WITHOUT_AT = /(?:Base|Point|Solid|NPC|Filter|Move|KeyFrame)Class[ \t]+(?:=|\w+\()/iy;

/** Where the line starts if the `@` at this offset opens a section, or -1. */
function sectionStart(text: string, at: number): number {
  let start = at;
  while (start > 0 && (text[start - 1] === ' ' || text[start - 1] === '\t')) start--;
  if (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) return -1;
  KEYWORD.lastIndex = at;
  return KEYWORD.test(text) && itemForm(text.slice(at, KEYWORD.lastIndex)) ? start : -1;
}

export function opensSection(text: string): boolean {
  const at = text.indexOf('@');
  return at >= 0 && sectionStart(text, at) === 0;
}

export function splitSections(text: string): string[] {
  const sections: string[] = [];
  let from = 0;
  for (let at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
    const start = sectionStart(text, at);
    if (start <= from) continue;
    sections.push(text.slice(from, start));
    from = start;
  }
  sections.push(text.slice(from));
  return sections;
}

function atNextItem(scanner: Scanner): boolean {
  return atItemEnd(scanner) || (scanner.newline && scanner.sees(CLASS_WITHOUT_AT));
}

function strayMessage(line: string): string {
  if (line.startsWith(']')) return "This ']' has no matching '['.";
  if (line.startsWith('[')) return "This '[' opens a body that has no class header.";
  if (/^(?:\/\*|\*\/)/.test(line)) return "FGD has no block comments. Start each line with '//'.";
  return `'${excerpt(line)}' is outside any class. A comment starts with '//', an item with '@'.`;
}

/** One error for everything up to the next item. */
function skipStrayText(scanner: Scanner): void {
  const { start, text } = scanner;
  const line = text
    .slice(start, endOfLine(text, start, Math.min(text.length, start + 500)))
    .trimEnd();
  scanner.muted = true;
  do scanner.next();
  while (!atNextItem(scanner));
  const span = { start, end: scanner.previousEnd };
  const stray = text.slice(span.start, span.end);
  const commented =
    stray.replace(/^(?=.*\S)/gm, '// ') + (scanner.newline || scanner.at('end') ? '' : '\n');
  const fix =
    stray === ']'
      ? { ...span, title: "Remove the ']'", text: '' }
      : { ...span, title: 'Turn the text into a comment', text: commented };
  scanner.errors = [
    {
      start,
      end: Math.min(span.end, start + line.length),
      message: strayMessage(line.slice(0, stray.length)),
      fix,
      orphanBody: /^\[.*\]$/s.test(stray),
    },
  ];
}

/** Hammer reads the `@` and the word apart, so it allows a space between them. */
function takeKeyword(scanner: Scanner): Token {
  const keyword = scanner.take();
  if (keyword.text !== '@' || !scanner.at('word') || !itemForm(`@${scanner.current()}`))
    return keyword;
  scanner.quirk('split-keyword', keyword.start, scanner.start);
  const { end, text } = scanner.take();
  return { ...keyword, end, text: `@${text}` };
}

function parseNode(scanner: Scanner): ItemNode {
  if (scanner.kind === 'directive') {
    const keyword = takeKeyword(scanner);
    const form = itemForm(keyword.text) ?? (looksLikeClass(scanner) ? 'class' : undefined);
    return form === 'class' ? parseClass(scanner, keyword) : parseDirective(scanner, keyword, form);
  }
  if (scanner.sees(CLASS_WITHOUT_AT)) {
    const { start, end } = scanner;
    const fix = { title: "Add the missing '@'", start, end: start, text: '@' };
    scanner.errors = [{ start, end, message: `Expected '@' before '${scanner.current()}'.`, fix }];
    const keyword = scanner.take();
    return parseClass(scanner, { ...keyword, text: `@${keyword.text}` });
  }
  if (scanner.kind !== 'end') skipStrayText(scanner);
  return { kind: 'text' };
}

function parseItem(text: string, anchored: boolean): Item {
  const scanner = new Scanner(text, undefined);
  const node = parseNode(scanner);
  // What follows an error that was never recovered from is part of that error.
  const closed = node.kind === 'class' && node.body !== undefined && !scanner.bracketsUnsure;
  if (scanner.muted && !closed) while (!atNextItem(scanner)) scanner.next();
  scanner.rewind(scanner.start);
  return {
    node,
    text: scanner.kind === 'end' ? text : text.slice(0, scanner.start),
    end: scanner.previousEnd,
    errors: scanner.allErrors(),
    quirks: scanner.quirks ?? NONE,
    anchored,
  };
}

/** A name may hold such marks in some editors, so an item that reads well is left as it is. */
function mayHaveFullWidthTypo({ node, text, errors }: Item): boolean {
  if (errors.length > 0) return FULL_WIDTH.test(text);
  if (node.kind !== 'class') return false;
  return node.helpers.some(({ name, arguments: values }) =>
    [name, ...values].some((token) => token.kind === 'word' && FULL_WIDTH.test(token.text)),
  );
}

/** Reads an item again with plain marks in place of full-width ones, if that makes more sense of it. */
function withPlainMarks(item: Item): Item {
  const marks = fullWidthErrors(item.text, lexemesOf(item));
  if (marks.length === 0) return item;
  const text = applyEdits(
    item.text,
    marks.flatMap(({ fix }) => fix ?? []),
  );
  const plain = parseItem(text, item.anchored);
  const readsBetter = plain.errors.every(
    (error) =>
      error.fix?.certain === true || item.errors.some(({ message }) => message === error.message),
  );
  if (!readsBetter || plain.text !== text || plain.node.kind === 'text') return item;
  const errors = [...marks, ...plain.errors].sort((a, b) => a.start - b.start);
  return { ...plain, text: item.text, errors };
}

/** Appends the items of one section, of which there is nearly always one. */
export function parseSection(section: string, items: Item[]): void {
  let offset = 0;
  do {
    const item = parseItem(offset === 0 ? section : section.slice(offset), offset === 0);
    items.push(mayHaveFullWidthTypo(item) ? withPlainMarks(item) : item);
    offset += item.text.length;
  } while (offset < section.length);
}

/** Every token and comment of an item. The tree does not keep them, so they are scanned again. */
export function lexemesOf(item: Item): Lexeme[] {
  const lexemes: Lexeme[] = [];
  const scanner = new Scanner(item.text, lexemes);
  parseNode(scanner);
  while (scanner.kind !== 'end') scanner.next();
  return lexemes;
}
