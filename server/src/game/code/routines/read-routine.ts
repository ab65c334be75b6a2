/** Sums up what one function does with entities. */
import { Slot, type Call, type FlagUse, type Look, type Routine } from '../facts';
import type { Tokens } from '../tokens/tokens';
import { Body, type Access, type Style } from './body';
import { FieldUses } from './field-uses';
import { flagUsesAt, flagUsesInMethod, isFlagsField } from './flag-uses';
import { ForeignReads } from './foreign-reads';
import { looksInAssignment, looksInCall } from './looks';
import type { FunctionHead } from './outline';

const KEYWORD =
  /^(?:if|else|while|for|do|switch|case|break|continue|return|local|void|float|vector|string|entity|int|bool|char|const|sizeof|true|false|nullptr)$/;
const TYPE = /^(?:float|vector|string|entity|int|bool)$/;
const FLAGS_METHOD = /^(?:Has|Add|Remove|Get)SpawnFlags$/;
/** QuakeC's searches read a field of every entity. Their first argument only says where to start. */
const SEARCH = /^find(?:float|flags|entity)?$/;
const END_OF_STATEMENT = /^[;{}]$/;

class RoutineReader {
  private readonly fields: FieldUses;
  private readonly foreignReads: ForeignReads;
  private readonly flags: FlagUse[] = [];
  private readonly looks: Look[] = [];
  private readonly calls = new Map<string, Call>();
  /** The entity that the statement is about. A function that the statement names is handed to it. */
  private subject: number | undefined;

  constructor(
    private readonly body: Body,
    private readonly notesCalls = true,
  ) {
    this.fields = new FieldUses(body);
    this.foreignReads = new ForeignReads(body);
  }

  private addCall(call: Call): void {
    const onlyFor = this.body.classesIn(call.from);
    const guarded = onlyFor ? { ...call, onlyFor } : call;
    this.calls.set(Object.values(guarded).join(), guarded);
  }

  private scopeOf(name: number): string | undefined {
    const { tokens } = this.body;
    return tokens.is(name - 1, '::') ? tokens.text(name - 2) : undefined;
  }

  private readAccess(access: Access, at: number): void {
    const { body } = this;
    if (body.tokens.is(access.range[1], '=')) this.subject = access.slot;
    this.fields.add(access, at);
    this.foreignReads.add(access, at);
    this.looks.push(...looksInAssignment(body, access));
    if (isFlagsField(access.field)) this.flags.push(...flagUsesAt(body, access));
  }

  private readCall(at: number, name: string): void {
    const { body } = this;
    const parts = body.tokens.entries(at + 1);
    const isOfOther = body.tokens.is(at - 1, '->') && !body.tokens.is(at - 2, 'this');
    if (FLAGS_METHOD.test(name)) this.flags.push(...flagUsesInMethod(body, at));
    if (isOfOther) return;
    this.looks.push(...looksInCall(body, name, parts));
    if (!this.notesCalls || (body.isField(at) && !body.tokens.is(at - 2, 'this'))) return;
    const common = {
      name,
      when: body.isConditional ? 'maybe' : 'now',
      scope: this.scopeOf(at),
    } as const;
    this.addCall({ ...common, from: body.self, to: Slot.Self });
    if (SEARCH.test(name)) this.subject ??= Slot.Other;
    parts.forEach((part, index) => {
      const from = body.slotIn(part);
      if (from !== Slot.Other) this.subject ??= from;
      if (from !== Slot.Other || index === 0) this.addCall({ ...common, from, to: index + 1 });
    });
  }

  /** What follows a type is a variable that is being declared, or a list of them. */
  private declareFrom(at: number): void {
    const { body } = this;
    for (const [first] of body.tokens.split(body.restOfStatement(at), ',')) {
      const name = body.tokens.text(first);
      if (!body.knows(name)) body.declare(name);
    }
  }

  private readMention(at: number, name: string): void {
    const { body } = this;
    const { hasMembers, callbackSlot } = body.style;
    // A constant is in capitals, and a method is named with its class or its address.
    const mayBeFunction = hasMembers
      ? /^(?:::|&|\()$/.test(body.tokens.text(at - 1)) && /^[A-Z].*[a-z]/.test(name)
      : /[a-z]/.test(name);
    if (!mayBeFunction || body.isField(at)) return;
    if (TYPE.test(body.tokens.text(at - 1))) this.declareFrom(at);
    if (body.knows(name)) return;
    const usual = callbackSlot === Slot.Self ? body.self : callbackSlot;
    const from = hasMembers ? Slot.Self : (this.subject ?? usual);
    this.addCall({ name, from, to: callbackSlot, when: 'later' });
  }

  read(at: number): void {
    const { body } = this;
    const { tokens } = body;
    body.stepTo(at);
    const text = tokens.text(at);
    if (END_OF_STATEMENT.test(text)) this.subject = undefined;
    if (!tokens.isWord(at) || KEYWORD.test(text)) return;
    const isCall = tokens.is(at + 1, '(');
    const access = isCall && body.style.hasMembers ? undefined : body.accessAt(at);
    if (!access && tokens.is(at + 1, '=') && !body.isField(at)) this.foreignReads.assign(at);
    if (access) this.readAccess(access, at);
    else if (isCall) this.readCall(at, text);
    else this.readMention(at, text);
  }

  result(): Pick<Routine, 'fields' | 'flags' | 'calls' | 'looks' | 'foreignReads'> {
    const { flags, looks } = this;
    return {
      fields: this.fields.list(),
      flags,
      calls: [...this.calls.values()],
      looks,
      foreignReads: this.foreignReads.list(),
    };
  }
}

export function readRoutine(tokens: Tokens, head: FunctionHead, style: Style): Routine {
  const reader = new RoutineReader(new Body(tokens, style, head));
  for (let at = head.body[0]; at < head.body[1]; at++) reader.read(at);
  return { ...tokens.name(head.name), owner: head.owner, ...reader.result() };
}

/** Only the flags and the looks, and only where one of some words stands. */
export function skimRoutine(
  tokens: Tokens,
  head: FunctionHead,
  style: Style,
  words: readonly string[],
): Routine {
  const body = new Body(tokens, style, head);
  const reader = new RoutineReader(body, false);
  for (let at = head.body[0]; at < head.body[1]; at++) {
    if (tokens.isWord(at) && words.includes(tokens.text(at))) reader.read(at);
    else body.stepTo(at);
  }
  return {
    ...tokens.name(head.name),
    owner: head.owner,
    ...reader.result(),
    fields: [],
  };
}
