/** Evaluates TrenchBroom's expressions against an entity's keys. */
import type { Expression } from '../syntax/tree';
import {
  compare,
  describe,
  EvaluationError,
  isList,
  isMap,
  toBoolean,
  toNumber,
  type Value,
} from './expression-values';

/** An absent key reads as an empty string. */
export type KeyReader = (name: string) => string;

const MAX_VALUE_LENGTH = 10_000;

function toBits(value: Value): bigint {
  const number = Math.trunc(toNumber(value));
  if (!Number.isFinite(number)) throw new EvaluationError(`${number} has no bits`);
  return BigInt(number);
}

const bitwise =
  (apply: (a: bigint, b: bigint) => bigint) =>
  (a: Value, b: Value): Value =>
    Number(BigInt.asIntN(64, apply(toBits(a), toBits(b))));

const arithmetic =
  (apply: (a: number, b: number) => number) =>
  (a: Value, b: Value): Value => {
    if (a === null || b === null || (typeof a === 'string' && typeof b === 'string')) {
      throw new EvaluationError(`there is no arithmetic on ${describe(a)} and ${describe(b)}`);
    }
    return apply(toNumber(a), toNumber(b));
  };

function add(a: Value, b: Value): Value {
  if (typeof a === 'string' && typeof b === 'string') return limited(a + b);
  if (isList(a) && isList(b)) return limited([...a, ...b]);
  return isMap(a) && isMap(b) ? new Map([...a, ...b]) : arithmetic((x, y) => x + y)(a, b);
}

const OPERATORS = new Map<string, (a: Value, b: Value) => Value>([
  ['+', add],
  ['-', arithmetic((a, b) => a - b)],
  ['*', arithmetic((a, b) => a * b)],
  ['/', arithmetic((a, b) => a / b)],
  ['%', arithmetic((a, b) => a % b)],
  ['&', bitwise((a, b) => a & b)],
  ['|', bitwise((a, b) => a | b)],
  ['^', bitwise((a, b) => a ^ b)],
  ['<<', bitwise((a, b) => a << (b & 63n))],
  ['>>', bitwise((a, b) => a >> (b & 63n))],
]);

const COMPARISONS = new Map<string, (order: number) => boolean>([
  ['==', (order) => order === 0],
  ['!=', (order) => order !== 0],
  ['<', (order) => order < 0],
  ['<=', (order) => order <= 0],
  ['>', (order) => order > 0],
  ['>=', (order) => order >= 0],
]);

function limited<Sized extends { readonly length: number }>(value: Sized): Sized {
  if (value.length > MAX_VALUE_LENGTH)
    throw new EvaluationError(`a value is over ${MAX_VALUE_LENGTH} long`);
  return value;
}

function logical(value: Value): boolean | undefined {
  if (value === undefined || typeof value === 'boolean') return value;
  if (value === null) return false;
  throw new EvaluationError(`'&&', '||' and '!' take true or false, not ${describe(value)}`);
}

function binary(
  { operator, left, right }: Expression & { kind: 'binary' },
  read: KeyReader,
): Value {
  const a = evaluate(left, read);
  if (operator === '->') return toBoolean(a) ? evaluate(right, read) : undefined;
  if (operator === '&&' || operator === '||') {
    return logical(a) === (operator === '&&') ? logical(evaluate(right, read)) : logical(a);
  }
  const b = evaluate(right, read);
  const comparison = COMPARISONS.get(operator);
  if (comparison) return comparison(compare(a, b));
  return a === undefined || b === undefined ? undefined : OPERATORS.get(operator)?.(a, b);
}

function unary(operator: string, value: Value): Value {
  if (value === undefined) return undefined;
  if (operator === '!') return !logical(value);
  return operator === '~' ? Number(~toBits(value)) : toNumber(value) * (operator === '-' ? -1 : 1);
}

/** A range includes both ends and may count down. An end that is left out is the last index. */
function spread(nodes: readonly Expression[], read: KeyReader, last: number): Value[] {
  return limited(
    nodes.flatMap((node) => {
      if (node.kind !== 'range') return [evaluate(node, read)];
      const [from = 0, to = 0] = [node.from, node.to].map((end) =>
        end ? Math.trunc(toNumber(evaluate(end, read))) : last,
      );
      return Array.from(
        limited({ length: Math.abs(to - from) + 1 }),
        (_, step) => from + (to < from ? -step : step),
      );
    }),
  );
}

function subscript(
  { operand, indices }: Expression & { kind: 'subscript' },
  read: KeyReader,
): Value {
  const whole = evaluate(operand, read);
  const single = indices.length === 1 && indices[0]?.kind !== 'range';
  if (isMap(whole)) {
    const names = spread(indices, read, 0).filter((name) => typeof name === 'string');
    return single
      ? whole.get(names[0] ?? '')
      : new Map([...whole].filter(([name]) => names.includes(name)));
  }
  if (whole === undefined) return undefined;
  if (typeof whole !== 'string' && !isList(whole))
    throw new EvaluationError(`${describe(whole)} has no parts`);
  const places = spread(indices, read, whole.length - 1)
    .flat()
    .map((index) => Math.trunc(toNumber(index)));
  if (typeof whole === 'string') return places.map((place) => whole.at(place) ?? '').join('');
  const outside = places.find((place) => place >= whole.length || place < -whole.length);
  if (outside !== undefined) throw new EvaluationError(`the array has no index ${outside}`);
  return single ? whole.at(places[0] ?? 0) : places.map((place) => whole.at(place));
}

/** Throws an `EvaluationError` where TrenchBroom would fail. */
export function evaluate(node: Expression, read: KeyReader): Value {
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'name':
      return read(node.text);
    case 'array':
      return spread(node.entries, read, 0);
    case 'range':
      return spread([node], read, 0);
    case 'map':
      // Reversed, because a repeated field keeps its first value.
      return new Map(
        node.pairs.map(({ key, value }) => [key.text, evaluate(value, read)] as const).reverse(),
      );
    case 'switch':
      for (const entry of node.entries) {
        const value = evaluate(entry, read);
        if (value !== undefined) return value;
      }
      return undefined;
    case 'group':
      return evaluate(node.operand, read);
    case 'unary':
      return unary(node.operator, evaluate(node.operand, read));
    case 'binary':
      return binary(node, read);
    case 'subscript':
      return subscript(node, read);
  }
}
