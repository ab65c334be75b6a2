/** Formats a file or a part of it, changing only white space. */
import { usualIndent } from '../../syntax/habits';
import { lexemesOf } from '../../syntax/items';
import { itemForm } from '../../syntax/keywords';
import { applyEdits, isLineBreak } from '../../syntax/lines';
import type { SourceFile } from '../../syntax/source-file';
import { type Edit, type Item, type Span } from '../../syntax/tree';
import { landmarksOf, layOut, type Landmarks, type Slot } from './layout';

interface FormatOptions {
  /** One level: a tab or some spaces. By default, what the file mostly uses. */
  readonly indent?: string;
  /** Lines up the first colon of neighbouring members, and of neighbouring choices. */
  readonly alignColons?: boolean;
}

/** Control characters count as white space but are kept, and so is a space that parts a CR from an LF. */
const UNTOUCHABLE_GAP = /[^ \t\r\n]|\r[ \t]+\n/;
const COMMENTED_OUT = /^\/\/(?:\t| {2})/;

function alignColons(text: string, slots: readonly Slot[], { statements }: Landmarks): void {
  const groups: { colon: Slot; width: number }[][] = [];
  const open = new Map<number, (typeof groups)[number]>();
  let line: { block: number; width: number } | undefined;
  slots.forEach((slot, index) => {
    const { kind, start, end } = slot.lexeme;
    if (slot.level !== undefined) {
      const gap = text.slice(slots[index - 1]?.lexeme.end, start);
      if ((gap.match(/\r\n?|\n/g)?.length ?? 0) > 1) open.delete(slot.block);
      line = statements.has(start) ? { block: slot.block, width: 0 } : undefined;
    }
    if (!line) return;
    if (kind !== ':' || slot.block !== line.block) {
      line.width += slot.space.length + end - start;
      return;
    }
    const group = open.get(line.block) ?? [];
    if (group.push({ colon: slot, width: line.width }) === 1) groups.push(group);
    open.set(line.block, group);
    line = undefined;
  });
  for (const group of groups) {
    const widest = group.reduce((most, { width }) => Math.max(most, width), 0);
    for (const { colon, width } of group)
      colon.space = ' '.repeat(Math.min(widest - width, 100) + 1);
  }
}

function itemEdits(item: Item, last: boolean, options: Required<FormatOptions>): Edit[] {
  const { text } = item;
  const marks = landmarksOf(item);
  const lexemes = lexemesOf(item);
  // Whether a lone slash is a word or is skipped depends on the space after it.
  if (
    lexemes.some(
      ({ kind, start, end }) => kind === 'word' && end - start === 1 && text[start] === '/',
    )
  )
    return [];
  const slots = layOut(item, lexemes, marks);
  if (options.alignColons) alignColons(text, slots, marks);
  const edits: Edit[] = [];
  const set = (start: number, end: number, wanted: (gap: string) => string): void => {
    const gap = text.slice(start, end);
    if (!UNTOUCHABLE_GAP.test(gap) && gap !== wanted(gap))
      edits.push({ start, end, text: wanted(gap) });
  };
  const breaksOf = (gap: string): string => gap.replace(/[ \t]+/g, '');
  let previous = 0;
  for (const {
    lexeme: { start, end },
    level,
    space,
  } of slots) {
    const atMargin =
      isLineBreak(text.charCodeAt(start - 1)) && COMMENTED_OUT.test(text.slice(start, end));
    set(previous, start, (gap) =>
      level === undefined ? space : breaksOf(gap) + options.indent.repeat(atMargin ? 0 : level),
    );
    previous = end;
  }
  // Blanks that lead up to the next item on its line belong to that one.
  const end = last
    ? text.length
    : Math.max(previous, text.lastIndexOf('\n') + 1, text.lastIndexOf('\r') + 1);
  set(previous, end, breaksOf);
  return edits;
}

/**
 * The changes of white space, within a span if one is given. An item with a syntax error gets none,
 * and neither does a directive whose shape is unknown.
 */
export function formatEdits(
  file: SourceFile,
  options: FormatOptions,
  within: Span = { start: 0, end: file.length },
): Edit[] {
  const settled = {
    indent: options.indent ?? usualIndent(file),
    alignColons: options.alignColons ?? false,
  };
  const first = file.indexAt(within.start);
  return file.items.slice(first, file.indexAt(within.end) + 1).flatMap((item, step) => {
    const { node, errors } = item;
    if (errors.length > 0 || (node.kind === 'directive' && !itemForm(node.keyword.text))) return [];
    const base = file.startOf(first + step);
    return itemEdits(item, item === file.items.at(-1), settled)
      .map(({ start, end, text }) => ({ start: base + start, end: base + end, text }))
      .filter(({ end }) => end >= within.start && end <= within.end);
  });
}

export function formatText(file: SourceFile, options: FormatOptions): string {
  return applyEdits(file.text, formatEdits(file, options));
}
