/** What the editor draws for an entity: its box, its colour and its model. */
import type { Dialect } from '../dialects/dialect';
import { MODEL_HELPERS } from '../dialects/helpers';
import { shapeOf } from '../dialects/types';
import { isNumber } from '../syntax/scanner';
import type { Helper } from '../syntax/tree';
import { evaluate, type KeyReader } from './evaluate';
import { EvaluationError, isList, isMap, tryNumber, type Value } from './expression-values';
import type { ResolvedClass, ResolvedHelper } from './inheritance';
import { flagBit, flagStartsOn, type ResolvedMember } from './members';
import { numbersIn } from './values';

type Triple = readonly [number, number, number];

export interface Box {
  readonly min: Triple;
  readonly max: Triple;
}

export interface Model {
  readonly path: string;
  readonly skin: number;
  readonly frame: number;
  readonly scale: Triple;
}

interface ShownModel {
  readonly helper: ResolvedHelper;
  readonly model: Model | undefined;
  /** Why the expression has no value. */
  readonly problem?: string;
}

export function numericArguments(helper: Helper): number[] | undefined {
  return helper.arguments.every(({ text }) => isNumber(text))
    ? helper.arguments.map(({ text }) => Number(text))
    : undefined;
}

export function tripleOf(numbers: readonly number[] | undefined): Triple | undefined {
  const [x, y, z] = numbers ?? [];
  return x === undefined || y === undefined || z === undefined ? undefined : [x, y, z];
}

/** One triple is a width, depth and height around the origin. */
export function boxOf(size: Helper): Box | undefined {
  const numbers = numericArguments(size);
  const first = tripleOf(numbers);
  const second = tripleOf(numbers?.slice(3));
  if (!first || (numbers?.length !== 3 && numbers?.length !== 6)) return undefined;
  if (second) return { min: first, max: second };
  const [x, y, z] = first;
  return { min: [-x / 2, -y / 2, -z / 2], max: [x / 2, y / 2, z / 2] };
}

export function dimensionsOf({ min, max }: Box): string {
  return max.map((end, axis) => Number(Math.abs(end - (min[axis] ?? 0)).toFixed(3))).join(' × ');
}

/** The value that a key has in a newly placed entity. */
export function defaultValue({ node, options }: ResolvedMember, dialect: Dialect): string {
  if (shapeOf(node.type?.text) !== 'flags') return node.default?.text ?? '';
  const ticked = options
    .filter((option) => flagStartsOn(option.node, dialect))
    .map((option) => flagBit(option.node));
  return String([...new Set(ticked)].reduce((total, bit) => total + (bit || 0), 0));
}

function scaleOf(value: Value): Triple | undefined {
  if (isList(value))
    return value
      .map((fallback) => (isList(fallback) ? undefined : scaleOf(fallback)))
      .find(Boolean);
  const numbers =
    typeof value === 'number' ? [value] : typeof value === 'string' ? numbersIn(value) : undefined;
  return tripleOf(numbers?.length === 1 ? numbers.concat(numbers, numbers) : numbers);
}

function toModel(value: Value): Model | undefined {
  const fields = isMap(value) ? value : new Map([['path', value]]);
  const path = fields.get('path');
  if (typeof path !== 'string' || path === '') return undefined;
  const index = (name: string): number =>
    Math.max(0, Math.trunc(tryNumber(fields.get(name)) ?? 0)) || 0;
  return {
    path: path.replace(/^:/, ''),
    skin: index('skin'),
    frame: index('frame'),
    scale: scaleOf(fields.get('scale')) ?? [1, 1, 1],
  };
}

function valueOf(helper: Helper, read: KeyReader, dialect: Dialect): Value {
  if (helper.expression) return evaluate(helper.expression, read);
  const image = helper.dictionary?.entries.find(({ name }) =>
    /^(?:image|model)$/.test(name.text),
  )?.value;
  const written =
    helper.arguments.at(dialect.evaluatesModels ? -1 : 0) ??
    (image?.kind === 'string' ? image : undefined);
  if (written) return written.text;
  if (helper.name.text.toLowerCase() !== 'sprite') return read('model');
  return new Map([
    ['path', read('model')],
    ['scale', read('scale')],
  ]);
}

/** The model that one helper gives, if it gives any. */
export function modelOf(helper: Helper, read: KeyReader, dialect: Dialect): Model | undefined {
  try {
    return toModel(valueOf(helper, read, dialect));
  } catch (error) {
    if (error instanceof EvaluationError) return undefined;
    throw error;
  }
}

/** The class's own model, with those of its bases as fallbacks. Nothing if no helper names one. */
export function shownModel(resolved: ResolvedClass, read: KeyReader): ShownModel | undefined {
  const { dialect } = resolved;
  const owners = new Set<ResolvedClass>();
  let first: ShownModel | undefined;
  for (const helper of resolved.helpers()) {
    if (!MODEL_HELPERS.has(helper.node.name.text.toLowerCase())) continue;
    if (dialect.evaluatesModels && owners.has(helper.owner)) continue;
    owners.add(helper.owner);
    try {
      const value = valueOf(helper.node, read, dialect);
      const shown = { helper, model: toModel(value) };
      // TrenchBroom falls back only where the expression is undefined, not where it gives no path.
      if (shown.model ?? (dialect.evaluatesModels && value !== undefined)) return shown;
      first ??= shown;
    } catch (error) {
      if (!(error instanceof EvaluationError)) throw error;
      return { helper, model: undefined, problem: error.message };
    }
  }
  return first;
}

/** Reads the keys of an entity that has just been placed. */
export function defaultsOf(resolved: ResolvedClass): KeyReader {
  return (name) => {
    const key = resolved.key(name);
    return name === 'classname' ? resolved.name : key ? defaultValue(key, resolved.dialect) : '';
  };
}

/** The number that stands for full strength in a `color()`. TrenchBroom also takes parts from 0 to 1. */
export function fullStrength(parts: readonly number[], dialect: Dialect): 1 | 255 {
  const fractions =
    dialect.evaluatesModels === true || parts.some((part) => !Number.isInteger(part));
  return fractions && parts.every((part) => part <= 1) && parts.some((part) => part > 0) ? 1 : 255;
}
