/** Reads a text as strictly as Hammer 4 does, to learn whether it would load. */
import type { Dialect, Limits, Vocabulary } from '../dialect';
import { PLAIN_MEMBERS } from './hammer4-plain';
import { raise, refusalIn, Tokens, type Refusal } from './tokens';

/** Hammer also passes over `+` and a lone `/`, and over only so much of a comment. */
const SPACE = /(?:[ \t\r\n\0+]+|\/\/[^\n]{0,1023}|\/){0,10000}/y;
const WORD = /[A-Za-z_]\w*/y;
const INTEGER = /[-\d]\d*/y;
const SPOILS_INTEGER = /[-A-Za-z_]/y;
const PUNCTUATION = '@,!&*$.=:[](){}\\';
const COMMENTS = /\/\/.*/g;
const JOINS = /"\s*\+[\s+]*"/g;
const ESCAPES = /\\[^]/g;

const MODIFIERS = ['readonly', 'report'];
const INTEGER_TYPES = new Set(['integer', 'node_dest', 'node_id']);
const BOOLEAN = /^"?(?:[01]|yes|no)"?$/i;

function scanString(tokens: Tokens, start: number): void {
  const { text } = tokens;
  for (let open = start; ;) {
    const close = text.indexOf('"', open + 1);
    tokens.found('string', start, close < 0 ? start + 1 : close + 1);
    if (close < 0) tokens.refuse('This string has no closing quote.');
    if (text.slice(open, close).includes('\r'))
      tokens.refuse('This string runs over a line break.');
    open = tokens.match(SPACE, close + 1);
    if (text[open] !== '"' || !text.slice(close, open).replace(COMMENTS, '').includes('+')) return;
  }
}

function scan(tokens: Tokens): void {
  const start = tokens.match(SPACE, tokens.end);
  const first = tokens.text[start];
  if (first === undefined) tokens.found('end', start, start);
  else if (PUNCTUATION.includes(first)) tokens.found(first, start, start + 1);
  else if (first === '"') scanString(tokens, start);
  else if (tokens.match(WORD, start) >= 0) tokens.found('word', start, WORD.lastIndex);
  else if (tokens.match(INTEGER, start) >= 0) {
    const end = INTEGER.lastIndex;
    if (tokens.match(SPOILS_INTEGER, end) < 0) tokens.found('integer', start, end);
    else tokens.found('broken number', start, end + 1);
  } else {
    tokens.found('stray', start, start + 1);
    tokens.refuse(
      `Found ${tokens.described()}, which is allowed only in strings and comments.`,
      'hangs',
    );
  }
}

const isPunctuation = ({ kind }: Tokens): boolean => kind.length === 1;

class Reader {
  private readonly tokens: Tokens;

  constructor(
    text: string,
    private readonly dialect: Dialect,
  ) {
    this.tokens = new Tokens(text, scan);
  }

  private checkLength(limit: keyof Limits): void {
    const longest = this.dialect.limits?.[limit] ?? Infinity;
    const { tokens } = this;
    if (!tokens.at('string') || tokens.end - tokens.start <= longest) return;
    const { length } = tokens.current().replace(JOINS, '').replace(ESCAPES, '_').slice(1, -1);
    if (length > longest)
      tokens.refuse(`This text has ${length} characters, and the limit is ${longest}.`);
  }

  /** An integer may stand in for any string. */
  private text(what: string, limit: keyof Limits): void {
    this.checkLength(limit);
    if (!this.tokens.eat('integer')) this.tokens.expect('string', `${what} in quotes`);
  }

  private integers(count: number): void {
    for (let index = 0; index < count; index++) this.tokens.expect('integer', 'a whole number');
  }

  private otherHelper(): void {
    const { tokens } = this;
    while (!tokens.at(')')) {
      if (tokens.at('end')) tokens.refuse("Expected ')' after the helper's arguments.", 'hangs');
      if (tokens.at('=')) tokens.refuse("A helper cannot contain '='.", 'drops in silence');
      this.checkLength('value');
      tokens.next();
    }
  }

  private helper(): void {
    const { tokens } = this;
    const name = tokens.current().toLowerCase();
    tokens.next();
    if (name === 'halfgridsnap') return;
    tokens.expect('(');
    if (name === 'base') {
      do tokens.expect('word', 'the name of a base class');
      while (tokens.eat(','));
    } else if (name === 'size' || name === 'color') {
      this.integers(3);
      if (name === 'size' && tokens.eat(',')) this.integers(3);
    } else this.otherHelper();
    tokens.expect(')');
  }

