/** Splits text into tokens. */
import { codePointOf } from '../base/characters';
import { excerpt } from '../base/excerpts';
import { NONE } from '../base/lists';
import { endOfLine, isLineBreak } from './lines';
import { closesString, multilineEnd, quoteError, quoteStyle } from './quotes';
import type { ParseError, Quirk, Repair, Span, Token } from './tree';

type Punctuation = '(' | ')' | '[' | ']' | '{' | '}' | ':' | ',' | '=' | '+';
type TokenKind = 'word' | 'number' | 'string' | 'directive' | 'end' | Punctuation;

/** One entry of the lossless token list. Only white space lies between two of them. */
export interface Lexeme extends Span {
  readonly kind: TokenKind | 'comment' | 'operator' | 'unary';
}

const ENDS_WORD = new Uint8Array(128).fill(1, 0, 33);
for (const character of '"()[]{}:,=') ENDS_WORD[character.charCodeAt(0)] = 1;

const NO_BREAK_SPACE = 0xa0;
const BYTE_ORDER_MARK = 0xfeff;
const NO_BREAK_RUN = /\xa0(?:[ \t\xa0]*\xa0)?/y;
const STRING_RUN = /[^"\\\r\n]*/y;
const COMMENT_RUN = /[^\r\n]*/y;
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const OTHER_QUOTES =
  /'[^'"\r\n]{0,2000}'(?=[\s:,)\]=+]|$)|[\u201c\u201d\u201e\u2018][^\u201c\u201d"\r\n]{0,2000}[\u201c\u201d\u2019"]|\uff02[^\uff02"\r\n]{0,2000}[\uff02"]|\u300c[^\u300d"\r\n]{0,2000}\u300d/y;

export function isNumber(text: string): boolean {
  return NUMBER.test(text);
}

/** A cursor over one item's text, which also collects what the parser finds wrong or odd. */
export class Scanner {
  kind: TokenKind = 'end';
  start = 0;
  end = 0;
  previousEnd = 0;
  /** The current token is the first of its line. */
  newline = false;
  errors: ParseError[] | undefined = undefined;
  quirks: Quirk[] | undefined = undefined;
  /** Set by an error and cleared where parsing is back in step: one error, one message. */
  muted = false;
  /** Recovery passed over a bracket, so a later imbalance proves nothing. */
  bracketsUnsure = false;
  /** What is wrong with the current string token. */
  private flaw: ParseError | undefined = undefined;
  private multilineEnd = 0;

  constructor(
    readonly text: string,
    readonly lexemes: Lexeme[] | undefined,
  ) {
    this.next();
  }

