/** Reads a choice or a text as the editor does. */
import type { Dialect } from '../dialects/dialect';
import { parseNumber } from '../syntax/literals';
import type { ResolvedOption } from './members';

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
