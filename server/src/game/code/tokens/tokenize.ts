/**
 * Cuts C, C++ or QuakeC into tokens, and pairs its brackets. It never fails. Every branch of an
 * `#if` counts as code, except for that of `#if 0`.
 */
import {
  APOSTROPHE,
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_ROUND,
  CLOSE_SQUARE,
  DOLLAR,
  DOT,
  HASH,
  LAST_ASCII,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_ROUND,
  OPEN_SQUARE,
  QUOTE,
  SLASH,
  SPACE,
  codeAt,
  endOfComment,
  endOfDirective,
  endOfLine,
  endOfNumber,
  endOfQuoted,
  endOfRawString,
  endOfWord,
  isDigit,
  startsWord,
} from './characters';
import * as Column from './columns';
import * as Kind from './kinds';
import { Lines, MIN_PREFIX_LENGTH, Tokens, type Directive, type Landmarks } from './tokens';

const pairOf = (first: number, second: number): number => first * 0x10000 + second;
const OPERATOR_ENDS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number('>:=&|<+-'.includes(String.fromCharCode(code))),
);
const OPERATORS = new Set(
  '-> :: == != <= >= && || << >> ++ -- += -= *= /= &= |= ^='
    .split(' ')
    .map((text) => pairOf(text.charCodeAt(0), text.charCodeAt(1))),
);
const DIRECTIVE = /#[ \t]*([a-z]+)(?:[ \t]+(0)[ \t]*(?=[\r\n/]))?/y;
/** QuakeC files also hold the commands of the model compiler, one on a line. */
const MODEL_COMMAND =
  /\$(?:frame|cd|origin|base|skin|flags|scale|modelname|framesave|framerestore|framevalue)[ \t]/y;
const RAW_PREFIX = /^(?:u8|[uUL])?R$/;
const CHARACTERS_PER_TOKEN = 7;

/** An `#if` that is not closed yet. */
interface Condition {
  /** How many braces were open before it. */
  readonly depth: number;
  /** The text is in the branch of `#if 0`, or in a condition inside one. */
  isDead: boolean;
  /** An earlier branch opened or closed a block, and this one will do the same again. */
  repeatsBraces: boolean;
}

/** The innermost open bracket, or -1. */
const topOf = (stack: readonly number[]): number =>
  stack.length > 0 ? (stack[stack.length - 1] ?? -1) : -1;

class Tokenizer {
  private rows: Int32Array;
  private count = 0;
  private readonly landmarks: Landmarks = {
    directives: [],
    strings: [],
    longWords: new Array<undefined>(LAST_ASCII),
  };
  private readonly braces: number[] = [];
  /** The round and square brackets that are open. */
  private readonly brackets: number[] = [];
  private readonly conditions: Condition[] = [];
  private innermost: Condition | undefined;

  constructor(
    private readonly text: string,
    length: number,
  ) {
    this.rows = new Int32Array(Math.ceil(length / CHARACTERS_PER_TOKEN + 1) * Column.Count);
  }

  private add(kind: number, start: number, end: number): number {
    const row = this.count * Column.Count;
    if (row === this.rows.length) {
      const larger = new Int32Array(row * 2);
      larger.set(this.rows);
      this.rows = larger;
    }
    this.rows[row] = kind;
    this.rows[row + Column.Start] = start;
    this.rows[row + Column.End] = end;
    this.rows[row + Column.Partner] = this.count++;
    return end;
  }

  /** Pairs the token that comes next with an earlier one. */
  private close(open: number | undefined, kind: number, start: number): number {
    const close = this.count;
    this.add(kind, start, start + 1);
    if (open !== undefined) {
      this.rows[open * Column.Count + Column.Partner] = close;
      this.rows[close * Column.Count + Column.Partner] = open;
    }
    return start + 1;
  }

  private brace(code: number, start: number): number {
    if (this.innermost?.repeatsBraces) return start + 1;
    if (code === OPEN_BRACE) {
      this.braces.push(this.count);
      return this.add(code, start, start + 1);
    }
    const open = this.braces.pop();
    // A bracket that is left open in a block ends with it.
    while (topOf(this.brackets) > (open ?? -1)) this.brackets.pop();
    return this.close(open, code, start);
  }

  private closeBracket(code: number, start: number): number {
    const open = topOf(this.brackets);
    const wanted = code === CLOSE_ROUND ? OPEN_ROUND : OPEN_SQUARE;
    const fits = open > topOf(this.braces) && this.rows[open * Column.Count] === wanted;
    return this.close(fits ? this.brackets.pop() : undefined, code, start);
  }

  private string(start: number, end: number): number {
    this.landmarks.strings.push(this.count);
    return this.add(Kind.String, start, end);
  }