  /** A method, because TypeScript would keep a narrowed `kind` across calls to `next`. */
  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  eat(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  /** Whether a sticky pattern matches at the current token. */
  sees(pattern: RegExp, offset = this.start): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.text);
  }

  current(): string {
    return this.text.slice(this.start, this.end);
  }

  span(): Span {
    return { start: this.start, end: this.end };
  }

  /** Consumes a word, number, directive or string. */
  take(): Token {
    const { kind, start, end, flaw } = this;
    let token: Token;
    if (kind === 'string') {
      const open = flaw !== undefined && flaw.fix === undefined;
      const text = this.text.slice(start + 1, open ? end : end - 1);
      token = { kind, start, end, text, parts: undefined };
      if (flaw !== undefined) this.error(flaw);
    } else {
      const text = this.text.slice(start, end);
      token = { kind: kind === 'number' ? kind : 'word', start, end, text, parts: undefined };
    }
    this.next();
    return token;
  }

  /** Makes the current token end elsewhere, for text that has its own lexical rules. */
  stretch(end: number): void {
    this.kind = 'word';
    this.end = end;
    this.lexemes?.splice(-1, 1, { kind: 'word', start: this.start, end });
  }

  /** Forgets what was scanned from an offset on. */
  rewind(offset: number): void {
    while ((this.lexemes?.at(-1)?.start ?? -1) >= offset) this.lexemes?.pop();
    const last = this.lexemes?.at(-1);
    if (last && last.end > offset) this.lexemes?.splice(-1, 1, { ...last, end: offset });
    while ((this.quirks?.at(-1)?.start ?? -1) >= offset) this.quirks?.pop();
  }

  resumeAt(offset: number): void {
    this.rewind(offset);
    this.end = offset;
    this.next();
  }

  quirk(kind: Quirk['kind'], start: number, end: number): void {
    (this.quirks ??= []).push({ kind, start, end });
  }

  error(error: ParseError): void {
    if (this.muted) return;
    this.muted = true;
    const floor = this.multilineEnd <= error.start ? this.multilineEnd : undefined;
    const cause = floor === undefined ? undefined : quoteError(this.text, error.start, floor);
    const reported = cause ?? error;
    if (this.errors?.at(-1)?.start !== reported.start) (this.errors ??= []).push(reported);
  }

  /** Reports the current token, or the end of the last one if the line stops short. */
  expected(what: string): void {
    if (this.muted) return;
    if (this.kind === 'end' || (this.newline && this.previousEnd > 0)) {
      this.error({ ...this.lastCharacter(), message: `Expected ${what} after this.` });
    } else {
      this.error({ ...this.span(), message: `Expected ${what}, but found ${this.describe()}.` });
    }
  }

  /** The repair that puts a token after the last one. */
  insertion(text: string, certain = false): Repair {
    const at = this.previousEnd;
    return { title: `Add the missing '${text.trim()}'`, certain, start: at, end: at, text };
  }

  /** Reports that something is missing before the current token. The likely repair comes first. */
  missing(message: string, fix: Repair, ...otherFixes: Repair[]): void {
    const where = this.newline || this.kind === 'end' ? this.lastCharacter() : this.span();
    this.error({ ...where, message, fix, otherFixes });
  }

  /** Reports a bracket where it opens, and points to where the closing one belongs. */
  unclosed(open: number, closer: string, insert = closer, at = this.previousEnd): void {
    this.error({
      start: open,
      end: open + 1,
      message: `This '${this.text[open] ?? ''}' is never closed.`,
      related: { start: at - 1, end: at, message: `'${closer}' is expected after this.` },
      fix: { title: `Add the missing '${closer}'`, start: at, end: at, text: insert },
    });
  }

  describe(): string {
    const text = this.current();

    return this.kind === 'string' ? excerpt(text) : `'${excerpt(text)}'`;
  }

  allErrors(): readonly ParseError[] {
    return this.errors ?? NONE;
  }

  private lastCharacter(): Span {
    return { start: Math.max(0, this.previousEnd - 1), end: this.previousEnd };
  }

  /** Passes white space and comments, and returns where the next token starts. */
  skipTrivia(from: number): number {
    const { text } = this;
    const { length } = text;
    let position = from;
    let newline = false;
    while (position < length) {
      const code = text.charCodeAt(position);
      if (code <= 32) {
        if (code === 10 || code === 13) newline = true;
        position++;
      } else if (code === 47) {
        const end = this.slash(position);
        if (end === position) break;
        this.lexemes?.push({ kind: 'comment', start: position, end });
        position = end;
      } else if (code === NO_BREAK_SPACE || code === BYTE_ORDER_MARK)
        position = this.oddSpace(position);
      else break;
    }
    this.newline = newline;
    return position;
  }

  /** These come with text that was pasted from a web page, or with files that were joined. */
  private oddSpace(start: number): number {
    if (this.sees(NO_BREAK_RUN, start)) {
      this.quirk('no-break-space', start, NO_BREAK_RUN.lastIndex);
      return NO_BREAK_RUN.lastIndex;
    }
    if (start > 0) this.quirk('inner-mark', start, start + 1);
    return start + 1;
  }

  private slash(start: number): number {
    const { text } = this;
    const second = text.charCodeAt(start + 1);
    if (second === 47) {
      COMMENT_RUN.lastIndex = start;
      COMMENT_RUN.test(text);
      return COMMENT_RUN.lastIndex;
    }
    if (second === 42) {
      const close = text.slice(start + 2, start + 20_000).indexOf('*/');
      if (close < 0) return start;
      this.quirk('block-comment', start, start + close + 4);
      return start + close + 4;
    }
    if (second > 32) return start;
    this.quirk('lone-slash', start, start + 1);
    return start + 1;
  }

  next(): void {
    const { text } = this;
    this.previousEnd = this.end;
    const start = this.skipTrivia(this.end);
    this.start = start;
    if (start >= text.length) {
      this.kind = 'end';
      this.end = start;
      return;
    }
    this.end = start + 1;
    const code = text.charCodeAt(start);
    // prettier-ignore
    switch (code) {
      case 34: this.string(start); break;
      case 58: this.kind = ':'; break;
      case 40: this.kind = '('; break;
      case 41: this.kind = ')'; break;
      case 91: this.kind = '['; break;
      case 93: this.kind = ']'; break;
      case 61: this.kind = '='; break;
      case 44: this.kind = ','; break;
      case 123: this.kind = '{'; break;
      case 125: this.kind = '}'; break;
      default: this.word(start, code);
    }
    if (this.lexemes !== undefined) this.lexemes.push({ kind: this.kind, start, end: this.end });
  }

  private word(start: number, first: number): void {
    const { text } = this;
    const { length } = text;
    if (first === 43 && !/[\d.]/.test(text.charAt(start + 1))) {
      this.kind = '+';
      return;
    }
    if ((first === 39 || first > 0x2017) && this.otherQuotes(start)) return;
    let end = start + 1;
    let digits = first >= 48 && first <= 57;
    for (; end < length; end++) {
      const code = text.charCodeAt(end);
      if (code < 128 ? ENDS_WORD[code] === 1 : code === NO_BREAK_SPACE) break;
      if (code === 47 && text.charCodeAt(end + 1) === 47) {
        this.quirk('touching-comment', end, end + 2);
        break;
      }
      if (code < 48 || code > 57) digits = false;
    }
    this.end = end;
    if (digits || (first <= 57 && NUMBER.test(text.slice(start, end)))) this.kind = 'number';
    else this.kind = first === 64 ? 'directive' : 'word';
  }

  private otherQuotes(start: number): boolean {
    if (!this.sees(OTHER_QUOTES, start)) return false;
    const end = OTHER_QUOTES.lastIndex;
    const quote = this.text.charAt(start);
    const named = quote === "'" ? '' : ` (${codePointOf(quote)})`;
    const text = `"${this.text.slice(start + 1, end - 1)}"`;
    this.kind = 'string';
    this.end = end;
    this.flaw = {
      start,
      end,
      message: `${quoteStyle(quote)} quotes${named} cannot enclose a string. Use straight double quotes (").`,
      fix: { title: 'Use straight double quotes', certain: true, start, end, text },
    };
    return true;
  }

  private string(start: number): void {
    const { text } = this;
    this.kind = 'string';
    this.flaw = undefined;
    let position = start + 1;
    for (;;) {
      STRING_RUN.lastIndex = position;
      STRING_RUN.test(text);
      position = STRING_RUN.lastIndex;
      const code = position < text.length ? text.charCodeAt(position) : 10;
      if (code === 34) break;
      if (isLineBreak(code)) {
        this.stringOverLines(start, position);
        return;
      }
      const escaped = text[position + 1];
      if (escaped === '"' && closesString(text, position + 1)) {
        this.quirk('trailing-backslash', position, ++position);
        break;
      }
      if (escaped === '"') this.quirk('escaped-quote', position, position + 2);
      position += escaped === '"' || escaped === '\\' ? 2 : 1;
    }
    this.end = position + 1;
  }

  private stringOverLines(start: number, lineBreak: number): void {
    const close = multilineEnd(this.text, lineBreak);
    if (close < 0) {
      this.end = endOfLine(this.text, start);
      this.flaw = { start, end: this.end, message: 'This string has no closing quote.' };
      if (/[[\]]/.test(this.current())) this.bracketsUnsure = true;
    } else {
      this.end = this.multilineEnd = close + 1;
      this.quirk('multiline-string', start, this.end);
    }
  }
}
