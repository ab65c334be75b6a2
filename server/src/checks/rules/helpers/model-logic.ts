/** Model expressions that parse, and still do not do what they seem to. */
import { evaluate } from '../../../appearance/evaluate';
import { EvaluationError } from '../../../appearance/expression-values';
import { excerpt } from '../../../base/excerpts';
import { NONE } from '../../../base/lists';
import { words } from '../../../dialects/dialect';
import { fieldsOf } from '../../../dialects/helpers';
import type { ResolvedClass } from '../../../model/classes/resolved-class';
import { childrenOf, walkExpression } from '../../../syntax/expression';
import { EXPRESSION_HELPERS } from '../../../syntax/keywords';
import { PLAIN_NAME } from '../../../syntax/literals';
import { printExpression } from '../../../syntax/print-expression';
import { isClass, type Expression, type Item } from '../../../syntax/tree';
import { propose, type Finding, type Rule } from '../../rule';
import { capitalisedBoolean, modelFromDefault, testForAbsentKey } from '../shared/absent-keys';
import { flagsComparedWhole } from '../shared/whole-flags';

type Binary = Expression & { kind: 'binary' };

const BIT_OPERATORS = words('& | ^');
const COMPARISONS = words('== != < <= > >=');

function isConstant(node: Expression): boolean {
  return node.kind !== 'name' && childrenOf(node).every((child) => !child || isConstant(child));
}

/** Why a constant has no value. */
function failureOf(constant: Expression): string | undefined {
  try {
    evaluate(constant, () => '');
    return undefined;
  } catch (error) {
    if (error instanceof EvaluationError) return error.message;
    throw error;
  }
}

/** TrenchBroom works out every constant while it loads the file. */
const failsToLoad: Finding['reaction'] = ({ mistakes }) => mistakes.failingExpression;

const plainNameIn = (node: Expression): string | undefined =>
  node.kind === 'literal' && typeof node.value === 'string' && PLAIN_NAME.test(node.value)
    ? node.value
    : undefined;

function quotedKey(at: Expression, name: string): Finding {
  return {
    at,
    severity: 'warning',
    message: `"${excerpt(name)}" is in quotes, so it is text and not the value of that key.`,
    advice: 'Remove the quotes.',
    fixes: [propose('Remove the quotes', at, name)],
  };
}

function checkConstant(node: Expression): Finding | undefined {
  const failure = failureOf(node);
  const isTest =
    node.kind === 'binary' && (COMPARISONS.has(node.operator) || BIT_OPERATORS.has(node.operator));
  const name = isTest ? plainNameIn(node.left) : undefined;
  if (isTest && name !== undefined)
    return {
      ...quotedKey(node.left, name),
      reaction: failure === undefined ? undefined : failsToLoad,
    };
  if (failure === undefined) return undefined;
  return {
    at: node,
    severity: 'warning',
    message: `Cannot evaluate this expression: ${failure}.`,
    reaction: failsToLoad,
  };
}

/** The innermost constant that is wrong. What a constant condition rules out is never worked out. */
function firstWrongConstant(node: Expression): Finding | undefined {
  const [first, ...others] = childrenOf(node).filter((child) => child !== undefined);
  if (!first) return undefined;
  const skipsOthers =
    isConstant(first) &&
    (node.kind === 'switch' || (node.kind === 'binary' && /^(?:->|&&|\|\|)$/.test(node.operator)));
  for (const child of skipsOthers ? [first] : [first, ...others]) {
    const finding = firstWrongConstant(child);
    if (finding) return finding;
  }
  return isConstant(node) ? checkConstant(node) : undefined;
}

/** `flags & 4 != 0` compares first. With the mask 1 and a true comparison, that happens to work. */
function checkPrecedence(node: Binary, text: string): Finding | undefined {
  const { right, operator } = node;
  if (!BIT_OPERATORS.has(operator) || right.kind !== 'binary' || !COMPARISONS.has(right.operator))
    return undefined;
  const mask = right.left;
  if (!isConstant(right) || failureOf(right) !== undefined) return undefined;
  if (mask.kind === 'literal' && mask.value === 1 && evaluate(right, () => '') === true)
    return undefined;
  const test = { start: node.start, end: mask.end };
  const grouped = `(${text.slice(test.start, test.end)})`;
  return {
    at: node,
    severity: 'warning',
    message: `'${right.operator}' is worked out before '${operator}', so this does not test the bits that it seems to.`,
    advice: `Write ${excerpt(grouped + text.slice(mask.end, node.end))}.`,
    fixes: [propose('Add parentheses', test, grouped)],
  };
}

