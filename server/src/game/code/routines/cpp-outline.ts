/** Finds the functions, classes, tables and constants of C or C++. It steps over the functions' bodies. */
import { CLOSE_BRACE, EQUALS, OPEN_BRACE, SEMICOLON } from '../tokens/characters';
import { commentBefore } from '../tokens/comments';
import { constantAt } from '../tokens/constants';
import type { TokenRange, Tokens } from '../tokens/tokens';
import { Outline } from './outline';

/** How far before a brace or an `=` its declaration may start. */
const MAX_HEAD_TOKENS = 60;
const MAX_NESTING = 50;
const TYPE_KEYWORD = /^(?:class|abstract_class|struct|union|enum|namespace|extern)$/;
const NOT_A_BASE = /^(?:public|protected|private|virtual|final)$/;

class OutlineReader {
  readonly outline = new Outline();

  constructor(private readonly tokens: Tokens) {}

  /** The nearest token before `at` that passes, in the same statement. */
  private before(at: number, passes: (at: number) => boolean): number | undefined {
    const { tokens } = this;
    for (let back = at - 1; back >= Math.max(0, at - MAX_HEAD_TOKENS); back--) {
      const kind = tokens.kind(back);
      if (kind === SEMICOLON || kind === OPEN_BRACE || kind === CLOSE_BRACE) break;
      if (passes(back)) return back;
    }
    return undefined;
  }

  /** A template's arguments count as bases, since these games use them for mix-ins. */
  private basesIn([from, to]: TokenRange): string[] {
    const words: string[] = [];
    for (let at = from; at < to; at++) if (this.tokens.isWord(at)) words.push(this.tokens.text(at));
    return words.filter((word) => !NOT_A_BASE.test(word));
  }

  /** The name before a bracket, and where it starts. A macro may wrap it, as in `THINK(door_go)`. */
  private nameBefore(at: number): { name: number; start: number } {
    const { tokens } = this;
    const isWrapped = tokens.is(at - 1, ')') && tokens.partner(at - 1) === at - 3;
    return isWrapped ? { name: at - 2, start: at - 4 } : { name: at - 1, start: at - 1 };
  }

  /** The class in `CDoor::` or `CDoor<T>::`. */
  private scopeBefore(start: number): string | undefined {
    const { tokens } = this;
    if (!tokens.is(start - 1, '::')) return undefined;
    const after = tokens.is(start - 2, '>')
      ? this.before(start - 2, (at) => tokens.is(at, '<'))
      : start - 1;
    return after === undefined ? undefined : tokens.text(after - 1);
  }

  private readFunction(close: number, open: number, enclosing: string | undefined): void {
    const { tokens } = this;
    let parameters = tokens.partner(close);
    // A constructor's own parameters stand before its list of initialisers.
    while (tokens.is(parameters - 3, ')') && /^[,:]$/.test(tokens.text(parameters - 2)))
      parameters = tokens.partner(parameters - 3);
    const { name, start } = this.nameBefore(parameters);
    if (tokens.isWord(name))
      this.outline.functions.push({
        name,
        owner: this.scopeBefore(start) ?? enclosing,
        parameters,
        body: tokens.inside(open),
      });
  }

  /** Gives the class's name. */
  private readClass(keyword: number, open: number): string {
    const { tokens } = this;
    const colon = tokens.find(':', [keyword, open]);
    const name = tokens.text(tokens.is(colon - 1, 'final') ? colon - 2 : colon - 1);
    this.outline.classes.push({ name, body: tokens.inside(open) });
    if (colon < open)
      this.outline.inheritance.push({
        name,
        bases: this.basesIn([colon, open]),
        comment: commentBefore(tokens, keyword),
      });
    return name;
  }

  private readBlock(open: number, enclosing: string | undefined, depth: number): void {
    const { tokens } = this;
    const head = this.before(
      open,
      (at) => tokens.is(at, ')') || (tokens.isWord(at) && TYPE_KEYWORD.test(tokens.text(at))),
    );
    if (head === undefined) return;
    if (tokens.is(head, ')')) this.readFunction(head, open, enclosing);
    else if (tokens.is(head, 'enum') || tokens.is(head - 1, 'enum'))
      this.outline.addEnumeration(tokens, head, open);
    else {
      const isScope = tokens.is(head, 'namespace') || tokens.is(head, 'extern');
      const owner = isScope ? undefined : this.readClass(head, open);
      if (depth < MAX_NESTING) this.read(tokens.inside(open), owner, depth + 1);
    }
  }

  /** Gives the token after the value. */
  private readValue(equals: number, to: number): number {
    const { tokens, outline } = this;
    let nameEnd = equals;
    while (tokens.is(nameEnd - 1, ']') && tokens.partner(nameEnd - 1) < nameEnd - 1)
      nameEnd = tokens.partner(nameEnd - 1);
    const { name } = this.nameBefore(nameEnd);
    const isTable = tokens.kind(equals + 1) === OPEN_BRACE;
    if (isTable) outline.tables.push({ name, open: equals + 1 });
    if (
      this.before(equals, (at) => tokens.is(at, 'const') || tokens.is(at, 'constexpr')) !==
      undefined
    ) {
      const end = tokens.find(';', [equals, Math.min(to, equals + MAX_HEAD_TOKENS)]);
      outline.constants.push(...constantAt(tokens, name, [equals + 1, end]));
    }
    return isTable ? tokens.after(equals + 1) : equals + 1;
  }

  /** A template with its arguments filled in, which is then used as a base. */
  private readTypedef(semicolon: number): void {
    const { tokens } = this;
    const keyword = this.before(semicolon, (at) => tokens.is(at, 'typedef'));
    if (keyword !== undefined)
      this.outline.inheritance.push({
        name: tokens.text(semicolon - 1),
        bases: this.basesIn([keyword + 1, semicolon - 1]),
      });
  }

  read([from, to]: TokenRange, enclosing: string | undefined, depth: number): void {
    const { tokens } = this;
    for (let at = from; at < to;) {
      const kind = tokens.kind(at);
      if (kind === OPEN_BRACE) this.readBlock(at, enclosing, depth);
      else if (kind === SEMICOLON && tokens.is(at - 2, '>')) this.readTypedef(at);
      at = kind === EQUALS ? this.readValue(at, to) : tokens.after(at);
    }
  }
}

export function outlineOfCpp(tokens: Tokens): Outline {
  const reader = new OutlineReader(tokens);
  reader.read([0, tokens.count], undefined, 0);
  return reader.outline;
}
