/** Finds the functions, fields and constants of QuakeC or HexenC. */
import { constantAt } from '../tokens/constants';
import type { TokenRange, Tokens } from '../tokens/tokens';
import { Outline } from './outline';

const TYPE = /^(?:void|float|vector|string|entity|int|integer|bool)$/;
const MAX_DECLARATION_TOKENS = 2000;

class OutlineReader {
  readonly outline = new Outline();

  constructor(private readonly tokens: Tokens) {}

  private endOfDeclaration(at: number): number {
    return this.tokens.find(';', [at, Math.min(this.tokens.count, at + MAX_DECLARATION_TOKENS)]);
  }

  /** `.float a, b = c;` and `.void() think;`. Each of these methods gives the token after what it has read. */
  private readFields(type: number): number {
    const { tokens } = this;
    const hasParameters = tokens.is(type + 1, '(');
    const start = hasParameters ? tokens.after(type + 1) : type + 1;
    const end = this.endOfDeclaration(start);
    for (const [name] of tokens.split([start, end], ',')) {
      const alias = tokens.is(name + 1, '=') ? name + 2 : undefined;
      if (tokens.isWord(name))
        this.outline.fields.push({
          name,
          type,
          isFunction: hasParameters || tokens.is(name + 1, '('),
          alias,
        });
    }
    return end;
  }

  /** HexenC lets fields share their room, in `.union { struct { float a; }; }`. */
  private readUnion(open: number): number {
    const { tokens } = this;
    const [from, to] = tokens.inside(open);
    for (let at = from; at < to;) at = TYPE.test(tokens.text(at)) ? this.readFields(at) : at + 1;
    return to;
  }

  /** What follows the name and the parameters: a body, a frame and a body, or another function's name. */
  private readFunction(name: number, parameters: number, rest: number): number {
    const { tokens } = this;
    const start = tokens.is(rest, '=') ? rest + 1 : rest;
    const open = tokens.is(start, '[') ? tokens.after(start) : start;
    const isAlias = start > rest && tokens.isWord(start);
    if (!isAlias && !tokens.is(open, '{')) return rest;
    const body: TokenRange = [start, tokens.after(open)];
    this.outline.functions.push({ name, owner: undefined, parameters, body });
    return body[1];
  }

  private readConstants(first: number): number {
    const { tokens } = this;
    const end = this.endOfDeclaration(first);
    for (const [name, to] of tokens.split([first, end], ','))
      if (tokens.is(name + 1, '='))
        this.outline.constants.push(...constantAt(tokens, name, [name + 2, to]));
    return end;
  }

  private readDeclaration(type: number): number {
    const { tokens } = this;
    if (tokens.is(type + 1, '(')) {
      const name = tokens.after(type + 1);
      return tokens.isWord(name) ? this.readFunction(name, type + 1, name + 1) : name;
    }
    if (!tokens.isWord(type + 1)) return type + 1;
    if (tokens.is(type + 2, '('))
      return this.readFunction(type + 1, type + 2, tokens.after(type + 2));
    return tokens.is(type + 2, '=') ? this.readConstants(type + 1) : type + 2;
  }

  /** In `enumflags`, each name is the next bit. */
  private readEnumeration(keyword: number): number {
    const { tokens, outline } = this;
    const open = tokens.find('{', [keyword, keyword + 4]);
    if (tokens.is(keyword, 'enum')) outline.addEnumeration(tokens, keyword, open);
    else {
      let bit = 0.5;
      for (const [name] of tokens.entries(open)) {
        bit = tokens.is(name + 1, '=') ? Number(tokens.text(name + 2)) : bit * 2;
        outline.constants.push({ name: tokens.text(name), value: String(bit) });
      }
    }
    return tokens.after(open);
  }

  next(at: number): number {
    const { tokens } = this;
    const text = tokens.text(at);
    if ((text === 'union' || text === 'struct') && tokens.is(at + 1, '{'))
      return this.readUnion(at + 1);
    if (text === '.' && tokens.is(at + 2, '{')) return at + 1;
    if (text === '.' && tokens.isWord(at + 1)) return this.readFields(at + 1);
    if (TYPE.test(text)) return this.readDeclaration(at);
    if (text === 'enum' || text === 'enumflags') return this.readEnumeration(at);
    // Xonotic declares a spawn function through a macro.
    if (text === 'spawnfunc' && tokens.is(at + 3, ')'))
      return this.readFunction(at + 2, at + 3, at + 4);
    return tokens.after(at);
  }
}

export function outlineOfQuakeC(tokens: Tokens): Outline {
  const reader = new OutlineReader(tokens);
  for (let at = 0; at < tokens.count;) at = reader.next(at);
  return reader.outline;
}
