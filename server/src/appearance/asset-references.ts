/** Finds where an item names a model, a sprite or a sound. */
import { NONE } from '../base/lists';
import type { AssetKind } from '../dialects/dialect';
import { MODEL_HELPERS } from '../dialects/helpers';
import { valuesNamed } from '../model/classes/key-uses';
import {
  isClass,
  membersOf,
  wordOf,
  type Expression,
  type Helper,
  type Item,
  type Member,
  type Span,
  type Word,
} from '../syntax/tree';

export interface Constant extends Span {
  readonly value: number;
}

export interface AssetReference extends Word {
  readonly kind: AssetKind;
  /** The numbers that are written for this very model. */
  readonly skins: readonly Constant[];
  readonly frames: readonly Constant[];
}

const KINDS_BY_TYPE = new Map<string, AssetKind>([
  ['studio', 'model'],
  ['resource:model', 'model'],
  ['sprite', 'picture'],
  ['sound', 'sound'],
]);
const TYPES_FOR_ANY_TEXT = ['string', 'choices'];

/** TrenchBroom has no types for assets, so there the key's name tells. */
export function assetKindOf({ kind, name, type }: Member): AssetKind | undefined {
  if (kind !== 'key') return undefined;
  const written = type?.text.toLowerCase() ?? '';
  if (!TYPES_FOR_ANY_TEXT.includes(written)) return KINDS_BY_TYPE.get(written);
  if (/^(?:model|mdl)\d*$/i.test(name.text)) return 'model';
  return /^(?:noise|sound)\d*$/i.test(name.text) ? 'sound' : undefined;
}

/** The parts of an expression that can become its value. */
function resultsOf(expression: Expression | undefined): Expression[] {
  if (!expression) return [];
  if (expression.kind === 'switch') return expression.entries.flatMap(resultsOf);
  if (expression.kind === 'group') return resultsOf(expression.operand);
  return expression.kind === 'binary' && expression.operator === '->'
    ? resultsOf(expression.right)
    : [expression];
}

function pathsIn(expression: Expression | undefined): Word[] {
  return resultsOf(expression).flatMap((result) =>
    result.kind === 'literal' && typeof result.value === 'string'
      ? { start: result.start + 1, end: result.end - 1, text: result.value }
      : [],
  );
}

/** What stands for the path in one result of a model expression. */
const pathOf = (result: Expression): Expression | undefined =>
  result.kind === 'map' ? result.pairs.find(({ key }) => key.text === 'path')?.value : result;

/** The keys whose value a class's own helpers take as the path of its model. */
export function keysGivingPath(item: Item): string[] {
  return (isClass(item) ? item.node.helpers : NONE)
    .filter(({ name }) => MODEL_HELPERS.has(name.text.toLowerCase()))
    .flatMap(({ expression, arguments: [first] }) =>
      expression
        ? resultsOf(expression)
            .flatMap((result) => resultsOf(pathOf(result)))
            .flatMap((path) => (path.kind === 'name' ? path.text : []))
        : (first?.text ?? []),
    );
}

function inExpression(expression: Expression, kind: AssetKind): AssetReference[] {
  return resultsOf(expression).flatMap((result) => {
    const field = (name: string): Expression | undefined =>
      result.kind === 'map' ? result.pairs.find(({ key }) => key.text === name)?.value : undefined;
    const path = pathOf(result);
    const constants = (name: string): Constant[] => {
      const numbers = resultsOf(field(name));
      // Where both depend on conditions, it is not known which number goes with which model.
      if (numbers.length > 1 && resultsOf(path).length > 1) return [];
      return numbers.flatMap((number) =>
        number.kind === 'literal' && typeof number.value === 'number'
          ? { start: number.start, end: number.end, value: number.value }
          : [],
      );
    };
    return pathsIn(path).map((word) => ({
      ...word,
      kind,
      skins: constants('skin'),
      frames: constants('frame'),
    }));
  });
}

function inHelper(helper: Helper, all: readonly Helper[]): AssetReference[] {
  const kind = MODEL_HELPERS.get(helper.name.text.toLowerCase());
  if (!kind) return [];
  if (helper.expression) return inExpression(helper.expression, kind);
  const written = helper.arguments[0] ?? valuesNamed(helper.dictionary, /^(?:image|model)$/)[0];
  // A bare word is the name of a key.
  if (!written || (written.kind !== 'string' && !written.text.includes('/'))) return [];
  const constants = (name: string): Constant[] =>
    all
      .filter((other) => kind === 'model' && other.name.text.toLowerCase() === name)
      .flatMap((other) => other.arguments.filter((argument) => argument.kind === 'number'))
      .map(({ start, end, text }) => ({ start, end, value: Number(text) }));
  return [{ ...wordOf(written), kind, skins: constants('skin'), frames: constants('sequence') }];
}

function inMember(member: Member): AssetReference[] {
  const kind = assetKindOf(member);
  if (!kind || member.broken) return [];
  return [member.default, ...(member.list?.options ?? NONE).map(({ value }) => value)].flatMap(
    (token) =>
      token?.kind === 'string' ? { ...wordOf(token), kind, skins: NONE, frames: NONE } : [],
  );
}

const referencesByItem = new WeakMap<Item, readonly AssetReference[]>();

export function assetReferences(item: Item): readonly AssetReference[] {
  let references = referencesByItem.get(item);
  if (!references) {
    const helpers = isClass(item) ? item.node.helpers : NONE;
    references = [
      ...helpers.flatMap((helper) => inHelper(helper, helpers)),
      ...membersOf(item).flatMap(inMember),
    ];
    referencesByItem.set(item, references);
  }
  return references;
}
