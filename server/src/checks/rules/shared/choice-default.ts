/** Judges a default that is not one of its key's choices. */
import { quoted } from '../../../base/excerpts';
import { SpellingIndex } from '../../../base/near-spellings';
import type { ResolvedMember } from '../../../model/classes/members';
import { findOption } from '../../../model/classes/values';
import { numbersIn, parseNumber } from '../../../syntax/literals';
import type { Option, Token } from '../../../syntax/tree';
import { propose, type Finding } from '../../rule';
import { defaultMismatch, isAllZeros } from './default-mismatch';
import { misplacedText } from './misplaced-text';

type Wording = Omit<Finding, 'at' | 'message'>;

/** A list such as `-1 : "Never"` names only the special values of a key that takes any number. */
function isOpenEnded(options: readonly Option[], value: string): boolean {
  const numbers = options.map((option) => parseNumber(option.value.text));
  if (parseNumber(value) === undefined || numbers.includes(undefined)) return false;
  return numbers.length === 1 || numbers.every((number = 0) => number <= 0);
}

/** A list such as `"90 0 0" : "Down"` names a few of the angles or colours that the key takes. */
function isListOfPresets(options: readonly Option[], value: string): boolean {
  const parts = numbersIn(value)?.length ?? 0;
  return parts > 1 && options.some((option) => numbersIn(option.value.text)?.length === parts);
}

/** A game reads a number with `atoi` or `atof`, so "No" is 0 to it, and "5 seconds" is 5. */
function readsAs(text: string, meant: Option, options: readonly Option[]): boolean {
  const takesNumbers = options.every(({ value }) => parseNumber(value.text) !== undefined);
  return takesNumbers && (Number.parseFloat(text) || 0) === parseNumber(meant.value.text);
}

/** The choice that has the default as its caption, or else the one that it is a typo for. */
function meantChoice(options: readonly Option[], text: string): Option | undefined {
  const lower = text.toLowerCase();
  const captioned = options.find(({ caption }) => caption?.text.toLowerCase() === lower);
  if (captioned || numbersIn(text)) return captioned;
  const match = new SpellingIndex(options.map(({ value }) => value.text)).closestTypo(lower);
  return options.find(({ value }) => value.text === match);
}

function changeTo(meant: Option, value: Token, options: readonly Option[]): Wording {
  const written = meant.value.kind === 'string' ? `"${meant.value.text}"` : meant.value.text;
  const fixes = [propose(`Change to ${written}`, value, written)];
  return readsAs(value.text, meant, options)
    ? { severity: 'hint', advice: `The game reads it as ${written} all the same.`, fixes }
    : { advice: `Did you mean ${written}?`, fixes };
}

function withoutSuggestion(options: readonly Option[], text: string): Wording {
  if (isOpenEnded(options, text) || isListOfPresets(options, text))
    return { severity: 'hint', advice: 'That is fine if the list names only special values.' };
  if (isAllZeros(text))
    return { severity: 'hint', advice: 'To name what 0 means, add it to the list.' };
  if (text === '-1')
    return { severity: 'hint', advice: 'That is fine if -1 means that it is not set.' };
  return { advice: 'Add it to the list, or use a value that is there.' };
}

export function checkChoice(member: ResolvedMember, value: Token): Finding | undefined {
  if (member.options.length === 0 || findOption(member.options, value.text)) return undefined;
  const key = member.node;
  const options = member.options.map(({ node }) => node);
  const meant = meantChoice(options, value.text);
  return defaultMismatch(key, value, {
    message: `The default ${quoted(value.text)} of ${quoted(key.name.text)} is not one of its choices.`,
    ...(meant
      ? changeTo(meant, value, options)
      : { ...withoutSuggestion(options, value.text), ...misplacedText(key, value) }),
  });
}
