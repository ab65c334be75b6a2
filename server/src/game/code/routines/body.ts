/** Where a reader stands in a function: under which conditions, and which entity each name means. */
import { Slot, type Written } from '../facts';
import type { TokenRange, Tokens } from '../tokens/tokens';
import { classTestIn, type ClassTest } from './class-tests';
import type { FunctionHead } from './outline';

/** The names by which one engine's code gives an entity its box and its model. */
export interface LookNames {
  /** A field for a corner. The first group is `mins` or `maxs`. */
  readonly corner: RegExp;
  readonly modelField: RegExp;
  /** These three are functions. */
  readonly setsSize: RegExp;
  readonly setsModel: RegExp;
  readonly loadsModel: RegExp;
}

/** How one engine's code gets at an entity. */
export interface Style {
  /** What stands between an entity and its field. */
  readonly hop: '.' | '->';
  /** The first is the one that a called function shares with its caller. */
  readonly selfNames: readonly string[];
  /** The slot in which a function finds the entity that it was handed to. */
  readonly callbackSlot: number;
  /** A name that starts with `m_` is a field of the entity itself. */
  readonly hasMembers: boolean;
  readonly looks: LookNames;
}

/** A field of an entity, where the text names it. */
export interface Access {
  readonly slot: number;
  readonly field: string;
  readonly range: TokenRange;
}

/** An `if`, an `else` or a loop. */
interface Guard {
  readonly condition: TokenRange;
  readonly end: number;
  /** It is worked out when first asked for. `null` is a condition that tests no class. */
  classTest?: ClassTest | null;
}

/** It bounds the work where a semicolon or a bracket is missing. */
const MAX_STATEMENT_TOKENS = 400;
const MAX_WRITTEN_TOKENS = 30;
const MAX_GUARDS = 8;
const GUARD = /^(?:if|while|for|switch)$/;
const MAKES_ENTITY = /spawn|create/i;

export class Body {
  readonly guards: Guard[] = [];
  private readonly slots = new Map<string, number>([['world', Slot.World]]);
  private readonly end: number;

  constructor(
    readonly tokens: Tokens,
    readonly style: Style,
    { parameters, body }: FunctionHead,
  ) {
    this.end = body[1];
    for (const name of style.selfNames) this.slots.set(name, Slot.Self);
    tokens.entries(parameters).forEach(([from, to], index) => {
      const name = tokens.text(tokens.find('=', [from, to]) - 1);
      if (to - from > 1) this.slots.set(name, index + 1);
    });
  }

  get isConditional(): boolean {
    return this.guards.length > 0;
  }

  /** The innermost test of a class that holds here, of those on a variable that passes. */
  testedClasses(isHolder: (variable: string) => boolean): readonly string[] | undefined {
    const { guards } = this;
    for (let index = guards.length - 1; index >= guards.length - MAX_GUARDS; index--) {
      const guard = guards[index];
      if (!guard) break;
      if (guard.classTest === undefined)
        guard.classTest = classTestIn(this.tokens, guard.condition) ?? null;
      if (guard.classTest && isHolder(guard.classTest.holder)) return guard.classTest.classNames;
    }
    return undefined;
  }

  /** The classes that the entity in a slot must be one of here. Nothing, if it may be of any. */
  classesIn(slot: number): readonly string[] | undefined {
    return slot < Slot.Self || !this.isConditional
      ? undefined
      : this.testedClasses((variable) => this.slotNamed(variable) === slot);
  }

  /** QuakeC may have put another entity into `self`. */
  get self(): number {
    return this.slotNamed(this.style.selfNames[0] ?? '');
  }

  /** Whether the name is a parameter or a variable, and so no function. */
  knows(name: string): boolean {
    return this.slots.has(name);
  }

  declare(name: string): void {
    this.slots.set(name, Slot.Other);
  }

  slotNamed(name: string): number {
    return this.slots.get(name) ?? Slot.Other;
  }

