/** Finds what a function does with the spawnflags. */
import { Slot, type FlagUse } from '../facts';
import * as Kind from '../tokens/kinds';
import type { TokenRange } from '../tokens/tokens';
import type { Access, Body } from './body';
import { rejectsFlag } from './rejection';

const FLAGS_FIELD = /^(?:m_)?spawn_?flags(?:\.value)?$/;
const NAMES_FLAGS = /spawn_?flags/i;
/** By what the name of a function that takes the flags and a mask has in it. */
const FUNCTIONS: readonly [RegExp, FlagUse['how']][] = [
  [/BitSet|^Has|^Test/i, 'tested'],
  [/^(?:Set|Add)/i, 'set'],
  [/^(?:Clear|Remove)/i, 'cleared'],
];

export const isFlagsField = (field: string): boolean => FLAGS_FIELD.test(field);

/** `if (HasSpawnFlags(ONLY_RIDERS)) AddSpawnFlags(PLAYERS);` */
function isUnderTestOfFlags({ tokens, guards }: Body): boolean {
  const condition = guards.at(-1)?.condition;
  return (
    condition !== undefined &&
    tokens.search(condition, (at) => NAMES_FLAGS.test(tokens.text(at))) !== undefined
  );
}

function flagUse(body: Body, slot: number, how: FlagUse['how'], term: TokenRange): FlagUse {
  return {
    slot,
    how,
    ...body.written(term),
    onlyFor: body.classesIn(slot),
    ...(how === 'tested' && rejectsFlag(body, term[0]) && { isRejected: true }),
    ...(how === 'set' && isUnderTestOfFlags(body) && { isImplied: true }),
  };
}

function termsOf(body: Body, slot: number, how: FlagUse['how'], [from, to]: TokenRange): FlagUse[] {
  const { tokens } = body;
  let mask: TokenRange = [from, to];
  while (tokens.is(mask[0], '(') && tokens.after(mask[0]) === mask[1])
    mask = tokens.inside(mask[0]);
  return tokens.split(mask, '|').map((term) => flagUse(body, slot, how, term));
}

/** A name, a number, a call or a bracket. */
function operandAt({ tokens }: Body, start: number): TokenRange {
  let end = tokens.after(start);
  while (tokens.is(end, '::') || tokens.is(end, '<<')) end = tokens.after(end + 1);
  return [start, tokens.isWord(end - 1) && tokens.is(end, '(') ? tokens.after(end) : end];
}

/** Each constant in `flags = flags | A` is set, and each in `flags = flags - (flags & A)` is cleared. */
function changesIn(body: Body, slot: number, operator: number): FlagUse[] {
  const { tokens } = body;
  const [from, to] = body.restOfStatement(operator);
  const clears =
    tokens.search([from, to], (at) => /^(?:-|-=|~)$/.test(tokens.text(at))) !== undefined;
  const uses: FlagUse[] = [];
  for (let at = from; at < to; at++) {
    const isConstant =
      tokens.kind(at) === Kind.Number || (tokens.isWord(at) && /^[A-Z]/.test(tokens.text(at)));
    if (isConstant) uses.push(flagUse(body, slot, clears ? 'cleared' : 'set', [at, at + 1]));
  }
  return uses;
}

function inCall(
  body: Body,
  slot: number,
  callee: string,
  mask: TokenRange | undefined,
): FlagUse[] | undefined {
  const how = FUNCTIONS.find(([pattern]) => pattern.test(callee))?.[1];
  return how && mask && termsOf(body, slot, how, mask);
}

/** Whether the flags are read only to be written back, on the right of their own assignment. */
function isInOwnChange({ tokens }: Body, start: number): boolean {
  for (
    let back = start - 1;
    back > 0 && start - back < 12 && !/^[;{}]$/.test(tokens.text(back));
    back--
  )
    if (
      /^[-|&+]?=$/.test(tokens.text(back)) &&
      tokens.joined([back - 3, back]) === tokens.joined([start, start + 3])
    )
      return true;
  return false;
}

export function flagUsesAt(body: Body, { slot, range }: Access): FlagUse[] {
  const { tokens } = body;
  const [start, end] = range;
  const next = tokens.text(end);
  if (/^[-|&+^]?=$/.test(next)) return changesIn(body, slot, end);
  if (isInOwnChange(body, start)) return [];
  if (next === '&' && !tokens.is(end + 1, '~'))
    return termsOf(body, slot, 'tested', operandAt(body, end + 1));
  if (next === '==' || next === '!=')
    return termsOf(body, slot, 'tested', operandAt(body, end + 1));
  if (tokens.is(start - 1, '&'))
    return termsOf(body, slot, 'tested', [
      Math.min(start - 2, tokens.partner(start - 2)),
      start - 1,
    ]);
  const method =
    next === '.' ? inCall(body, slot, tokens.text(end + 1), tokens.inside(end + 2)) : undefined;
  const call =
    next === ',' && tokens.is(start - 1, '(')
      ? inCall(body, slot, tokens.text(start - 2), tokens.entries(start - 1)[1])
      : undefined;
  return method ?? call ?? [{ slot, how: 'whole', ...body.written(range) }];
}

/** Source has methods for its flags, such as `HasSpawnFlags(A)` and `GetSpawnFlags() & A`. */
export function flagUsesInMethod(body: Body, name: number): FlagUse[] {
  const { tokens } = body;
  const slot = body.isField(name) && !tokens.is(name - 2, 'this') ? Slot.Other : Slot.Self;
  const callee = tokens.text(name);
  if (callee.startsWith('Get'))
    return flagUsesAt(body, { slot, field: callee, range: [name, name + 3] });
  return inCall(body, slot, callee, tokens.inside(name + 1)) ?? [];
}
