/** Reads the inside of a model or decal helper as strictly as TrenchBroom does. */
import { raise, refusalIn, type Kind, type Tokens } from './tokens';

const SPACE = /(?:[ \t\r\n]+|\/\/[^\r\n]*){0,10000}/y;
const SYMBOL = /\{\{|\}\}|->|&&|\|\||[!<>=]=|<<|>>|\.\.|[-[\]{}()+*/%~&|^!<>:,]/y;
/** A backslash escapes only a double quote, and another backslash. */
const STRING = /"[^"\\]*(?:\\[^][^"\\]*){0,10000}"|'[^']*'/y;
const NUMBER = /(?=[\d.])\d*(?:\.\d*)?(?:[eE][-+]?\d*)?(?=[-\s(){}[\],:+*/%<>=!&|^~]|$)|\d+(?=\.)/y;
/** These three are taken from the front of any name. */
const KEYWORD = /true|false|null/y;
const NAME = /[A-Za-z_]\w*/y;

const UNARY = new Set(['+', '-', '!', '~']);
const BINARY = new Set('+ - * / % && || < <= == != >= > -> & ^ | << >>'.split(' '));
/** Far deeper than the main parser goes, which reports it. */
const MAX_DEPTH = 500;

function scanExpression(tokens: Tokens): void {
  const start = tokens.match(SPACE, tokens.end);
  const take = (kind: Kind, pattern: RegExp): boolean => {
    const end = tokens.match(pattern, start);
    if (end >= 0) tokens.found(kind, start, end);
    return end >= 0;
  };
  if (take('symbol', SYMBOL)) tokens.kind = tokens.current();
  else if (take('string', STRING) || take('literal', NUMBER) || take('literal', KEYWORD)) return;
  else if (!take('word', NAME))
    tokens.found(start < tokens.text.length ? 'stray' : 'end', start, start + 1);
}

class ExpressionReader {
  private depth = 0;

  constructor(private readonly tokens: Tokens) {}

  private sequence(closer: string, entry: () => void): void {
    const { tokens } = this;
    if (tokens.eat(closer)) return;
    do entry();
    while (tokens.eat(','));
    tokens.expect(closer, `',' or '${closer}'`);
  }

  private pair(): void {
    const { tokens } = this;
    if (!tokens.eat('string')) tokens.expect('word', 'the name of a field');
    tokens.expect(':');
    this.expression();
  }

  private element(): void {
    this.expression();
    if (this.tokens.eat('..')) this.expression();
  }

  private index(): void {
    const { tokens } = this;
    const hasStart = !tokens.at('..');
    if (hasStart) this.expression();
    if (!tokens.eat('..')) return;
    if (!hasStart || !(tokens.at(',') || tokens.at(']'))) this.expression();
  }

  private atom(): void {
    const { tokens } = this;
    if (UNARY.has(tokens.kind)) {
      tokens.next();
      this.operand();
    } else if (tokens.eat('(')) {
      this.expression();
      tokens.expect(')');
    } else if (tokens.eat('[')) this.sequence(']', this.element.bind(this));
    else if (tokens.eat('{')) this.sequence('}', this.pair.bind(this));
    else if (!tokens.eat('word') && !tokens.eat('string')) tokens.expect('literal', 'a value');
  }

  private operand(): void {
    const { tokens } = this;
    if (++this.depth > MAX_DEPTH) tokens.refuse('This is nested too deeply.');
    if (tokens.eat('{{')) {
      if (tokens.at('{{')) tokens.refuse('A switch cannot start with another switch.');
      this.sequence('}}', this.expression.bind(this));
    } else {
      this.atom();
      while (tokens.eat('[')) this.sequence(']', this.index.bind(this));
    }
    this.depth--;
  }

  expression(): void {
    this.operand();
    while (BINARY.has(this.tokens.kind)) {
      this.tokens.next();
      this.operand();
    }
  }
}

// The old syntax: `"path" skin frame key = value, ...`, and `pathKey = "key" ...` at the end.
const BLANK = String.raw`[ \t\r\n]*`;
const QUOTED = `"[^"]*"${BLANK}`;
const END_OF_WORD = String.raw`(?![^ \t\r\n()[\]{};,=])`;
const WHOLE = String.raw`(?:[-+]\d*|\d+)${END_OF_WORD}${BLANK}`;
const KEY = String.raw`(?!${WHOLE})[^ \t\r\n=),"][^ \t\r\n()[\]{};,=]*${BLANK}`;
const FIXED_MODEL = new RegExp(
  `${QUOTED}(?:${WHOLE}){0,2}(?:${KEY}=${BLANK}(?:${QUOTED}|${WHOLE}))?`,
  'y',
);
const fromKey = (names: string): string => `(?:${names})key${BLANK}=${BLANK}${QUOTED}`;
const MODEL_FROM_KEYS = new RegExp(`${fromKey('path')}(?:${fromKey('skin|frame')}){0,100}`, 'iy');
const BLANKS = new RegExp(BLANK, 'y');

/** Where the `)` after a model in the old syntax stands, or -1. */
function endOfLegacyModel(tokens: Tokens, from: number): number {
  let at = tokens.match(BLANKS, from);
  if (tokens.text[at] === ')') return at;
  for (;;) {
    const fixedEnd = tokens.match(FIXED_MODEL, at);
    at = fixedEnd >= 0 ? fixedEnd : tokens.match(MODEL_FROM_KEYS, at);
    if (tokens.text[at] === ')') return at;
    if (fixedEnd < 0 || tokens.text[at] !== ',') return -1;
    at = tokens.match(BLANKS, at + 1);
  }
}

/** Reads from just after the `(`, and gives the offset where the `)` should follow. */
export function readModel(tokens: Tokens, from: number, allowsLegacy: boolean): number {
  const refusal = refusalIn(() => {
    tokens.rescan(scanExpression, from);
    new ExpressionReader(tokens).expression();
    if (!tokens.at(')')) tokens.expected("')'");
  });
  if (!refusal) return tokens.start;
  const legacyEnd = allowsLegacy ? endOfLegacyModel(tokens, from) : -1;
  return legacyEnd >= 0 ? legacyEnd : raise(refusal);
}
