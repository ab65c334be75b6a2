/** Reads names, numbers and paths out of the text of a value. */
import { isNumber } from './scanner';

export const PLAIN_NAME = /^[A-Za-z_]\w*$/;

const INTEGER = /^[-+]?\d+$/;

export function isInteger(text: string): boolean {
  return INTEGER.test(text);
}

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

export const looksLikePath = (text: string): boolean => /^[\w.\\/-]+\.\w{2,5}$/.test(text);

const NOT_ASCII = /[^\0-\x7f]/;

export const isAscii = (text: string): boolean => !NOT_ASCII.test(text);
