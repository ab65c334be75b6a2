/** Reads what a Source game says of the variables behind its keys and outputs. */
import type { CodeMember, GameType, Owner, Variable } from '../facts';
import { Body } from '../routines/body';
import { FieldUses } from '../routines/field-uses';
import type { FunctionHead } from '../routines/outline';
import { MIN_PREFIX_LENGTH, type Tokens } from '../tokens/tokens';
import { METHOD_STYLE } from './cpp';
import type { CodeText } from './engine';

/** `COutputVariant` passes on whatever it was given, which an FGD calls a string. */
const OUTPUT_TYPES = new Map<string, GameType>([
  ['COutputInt', 'integer'],
  ['COutputFloat', 'float'],
  ['COutputString', 'string'],
  ['COutputVariant', 'string'],
  ['COutputEHANDLE', 'entity'],
  ['COutputVector', 'vector'],
  ['COutputPositionVector', 'vector'],
  ['COutputColor32', 'color'],
]);
/** The keys of the general bases, by a word that shows a class to have a use for one. */
const BASE_KEYS = new Map([
  ['m_target', 'target'],
  ['GetNextTarget', 'target'],
  ['m_clrRender', 'rendercolor'],
  ['GetRenderColor', 'rendercolor'],
  ['m_nSkin', 'skin'],
  ['m_flSpeed', 'speed'],
  ['m_iHealth', 'health'],
  ['m_flLip', 'lip'],
  ['m_flWait', 'wait'],
  ['m_flMoveDistance', 'distance'],
  ['m_sMaster', 'master'],
  ['GetModelName', 'model'],
  ['GetAbsAngles', 'angles'],
  ['GetLocalAngles', 'angles'],
  ['bits_CAP_USE_WEAPONS', 'additionalequipment'],
]);
const MAX_DECLARATION_TOKENS = 40;

/** `COutputFloat m_OnHeat, m_OnCool;` */
export function outputsIn({ tokens, outline }: CodeText): Variable[] {
  return tokens.wordsStarting('COutput').flatMap((at) => {
    const type = OUTPUT_TYPES.get(tokens.text(at));
    if (!type || !tokens.isWord(at + 1)) return [];
    const owner = outline.classAround(at);
    const end = tokens.find(';', [at, at + MAX_DECLARATION_TOKENS]);
    return tokens
      .split([at + 1, end], ',')
      .map(([name]) => ({ name: tokens.text(name), type, owner }));
  });
}

/** `Fuel_t m_fuel;`, where the file has that enumeration. */
export function enumeratedIn({ tokens, outline }: CodeText): Variable[] {
  const names = outline.classes.length > 0 ? outline.enumerations.flatMap((one) => one.names) : [];
  return names
    .filter((name) => name.length >= MIN_PREFIX_LENGTH)
    .flatMap((enumeration) =>
      tokens.wordsStarting(enumeration).flatMap((at): Variable[] => {
        const owner =
          tokens.is(at + 2, ';') && tokens.is(at, enumeration) && outline.classAround(at);
        return owner ? [{ name: tokens.text(at + 1), type: 'integer', owner, enumeration }] : [];
      }),
    );
}

/** `m_heat = 5;` in a constructor, or `m_heat(5)` before its body. */
function initialValuesIn(tokens: Tokens, { parameters, body }: FunctionHead): [string, string][] {
  const initialisers = tokens
    .split([tokens.after(parameters) + 1, body[0] - 1], ',')
    .map(([name]): [string, string] => [tokens.text(name), tokens.joined(tokens.inside(name + 1))]);
  const assignments = tokens
    .split(body, ';')
    .filter(([from, to]) => tokens.is(from + 1, '=') && to - from <= MAX_DECLARATION_TOKENS)
    .map(([from, to]): [string, string] => [tokens.text(from), tokens.joined([from + 2, to])]);
  return [...initialisers, ...assignments];
}

/** `if (m_heat == 0) m_heat = 5;` */
function fallbacksIn(tokens: Tokens, head: FunctionHead): [string, string][] {
  const body = new Body(tokens, METHOD_STYLE, head);
  const uses = new FieldUses(body);
  for (let at = head.body[0]; at < head.body[1]; at++) {
    body.stepTo(at);
    const access = tokens.is(at + 1, '=') ? body.accessAt(at) : undefined;
    if (access) uses.add(access, at);
  }
  return uses
    .list()
    .flatMap(({ field, fallback }): [string, string][] =>
      fallback ? [[field, fallback.text]] : [],
    );
}

/** A constructor runs before the keys are read, so its value wins over a fall-back, unless it is zero. */
export function withPresets(
  { tokens, outline }: CodeText,
  members: readonly CodeMember[],
): readonly CodeMember[] {
  const owners = new Set(members.flatMap(({ kind, owner }) => (kind === 'key' ? owner : [])));
  if (owners.size === 0) return members;
  const presets = new Map<string, string>();
  for (const head of outline.functions) {
    const { owner, name } = head;
    if (owner === undefined || !owners.has(owner)) continue;
    if (tokens.is(name, owner)) {
      for (const [variable, value] of initialValuesIn(tokens, head))
        if (!/^(?:0\.?0*f?|false)$/.test(value)) presets.set(`${owner} ${variable}`, value);
    } else if (tokens.is(name, 'Spawn')) {
      for (const [variable, value] of fallbacksIn(tokens, head))
        if (!presets.has(`${owner} ${variable}`)) presets.set(`${owner} ${variable}`, value);
    }
  }
  return members.map((member) => {
    const preset = presets.get(`${member.owner ?? ''} ${member.variable ?? ''}`);
    return preset !== undefined && member.kind === 'key' ? { ...member, preset } : member;
  });
}

/** Which keys of the general bases each method reads of its own entity, or fills in at spawn. */
export function baseKeyUsesIn({ tokens, outline }: CodeText): Owner[] {
  const uses = new Map<string, { name: string; usedKeys: string[]; filledKeys: string[] }>();
  for (const [word, key] of BASE_KEYS) {
    for (const at of tokens.wordsStarting(word)) {
      const isOwn = tokens.is(at, word) && !tokens.is(at - 1, '->');
      const head = isOwn
        ? outline.functions.find(({ body }) => body[0] <= at && at < body[1])
        : undefined;
      if (head?.owner === undefined) continue;
      const use = uses.get(head.owner) ?? { name: head.owner, usedKeys: [], filledKeys: [] };
      uses.set(head.owner, use);
      const { usedKeys, filledKeys } = use;
      if (tokens.is(at + 1, '=')) {
        if (tokens.is(head.name, 'Spawn') && !usedKeys.includes(key)) filledKeys.push(key);
      } else if (!usedKeys.includes(key)) usedKeys.push(key);
    }
  }
  return [...uses.values()];
}
