/** Reads a text as strictly as TrenchBroom does, to learn whether it would load. */
import type { Dialect } from '../dialect';
import { refusalIn, Tokens, type Kind, type Refusal } from './tokens';
import { readModel } from './trenchbroom-models';

/** A lone `/` is passed over too. */
const SPACE = /(?:[ \t\r\n]+|\/\/[^\r\n]*|\/){0,10000}/y;
const PUNCTUATION = '()[]=,:';
const JOIN = /\+[ \t\r\n]*"/y;
/** Any first character. After it, even a quote or `//` is part of the word. */
const WORD = /[^][^ \t\r\n()[\]?;:,=]*/y;
const INTEGER = /^(?:[-+]\d*|\d+)$/;
const DECIMAL = /^(?=[-+.\d])[-+]?\d*(?:\.\d*)?(?:[eE][-+]?\d*)?$/;

const MODEL_HELPERS = new Set(['model', 'studio', 'studioprop', 'sprite', 'iconsprite']);
const BRIGHTEST = 255;

function kindOfWord(word: string): Kind {
  if (INTEGER.test(word)) return 'integer';
  return DECIMAL.test(word) ? 'decimal' : 'word';
}

function scan(tokens: Tokens): void {
  const { text } = tokens;
  const start = tokens.match(SPACE, tokens.end);
  const first = text[start];
  if (first === undefined) tokens.found('end', start, start);
  else if (PUNCTUATION.includes(first)) tokens.found(first, start, start + 1);
  else if (first === '"') {
    const close = text.indexOf('"', start + 1);
    tokens.found('string', start, close < 0 ? start + 1 : close + 1);
    if (close < 0) tokens.refuse('This string has no closing quote.');
  } else if (tokens.match(JOIN, start) >= 0) tokens.found('+', start, start + 1);
  else {
    const end = tokens.match(WORD, start);
    tokens.found(kindOfWord(text.slice(start, end)), start, end);
  }
}

class Reader {
  private readonly tokens: Tokens;

  constructor(
    text: string,
    private readonly dialect: Dialect,
  ) {
    this.tokens = new Tokens(text, scan);
  }

  private text(what: string): void {
    do this.tokens.expect('string', `${what} in quotes`);
    while (this.tokens.eat('+'));
  }

  private eatNumber(): boolean {
    return this.tokens.eat('integer') || this.tokens.eat('decimal');
  }

  private triple(isColor = false): void {
    const { tokens } = this;
    for (let count = 0; count < 3; count++) {
      const value = Number(tokens.current());
      if (isColor && (value < 0 || value > BRIGHTEST)) tokens.expected('a number from 0 to 255');
      if (!this.eatNumber()) tokens.expected('a number');
    }
  }

  private model(name: string): void {
    const { tokens } = this;
    if (!tokens.at('(')) tokens.expected("'('");
    const from = tokens.end;
    const isEmpty = tokens.text[tokens.match(SPACE, from)] === ')';
    const readsKeys = isEmpty && (name === 'sprite' || name === 'decal');
    tokens.rescan(scan, readsKeys ? from : readModel(tokens, from, name !== 'decal'));
    tokens.expect(')');
  }

  private skipParentheses(): void {
    const { tokens } = this;
    if (!tokens.eat('(')) return;
    for (let depth = 1; depth > 0 && !tokens.at('end');) {
      if (tokens.at('(')) depth++;
      else if (tokens.at(')')) depth--;
      tokens.next();
    }
  }

  private helper(): void {
    const { tokens } = this;
    const name = tokens.current().toLowerCase();
    tokens.next();
    if (MODEL_HELPERS.has(name) || name === 'decal') this.model(name);
    else if (name === 'base') {
      tokens.expect('(');
      if (tokens.eat(')')) return;
      do tokens.expect('word', 'the name of a base class');
      while (tokens.eat(','));
      tokens.expect(')', "',' or ')'");
    } else if (name === 'size' || name === 'color') {
      tokens.expect('(');
      this.triple(name === 'color');
      if (name === 'size' && tokens.eat(',')) this.triple();
      tokens.expect(')');
    } else this.skipParentheses();
  }

  /** A field is empty only if another one follows it. */
  private startsField(): boolean {
    return this.tokens.eat(':') && !this.tokens.at(':');
  }

  private flags(): void {
    const { tokens } = this;
    while (!tokens.eat(']')) {
      tokens.expect('integer', "a flag or ']'");
      tokens.expect(':');
      this.text('a caption');
      if (!tokens.eat(':')) continue;
      tokens.expect('integer', '0 or 1');
      if (tokens.eat(':')) this.text('a description');
    }
  }

  private choices(): void {
    const { tokens } = this;
    while (!tokens.eat(']')) {
      if (!this.eatNumber()) tokens.expect('string', "a choice or ']'");
      tokens.expect(':');
      this.text('a caption');
    }
  }

  private fields(type: string): void {
    const { tokens } = this;
    if (tokens.current() === 'readonly') tokens.next();
    if (this.startsField()) this.text('a label');
    if (this.startsField() && !this.eatNumber()) {
      if (type === 'integer') tokens.expected('a number without quotes');
      tokens.expect('string', 'a number or a default in quotes');
    }
    if (this.startsField()) this.text('a description');
  }

  private member(): void {
    const { tokens } = this;
    const mayBeConnection = tokens.atWord('input') || tokens.atWord('output');
    if (!tokens.eat('integer')) tokens.expect('word', "a key or ']'");
    const isConnection = mayBeConnection && tokens.eat('word');
    tokens.expect('(');
    const type = tokens.current().toLowerCase();
    if (isConnection && !this.dialect.ioTypes.known.has(type)) tokens.expected('a known type');
    tokens.expect('word', 'a type');
    tokens.expect(')');
    if (isConnection) {
      if (this.startsField()) this.text('a description');
      return;
    }
    if (type !== 'flags') this.fields(type);
    if (type !== 'flags' && type !== 'choices') return;
    tokens.expect('=', "'=' and a list");
    tokens.expect('[');
    if (type === 'flags') this.flags();
    else this.choices();
  }

  private class(): void {
    const { tokens } = this;
    while (tokens.at('word')) this.helper();
    tokens.expect('=', "a helper or '='");
    tokens.expect('word', 'a class name');
    if (tokens.eat(':')) this.text('a description');
    tokens.expect('[');
    while (!tokens.eat(']')) this.member();
  }

  private settings(): void {
    const { tokens } = this;
    tokens.expect('=');
    tokens.expect('[');
    while (!tokens.eat(']')) {
      if (tokens.at('end')) tokens.refuse("Expected ']'.", 'hangs');
      tokens.next();
    }
  }

  read(): void {
    const { tokens } = this;
    while (!tokens.at('end')) {
      const name = tokens.current().toLowerCase();
      if (!this.dialect.directives.known.has(name)) tokens.expected('a class or an include');
      tokens.next();
      if (name === '@include') tokens.expect('string', 'a path in quotes');
      else if (name === '@main') this.settings();
      else this.class();
    }
  }
}

export function readAsTrenchBroom(text: string, dialect: Dialect): Refusal | undefined {
  return refusalIn(() => {
    new Reader(text, dialect).read();
  });
}