  /** The entity that an argument is. GoldSrc passes its own as `pev`, `ENT(pev)` or `edict()`. */
  slotIn([from, to]: TokenRange): number {
    const { tokens } = this;
    if (to - from === 1) return this.slotNamed(tokens.text(from));
    if (to - from > 4 || !this.style.hasMembers) return Slot.Other;
    if (tokens.is(from, 'edict')) return Slot.Self;
    return tokens.is(from, 'ENT') ? this.slotNamed(tokens.text(from + 2)) : Slot.Other;
  }

  /** From a token to the semicolon. */
  restOfStatement(from: number): TokenRange {
    return [from, this.tokens.find(';', [from, Math.min(this.end, from + MAX_STATEMENT_TOKENS)])];
  }

  /** The round bracket that a token stands in. */
  enclosingBracket(at: number): number | undefined {
    const { tokens } = this;
    for (
      let back = at - 1;
      back >= Math.max(0, at - MAX_STATEMENT_TOKENS);
      back = Math.min(back, tokens.partner(back)) - 1
    ) {
      if (tokens.is(back, '(')) return back;
      if (/^[;{}]$/.test(tokens.text(back))) break;
    }
    return undefined;
  }

  /** The block or the single statement that starts at a token. */
  statementAt(start: number): TokenRange {
    const { tokens } = this;
    let at = start;
    while (GUARD.test(tokens.text(at)) && at - start < MAX_STATEMENT_TOKENS)
      at = tokens.after(at + 1);
    return [start, tokens.is(at, '{') ? tokens.partner(at) : this.restOfStatement(at)[1]];
  }

  /** An expression that is too long to be a constant is left empty. */
  written([from, to]: TokenRange): Written {
    return {
      text: to - from > MAX_WRITTEN_TOKENS ? '' : this.tokens.joined([from, to]),
      ...this.tokens.spot(from),
    };
  }

  private assign(name: string, value: TokenRange): void {
    const { tokens } = this;
    const isNew = tokens.is(value[0] + 1, '(') && MAKES_ENTITY.test(tokens.text(value[0]));
    this.slots.set(name, isNew ? Slot.New : this.slotIn(value));
  }

  /** Must be called for each token in turn. */
  stepTo(at: number): void {
    const { tokens, guards } = this;
    while ((guards.at(-1)?.end ?? at) < at) guards.pop();
    if (!tokens.isWord(at)) return;
    const word = tokens.text(at);
    if (word === 'else') guards.push({ condition: [at, at], end: this.statementAt(at + 1)[1] });
    else if (GUARD.test(word))
      guards.push({
        condition: tokens.inside(at + 1),
        end: this.statementAt(tokens.after(at + 1))[1],
      });
    else if (tokens.is(at + 1, '=') && !this.isField(at))
      this.assign(word, this.restOfStatement(at + 2));
  }

  isField(at: number): boolean {
    return this.tokens.is(at - 1, '.') || this.tokens.is(at - 1, '->');
  }

  /** The entity before a hop. GoldSrc reaches another one's variables through its `pev`. */
  private holderBefore(hop: number): { slot: number; start: number } {
    const { tokens } = this;
    const start = tokens.is(hop - 1, 'pev') && this.isField(hop - 1) ? hop - 3 : hop - 1;
    const isNamed = tokens.isWord(start) && !this.isField(start);
    return { slot: isNamed ? this.slotNamed(tokens.text(start)) : Slot.Other, start };
  }

  /** The field that a word names, with the parts of a C structure that follow it. */
  accessAt(at: number): Access | undefined {
    const { tokens, style } = this;
    const isOfEntity =
      tokens.is(at - 1, style.hop) ||
      (tokens.is(at - 1, '.') && tokens.is(at - 2, style.selfNames[0] ?? ''));
    let field = tokens.text(at);
    if (!isOfEntity && (this.isField(at) || !style.hasMembers || !field.startsWith('m_')))
      return undefined;
    const { slot, start } = isOfEntity ? this.holderBefore(at - 1) : { slot: Slot.Self, start: at };
    let end = at + 1;
    for (; style.hop !== '.' && tokens.is(end, '.') && !tokens.is(end + 2, '('); end += 2)
      field += `.${tokens.text(end + 1)}`;
    return { slot, field, range: [start, tokens.is(end, '[') ? tokens.after(end) : end] };
  }
}
