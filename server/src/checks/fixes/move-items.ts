/** Items as an author moves them: with the comments above them and the rest of their last line. */
import { lineEnding, startOfLinesAbove, startOfNextLine } from '../../syntax/lines';
import type { SourceFile } from '../../syntax/source-file';
import type { Edit, Item, Span } from '../../syntax/tree';
import type { Fixer } from '../rule';

const REST_OF_LINE = /^[ \t]*(?:\/\/|[\r\n]|$)/;

function endOfBlock({ text, end }: Item): number {
  return end > 0 && REST_OF_LINE.test(text.slice(end, end + 1000))
    ? startOfNextLine(text, end)
    : end;
}

/** How much of the end of an item is comment lines that touch the next item. */
function introductionIn(item: Item | undefined): number {
  if (!item || !/[\r\n]/.test(item.text.at(-1) ?? '')) return 0;
  const { text } = item;
  const start = startOfLinesAbove(
    text,
    text.length,
    /^[ \t]*\/\/(?!.*fgd-disable-file)/,
    endOfBlock(item),
  );
  // A notice at the very top is about the file, and stays there.
  return start === 0 && /copyright|licen[cs]e|\u00a9/i.test(text) ? 0 : text.length - start;
}

export function blockOf(file: SourceFile, index: number): Span {
  const item = file.items[index];
  const start = file.startOf(index);
  return {
    start: start - introductionIn(file.items[index - 1]),
    end: start + (item ? endOfBlock(item) : 0),
  };
}

export function lineEndingOf(file: SourceFile): string {
  return lineEnding(file.items.find(({ text }) => /[\r\n]/.test(text))?.text ?? '');
}

/** The block's text, ending with a line break. */
function blockText(file: SourceFile, index: number): string {
  const { start, end } = blockOf(file, index);
  const text = file.slice(start, end);
  return /[\r\n]/.test(text.at(-1) ?? '') ? text : text + lineEndingOf(file);
}

/** Puts blocks, each ending with a line break, before an item and its comments. */
export function insertBefore(file: SourceFile, index: number, blocks: readonly string[]): Edit {
  const { start } = blockOf(file, index);
  const eol = lineEndingOf(file);
  const lead = file.positionAt(start).character > 0 ? eol : '';
  return { start, end: start, text: lead + blocks.map((block) => block + eol).join('') };
}

/** Removes a block with the blank lines after it. */
function removal(file: SourceFile, index: number): Edit {
  const { start, end } = blockOf(file, index);
  if (file.positionAt(start).character > 0) return { start, end, text: lineEndingOf(file) };
  const blank = /^\s*[\r\n]/.exec(file.slice(end, file.startOf(index + 1)))?.[0].length ?? 0;
  return { start, end: end + blank, text: '' };
}

/** Where blocks are taken from the very end of the file, the blank lines before them go too. */
function withoutLastGap(file: SourceFile, edits: readonly Edit[]): readonly Edit[] {
  let [start, count] = [file.length, edits.length];
  for (
    let edit = edits[count - 1];
    edit?.end === start && edit.text === '';
    edit = edits[--count - 1]
  )
    start = edit.start;
  const before = file.slice(Math.max(edits[count - 1]?.end ?? 0, start - 100), start);
  const gap = /(?:\r\n?|\n)(\s*)$/.exec(before)?.[1]?.length ?? 0;
  return count === edits.length
    ? edits
    : [...edits.slice(0, count), { start: start - gap, end: file.length, text: '' }];
}

/** For each item, moves the later ones that are listed, in that order, to just before it. */
export function moveBefore(
  file: SourceFile,
  moves: ReadonlyMap<number, readonly number[]>,
): readonly Edit[] {
  const edits = [...moves]
    .flat(2)
    .sort((a, b) => a - b)
    .map((index) => {
      const moved = moves.get(index)?.map((other) => blockText(file, other));
      return moved ? insertBefore(file, index, moved) : removal(file, index);
    });
  return withoutLastGap(file, edits);
}

/** Removes the item that a finding is in. The comments above it stay. */
export function removeItem(title: string): Fixer {
  return ({ file, offset }) => ({
    title,
    edits: [{ start: offset, end: blockOf(file, file.indexAt(offset)).end, text: '' }],
    safe: false,
  });
}
