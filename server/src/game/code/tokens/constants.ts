/** Finds a file's macros and constants, and works out what an expression of them stands for. */
import type { Triple } from '../../../base/boxes';
import { append } from '../../../base/lists';
import type { Constant, Located } from '../facts';
import { commentAfter } from './comments';
import * as Kind from './kinds';
import { tokenize, tokenizeDirective } from './tokenize';
import type { TokenRange, Tokens } from './tokens';

/** A longer one is no flag, name, path or vector. */
const MAX_TOKENS = 24;
const MAX_LENGTH = 160;
/** It also ends a macro that refers to itself. */
const MAX_DEPTH = 24;
const MAX_DEFINITIONS = 50;
const OBJECT_LIKE = /#[ \t]*define[ \t]+\w+[ \t\\]/y;
/** Only a flag's comment is ever shown, and a game has very many other constants. */
const MAY_BE_FLAG = /^[\d(]|^BIT/;

export function constantAt(tokens: Tokens, name: number, [from, to]: TokenRange): Constant[] {
  if (to <= from || to - from > MAX_TOKENS || tokens.end(to - 1) - tokens.start(from) > MAX_LENGTH)
    return [];
  const value = tokens.joined([from, to]);
  const comment = MAY_BE_FLAG.test(value) ? commentAfter(tokens, to - 1) : undefined;
  return [{ name: tokens.text(name), value, comment }];
}

export function macrosIn(file: Tokens): Constant[] {
  return file.directives.flatMap((directive) => {
    OBJECT_LIKE.lastIndex = directive.start;
    if (!OBJECT_LIKE.test(file.source)) return [];
    const tokens = tokenizeDirective(file, directive);
    return constantAt(tokens, 1, [2, tokens.count]);
  });
}

export type ConstantValue = number | string | Triple;

/** Those that bind least come first. */
const OPERATIONS: readonly Readonly<Record<string, (a: number, b: number) => number>>[] = [
  { '|': (a, b) => (a | b) >>> 0 },
  { '<<': (a, b) => a * 2 ** b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b },
];

/** The Quake 2 rerelease has the suffixes `_spawnflag` and `_spawnflag_bit`. */
function numberIn(text: string): number | undefined {
  const [, digits = '', suffix = ''] =
    /^(0x[\da-f]+|0b[01]+|[\d.]+)([ulf]*|_spawnflag(?:_bit)?)$/i.exec(text) ?? [];
  const value = digits === '' ? NaN : Number(digits);
  if (Number.isNaN(value)) return undefined;
  return suffix.endsWith('_bit') ? 2 ** value : value;
}

function asTriple(parts: readonly (ConstantValue | undefined)[]): Triple | undefined {
  const [x, y, z, more] = parts;
  return typeof x === 'number' &&
    typeof y === 'number' &&
    typeof z === 'number' &&
    more === undefined
    ? [x, y, z]
    : undefined;
}

class Evaluation {
  constructor(
    private readonly tokens: Tokens,
    private readonly valueOfName: (name: string) => ConstantValue | undefined,
  ) {}

  /** The last of these operators that stands between two operands. */
  private operatorIn([from, to]: TokenRange, operators: object): number | undefined {
    const { tokens } = this;
    let found: number | undefined;
    for (let at = tokens.after(from); at < to; at = tokens.after(at)) {
      const followsOperand = tokens.kind(at - 1) < Kind.Operator || tokens.is(at - 1, ')');
      if (followsOperand && Object.hasOwn(operators, tokens.text(at))) found = at;
    }
    return found;
  }

  private single(at: number): ConstantValue | undefined {
    const { tokens } = this;
    const text = tokens.text(at);
    if (tokens.kind(at) === Kind.SingleQuoted)
      return asTriple(
        text
          .slice(1, -1)
          .trim()
          .split(/\s+/)
          .map((part) => (Number.isNaN(Number(part)) ? undefined : Number(part))),
      );
    return tokens.isWord(at) ? this.valueOfName(text) : (tokens.string(at) ?? numberIn(text));
  }

  private operand([from, to]: TokenRange): ConstantValue | undefined {
    const { tokens } = this;
    if (to - from <= 1) return to > from ? this.single(from) : undefined;
    if (tokens.is(from, '-')) {
      const value = this.of([from + 1, to]);
      return typeof value === 'number' ? 0 - value : undefined;
    }
    const open = tokens.partner(to - 1);
    const callee = tokens.joined([from, open]);
    if (open === to - 1 || open < from) return undefined;
    const parts = tokens.entries(open);
    const [first, second] = parts;
    if (!first) return undefined;
    if (second)
      return /^(?:vec\w*)?$/i.test(callee)
        ? asTriple(parts.map((part) => this.of(part)))
        : undefined;
    const inner = /^(?:BIT)?$/.test(callee) ? this.of(first) : undefined;
    return callee === 'BIT' && typeof inner === 'number' ? 2 ** inner : inner;
  }

  of(range: TokenRange): ConstantValue | undefined {
    for (const operations of OPERATIONS) {
      const at = this.operatorIn(range, operations);
      if (at === undefined) continue;
      const left = this.of([range[0], at]);
      const right = typeof left === 'number' ? this.of([at + 1, range[1]]) : undefined;
      const value =
        typeof left === 'number' && typeof right === 'number'
          ? operations[this.tokens.text(at)]?.(left, right)
          : undefined;
      return Number.isFinite(value) ? value : undefined;
    }
    return this.operand(range);
  }
}

/** The constants of a whole game. */
export class Constants {
  private readonly byName = new Map<string, Located<Constant>[]>();
  private readonly byPath = new Map<string, readonly Constant[]>();
  private readonly known = new Map<string, ConstantValue | undefined>();

  add(path: string, constants: readonly Constant[]): void {
    this.byPath.set(path, constants);
    for (const { name, value, comment } of constants)
      append(this.byName, name, { name, value, comment, path });
  }

  /** In the order of the file, with its macros first. */
  definedIn(path: string): readonly Constant[] {
    return this.byPath.get(path) ?? [];
  }

  /** A file's own definitions hide those of other files. */
  definitionsOf(name: string, path: string): readonly Located<Constant>[] {
    const all = this.byName.get(name) ?? [];
    const own = all.filter((constant) => constant.path === path);
    return own.length > 0 ? own : all;
  }

  /** Nothing, where the definitions of a name disagree. */
  private valueOfName(name: string, path: string, depth: number): ConstantValue | undefined {
    const definitions = this.definitionsOf(name, path);
    let agreed: ConstantValue | undefined;
    for (const definition of definitions.length <= MAX_DEFINITIONS ? definitions : []) {
      const value = this.evaluate(definition.value, definition.path, depth + 1);
      if (value === undefined || String(agreed ?? value) !== String(value)) return undefined;
      agreed = value;
    }
    return agreed;
  }

  private evaluate(text: string, path: string, depth: number): ConstantValue | undefined {
    const id = `${text}\n${path}`;
    if (this.known.has(id)) return this.known.get(id);
    if (depth > MAX_DEPTH || text.length > MAX_LENGTH) return undefined;
    const tokens = tokenize(text);
    const value = new Evaluation(tokens, (name) => this.valueOfName(name, path, depth)).of([
      0,
      tokens.count,
    ]);
    // Further down, a failure may only be due to the depth.
    if (value !== undefined || depth === 0) this.known.set(id, value);
    return value;
  }

  /** Nothing, for an expression that is not constant. */
  valueOf(text: string, path: string): ConstantValue | undefined {
    return this.evaluate(text, path, 0);
  }

  /** The name that a macro stands for, as `#define KILN env_kiln` does. Any other name stands for itself. */
  expand(name: string, path: string): string {
    let expanded = name;
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      const value = this.definitionsOf(expanded, path)[0]?.value;
      if (value === undefined || !/^[A-Za-z_]\w*$/.test(value)) return expanded;
      expanded = value;
    }
    return name;
  }
}
