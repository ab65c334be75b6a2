/** Source 2's metadata dictionaries and attribute lists. */
import type { Scanner } from '../scanner';
import type { Dictionary, DictionaryArray, DictionaryValue, Token } from '../tree';
import { atMember, atValue, parseString } from './values';

export const MAX_NESTING = 200;

const ENTRY = /(?:"[^"\r\n]*"|[^\s"=]+)\s*=/y;

function parseArray(scanner: Scanner, depth: number): DictionaryArray {
  const { start } = scanner;
  const values: DictionaryValue[] = [];
  scanner.next();
  while (!scanner.at(']') && !scanner.muted) {
    if (scanner.eat(',')) continue;
    const value = scanner.sees(ENTRY) ? undefined : parseValue(scanner, depth);
    if (!value) break;
    values.push(value);
  }
  if (!scanner.eat(']')) scanner.unclosed(start, ']', ' ]');
  return { kind: 'array', start, end: scanner.previousEnd, values };
}

function parseValue(scanner: Scanner, depth: number): DictionaryValue | undefined {
  if (depth > MAX_NESTING) {
    scanner.error({ ...scanner.span(), message: `This is nested over ${MAX_NESTING} deep.` });
    return undefined;
  }
  if (scanner.at('{')) return parseDictionary(scanner, depth + 1);
  if (scanner.at('[')) return parseArray(scanner, depth + 1);
  if (scanner.at('string')) return parseString(scanner);
  return atValue(scanner) ? scanner.take() : undefined;
}

/** At `{` or `[`. Only the square form may hold a name with no value. */
export function parseDictionary(scanner: Scanner, depth = 0): Dictionary {
  const { start } = scanner;
  const closer = scanner.at('{') ? '}' : ']';
  const entries: { name: Token; value?: DictionaryValue }[] = [];
  scanner.next();
  while (!scanner.muted) {
    if (scanner.eat(',')) continue;
    if (!atValue(scanner) || atMember(scanner)) break;
    const name = scanner.take();
    if (scanner.eat('=')) {
      const value = parseValue(scanner, depth);
      if (!value) scanner.expected(`a value for '${name.text}'`);
      entries.push({ name, value });
    } else if (closer === ']') entries.push({ name });
    else scanner.expected("'='");
  }
  if (!scanner.eat(closer)) {
    if (scanner.at(']') && closer === '}') scanner.expected("a name or '}'");
    else scanner.unclosed(start, closer, ` ${closer}`);
  }
  return { kind: 'dictionary', start, end: scanner.previousEnd, entries };
}
