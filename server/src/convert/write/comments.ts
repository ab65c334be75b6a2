/** Carries an item's comments over into the converted text. */
import { lexemesOf } from '../../syntax/items';
import type { Item, Span } from '../../syntax/tree';
import { inPieces } from '../bytes';

function asLines(comment: string): string[] {
  const lines = comment.startsWith('//')
    ? [comment.slice(2)]
    : comment.slice(2, -2).split(/\r\n?|\n/);
  return lines.flatMap((line) => inPieces(line.trimEnd())).map((line) => `//${line}`);
}

/** Hands out the comments of an item in order, each once, as its parts are written. */
export class Comments {
  private readonly spans: readonly Span[];
  private next = 0;

  constructor(
    private readonly item: Item,
    { start, end }: Span = { start: 0, end: item.text.length },
  ) {
    const all = item.text.includes('/') ? lexemesOf(item) : [];
    this.spans = all.filter(
      (lexeme) => lexeme.kind === 'comment' && lexeme.start >= start && lexeme.start < end,
    );
  }

  /** An empty line, if the source has one before an offset. */
  gapBefore(offset: number): string[] {
    const lead = this.item.text.slice(Math.max(0, offset - 100), offset).replace(/\r\n?/g, '\n');
    return /\n[ \t]*\n[ \t]*$/.test(lead) ? [''] : [];
  }

  /** The lines of those not yet handed out that start before an offset. */
  before(offset = Infinity): string[] {
    const lines: string[] = [];
    for (
      let span = this.spans[this.next];
      span && span.start < offset;
      span = this.spans[++this.next]
    ) {
      lines.push(
        ...this.gapBefore(span.start),
        ...asLines(this.item.text.slice(span.start, span.end)),
      );
    }
    return lines;
  }

  /** The comment that directly follows an offset on its line, with a space before it. */
  beside(offset: number): string {
    const span = this.spans[this.next];
    if (
      !span ||
      span.start < offset ||
      !/^[ \t=[]*$/.test(this.item.text.slice(offset, span.start))
    )
      return '';
    const [line, second] = asLines(this.item.text.slice(span.start, span.end));
    if (second !== undefined) return '';
    this.next++;
    return ` ${line ?? ''}`;
  }
}
