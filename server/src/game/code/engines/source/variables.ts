/** Reads what a Source game says of the variables behind its keys and outputs. */
import type { GameType, Owner, Variable } from '../../facts';
import { MIN_PREFIX_LENGTH } from '../../tokens/tokens';
import type { CodeText } from '../engine';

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
