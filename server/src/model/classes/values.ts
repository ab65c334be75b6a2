/** Reads a choice or a text as the editor does. */
import type { Dialect } from '../../dialects/dialect';
import { typeName } from '../../dialects/types';
import { parseNumber } from '../../syntax/literals';
import type { Member } from '../../syntax/tree';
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

export const isEmptyFloat = ({ type, default: value }: Member): boolean =>
  value?.text.trim() === '' && typeName(type?.text) === 'float';

/** A key's default as the editor reads it. */
export function defaultText(key: Member, dialect: Dialect): string | undefined {
  return dialect.mistakes.emptyFloat && isEmptyFloat(key) ? '0' : key.default?.text;
}

/** A label or description as the editor shows it. */
export function shownText(text: string, { decodesEscapes }: Dialect): string {
  return decodesEscapes
    ? text.replace(/\\([n"\\])/g, (_, letter: string) => (letter === 'n' ? '\n' : letter))
    : text;
}
