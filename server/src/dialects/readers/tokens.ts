/** What the strict readers share: a cursor over tokens that stops at the first unexpected one. */
import { codePointOf } from '../../base/characters';

/** Where an editor's parser gives up on a text, and why. */
export interface Refusal {
  readonly start: number;
  readonly end: number;
  readonly message: string;
  /** What the editor does, if that is not what it usually does at an error. */
  readonly outcome?: 'hangs' | 'drops in silence';
}

class Stop extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

/** Punctuation is its own kind. */
export type Kind = 'word' | 'integer' | 'decimal' | 'string' | 'newline' | 'end' | (string & {});

/** Finds the token at or after `tokens.end`, and hands it to `tokens.found`. */
export type Scan = (tokens: Tokens) => void;

const MAX_EXCERPT_LENGTH = 40;
const INVISIBLE = /[\p{Cc}\p{Cf}\xa0]/gu;

export class Tokens {
  kind: Kind = 'end';
  start = 0;
  end = 0;
  previousEnd = 0;

  constructor(
    readonly text: string,
    private scan: Scan,
  ) {
    this.next();
  }

  /** Where a sticky pattern ends if it matches at an offset, or -1. */
  match(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  found(kind: Kind, start: number, end: number): void {
    this.kind = kind;
    this.start = start;
    this.end = end;
  }

  next(): void {
    this.previousEnd = this.end;
    this.scan(this);
  }

  /** Reads on from an offset by other lexical rules. */
  rescan(scan: Scan, offset: number): void {
    this.scan = scan;
    this.end = offset;
    this.next();
  }

  /** The current token as it is written. */
  current(): string {
    return this.text.slice(this.start, this.end);
  }

  /** A method, because TypeScript would keep a narrowed `kind` across calls to `next`. */
  at(kind: Kind): boolean {
    return this.kind === kind;
  }

  /** `word` is in lower case, and any letter case matches it. */
  atWord(word: string): boolean {
    return this.end - this.start === word.length && this.current().toLowerCase() === word;
  }

  eat(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: Kind, what?: string): void {
    if (this.kind !== kind) this.expected(what ?? `'${kind}'`);
    this.next();
  }

  /** The current token in a message. */
  described(): string {
    if (this.kind === 'newline') return 'the end of the line';
    if (this.kind === 'end') return 'nothing';
    const text = this.current()
      .slice(0, MAX_EXCERPT_LENGTH)
      .replace(/[\t\r\n]+/g, ' ')
      .replace(INVISIBLE, (character) => `<${codePointOf(character)}>`);
    if (text === "'") return 'an apostrophe';
    const shortened = this.end - this.start > MAX_EXCERPT_LENGTH ? `${text}...` : text;
    return text.startsWith('"') ? shortened : `'${shortened}'`;
  }

  expected(what: string): never {
    this.refuse(`Expected ${what}, but found ${this.described()}.`);
  }

  refuse(message: string, outcome?: Refusal['outcome']): never {
    const isInvisible = this.kind === 'end' || this.kind === 'newline';
    const start = isInvisible ? Math.max(0, this.previousEnd - 1) : this.start;
    throw new Stop({ start, end: isInvisible ? this.previousEnd : this.end, message, outcome });
  }
}

/** Runs a reader, and gives the place where it stopped, if it did. */
export function refusalIn(read: () => void): Refusal | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof Stop) return error.refusal;
    throw error;
  }
}

export function raise(refusal: Refusal): never {
  throw new Stop(refusal);
}
