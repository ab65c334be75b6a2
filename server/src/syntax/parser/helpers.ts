/** The helpers of a class header: `base(A, B)`, `size(...)`, `model({...})`, `metadata {...}`. */
import { NONE } from '../../base/lists';
import { parseDictionary } from './dictionary';
import { parseExpression } from '../expression';
import { BASE_HELPERS, EXPRESSION_HELPERS } from '../keywords';
import { parseLegacyModel } from './legacy-model';
import type { Scanner } from '../scanner';
import type { Helper, Token } from '../tree';
import { atValue, parseTags } from './values';

type Content = Pick<Helper, 'arguments' | 'commas' | 'dictionary' | 'expression' | 'legacy'>;

const EMPTY: Content = {
  arguments: NONE,
  commas: NONE,
  dictionary: undefined,
  expression: undefined,
  legacy: false,
};

export const HELPER_START = /[A-Za-z_]\w*\(/y;
const HELPER_TAGS = /\[[^\]\r\n"]{0,500}\]\s*\(/y;
const FIXED_HELPERS = new Set([...BASE_HELPERS, 'size', 'color']);
const MAP_START = /\{(?:\{|\s*(?:"\w+"|\w+)\s*:)/y;
const NESTED_PARENTHESES =
  /(?:[^()="/\r\n]{0,200}\([^()="/\r\n]{0,200}\)){1,10}[^()="/\r\n]{0,200}(?=\))/y;
const DICTIONARY_START = /\{\s*\w+\s*=[^=]/y;
/** Nothing, or paths alone. A bare word with a dot or a slash is a path; any other names a key. */
const PATHS_ONLY = /(?:(?:"[^"\r\n]*"|[\w-]+[./\\][\w./\\-]+(?=[\s,)]))[\s,]*){0,100}\)/y;

function parsePlainContent(scanner: Scanner): Content {
  const values: Token[] = [];
  let commas: number[] | undefined;
  let dictionary: Helper['dictionary'];
  for (;;) {
    if (scanner.kind === ',') {
      (commas ??= []).push(scanner.start);
      scanner.next();
    } else if (scanner.kind === '+') {
      const { start } = scanner;
      scanner.next();
      if (!atValue(scanner)) break;
      const name = scanner.take();
      values.push({ ...name, start, text: `+${name.text}` });
    } else if (scanner.kind === '{' && !dictionary && !scanner.muted) {
      dictionary = parseDictionary(scanner);
    } else if (atValue(scanner) && scanner.text[scanner.end] !== '(') {
      values.push(scanner.take());
    } else break;
  }
  return {
    arguments: values.slice(),
    commas: commas?.slice() ?? NONE,
    dictionary,
    expression: undefined,
    legacy: false,
  };
}

function parseModelContent(scanner: Scanner, open: number): Content {
  if (scanner.sees(PATHS_ONLY) || scanner.sees(DICTIONARY_START)) return parsePlainContent(scanner);
  const { expression, error } = parseExpression(scanner, open + 1);
  if (expression) {
    scanner.resumeAt(expression.end);
    return { ...EMPTY, expression };
  }
  const { muted } = scanner;
  scanner.muted = true;
  scanner.resumeAt(open + 1);
  const legacy = parseLegacyModel(scanner);
  scanner.muted = muted;
  if (legacy) return { ...EMPTY, expression: legacy, legacy: true };
  scanner.resumeAt(open + 1);
  if (scanner.sees(/[\w\s,./\\*-]*\)/y)) return parsePlainContent(scanner);
  scanner.error(error);
  return EMPTY;
}

/** An editor skips a helper that it does not know, so that one may hold a map or more parentheses. */
function parseContent(scanner: Scanner, name: string, open: number): Content {
  if (EXPRESSION_HELPERS.has(name)) return parseModelContent(scanner, open);
  if (FIXED_HELPERS.has(name)) return parsePlainContent(scanner);
  if (scanner.at('{') && scanner.sees(MAP_START)) return parseModelContent(scanner, open);
  if (!scanner.sees(NESTED_PARENTHESES)) return parsePlainContent(scanner);
  const close = NESTED_PARENTHESES.lastIndex;
  while (scanner.start < close && !scanner.at('end')) scanner.next();
  return EMPTY;
}

export function parseHelper(scanner: Scanner): Helper {
  const name = scanner.take();
  const tags = scanner.kind === '[' && scanner.sees(HELPER_TAGS) ? parseTags(scanner) : undefined;
  let content = EMPTY;
  let parentheses: Helper['parentheses'];
  if (scanner.kind === '(') {
    const { start } = scanner;
    scanner.next();
    content = parseContent(scanner, name.text.toLowerCase(), start);
    if (!scanner.eat(')')) scanner.unclosed(start, ')');
    parentheses = { start, end: scanner.previousEnd };
  } else if (scanner.kind === '{' && !scanner.muted) {
    content = { ...EMPTY, dictionary: parseDictionary(scanner) };
  }
  return {
    start: name.start,
    end: scanner.previousEnd,
    name,
    tags,
    parentheses,
    arguments: content.arguments,
    commas: content.commas,
    dictionary: content.dictionary,
    expression: content.expression,
    legacy: content.legacy,
  };
}
