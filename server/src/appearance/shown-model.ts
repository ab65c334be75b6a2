/** The model that the editor draws for an entity with given values. */
import type { Triple } from '../base/boxes';
import type { Dialect } from '../dialects/dialect';
import { MODEL_HELPERS } from '../dialects/helpers';
import type { ResolvedClass, ResolvedHelper } from '../model/classes/resolved-class';
import { numbersIn } from '../syntax/literals';
import type { Helper } from '../syntax/tree';
import { numericArguments, tripleOf } from './box';
import { evaluate, type KeyReader } from './evaluate';
import { EvaluationError, isList, isMap, tryNumber, type Value } from './expression-values';

export interface Model {
  readonly path: string;
  readonly skin: number;
  readonly frame: number;
  readonly scale: Triple;
  /** Without a scale of its own, a model takes that of the game. */
  readonly hasScale: boolean;
}

export interface ShownModel {
  readonly helper: ResolvedHelper;
  readonly model: Model | undefined;
  /** Why the expression has no value. */
  readonly problem?: string;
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
  const scale = scaleOf(fields.get('scale'));
  return {
    path: path.replace(/^:/, ''),
    skin: index('skin'),
    frame: index('frame'),
    scale: scale ?? [1, 1, 1],
    hasScale: scale !== undefined,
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

/** J.A.C.K. takes the skin and the frame from helpers of their own. */
function withPoseHelpers(model: Model | undefined, resolved: ResolvedClass): Model | undefined {
  const numberIn = (name: string): number | undefined => {
    const helper = resolved.dialect.helpers.known.has(name) ? resolved.helper(name) : undefined;
    const [number] = (helper && numericArguments(helper.node)) ?? [];
    return number && Math.max(0, Math.trunc(number));
  };
  return (
    model && {
      ...model,
      skin: numberIn('skin') ?? model.skin,
      frame: numberIn('sequence') ?? model.frame,
    }
  );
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
      const shown = { helper, model: withPoseHelpers(toModel(value), resolved) };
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
