/** A parsed file, its positions, and the reparse after an edit. */
import { opensSection, parseSection, splitSections } from './items';
import { endOfLine, lineStartsAfterBreaks } from './lines';
import type { Edit, Item, Span } from './tree';

/** Counted from 0, in UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** Which items an edit replaced. */
export interface Splice {
  readonly index: number;
  readonly removed: readonly Item[];
  readonly added: readonly Item[];
}

const lastIndices = new WeakMap<Item, number>();
const lineStartCache = new WeakMap<Item, readonly number[]>();

function lineStartsOf(item: Item | undefined): readonly number[] {
  if (!item) return [];
  let starts = lineStartCache.get(item);
  if (!starts) lineStartCache.set(item, (starts = lineStartsAfterBreaks(item.text)));
  return starts;
}

function countAtMost(sorted: ArrayLike<number>, value: number, length = sorted.length): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? 0) <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Running totals over the items, with one more entry for the whole file. */
function totals(items: readonly Item[], measure: (item: Item) => number): Int32Array {
  const result = new Int32Array(items.length + 1);
  let sum = 0;
  items.forEach((item, index) => (result[index + 1] = sum += measure(item)));
  return result;
}

function spliceTotals(
  old: Int32Array,
  splice: Splice,
  measure: (item: Item) => number,
): Int32Array {
  const { index, removed, added } = splice;
  const result = new Int32Array(old.length - removed.length + added.length);
  result.set(old.subarray(0, index + 1));
  let sum = old[index] ?? 0;
  let to = index + 1;
  for (const item of added) result[to++] = sum += measure(item);
  const shift = sum - (old[index + removed.length] ?? 0);
  for (let from = index + removed.length + 1; from < old.length; from++) {
    result[to++] = (old[from] ?? 0) + shift;
  }
  return result;
}

const lengthOf = (item: Item): number => item.text.length;
const breaksIn = (item: Item): number => lineStartsOf(item).length;
const join = (items: readonly Item[]): string => items.map((item) => item.text).join('');

/** An immutable parsed file. Its items are its only copy of the text, so an edit copies little. */
export class SourceFile {
  private constructor(
    readonly items: readonly Item[],
    private readonly starts: Int32Array,
    private firstLines: Int32Array | undefined,
    private joined: string | undefined,
  ) {}

  static parse(text: string): SourceFile {
    const items: Item[] = [];
    for (const section of splitSections(text)) parseSection(section, items);
    return new SourceFile(items, totals(items, lengthOf), undefined, text);
  }

  get text(): string {
    return (this.joined ??= join(this.items));
  }

  get length(): number {
    return this.startOf(this.items.length);
  }

  startOf(index: number): number {
    return this.starts[index] ?? 0;
  }

  indexAt(offset: number): number {
    return Math.max(0, countAtMost(this.starts, offset, this.items.length) - 1);
  }

  /** -1 for an item that is not in this file. Few edits move an item, so its last index is tried first. */
  indexOf(item: Item): number {
    const last = lastIndices.get(item);
    if (last !== undefined && this.items[last] === item) return last;
    const index = this.items.indexOf(item);
    lastIndices.set(item, index);
    return index;
  }

  private lines(): Int32Array {
    return (this.firstLines ??= totals(this.items, breaksIn));
  }

  private startOfLine(line: number): number {
    if (line <= 0) return 0;
    const lines = this.lines();
    const index = countAtMost(lines, line - 1) - 1;
    const within = lineStartsOf(this.items[index])[line - 1 - (lines[index] ?? 0)];
    return within === undefined ? this.length : this.startOf(index) + within;
  }

  positionAt(offset: number): Position {
    const index = this.indexAt(offset);
    const within = countAtMost(lineStartsOf(this.items[index]), offset - this.startOf(index));
    const line = (this.lines()[index] ?? 0) + within;
    return { line, character: offset - this.startOfLine(line) };
  }

  rangeOf(span: Span, base = 0): Range {
    return { start: this.positionAt(base + span.start), end: this.positionAt(base + span.end) };
  }

  slice(start: number, end: number): string {
    const first = this.indexAt(start);
    const base = this.startOf(first);
    return join(this.items.slice(first, this.indexAt(end) + 1)).slice(start - base, end - base);
  }

  lineText(line: number): string {
    const text = this.slice(this.startOfLine(line), this.startOfLine(line + 1));
    return text.slice(0, endOfLine(text, 0));
  }

  /** A position past the end of its line means the end of that line. */
  offsetAt({ line, character }: Position): number {
    return this.startOfLine(line) + Math.max(0, Math.min(character, this.lineText(line).length));
  }

  private sectionAround(index: number): [first: number, afterLast: number] {
    let first = index;
    let after = index + 1;
    while (this.items[first]?.anchored === false) first--;
    while (this.items[after]?.anchored === false) after++;
    return [first, after];
  }

  /** Parses the sections that the edit touches. Every other item is kept as the same object. */
  edit(edit: Edit): { file: SourceFile; splice: Splice } {
    let [first] = this.sectionAround(this.indexAt(edit.start));
    const [, after] = this.sectionAround(this.indexAt(edit.end));
    const base = this.startOf(first);
    const old = join(this.items.slice(first, after));
    let text = old.slice(0, edit.start - base) + edit.text + old.slice(edit.end - base);
    if (first > 0 && !opensSection(text)) {
      const [previous] = this.sectionAround(first - 1);
      text = join(this.items.slice(previous, first)) + text;
      first = previous;
    }
    const splice = this.reparse(splitSections(text), first, after);
    const { index, removed, added } = splice;
    const items = this.items
      .slice(0, index)
      .concat(added, this.items.slice(index + removed.length));
    const lines = this.firstLines && spliceTotals(this.firstLines, splice, breaksIn);
    const starts = spliceTotals(this.starts, splice, lengthOf);
    return { file: new SourceFile(items, starts, lines, undefined), splice };
  }

  private reparse(sections: readonly string[], from: number, to: number): Splice {
    let [first, after, low, high] = [from, to, 0, sections.length];
    for (; low < high && first < after; low++) {
      const [, end] = this.sectionAround(first);
      if (join(this.items.slice(first, end)) !== sections[low]) break;
      first = end;
    }
    for (; low < high && first < after; high--) {
      const [start] = this.sectionAround(after - 1);
      if (join(this.items.slice(start, after)) !== sections[high - 1]) break;
      after = start;
    }
    const added: Item[] = [];
    for (const section of sections.slice(low, high)) parseSection(section, added);
    return { index: first, removed: this.items.slice(first, after), added };
  }
}
