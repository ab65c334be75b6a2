/** Notes which fields a function reads and writes, and what it falls back on. */
import type { Case, FieldUse, Spot, Written } from '../facts';
import type { TokenRange } from '../tokens/tokens';
import type { Access, Body } from './body';
import { casesAt } from './cases';

interface Tally {
  readonly slot: number;
  readonly field: string;
  read?: Spot;
  write?: FieldUse['write'];
  onlyFor?: readonly string[] | undefined;
  cases?: Case[];
  isAmount?: boolean;
  /** One for each write after a test of the field. It is absent where the test is not a plain one for zero. */
  readonly fallbacks: (Written | undefined)[];
}

/** With `#` for the field. */
const IS_ZERO =
  /^(?:! #|! \( # \)|# (?:==|<=) (?:0\.?0*f?|""|string_null|NULL|nullptr)|0 == #|FStringNull \( # \))$/;
const CHANGES = /^(?:[-+*/|&^]=|\+\+|--)$/;
const CALCULATES = /^[-+*/&]=?$/;
const MAX_CONDITION_TOKENS = 14;
const MAX_SEARCHED_TOKENS = 200;
const MAX_GUARDS = 8;

export class FieldUses {
  private readonly tallies = new Map<string, Tally>();

  constructor(private readonly body: Body) {}

  private tallyOf({ slot, field }: Access): Tally {
    const id = `${slot} ${field}`;
    const tally = this.tallies.get(id) ?? { slot, field, fallbacks: [] };
    this.tallies.set(id, tally);
    return tally;
  }

  private mentions([from, to]: TokenRange, { field }: Access): boolean {
    const { tokens } = this.body;
    const last = field.slice(field.lastIndexOf('.') + 1);
    return (
      tokens.search([from, Math.min(to, from + MAX_SEARCHED_TOKENS)], (at) =>
        tokens.is(at, last),
      ) !== undefined
    );
  }

  private isPlainTest(access: Access): boolean {
    const { tokens, guards } = this.body;
    const [guard, inner] = guards;
    if (!guard || inner || guard.condition[1] - guard.condition[0] > MAX_CONDITION_TOKENS)
      return false;
    return IS_ZERO.test(tokens.joined(guard.condition).replace(tokens.joined(access.range), '#'));
  }

  private write(access: Access, value: TokenRange): void {
    const { body } = this;
    const tally = this.tallyOf(access);
    if (this.mentions(value, access)) tally.write ??= 'changed';
    else if (
      body.guards.slice(-MAX_GUARDS).some(({ condition }) => this.mentions(condition, access))
    )
      tally.fallbacks.push(this.isPlainTest(access) ? body.written(value) : undefined);
    else if (tally.write !== 'always')
      tally.write = tally.read || body.isConditional ? 'sometimes' : 'always';
  }

  /** Quake 2 writes a vector through a macro. */
  private isWrittenByMacro([start, end]: TokenRange): boolean {
    const { tokens } = this.body;
    if (tokens.is(start - 1, '(')) return /^Vector(?:Set|Clear)$/.test(tokens.text(start - 2));
    return (
      tokens.is(end, ')') &&
      /^Vector(?:Copy|Add|Subtract|Scale|MA)$/.test(tokens.text(tokens.partner(end) - 1))
    );
  }

  private read(access: Access, at: number): void {
    const { body } = this;
    const { tokens } = body;
    const [start, end] = access.range;
    const tally = this.tallyOf(access);
    const classes = body.classesIn(access.slot);
    tally.onlyFor = tally.read
      ? tally.onlyFor && classes && [...new Set([...tally.onlyFor, ...classes])]
      : classes;
    tally.read ??= tokens.spot(at);
    const next = tokens.text(end);
    if (CHANGES.test(next)) tally.write ??= 'changed';
    if (CALCULATES.test(next) || CALCULATES.test(tokens.text(start - 1))) tally.isAmount = true;
    for (const found of casesAt(body, access.range)) (tally.cases ??= []).push(found);
  }

  add(access: Access, at: number): void {
    const { body } = this;
    const { tokens } = body;
    const [, end] = access.range;
    if (tokens.is(end, '=')) this.write(access, body.restOfStatement(end + 1));
    else if (this.isWrittenByMacro(access.range)) this.write(access, [end, end]);
    else this.read(access, at);
  }

  list(): FieldUse[] {
    return [...this.tallies.values()].map(({ fallbacks, ...use }) => ({
      ...use,
      fallback: fallbacks.length === 1 && !use.write ? fallbacks[0] : undefined,
      ...(fallbacks.length > 0 && { isDefaulted: true }),
    }));
  }
}