const isCase = (node: Expression): node is Binary =>
  node.kind === 'binary' && node.operator === '->';

/** An absent key reads as "", which is a value too. */
const alwaysHasValue = ({ kind }: Expression): boolean =>
  kind === 'literal' || kind === 'map' || kind === 'name';

function afterFallback(entries: readonly Expression[], text: string): Finding | undefined {
  const index = entries.findIndex(alwaysHasValue);
  const [fallback, next, last] = [entries[index], entries[index + 1], entries.at(-1)];
  if (!fallback || !next || !last) return undefined;
  const moved =
    text.slice(next.start, last.end) +
    text.slice(fallback.end, next.start) +
    text.slice(fallback.start, fallback.end);
  return {
    at: next,
    severity: 'warning',
    message: 'This case is never reached, because the one before it has no condition.',
    advice: 'Put the case without a condition last.',
    fixes: [
      isCase(last) &&
        propose(
          'Move the case without a condition to the end',
          { start: fallback.start, end: last.end },
          moved,
        ),
    ],
  };
}

function repeatedConditions(entries: readonly Expression[]): Finding[] {
  const seen = new Set<string>();
  return entries.filter(isCase).flatMap(({ left, right }) => {
    const condition = printExpression(left);
    const isRepeat = seen.has(condition);
    if (alwaysHasValue(right)) seen.add(condition);
    const message = 'This case is never reached, because an earlier one has the same condition.';
    return isRepeat ? { at: left, severity: 'warning', message } : [];
  });
}

function checkNode(node: Expression, resolved: ResolvedClass): (Finding | undefined)[] {
  const { text } = resolved.item;
  switch (node.kind) {
    case 'name':
      return [capitalisedBoolean(node, resolved)];
    case 'binary':
      return [checkPrecedence(node, text), testForAbsentKey(node, resolved)];
    case 'switch': {
      const unreached = afterFallback(node.entries, text);
      return unreached ? [unreached] : repeatedConditions(node.entries);
    }
    case 'map':
      return node.pairs.map(({ key, value }) => {
        const name = plainNameIn(value);
        const isKey = name !== undefined && fieldsOf('model').has(key.text) && resolved.key(name);
        return isKey ? quotedKey(value, name) : undefined;
      });
    default:
      return [];
  }
}

function expressionsOf(item: Item): Expression[] {
  if (!isClass(item) || item.node.brokenHeader) return [];
  return item.node.helpers.flatMap(({ name, expression, legacy }) =>
    expression && !legacy && EXPRESSION_HELPERS.has(name.text.toLowerCase()) ? expression : [],
  );
}

export const modelLogic: Rule = {
  code: 'model-logic',
  severity: 'error',
  summary:
    'A model expression does not do what it seems to. It compares a key with `null`, which no key ever equals, or has `true` or `false` with capitals, a key name in quotes, a bit test such as `spawnflags & 4 != 0` that compares first, a test such as `spawnflags == 1` that any other flag upsets, or a case that is never reached. A constant that cannot be evaluated, such as `"a" + 1`, makes TrenchBroom refuse the file. Two things that work are hints: `key != Null`, and a model that only a default names.',
  example: {
    target: 'trenchbroom',
    wrong: '@PointClass model({{ spawnflags & 4 != 0 -> "big.mdl", "small.mdl" }}) = sack []',
    right: '@PointClass model({{ (spawnflags & 4) != 0 -> "big.mdl", "small.mdl" }}) = sack []',
  },
  checkItem(item, dialect, report) {
    for (const expression of dialect.evaluatesModels ? expressionsOf(item) : NONE) {
      const finding = firstWrongConstant(expression);
      if (finding) report({ ...finding, beyondGrammar: true });
    }
  },
  checkClass(resolved, report) {
    for (const expression of resolved.dialect.evaluatesModels
      ? expressionsOf(resolved.item)
      : NONE) {
      walkExpression(expression, (node) => {
        for (const finding of checkNode(node, resolved)) if (finding) report(finding);
      });
      flagsComparedWhole(expression, resolved).forEach(report);
      const fromDefault = modelFromDefault(expression, resolved);
      if (fromDefault) report(fromDefault);
    }
  },
};
