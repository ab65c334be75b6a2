/** The type that a member without one was probably meant to have. */
import { isInteger, numbersIn, PLAIN_NAME } from '../../syntax/literals';
import type { Member } from '../../syntax/tree';

const TYPES_OF_PATHS: readonly [RegExp, string][] = [
  [/\.(?:mdl|vmdl)$/i, 'studio'],
  [/\.spr$/i, 'sprite'],
  [/\.(?:wav|ogg|mp3)$/i, 'sound'],
];
const COLOR_NAME = /colou?r|tint|^_light$/i;

function typeOfNumbers(name: string, numbers: readonly number[]): string {
  if (numbers.length === 1) return 'float';
  if (COLOR_NAME.test(name) && (numbers.length === 3 || numbers.length === 4)) {
    const fractions =
      numbers.slice(0, 3).every((part) => part <= 1) && numbers.some((part) => part > 0);
    return fractions ? 'color1' : 'color255';
  }
  if (numbers.length !== 3) return 'string';
  return /angle/i.test(name) ? 'angle' : 'vector';
}

export function likelyType({ kind, name, list, default: value }: Member): string {
  if (kind !== 'key') return 'void';
  if (list) {
    const hasStates = list.options.some(({ state }) => state);
    if (hasStates && list.options.every(({ value }) => PLAIN_NAME.test(value.text)))
      return 'tag_list';
    return hasStates || (name.text === 'spawnflags' && !value) ? 'flags' : 'choices';
  }
  if (!value) return 'string';
  if (value.kind === 'number' && isInteger(value.text)) return 'integer';
  const numbers = numbersIn(value.text);
  if (numbers) return typeOfNumbers(name.text, numbers);
  return TYPES_OF_PATHS.find(([ending]) => ending.test(value.text))?.[1] ?? 'string';
}