  private type(vocabulary: Vocabulary): string {
    const { tokens } = this;
    const type = tokens.current().toLowerCase();
    if (!tokens.at('word') || !vocabulary.known.has(type)) tokens.expected('a known type');
    tokens.next();
    tokens.expect(')');
    return type;
  }

  private connection(): void {
    const { tokens } = this;
    tokens.next();
    tokens.expect('word', 'a name');
    tokens.expect('(');
    this.type(this.dialect.ioTypes);
    if (tokens.eat(':')) this.text('a description', 'description');
  }

  /** Gives the default as it is written. */
  private fields(type: string): string {
    const { tokens } = this;
    let value = '';
    if (!tokens.at(':')) return value;
    if (type === 'flags') tokens.refuse('A flags key cannot have a label.');
    tokens.next();
    this.text('a label', 'label');
    if (tokens.eat(':') && !tokens.at(':')) {
      value = tokens.current();
      if (INTEGER_TYPES.has(type)) this.integers(1);
      else this.text('a default', 'value');
    }
    if (tokens.eat(':')) this.text('a description', 'description');
    return value;
  }

  private list(isFlags: boolean): void {
    const { tokens } = this;
    tokens.expect('=', "'=' and a list");
    tokens.expect('[');
    while (tokens.at('integer') || (!isFlags && tokens.at('string'))) {
      this.text('a value', 'value');
      tokens.expect(':');
      this.text('a caption', 'value');
      if (!isFlags) continue;
      tokens.expect(':', "':' and 0 or 1");
      this.integers(1);
    }
    tokens.expect(']', isFlags ? "a flag or ']'" : "a choice or ']'");
  }

  private key(): void {
    const { tokens } = this;
    if (tokens.atWord('key')) tokens.next();
    const { start, end } = tokens;
    tokens.expect('word', 'the name of a key');
    tokens.expect('(');
    // Meant for the star of `(*string)`, but any punctuation passes.
    if (isPunctuation(tokens)) tokens.next();
    const type = this.type(this.dialect.keyTypes);
    for (const modifier of MODIFIERS) {
      if (!tokens.atWord(modifier)) continue;
      if (tokens.text[tokens.end] === '(')
        tokens.refuse(
          `The key name ${tokens.described()} is read as a modifier of the key before it.`,
        );
      tokens.next();
    }
    const value = this.fields(type);
    if (type === 'flags' || type === 'choices') this.list(type === 'flags');
    else if (type === 'boolean' && !BOOLEAN.test(value))
      raise({ start, end, message: 'A boolean key needs a default of 0 or 1.' });
  }

  private class(): void {
    const { tokens } = this;
    while (tokens.at('word')) this.helper();
    tokens.expect('=', "a helper or '='");
    tokens.expect('word', 'a class name');
    if (tokens.eat(':')) this.text('a description', 'description');
    tokens.expect('[');
    while (!isPunctuation(tokens)) {
      const plainEnd = tokens.match(PLAIN_MEMBERS, tokens.start);
      if (plainEnd >= 0) tokens.rescan(scan, plainEnd);
      else if (tokens.atWord('input') || tokens.atWord('output')) this.connection();
      else this.key();
    }
    tokens.expect(']', "a key or ']'");
  }

  private strings(): void {
    const { tokens } = this;
    tokens.expect('[');
    while (!isPunctuation(tokens)) this.text('a name', 'value');
    tokens.expect(']');
  }

  private visGroups(): void {
    const { tokens } = this;
    tokens.expect('=');
    this.text('the name of the group', 'value');
    tokens.expect('[');
    do {
      this.text('the name of a group', 'value');
      this.strings();
    } while (tokens.at('string'));
    tokens.expect(']');
  }

  private mapSize(): void {
    const { tokens } = this;
    for (const lead of ['(', ',']) {
      tokens.expect(lead);
      this.integers(1);
    }
    tokens.expect(')');
  }

  read(): void {
    const { tokens } = this;
    while (!tokens.at('end')) {
      tokens.expect('@');
      const name = `@${tokens.current().toLowerCase()}`;
      if (!this.dialect.directives.known.has(name)) tokens.expected('a known directive');
      tokens.next();
      if (name === '@include') this.text('a path', 'value');
      else if (name === '@mapsize') this.mapSize();
      else if (name === '@materialexclusion') this.strings();
      else if (name === '@autovisgroup') this.visGroups();
      else this.class();
    }
  }
}

export function readAsHammer4(text: string, dialect: Dialect): Refusal | undefined {
  return refusalIn(() => {
    new Reader(text, dialect).read();
  });
}
