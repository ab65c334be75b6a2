/** How a file is mostly laid out, so that new text can follow it. */
import { indentAt, isLineBreak } from './lines';
import type { SourceFile } from './source-file';
import { isClass, membersOf, type ClassItem, type Span } from './tree';

const soundClassesOf = (file: SourceFile): ClassItem[] =>
  file.items.filter(isClass).filter(({ errors }) => errors.length === 0);

function startsLine(text: string, start: number): boolean {
  return isLineBreak(text.charCodeAt(start - indentAt(text, start).length - 1));
}

export function usualIndent(file: SourceFile): string {
  const votes = new Map<string, number>();
  for (const item of soundClassesOf(file)) {
    for (const { start } of membersOf(item)) {
      const indent = indentAt(item.text, start);
      if (startsLine(item.text, start) && /^(?:\t| {2,8})$/.test(indent))
        votes.set(indent, (votes.get(indent) ?? 0) + 1);
    }
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '\t';
}

/** Whether most of these blocks open at the end of the line before them. One that is all on a line says nothing. */
function opensOnSameLine(
  file: SourceFile,
  blocksOf: (item: ClassItem) => readonly (Span | undefined)[],
): boolean {
  let lead = 0;
  for (const item of soundClassesOf(file)) {
    for (const block of blocksOf(item)) {
      if (block && /[\r\n]/.test(item.text.slice(block.start, block.end)))
        lead += startsLine(item.text, block.start) ? -1 : 1;
    }
  }
  return lead > 0;
}

export const opensBodiesOnSameLine = (file: SourceFile): boolean =>
  opensOnSameLine(file, ({ node }) => [node.body]);

export const opensListsOnSameLine = (file: SourceFile): boolean =>
  opensOnSameLine(file, (item) => membersOf(item).map(({ list }) => list));