  private word(code: number, start: number): number {
    const { text } = this;
    const end = endOfWord(text, start);
    const isRaw = codeAt(text, end) === QUOTE && RAW_PREFIX.test(text.slice(start, end));
    const rawEnd = isRaw ? endOfRawString(text, end) : undefined;
    if (rawEnd !== undefined) return this.string(end, rawEnd);
    if (end - start >= MIN_PREFIX_LENGTH) (this.landmarks.longWords[code] ??= []).push(this.count);
    return this.add(Kind.Word, start, end);
  }

  private mark(code: number, start: number): number {
    const { text } = this;
    switch (code) {
      case OPEN_BRACE:
      case CLOSE_BRACE:
        return this.brace(code, start);
      case OPEN_ROUND:
      case OPEN_SQUARE:
        this.brackets.push(this.count);
        return this.add(code, start, start + 1);
      case CLOSE_ROUND:
      case CLOSE_SQUARE:
        return this.closeBracket(code, start);
      case QUOTE:
      case APOSTROPHE: {
        const end = endOfQuoted(text, start);
        if (end === undefined) return endOfLine(text, start);
        return code === QUOTE ? this.string(start, end) : this.add(Kind.SingleQuoted, start, end);
      }
      case BACKSLASH:
        return start + 1;
    }
    const next = codeAt(text, start + 1);
    if (code === DOT && isDigit(next))
      return this.add(Kind.Number, start, endOfNumber(text, start));
    if (OPERATOR_ENDS[next] === 1 && OPERATORS.has(pairOf(code, next)))
      return this.add(Kind.Operator, start, start + 2);
    return this.add(code, start, start + 1);
  }

  private branch(word: string, isZero: boolean): void {
    const current = this.innermost;
    if (word.startsWith('if')) {
      const { isDead = false, repeatsBraces = false } = current ?? {};
      this.conditions.push({ depth: this.braces.length, isDead: isDead || isZero, repeatsBraces });
    } else if (word === 'endif') this.conditions.pop();
    else if (current) {
      current.isDead = this.conditions.at(-2)?.isDead ?? false;
      current.repeatsBraces ||= this.braces.length !== current.depth;
    }
    this.innermost = this.conditions.at(-1);
  }

  /** Nothing, if the `#` starts no directive. */
  private directive(start: number): number | undefined {
    const { text } = this;
    DIRECTIVE.lastIndex = start;
    const [, word, zero] = DIRECTIVE.exec(text) ?? [];
    if (word === undefined) return undefined;
    // A path in angle brackets may hold what would open a comment.
    const isPath = word === 'include' && /^[^"/]*</.test(text.slice(start, endOfLine(text, start)));
    const end = isPath ? endOfLine(text, start) : endOfDirective(text, start);
    if (/^(?:if|el|endif)/.test(word)) this.branch(word, zero !== undefined);
    else if (!this.innermost?.isDead) this.landmarks.directives.push({ start, end });
    return end;
  }

  /** Reads what only the start of a line can hold. Nothing, if there is no such thing. */
  private lineStart(code: number, start: number): number | undefined {
    const end = code === HASH ? this.directive(start) : undefined;
    if (end !== undefined) return end;
    if (this.innermost?.isDead) return endOfDirective(this.text, start);
    if (code !== DOLLAR) return undefined;
    MODEL_COMMAND.lastIndex = start;
    return MODEL_COMMAND.test(this.text) ? endOfDirective(this.text, start) : undefined;
  }

  /** Gives the offset after the token that starts here. */
  private next(code: number, at: number): number {
    if (startsWord(code)) return this.word(code, at);
    if (isDigit(code)) return this.add(Kind.Number, at, endOfNumber(this.text, at));
    return this.mark(code, at);
  }

  run(from: number, to: number, lines: Lines): Tokens {
    const { text } = this;
    let isLineStart = from === 0;
    for (let at = from; at < to;) {
      const code = text.charCodeAt(at);
      if (code <= SPACE || code > LAST_ASCII) {
        if (code === LINE_FEED) isLineStart = from === 0;
        at++;
      } else if (code === SLASH) at = endOfComment(text, at) ?? this.next(code, at);
      else if (isLineStart) {
        isLineStart = false;
        at = this.lineStart(code, at) ?? this.next(code, at);
      } else at = this.next(code, at);
    }
    return new Tokens(
      text,
      this.rows.subarray(0, this.count * Column.Count),
      this.landmarks,
      lines,
    );
  }
}

export function tokenize(text: string): Tokens {
  return new Tokenizer(text, text.length).run(0, text.length, new Lines(text));
}

/** The tokens after its `#`. */
export function tokenizeDirective({ source, lines }: Tokens, { start, end }: Directive): Tokens {
  return new Tokenizer(source, end - start).run(start + 1, end, lines);
}
