/** Reads what a Source game says of the variables behind its keys and outputs. */
import type { GameType, Variable } from '../facts';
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
