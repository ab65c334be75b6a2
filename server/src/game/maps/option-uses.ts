/** Tells whether a key's value in a map is a choice, or has a flag ticked. */
import { parseNumber } from '../../syntax/literals';

export function isChoice(value: string, choice: string): boolean {
  const number = parseNumber(choice);
  return number === undefined
    ? value.toLowerCase() === choice.toLowerCase()
    : parseNumber(value) === number;
}

/** A flag may be past the 32 bits that `&` works on. */
export function hasFlag(value: string, bit: number): boolean {
  const total = Math.trunc(Number(value));
  return (
    Number.isSafeInteger(total) && Number.isSafeInteger(bit) && (BigInt(total) & BigInt(bit)) !== 0n
  );
}
