/**
 * Follows the closing brackets that the editor has added by itself. VS Code lets the user type over
 * one only on the line where it was added. After Enter it stands on a line below, and typing it
 * again would double it. This finds those doubles.
 */

export interface Change {
  readonly rangeOffset: number;
  readonly rangeLength: number;
  readonly text: string;
}

interface Span {
  start: number;
  end: number;
}

/** Either may come with the indentation that the editor gives its line. */
const ADDED_PAIR = /^[ \t]*(?:\[\]|\(\)|\{\})$/;
const TYPED_CLOSER = /^[ \t]*([\])}])$/;

export class Closers {
  /** The added brackets that have not been typed yet, the innermost last. */
  private added: Span[] = [];
  /** Those that have now been typed too, with the white space before them. */
  private doubled: Span[] = [];

  get doubles(): readonly Readonly<Span>[] {
    return this.doubled;
  }

  private shift({ rangeOffset, rangeLength, text }: Change): void {
    const moved = (spans: Span[]): Span[] =>
      spans.flatMap((span) => {
        if (span.end <= rangeOffset) return span;
        if (span.start < rangeOffset + rangeLength) return [];
        const step = text.length - rangeLength;
        return { start: span.start + step, end: span.end + step };
      });
    this.added = moved(this.added);
    this.doubled = moved(this.doubled);
  }

  /** `changes` are those of one keystroke or edit. `read` gives a part of the text after them. */
  update(changes: readonly Change[], read: (start: number, end: number) => string): void {
    const countBefore = this.added.length;
    const lastFirst = changes.toSorted((a, b) => b.rangeOffset - a.rangeOffset);
    for (const change of lastFirst) this.shift(change);
    const [change, second] = changes;
    // With fewer left, the editor itself has typed over one.
    if (!change || second || this.added.length < countBefore) return;
    const cursor = change.rangeOffset + change.text.length;
    if (ADDED_PAIR.test(change.text)) this.added.push({ start: cursor - 1, end: cursor });
    const typed = TYPED_CLOSER.exec(change.text)?.[1];
    const next = this.added.at(-1);
    // The doubles before it may not have been removed yet.
    const start = this.doubled.reduce((end, span) => (span.start === end ? span.end : end), cursor);
    if (typed === undefined || !next || next.start < start) return;
    if (read(start, next.end).trimStart() !== typed) return;
    this.added.pop();
    this.doubled.push({ start, end: next.end });
  }
}
