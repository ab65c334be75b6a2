/** The tokens of one file of C, C++ or QuakeC. A token is known by its index, so that a large game makes no objects. */
import type { Name, Spot } from '../facts';
import * as Column from './columns';
import * as Kind from './kinds';

/** From one token up to, but not including, another. */
export type TokenRange = readonly [from: number, to: number];

/** A `#define`, `#include` or `#pragma`, from its `#` to the end of its last line. */
export interface Directive {
  readonly start: number;
  readonly end: number;
}

export const MIN_PREFIX_LENGTH = 6;

/** What the readers look for, noted while the text is cut, so that none of them has to go through every token. */
export interface Landmarks {
  readonly directives: Directive[];
  readonly strings: number[];
  /** The words of at least `MIN_PREFIX_LENGTH` characters, by the code of their first letter. */
  readonly longWords: (number[] | undefined)[];
}

/** The places of a text's offsets. It is shared by the tokens of a file and those of its directives. */
export class Lines {
  private starts: number[] | undefined;

  constructor(private readonly text: string) {}

  private findStarts(): number[] {
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1))
      starts.push(at + 1);
    return starts;
  }

  spotAt(offset: number): Spot {
    const starts = (this.starts ??= this.findStarts());
    let [line, high] = [0, starts.length - 1];
    while (line < high) {
      const middle = (line + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) line = middle;
      else high = middle - 1;
    }
    return { line, character: offset - (starts[line] ?? 0) };
  }
}

/** An index outside the file stands for a token of no kind and with no text. */
export class Tokens {
  readonly count: number;
  readonly directives: readonly Directive[];
  readonly strings: readonly number[];

  constructor(
    readonly source: string,
    private readonly rows: Int32Array,
    private readonly landmarks: Landmarks,
    readonly lines: Lines,
  ) {
    this.directives = landmarks.directives;
    this.strings = landmarks.strings;
    this.count = rows.length / Column.Count;
  }

  private has(at: number): boolean {
    return at >= 0 && at < this.count;
  }

  kind(at: number): number {
    return this.has(at) ? (this.rows[at * Column.Count] ?? Kind.None) : Kind.None;
  }

  start(at: number): number {
    return this.has(at) ? (this.rows[at * Column.Count + Column.Start] ?? 0) : 0;
  }

  end(at: number): number {
    return this.has(at) ? (this.rows[at * Column.Count + Column.End] ?? 0) : 0;
  }

  /** The other bracket of a pair. Any other token, and a bracket that has no pair, is its own partner. */
  partner(at: number): number {
    return this.has(at) ? (this.rows[at * Column.Count + Column.Partner] ?? at) : at;
  }

  isWord(at: number): boolean {
    return this.kind(at) === Kind.Word;
  }

  is(at: number, text: string): boolean {
    const start = this.start(at);
    return this.end(at) - start === text.length && this.source.startsWith(text, start);
  }

  text(at: number): string {
    return this.source.slice(this.start(at), this.end(at));
  }

  /** The text between a string's quotes. Nothing for any other token. */
  string(at: number): string | undefined {
    return this.kind(at) === Kind.String
      ? this.source.slice(this.start(at) + 1, this.end(at) - 1)
      : undefined;
  }

  spot(at: number): Spot {
    return this.lines.spotAt(this.start(at));
  }

  /** A word, or what a string holds. */
  name(at: number): Name {
    const content = this.string(at);
    const { line, character } = this.spot(at);
    return content === undefined
      ? { name: this.text(at), line, character }
      : { name: content, line, character: character + 1 };
  }

  /** The tokens with one space between them, and so without comments. */
  joined([from, to]: TokenRange): string {
    const texts: string[] = [];
    for (let at = from; at < to; at++) texts.push(this.text(at));
    return texts.join(' ');
  }

  /** The token after this one, or after the pair of brackets that it opens. */
  after(at: number): number {
    return Math.max(at, this.partner(at)) + 1;
  }

  /** The first token with this text that is outside any brackets, or else the range's end. */
  find(text: string, [from, to]: TokenRange): number {
    let at = from;
    while (at < to && !this.is(at, text)) at = this.after(at);
    return Math.min(at, to);
  }

  /** The first token that passes, inside brackets too. */
  search([from, to]: TokenRange, passes: (at: number) => boolean): number | undefined {
    for (let at = from; at < to; at++) if (passes(at)) return at;
    return undefined;
  }

  inside(open: number): TokenRange {
    return [open + 1, Math.max(open + 1, this.partner(open))];
  }

  split([from, to]: TokenRange, separator: string): TokenRange[] {
    const parts: TokenRange[] = [];
    for (let at = from; at < to;) {
      const end = this.find(separator, [at, to]);
      parts.push([at, end]);
      at = end + 1;
    }
    return parts;
  }

  /** The arguments of a call, or the entries of a list. */
  entries(open: number): TokenRange[] {
    return this.split(this.inside(open), ',');
  }

  /** Each word that starts with this text, which has at least `MIN_PREFIX_LENGTH` characters. */
  wordsStarting(prefix: string): number[] {
    const { source, rows } = this;
    const group = this.landmarks.longWords[prefix.charCodeAt(0)] ?? [];
    const last = prefix.length - 1;
    const lastCode = prefix.charCodeAt(last);
    const found: number[] = [];
    for (const at of group) {
      const start = rows[at * Column.Count + Column.Start] ?? 0;
      if (source.charCodeAt(start + last) === lastCode && source.startsWith(prefix, start))
        found.push(at);
    }
    return found;
  }
}
