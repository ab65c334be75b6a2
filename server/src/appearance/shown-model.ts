/** The model that the editor draws for an entity with given values. */
import { tripleOf, type Triple } from '../base/boxes';
import type { Dialect } from '../dialects/dialect';
import { MODEL_HELPERS } from '../dialects/helpers';
import { SPRITE_SCALE } from '../dialects/looks';
import type { ResolvedClass, ResolvedHelper } from '../model/classes/resolved-class';
import { numbersIn, parseNumber } from '../syntax/literals';
import type { Expression, Helper } from '../syntax/tree';
import { hexOf, numericArguments } from './box';
import { evaluate, type KeyReader } from './evaluate';
import { EvaluationError, isList, isMap, tryNumber, type Value } from './expression-values';
import { firstValue } from './turning';

export interface Model {
  readonly path: string;
  readonly skin: number;
  readonly frame: number;
  readonly body?: number | undefined;
  /** The name of a sequence, which counts before `frame` if the model has it. */
  readonly frameName?: string | undefined;
  /** The `#rrggbb` that a picture is multiplied by. */
  readonly tint?: string | undefined;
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

/** A model's own scale, or else the one that the game's expression gives for these keys. */
export function scaleInGame(model: Model, game: Expression | undefined, read: KeyReader): Triple {
  if (model.hasScale || !game) return model.scale;
  try {
    const scale = scaleOf(evaluate(game, read));
    return scale?.some(Boolean) ? scale : model.scale;
  } catch (error) {
    if (error instanceof EvaluationError) return model.scale;
    throw error;
  }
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
  return read('model');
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

/** A key gives the number, or else one of J.A.C.K.'s helpers of the same name. */
function poseNumber(
  name: 'skin' | 'body' | 'sequence',
  resolved: ResolvedClass,
  read: KeyReader,
): number | undefined {
  const { looks, helpers } = resolved.dialect;
  const helper = helpers.known.has(name) ? resolved.helper(name) : undefined;
  const number =
    parseNumber(firstValue(looks[name], read) ?? '') ??
    (helper && numericArguments(helper.node))?.[0];
  return number && Math.max(0, Math.trunc(number));
}

/** A scale of 0 stands for none. */
function withScale(model: Model, keys: readonly string[] | undefined, read: KeyReader): Model {
  const scale = scaleOf(firstValue(keys, read));
  return scale?.some(Boolean) ? { ...model, scale, hasScale: true } : model;
}

function withPose(model: Model, resolved: ResolvedClass, read: KeyReader): Model {
  const { looks } = resolved.dialect;
  return {
    ...model,
    skin: poseNumber('skin', resolved, read) ?? model.skin,
    frame: poseNumber('sequence', resolved, read) ?? model.frame,
    body: poseNumber('body', resolved, read),
    frameName: firstValue(looks.sequenceName, read),
  };
}

/** Black stands for no colour. */
function withTint(model: Model, keys: readonly string[] | undefined, read: KeyReader): Model {
  const tint = hexOf(numbersIn(firstValue(keys, read) ?? ''), 255);
  return tint === '#000000' ? model : { ...model, tint };
}

/** Adds what the editor takes from the entity's keys, without the FGD asking for it. */
function withKeys(model: Model, helper: Helper, resolved: ResolvedClass, read: KeyReader): Model {
  const { looks, evaluatesModels } = resolved.dialect;
  const name = helper.name.text.toLowerCase();
  if (name === 'iconsprite') return withTint(model, looks.iconColor, read);
  if (name !== 'sprite') return withScale(withPose(model, resolved, read), looks.modelScale, read);
  // An expression, even a bare path, says by itself what it reads.
  if (helper.expression ?? (evaluatesModels && helper.arguments.length > 0)) return model;
  return withScale(withTint(model, looks.spriteColor, read), SPRITE_SCALE, read);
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
      const model = toModel(value);
      const shown = { helper, model: model && withKeys(model, helper.node, resolved, read) };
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
