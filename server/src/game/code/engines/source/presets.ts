/** Reads the values that a Source class gives its keys when a map leaves them out. */
import { append } from '../../../../base/lists';
import type { CodeMember } from '../../facts';
import { Body } from '../../routines/body';
import { FieldUses } from '../../routines/field-uses';
import type { FunctionHead } from '../../routines/outline';
import { EQUALS, OPEN_BRACE } from '../../tokens/characters';
import type { TokenRange, Tokens } from '../../tokens/tokens';
import { METHOD_STYLE } from '../cpp';
import type { CodeText } from '../engine';

/** A variable, and the expression that it is given. */
type Preset = readonly [variable: string, value: string];

const MAX_VALUE_TOKENS = 24;
const ZERO = /^(?:0\.?0*f?|false|NULL_STRING)$/;

/** `m_heat = 5;` outside any condition of a constructor, or `m_heat(5)` before its body. */
function initialValuesIn(
  tokens: Tokens,
  { parameters, body }: FunctionHead,
  variables: readonly string[],
): Preset[] {
  const presets: Preset[] = [];
  const add = (name: number, value: TokenRange): void => {
    if (variables.includes(tokens.text(name)))
      presets.push([tokens.text(name), tokens.joined(value)]);
  };
  for (const [name] of tokens.split([tokens.after(parameters) + 1, body[0] - 1], ','))
    add(name, tokens.inside(name + 1));
  for (let at = body[0]; at < body[1]; at = tokens.after(at)) {
    if (tokens.kind(at) !== EQUALS) continue;
    const startsStatement =
      tokens.kind(at - 2) === OPEN_BRACE || /^[;}]$/.test(tokens.text(at - 2));
    if (startsStatement) add(at - 1, [at + 1, tokens.find(';', [at, at + MAX_VALUE_TOKENS])]);
  }
  return presets.filter(([, value]) => !ZERO.test(value));
}

/** `if (m_heat == 0) m_heat = 5;` */
function fallbacksIn(tokens: Tokens, head: FunctionHead, variables: readonly string[]): Preset[] {
  const isAssigned = (at: number): boolean =>
    tokens.kind(at + 1) === EQUALS && variables.includes(tokens.text(at));
  if (tokens.search(head.body, isAssigned) === undefined) return [];
  const body = new Body(tokens, METHOD_STYLE, head);
  const uses = new FieldUses(body);
  for (let at = head.body[0]; at < head.body[1]; at++) {
    body.stepTo(at);
    const access = isAssigned(at) ? body.accessAt(at) : undefined;
    if (access) uses.add(access, at);
  }
  return uses
    .list()
    .flatMap(({ field, fallback }): Preset[] => (fallback ? [[field, fallback.text]] : []));
}

/** A constructor runs before the keys are read, so its value wins over a fall-back in `Spawn`. */
export function withPresets(
  { tokens, outline }: CodeText,
  members: readonly CodeMember[],
): readonly CodeMember[] {
  const variablesByOwner = new Map<string | undefined, string[]>();
  for (const { kind, owner = '', variable } of members)
    if (kind === 'key' && variable !== undefined) append(variablesByOwner, owner, variable);
  if (variablesByOwner.size === 0) return members;
  const presets = new Map<string | undefined, Preset[]>();
  for (const head of outline.functions) {
    const { owner, name } = head;
    const variables = variablesByOwner.get(owner);
    if (!variables) continue;
    const earlier = presets.get(owner) ?? [];
    if (tokens.is(name, owner ?? ''))
      presets.set(owner, [...initialValuesIn(tokens, head, variables), ...earlier]);
    else if (tokens.is(name, 'Spawn'))
      presets.set(owner, [...earlier, ...fallbacksIn(tokens, head, variables)]);
  }
  return members.map((member) => {
    const [, preset] =
      presets.get(member.owner)?.find(([variable]) => variable === member.variable) ?? [];
    return preset !== undefined && member.kind === 'key' ? { ...member, preset } : member;
  });
}
