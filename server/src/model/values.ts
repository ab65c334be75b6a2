/** Reads the text of a value as the games do. */
import type { Dialect } from '../dialects/dialect';
import { isNumber } from '../syntax/scanner';
import type { ResolvedOption } from './members';

/** The games read numbers as C does, so `4.0f` is 4. */
export function parseNumber(text: string): number | undefined {
  if (isNumber(text)) return Number(text);
  const bare = text.trim().replace(/f$/i, '');
  return isNumber(bare) ? Number(bare) : undefined;
}

/** The parts of a colour or vector, if all of them are numbers. */
export function numbersIn(text: string): number[] | undefined {
  const parts = text.trim().split(/\s+/).map(parseNumber);
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

export function findOption(
  options: readonly ResolvedOption[],
  value: string,
): ResolvedOption | undefined {
  const exact = options.find(({ node }) => node.value.text === value);
  if (exact) return exact;
  const number = parseNumber(value);
  const lower = value.toLowerCase();
  return options.find(({ node: { value: other } }) =>
    number === undefined ? other.text.toLowerCase() === lower : parseNumber(other.text) === number,
  );
}

/** A label or description as the editor shows it. */
export function shownText(text: string, { decodesEscapes }: Dialect): string {
  return decodesEscapes
    ? text.replace(/\\([n"\\])/g, (_, letter: string) => (letter === 'n' ? '\n' : letter))
    : text;
}

export const looksLikePath = (text: string): boolean => /^[\w.\\/-]+\.\w{2,5}$/.test(text);
