/** Folding, and the ranges that a selection grows through. */
import {
  FoldingRangeKind,
  type FoldingRange,
  type SelectionRange,
} from 'vscode-languageserver-types';
import { NONE } from '../../base/lists';
import { walkExpression } from '../../syntax/expression';
import { lexemesOf } from '../../syntax/items';
import type { Position, SourceFile } from '../../syntax/source-file';
import { innerSpan, membersOf, touches, type Item, type Span } from '../../syntax/tree';

/** The parts of an item that may run over several lines. */
function blocksIn(item: Item): Span[] {
  const { node } = item;
  if (node.kind === 'text') return [];
  const inner =
    node.kind === 'class'
      ? [...node.helpers, ...(node.body?.resources ?? NONE)]
      : node.kind === 'directive'
        ? node.groups
        : NONE;
  return [{ start: node.keyword.start, end: item.end }, ...(inner ?? NONE), ...membersOf(item)];
}

function commentFolds(file: SourceFile): FoldingRange[] {
  const folds: FoldingRange[] = [];
  const regions: number[] = [];
  let run: FoldingRange | undefined;
  file.items.forEach((item, index) => {
    for (const { kind, start, end } of item.text.includes('//') ? lexemesOf(item) : NONE) {
      if (
        kind !== 'comment' ||
        !/(?:^|[\r\n])[ \t]*$/.test(item.text.slice(Math.max(0, start - 100), start))
      )
        continue;
      const { line } = file.positionAt(file.startOf(index) + start);
      const marker = /^\/\/\s*#(end)?region\b/.exec(item.text.slice(start, end));
      const opened = marker?.[1] ? regions.pop() : undefined;
      if (opened !== undefined)
        folds.push({ startLine: opened, endLine: line, kind: FoldingRangeKind.Region });
      else if (marker) regions.push(line);
      else if (run?.endLine === line - 1) run.endLine = line;
      else folds.push((run = { startLine: line, endLine: line, kind: FoldingRangeKind.Comment }));
    }
  });
  return folds;
}

export function foldingRanges(file: SourceFile): FoldingRange[] {
  const blocks = file.items.flatMap((item, index) =>
    blocksIn(item).map((span) => {
      const { start, end } = file.rangeOf(span, file.startOf(index));
      return { startLine: start.line, endLine: end.line };
    }),
  );
  // An editor keeps one fold for each line, and the outermost comes first.
  const byLine = new Map<number, FoldingRange>();
  for (const fold of [...blocks, ...commentFolds(file)]) {
    if (fold.endLine > fold.startLine && !byLine.has(fold.startLine))
      byLine.set(fold.startLine, fold);
  }
  return [...byLine.values()].sort((a, b) => a.startLine - b.startLine);
}

function spansIn(item: Item, at: number): (Span | undefined)[] {
  const { node } = item;
  const spans: (Span | undefined)[] = blocksIn(item);
  if (node.kind === 'class') {
    spans.push(node.body, node.description);
    for (const { parentheses, expression, dictionary } of node.helpers) {
      spans.push(parentheses, dictionary);
      if (expression) walkExpression(expression, (part) => spans.push(part));
    }
  }
  const member = membersOf(item).find((candidate) => touches(candidate, at));
  spans.push(
    member?.description,
    member?.tags,
    member?.list,
    member?.list?.options.find((option) => touches(option, at)),
  );
  const lexeme = lexemesOf(item).findLast(
    ({ start, end, kind }) => start <= at && (at < end || (at === end && kind === 'word')),
  );
  const text = lexeme ? item.text.slice(lexeme.start + 1, lexeme.end - 1) : '';
  return [
    ...spans,
    lexeme,
    lexeme?.kind === 'string'
      ? innerSpan({ ...lexeme, kind: 'string', text, parts: undefined })
      : undefined,
  ];
}

export function selectionRange(file: SourceFile, position: Position): SelectionRange {
  const offset = file.offsetAt(position);
  const index = file.indexAt(offset);
  const base = file.startOf(index);
  const item = file.items[index];
  const spans = (item ? spansIn(item, offset - base) : [])
    .filter((span): span is Span => touches(span, offset - base))
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  let outer: Span = { start: -base, end: file.length - base };
  let selection: SelectionRange = { range: file.rangeOf(outer, base) };
  for (const span of spans) {
    const inside =
      span.start >= outer.start &&
      span.end <= outer.end &&
      span.end - span.start < outer.end - outer.start;
    if (inside) selection = { range: file.rangeOf((outer = span), base), parent: selection };
  }
  return selection;
}
