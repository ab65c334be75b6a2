/** What a file declares outside its functions. */
import type { Constant, Enumeration, Owner } from '../facts';
import { constantAt } from '../tokens/constants';
import type { TokenRange, Tokens } from '../tokens/tokens';

/** Each number is a token. */
export interface FunctionHead {
  readonly name: number;
  /** The C++ class of a method. */
  readonly owner: string | undefined;
  /** The bracket that opens them. */
  readonly parameters: number;
  readonly body: TokenRange;
}

/** A variable with a list in braces. Both numbers are tokens. */
export interface Table {
  readonly name: number;
  readonly open: number;
}

/** A C++ class or a structure. */
export interface ClassHead {
  readonly name: string;
  readonly body: TokenRange;
}

/** A field of QuakeC. Each number is a token. */
export interface FieldHead {
  readonly name: number;
  readonly type: number;
  readonly isFunction: boolean;
  /** The field that this is another name for. */
  readonly alias: number | undefined;
}

/** A longer one is no list for a mapper to choose from. */
const MAX_ENUMERATION_LENGTH = 2000;

export class Outline {
  readonly functions: FunctionHead[] = [];
  /** One that is inside another comes after it. */
  readonly classes: ClassHead[] = [];
  readonly tables: Table[] = [];
  readonly fields: FieldHead[] = [];
  readonly constants: Constant[] = [];
  readonly enumerations: Enumeration[] = [];
  readonly inheritance: Owner[] = [];

  /** `keyword` is `enum`, or the `class` after it. */
  addEnumeration(tokens: Tokens, keyword: number, open: number): void {
    for (const constant of enumeratorsIn(tokens, open)) this.constants.push(constant);
    const close = tokens.partner(open);
    if (tokens.end(close) - tokens.start(open) > MAX_ENUMERATION_LENGTH) return;
    const names = tokens.is(close + 2, ';') ? [keyword + 1, close + 1] : [keyword + 1];
    this.enumerations.push({
      names: names.filter((at) => tokens.isWord(at)).map((at) => tokens.text(at)),
      text: tokens.source.slice(tokens.start(open), tokens.end(close)),
    });
  }

  /** The innermost class that a token stands in. */
  classAround(at: number): string | undefined {
    return this.classes.findLast(({ body }) => body[0] <= at && at < body[1])?.name;
  }
}

/** The members of an enumeration that are given a value. */
function enumeratorsIn(tokens: Tokens, open: number): Constant[] {
  return tokens
    .entries(open)
    .flatMap(([from, to]) =>
      tokens.is(from + 1, '=') ? constantAt(tokens, from, [from + 2, to]) : [],
    );
}
