/** TrenchBroom's old model syntax, read into the expression that means the same. */
import type { Scanner } from '../scanner';
import { innerSpan, type Expression, type MapPair, type Token } from '../tree';

const DYNAMIC_FIELDS = ['path', 'skin', 'frame'];

function literal(token: Token): Expression {
  const value = token.kind === 'number' ? Number(token.text) : token.text;
  return { kind: 'literal', value, start: token.start, end: token.end };
}

function keyName(token: Token): Expression {
  return { kind: 'name', text: token.text, ...innerSpan(token) };
}

function pair(text: string, value: Expression): MapPair {
  return { key: { text, start: value.start, end: value.start }, value };
}

/** `"path" [skin [frame]] [key = value]` */
function parseStatic(scanner: Scanner): Expression | undefined {
  const { start } = scanner;
  const pairs = [pair('path', literal(scanner.take()))];
  for (const field of ['skin', 'frame']) {
    if (scanner.at('number')) pairs.push(pair(field, literal(scanner.take())));
  }
  const right: Expression = { kind: 'map', pairs, start, end: scanner.previousEnd };
  if (!scanner.at('word')) return right;
  const key = keyName(scanner.take());
  if (!scanner.eat('=') || !(scanner.at('string') || scanner.at('number'))) return undefined;
  const value = literal(scanner.take());
  const span = { start: key.start, end: value.end };
  const left: Expression = { kind: 'binary', operator: '==', left: key, right: value, ...span };
  return { kind: 'binary', operator: '->', left, right, start, end: value.end };
}

/** `pathKey = "key" [skinKey = "key"] [frameKey = "key"]` */
function parseDynamic(scanner: Scanner): Expression | undefined {
  const { start } = scanner;
  const pairs: MapPair[] = [];
  while (scanner.at('word')) {
    const word = scanner.take().text.toLowerCase();
    const field = DYNAMIC_FIELDS.find((name) => `${name}key` === word);
    if (!field || !scanner.eat('=') || !scanner.at('string')) return undefined;
    pairs.push(pair(field, keyName(scanner.take())));
  }
  if (pairs[0]?.key.text !== 'path') return undefined;
  return { kind: 'map', pairs, start, end: scanner.previousEnd };
}

/** Leaves the scanner at the closing `)`, or anywhere if this is not a legacy model. */
export function parseLegacyModel(scanner: Scanner): Expression | undefined {
  const { start } = scanner;
  const entries: Expression[] = [];
  do {
    const entry = scanner.at('string') ? parseStatic(scanner) : parseDynamic(scanner);
    if (!entry) return undefined;
    entries.push(entry);
  } while (scanner.eat(','));
  if (!scanner.at(')')) return undefined;
  if (entries.length === 1 && entries[0]?.kind === 'map') return entries[0];
  // The old syntax tries its entries from last to first.
  return { kind: 'switch', entries: entries.reverse(), start, end: scanner.previousEnd };
}
