/** Finds the values that a function compares a field with. */
import type { Case } from '../facts';
import { commentAfter } from '../tokens/comments';
import * as Kind from '../tokens/kinds';
import type { TokenRange, Tokens } from '../tokens/tokens';
import type { Body } from './body';

const MAX_BRANCH_TOKENS = 30;
const MAX_LABEL_TOKENS = 8;
const FILE = /([\w-]+)\.\w{2,4}$/;
const CONSTANT = /^[A-Z]+_([A-Z_]+)$/;
const ENDS_OPERAND = /^(?:[);?]|&&|\|\|)$/;

/** `head` is the last token before the branch. */
function hintFor(tokens: Tokens, head: number, end: number): string | undefined {
  const comment =
    commentAfter(tokens, head) ??
    (tokens.is(head + 1, '{') ? commentAfter(tokens, head + 1) : undefined);
  const fileAt = (at: number): string | undefined => FILE.exec(tokens.string(at) ?? '')?.[1];
  const range: TokenRange = [head, Math.min(end, head + MAX_BRANCH_TOKENS)];
  // case 2: m_use = USE_TOGGLE;
  const assigned =
    tokens.is(head + 2, '=') && tokens.is(head + 4, ';') ? tokens.text(head + 3) : '';
  const constant = CONSTANT.exec(assigned)?.[1]?.toLowerCase().replaceAll('_', ' ');
  return (
    comment ?? constant ?? fileAt(tokens.search(range, (at) => fileAt(at) !== undefined) ?? -1)
  );
}

/** `switch (self.kind) { case OIL: ... }` */
export function casesOfSwitch(tokens: Tokens, open: number): Case[] {
  const [from, to] = tokens.inside(open);
  const cases: Case[] = [];
  for (let at = tokens.find('case', [from, to]); at < to;) {
    const next = tokens.find('case', [at + 1, to]);
    const colon = tokens.find(':', [at, at + MAX_LABEL_TOKENS]);
    // `Fuel::Oil` is known by its last name.
    const start = tokens.is(colon - 2, '::') ? colon - 1 : at + 1;
    const end = tokens.find('break', [colon, next]);
    cases.push({ text: tokens.joined([start, colon]), hint: hintFor(tokens, colon, end) });
    at = next;
  }
  const other = tokens.find('default', [from, to]);
  if (other === to) return cases;
  const end = tokens.find('break', [other, to]);
  return [...cases, { text: 'default', hint: hintFor(tokens, other + 1, end) }];
}

/** `if (self.kind == OIL)` */
function caseOfComparison({ tokens, guards }: Body, operator: number): Case[] {
  const value = tokens.is(operator + 1, '-') ? operator + 2 : operator + 1;
  const isValue = tokens.isWord(value) || tokens.kind(value) === Kind.Number;
  if (!isValue || !ENDS_OPERAND.test(tokens.text(value + 1))) return [];
  const guard = guards.at(-1);
  const opensBranch = guard?.condition[1] === value + 1 && tokens.is(operator, '==');
  const hint = opensBranch ? hintFor(tokens, value + 1, guard.end) : undefined;
  return [{ text: tokens.joined([operator + 1, value + 1]), hint }];
}

/** For a field that is named in this range. */
export function casesAt(body: Body, [start, end]: TokenRange): Case[] {
  const { tokens } = body;
  if (tokens.is(end, '==') || tokens.is(end, '!=')) return caseOfComparison(body, end);
  const condition = body.guards.at(-1)?.condition;
  // The field may be cast, as in `switch ((int)pev->skin)`.
  const isSwitched =
    condition?.[1] === end &&
    tokens.is(condition[0] - 2, 'switch') &&
    (condition[0] === start || tokens.after(condition[0]) === start);
  return isSwitched && tokens.is(end + 1, '{') ? casesOfSwitch(tokens, end + 1) : [];
}
