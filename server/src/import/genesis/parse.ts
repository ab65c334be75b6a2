/** Finds the entity types and brush contents of a header. Whether they are allowed is in `check.ts`. */
import { quoted } from '../../base/excerpts';
import { didYouMean } from '../../base/near-spellings';
import type { Span } from '../../syntax/tree';
import { tokenize, type HeaderProblem, type HeaderToken } from './tokens';

export interface Pragma extends Span {
  readonly name: HeaderToken;
  /** The tokens after the name, to the end of the line. */
  readonly rest: readonly HeaderToken[];
}

export interface Field extends Span {
  /** Everything before the `;`. */
  readonly tokens: readonly HeaderToken[];
  readonly published: boolean;
}

export interface EntityType {
  readonly name: HeaderToken;
  readonly tag: HeaderToken | undefined;
  readonly icon: string | undefined;
  /** In the order written. Absent for a forward declaration. */
  readonly body: readonly (Field | Pragma)[] | undefined;
}

export interface Contents {
  readonly name: HeaderToken;
  readonly values: readonly {
    readonly name: HeaderToken;
    readonly value: HeaderToken | undefined;
  }[];
}

export interface Header {
  readonly text: string;
  readonly types: EntityType[];
  readonly contents: Contents[];
  readonly problems: HeaderProblem[];
}

class HeaderParser {
  readonly header: Header;
  private readonly tokens: readonly HeaderToken[];
  private index = 0;

  constructor(text: string) {
    this.header = { text, types: [], contents: [], problems: [] };
    this.tokens = tokenize(text, this.header.problems);
  }

  private at(text: string, ahead = 0): boolean {
    const token = this.tokens[this.index + ahead];
    return token?.text === text && token.kind !== 'string';
  }

  private eat(text: string): boolean {
    return this.at(text) && ++this.index > 0;
  }

  private word(): HeaderToken | undefined {
    return this.tokens[this.index]?.kind === 'word' ? this.tokens[this.index++] : undefined;
  }

  private until(stop: (token: HeaderToken) => boolean): HeaderToken[] {
    const from = this.index;
    for (let token = this.tokens[from]; token && !stop(token); token = this.tokens[++this.index]);
    return this.tokens.slice(from, this.index);
  }

  private reject({ start, end }: Span, message: string, loses = true): void {
    this.header.problems.push({ start, end, message, severity: 'error', loses });
  }

  /** At `#`. Gives nothing for any other directive. */
  private directive(inStruct: boolean): Pragma | undefined {
    const hash = this.tokens[this.index++];
    const [keyword, name, ...rest] = this.until(({ startsLine }) => startsLine);
    const span = {
      start: hash?.start ?? 0,
      end: (rest.at(-1) ?? name ?? keyword ?? hash)?.end ?? 0,
    };
    if (keyword?.text !== 'pragma' || !name) {
      if (inStruct)
        this.reject(
          span,
          'The Genesis3D editor has no preprocessor: inside an entity type it accepts only #pragma.',
          false,
        );
      return undefined;
    }
    for (const token of name.text.startsWith('GE_') ? rest : []) {
      if (token.flaw === 'typographic')
        this.reject(
          token,
          'Typographic quotes cannot enclose a string. Use straight double quotes (").',
          false,
        );
      else if (token.flaw) this.reject(token, 'This string has no closing quote.', false);
    }
    return { ...span, name, rest };
  }

  private field(published: boolean): Field | undefined {
    let depth = 0;
    const tokens = this.until(({ text, kind }) => {
      if (kind === 'symbol' && text === '{') depth++;
      return (
        kind === 'symbol' &&
        (text === '}' ? depth-- === 0 : depth === 0 && (text === ';' || text === '#'))
      );
    });
    const [first, last] = [tokens[0], tokens.at(-1)];
    if (!this.eat(';') && last) this.reject(last, "Expected ';' after this field.", false);
    return first && last && { start: first.start, end: last.end, tokens, published };
  }

  private body(): (Field | Pragma)[] {
    const body: (Field | Pragma)[] = [];
    let published = false;
    while (
      this.index < this.tokens.length &&
      !this.at('}') &&
      !(this.at('#') && this.at('GE_Type', 2))
    ) {
      const part: Field | Pragma | undefined = this.at('#')
        ? this.directive(true)
        : this.field(published);
      if (part) body.push(part);
      if (part && 'name' in part && /^GE_(?:Published|Private)$/.test(part.name.text))
        published = part.name.text === 'GE_Published';
    }
    return body;
  }

  private entityType(pragma: Pragma): void {
    const icon = pragma.rest.find(({ kind }) => kind === 'string');
    if (!icon)
      this.reject(
        pragma,
        'GE_Type takes the name of an icon in quotes: GE_Type("icon.bmp").',
        false,
      );
    if (!this.eat('typedef') || !this.eat('struct')) {
      this.reject(pragma, "GE_Type must come directly before 'typedef struct'.");
      return;
    }
    const tag = this.word();
    const open = this.tokens[this.index];
    const body = this.eat('{') ? this.body() : undefined;
    const closed = !body || this.eat('}');
    const name = closed ? this.word() : undefined;
    if (!name) {
      this.reject(
        closed ? pragma : (open ?? pragma),
        closed ? 'The typedef after this has no name.' : "This '{' is never closed.",
      );
      return;
    }
    if (!tag)
      this.reject(
        name,
        `The struct needs a tag: typedef struct ${name.text} { ... } ${name.text};`,
        false,
      );
    this.header.types.push({ name, tag, icon: icon?.text, body });
  }

  private contents(pragma: Pragma): void {
    const tag = this.eat('typedef') && this.eat('enum') ? this.word() : undefined;
    if (tag) this.reject(tag, 'An enum of brush contents must not have a tag.', false);
    const values: Contents['values'][number][] = [];
    const opened = this.eat('{');
    for (let name = opened && this.word(); name; name = this.eat(',') && this.word()) {
      const [equals, value, more] = this.until(({ text }) => text === ',' || text === '}');
      values.push({ name, value: equals?.text === '=' && !more ? value : undefined });
    }
    const name = opened && this.eat('}') ? this.word() : undefined;
    if (name) this.header.contents.push({ name, values });
    else
      this.reject(
        pragma,
        "GE_BrushContents must come directly before 'typedef enum { ... } Name;'.",
      );
  }

  private doubt({ start, end, text }: HeaderToken): void {
    const advice = didYouMean(text, ['GE_Type', 'GE_BrushContents']);
    const message = `The Genesis3D editor ignores ${quoted(text)}, and the type after it.${advice}`;
    if (advice)
      this.header.problems.push({ start, end, message, severity: 'warning', loses: true });
  }

  parse(): Header {
    for (
      ;
      this.index < this.tokens.length;
      this.until(({ text, kind }) => text === '#' && kind === 'symbol')
    ) {
      const pragma = this.at('#') ? this.directive(false) : undefined;
      if (pragma?.name.text === 'GE_Type') this.entityType(pragma);
      else if (pragma?.name.text === 'GE_BrushContents') this.contents(pragma);
      else if (pragma) this.doubt(pragma.name);
    }
    return this.header;
  }
}

export function parseHeader(text: string): Header {
  return new HeaderParser(text).parse();
}
