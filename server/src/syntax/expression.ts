/** TrenchBroom's expression language, which has its own tokens. */
import { excerpt } from '../base/excerpts';
import { MAX_NESTING } from './parser/dictionary';
import type { Lexeme, Scanner } from './scanner';
import type { Expression, ParseError, MapPair } from './tree';

const LEVELS = ['->', '||', '&&', '|', '^', '&', '== !=', '< <= > >=', '<< >>', '+ -', '* / %'];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index + 1])),
);
const KEYWORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

const TRIVIA = /(?:\s+|\/\/[^\r\n]*){0,1000}/y;
const TOKEN =
  /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*){0,1000}"|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*){0,1000}'|[A-Za-z_]\w*|(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+]?\d+)?|\{\{|\}\}|->|\.\.|[<>=!]=|<<|>>|&&|\|\||[^]|$/y;

type ExpressionResult =
  | { readonly expression: Expression; readonly error?: undefined }
  | { readonly expression?: undefined; readonly error: ParseError };

/** Stops at its first error: from then on it sees only the end of the text, and unwinds. */
class ExpressionParser {
  error: ParseError | undefined = undefined;
  token = '';
  private start = 0;
  private end: number;
  private previousEnd = 0;
  private depth = 0;

  constructor(
    private readonly scanner: Scanner,
    offset: number,
  ) {
    this.end = offset;
    this.next('operator');
  }

  private next(consumed: Lexeme['kind']): void {
    if (this.error) return;
    const { text, lexemes } = this.scanner;
    if (this.token) lexemes?.push({ kind: consumed, start: this.start, end: this.end });
    this.previousEnd = this.end;
    this.scanner.sees(TRIVIA, this.end);
    this.start = TRIVIA.lastIndex;
    if (lexemes) {
      for (const { 0: comment, index } of text.slice(this.end, this.start).matchAll(/\/\/.*/g)) {
        const start = this.end + index;
        lexemes.push({ kind: 'comment', start, end: start + comment.length });
      }
    }
    this.scanner.sees(TOKEN, this.start);
    this.end = TOKEN.lastIndex;
    this.token = text.slice(this.start, this.end);
  }

  private eat(token: string, kind: Lexeme['kind']): boolean {
    if (this.token !== token) return false;
    this.next(kind);
    return true;
  }

  private fail(
    message: string,
    fix?: ParseError['fix'],
    start = this.start,
    end = this.end,
  ): Expression {
    this.error ??= { start, end, message, fix };
    this.token = '';
    return { kind: 'literal', value: null, start, end };
  }

