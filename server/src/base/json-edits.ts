/**
 * Changes to JSON text that keep its comments and layout. The library's own `modify` formats the
 * lines that it touches again, and drops the comments in a list that it replaces.
 */
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  type JSONPath,
  type Node,
} from 'jsonc-parser';

export type { JSONPath };

const OPTIONS = { allowTrailingComma: true };
const BLANKS_AND_COMMENTS = /(?:\s|\/\/[^\r\n]*|\/\*[^]*?\*\/)*/y;
/** What may follow a value on its own line. */
const REST_OF_LINE = /(?:[ \t,]|\/\*[^\r\n]*?\*\/)*(?:\/\/[^\r\n]*)?(?=[\r\n])/y;

const endOf = ({ offset, length }: Node): number => offset + length;
const spliced = (text: string, start: number, end: number, inserted = ''): string =>
  text.slice(0, start) + inserted + text.slice(end);

function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

function nodeAt(text: string, path: JSONPath): Node | undefined {
  const tree = parseTree(text, [], OPTIONS);
  return tree && findNodeAtLocation(tree, path);
}

export function valueAt(text: string, path: JSONPath): unknown {
  const node = nodeAt(text, path);
  return node && getNodeValue(node);
}

function onOneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(onOneLine).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const pairs = Object.entries(value).map(
    ([name, inner]) => `${JSON.stringify(name)}: ${onOneLine(inner)}`,
  );
  return `{ ${pairs.join(', ')} }`;
}

/** The line break and the indentation before an offset, if nothing else stands there. */
const breakBefore = (text: string, offset: number): string | undefined =>
  /(?:\r\n?|\n)[ \t]*$/.exec(text.slice(0, offset))?.[0];

function commaAfter(text: string, node: Node): number | undefined {
  const next = skip(BLANKS_AND_COMMENTS, text, endOf(node));
  return text[next] === ',' ? next : undefined;
}

function withOnlyChild(text: string, container: Node, child: string): string {
  const close = endOf(container) - 1;
  const closingBreak = breakBefore(text, close);
  if (closingBreak !== undefined) {
    const at = close - closingBreak.length;
    return spliced(
      text,
      at,
      at,
      `${closingBreak}${/^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '}${child}`,
    );
  }
  const eol = /\r\n/.test(text) ? '\r\n' : '\n';
  if (!container.parent) return spliced(text, close, close, `${eol}  ${child}${eol}`);
  return spliced(text, close, close, container.type === 'object' ? ` ${child} ` : child);
}

/** Adds a last entry to an object or a list, laid out like the one before it. */
function withChild(text: string, container: Node, child: string): string {
  const last = container.children?.at(-1);
  if (!last) return withOnlyChild(text, container, child);
  const lineBreak = breakBefore(text, last.offset);
  if (lineBreak === undefined) return spliced(text, endOf(last), endOf(last), `, ${child}`);
  const comma = commaAfter(text, last);
  const at = skip(REST_OF_LINE, text, comma === undefined ? endOf(last) : comma + 1);
  if (comma !== undefined) return spliced(text, at, at, `${lineBreak}${child},`);
  return spliced(spliced(text, at, at, lineBreak + child), endOf(last), endOf(last), ',');
}

/** Thrown where the text has another kind of value on the way to a place. */
export class WrongShape extends Error {}

/** Gives a place a value, and makes the objects that lead to it. */
export function withValue(text: string, path: JSONPath, value: unknown): string {
  const node = nodeAt(text, path);
  if (node) return spliced(text, node.offset, endOf(node), onOneLine(value));
  const name = path.at(-1);
  if (name === undefined) {
    // The text is empty, or has only comments.
    const lead = text === '' || text.endsWith('\n') ? text : `${text}\n`;
    return Object.entries(value as object).reduce(
      (json, [key, inner]) => withValue(json, [key], inner),
      `${lead}{}\n`,
    );
  }
  const parent = nodeAt(text, path.slice(0, -1));
  if (!parent) return withValue(text, path.slice(0, -1), { [name]: value });
  if (parent.type !== 'object')
    throw new WrongShape(`${path.slice(0, -1).join('.') || 'The whole'} is not an object, in { }.`);
  return withChild(text, parent, `${JSON.stringify(name)}: ${onOneLine(value)}`);
}

/** Adds an entry to the end of a list, and makes the list if need be. */
export function withEntry(text: string, path: JSONPath, value: unknown): string {
  const list = nodeAt(text, path);
  if (!list) return withValue(text, path, [value]);
  if (list.type !== 'array') throw new WrongShape(`${path.join('.')} is not a list, in [ ].`);
  return withChild(text, list, onOneLine(value));
}

/** An empty list whose closing bracket is on the next line. */
function withOpenList(old: string, path: JSONPath): string {
  const text = withValue(old, path, []);
  const inside = (nodeAt(text, path)?.offset ?? 0) + 1;
  const lineBreak = /(?:\r\n?|\n)[ \t]*(?=[^\r\n]*$)/.exec(text.slice(0, inside))?.[0];
  return spliced(text, inside, inside, lineBreak ?? (text.includes('\r\n') ? '\r\n' : '\n'));
}

/** The same for a string, unless the list has it. */
export function withNewEntry(text: string, path: JSONPath, value: string): string {
  const list = valueAt(text, path);
  return Array.isArray(list) && list.includes(value) ? text : withEntry(text, path, value);
}

/** The same for several strings. A new list of more than one gets a line for each. */
export function withNewEntries(text: string, path: JSONPath, values: readonly string[]): string {
  const start = values.length > 1 && !nodeAt(text, path) ? withOpenList(text, path) : text;
  return values.reduce((json, value) => withNewEntry(json, path, value), start);
}

/** Takes a string out of a list. The comments around it stay. */
export function withoutEntry(text: string, path: JSONPath, value: string): string {
  const entries = nodeAt(text, path)?.children ?? [];
  const index = entries.findIndex((entry) => entry.value === value);
  const [entry, previous] = [entries[index], entries[index - 1]];
  if (!entry) return text;
  const ownComma = commaAfter(text, entry);
  let result = ownComma === undefined ? text : spliced(text, ownComma, ownComma + 1);
  const end = skip(/[ \t]*/y, result, endOf(entry));
  const lineBreak = /[\r\n]/.test(result.charAt(end))
    ? breakBefore(result, entry.offset)
    : undefined;
  // A comment that ends the line above must not swallow what follows, so only a whole line goes with its break.
  result = spliced(result, entry.offset - (lineBreak?.length ?? 0), end);
  const commaBefore = ownComma === undefined && previous ? commaAfter(result, previous) : undefined;
  return commaBefore === undefined
    ? result
    : spliced(result, commaBefore, skip(/, ?(?![ /])|,/y, result, commaBefore));
}