  expected(what: string): Expression {
    const { start, end, token } = this;
    if (token === '}}' && what.includes("'}'")) {
      const fix = { title: "Write '} }'", certain: true, start, end, text: '} }' };
      return this.fail("'}}' closes a switch. Two maps that end together need '} }'.", fix);
    }
    if (token === '=' && /^\s*(?:["'\d]|\w+\s*(?:->|&&|\|\|))/.test(this.rest())) {
      const fix = { title: "Write '=='", start, end, text: '==' };
      return this.fail("An expression compares with '==', not '='.", fix);
    }
    const message = `Expected ${what} in the expression`;
    if (token) return this.fail(`${message}, but found '${excerpt(token)}'.`);
    return this.fail(`${message}.`, undefined, this.previousEnd - 1, this.previousEnd);
  }

  private rest(): string {
    return this.scanner.text.slice(this.end, this.end + 80);
  }

  expression(minimum = 1): Expression {
    const { depth } = this;
    let left = this.operand();
    while ((PRECEDENCE.get(this.token) ?? 0) >= minimum && this.deeper()) {
      const operator = this.token;
      this.next('operator');
      const right = this.expression((PRECEDENCE.get(operator) ?? 0) + 1);
      left = { kind: 'binary', operator, left, right, start: left.start, end: right.end };
    }
    this.depth = depth;
    return left;
  }

  private deeper(): boolean {
    if (++this.depth > MAX_NESTING) this.fail(`This is nested over ${MAX_NESTING} deep.`);
    return !this.error;
  }

  private operand(): Expression {
    const { start } = this;
    if (!this.deeper()) return this.fail('');
    if (this.eat('{{', '{')) {
      const entries = this.sequence('}}', () => this.expression());
      return { kind: 'switch', entries, start, end: this.previousEnd };
    }
    let operand = this.atom();
    while (this.token === '[' && this.deeper()) {
      this.next('[');
      const indices = this.sequence(']', () => this.rangeOrExpression(true));
      operand = { kind: 'subscript', operand, indices, start, end: this.previousEnd };
    }
    return operand;
  }

  private atom(): Expression {
    const { start, end, token } = this;
    if (/^["']./.test(token)) return { kind: 'literal', value: this.string(), start, end };
    if (this.eat('{', '{')) {
      const pairs = this.sequence('}', () => this.pair());
      return { kind: 'map', pairs, start, end: this.previousEnd };
    }
    if (/^[A-Za-z_]/.test(token)) {
      this.next('word');
      const value = KEYWORDS.get(token);
      return value === undefined
        ? { kind: 'name', text: token, start, end }
        : { kind: 'literal', value, start, end };
    }
    if (/^\.?\d/.test(token)) {
      this.next('number');
      return { kind: 'literal', value: Number(token), start, end };
    }
    if (/^[-+!~]$/.test(token)) {
      this.next('unary');
      const operand = this.operand();
      return { kind: 'unary', operator: token, operand, start, end: operand.end };
    }
    if (this.eat('(', '(')) {
      const operand = this.expression();
      if (!this.eat(')', ')')) this.expected("')'");
      return { kind: 'group', operand, start, end: this.previousEnd };
    }
    if (this.eat('[', '[')) {
      const entries = this.sequence(']', () => this.rangeOrExpression(false));
      return { kind: 'array', entries, start, end: this.previousEnd };
    }
    return this.expected('a value');
  }

  private string(): string {
    const { token } = this;
    this.next('string');
    const content = token.slice(1, -1);
    return content.includes('\\') ? content.replace(/\\(["'\\])/g, '$1') : content;
  }

  private pair(): MapPair {
    const { start, end, token } = this;
    let text = token;
    if (/^["']./.test(token)) text = this.string();
    else if (/^[A-Za-z_]/.test(token)) this.next('word');
    else this.expected("a field name or '}'");
    if (!this.eat(':', ':')) {
      const at = this.previousEnd;
      const fix = { title: "Add the missing ':'", start: at, end: at, text: ':' };
      this.fail(`Expected ':' after the field name '${excerpt(text)}'.`, fix);
    }
    return { key: { text, start, end }, value: this.expression() };
  }

  private rangeOrExpression(openEnded: boolean): Expression {
    const { start } = this;
    const from = openEnded && this.token === '..' ? undefined : this.expression();
    if (from && this.token !== '..') return from;
    this.next('operator');
    const open = openEnded && from && (this.token === ']' || this.token === ',');
    const to = open ? undefined : this.expression();
    return { kind: 'range', from, to, start, end: this.previousEnd };
  }

  private sequence<Entry>(closer: '}' | '}}' | ']', entry: () => Entry): Entry[] {
    const entries: Entry[] = [];
    while (this.token !== closer && !this.error) {
      entries.push(entry());
      const { start, end } = this;
      if (!this.eat(',', ',')) break;
      if (this.token === closer) {
        // The last entry of a switch or an array is one token, which may have been left out.
        const fix = { title: 'Remove the comma', certain: closer === '}', start, end, text: '' };
        this.fail(`An expression does not allow a comma before '${closer}'.`, fix, start, end);
      }
    }
    if (!this.eat(closer, closer === ']' ? ']' : '}')) this.expected(`',' or '${closer}'`);
    return entries;
  }
}

/**
 * Parses a helper's content from an offset. It must end at `)`, or where the rest of the class
 * header plainly starts. The scanner's own position is left for the caller to set.
 */
export function parseExpression(scanner: Scanner, offset: number): ExpressionResult {
  scanner.rewind(offset);
  const parser = new ExpressionParser(scanner, offset);
  const expression = parser.expression();
  const headerResumes = /\s*(?:\)|=\s*[^\s"'=]+\s*[:[]|\w+\()/y;
  if (!scanner.sees(headerResumes, expression.end) && parser.token !== ')') parser.expected("')'");
  return parser.error ? { error: parser.error } : { expression };
}

/** The expression that starts at an offset, whatever follows it. Nothing if it has a fault. */
export function expressionAt(scanner: Scanner, offset: number): Expression | undefined {
  const parser = new ExpressionParser(scanner, offset);
  const expression = parser.expression();
  return parser.error ? undefined : expression;
}

/** Visits an expression and everything inside it. */
export function walkExpression(root: Expression, visit: (node: Expression) => void): void {
  visit(root);
  for (const child of childrenOf(root)) if (child) walkExpression(child, visit);
}

export function childrenOf(node: Expression): readonly (Expression | undefined)[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
      return [];
    case 'array':
    case 'switch':
      return node.entries;
    case 'map':
      return node.pairs.map((pair) => pair.value);
    case 'group':
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'range':
      return [node.from, node.to];
    case 'subscript':
      return [node.operand, ...node.indices];
  }
}
