/** Helpers whose arguments have the wrong number, shape or range. */
import { boxOf, numericArguments } from '../../../appearance/box';
import { listOf } from '../../../base/english';
import { quoted } from '../../../base/excerpts';
import { NONE } from '../../../base/lists';
import type { Dialect } from '../../../dialects/dialect';
import { noinheritKind } from '../../../model/classes/key-uses';
import { helpersNamed } from '../../../model/classes/resolved-class';
import { isClass, type Helper, type Item } from '../../../syntax/tree';
import { propose, type Finding, type Rule } from '../../rule';

function soundHelpers(item: Item, name?: string): readonly Helper[] {
  if (!isClass(item) || item.node.brokenHeader) return NONE;
  return name === undefined ? item.node.helpers : helpersNamed(item, name);
}

function wrongShape(helper: Helper, name: string, item: Item): Omit<Finding, 'at'> | undefined {
  const numbers = numericArguments(helper);
  const [comma, secondComma] = helper.commas;
  const between =
    comma !== undefined &&
    comma > (helper.arguments[2]?.start ?? 0) &&
    comma < (helper.arguments[3]?.start ?? 0);
  const triple = numbers?.length === 3 && comma === undefined;
  if (triple || (name === 'size' && numbers?.length === 6 && between && secondComma === undefined))
    return undefined;
  const texts = helper.arguments.map(({ text }) => text);
  const fixable = numbers?.length === 3 || (name === 'size' && numbers?.length === 6);
  const triples = [texts.slice(0, 3).join(' '), texts.slice(3).join(' ')]
    .filter(Boolean)
    .join(', ');
  const fixed = `${item.text.slice(helper.start, helper.name.end)}(${triples})`;
  return {
    message:
      name === 'size'
        ? 'size() takes three numbers, or two corners with one comma between them.'
        : `${name}() takes three numbers with no commas.`,
    severity: fixable ? undefined : 'warning',
    reaction: ({ mistakes, boxCommas }) => (fixable && boxCommas ? undefined : mistakes.boxShape),
    fixes: [fixable && propose(`Change to ${fixed}`, helper, fixed)],
  };
}

function wrongCount(
  helper: Helper,
  name: string,
  dialect: Dialect,
): Omit<Finding, 'at'> | undefined {
  const counts = dialect.helperCounts?.get(name);
  const given = helper.arguments.length;
  if (name === 'noinherit' && !noinheritKind(helper.arguments[0]))
    return {
      severity: 'warning',
      message: "noinherit() starts with the kind of member: 'keyvalue', 'inp' or 'output'.",
    };
  if (!counts || helper.expression || counts.includes(given)) return undefined;
  return {
    message: `${name}() takes ${listOf(counts.map(String), 'or')} arguments, not ${given}.`,
    reaction: ({ helperCounts }) => (helperCounts ? { kind: 'refuses' } : undefined),
  };
}

export const helperArguments: Rule = {
  code: 'helper-arguments',
  severity: 'error',
  summary: 'A helper has too few arguments, too many, or the wrong kind.',
  example: {
    target: 'trenchbroom',
    wrong: '@PointClass color(255, 128, 0) = lamp []',
    right: '@PointClass color(255 128 0) = lamp []',
  },
  checkItem(item, dialect, report) {
    for (const helper of soundHelpers(item)) {
      if (!helper.parentheses || helper.dictionary) continue;
      const name = helper.name.text.toLowerCase();
      const wrong =
        name === 'size' || name === 'color'
          ? wrongShape(helper, name, item)
          : wrongCount(helper, name, dialect);
      if (wrong) report({ at: helper, ...wrong });
    }
  },
};

export const colorRange: Rule = {
  code: 'color-range',
  severity: 'error',
  summary: 'A number in `color()` is outside 0 to 255. TrenchBroom then refuses the whole file.',
  example: {
    wrong: '@PointClass color(40 270 90) = moss []',
    right: '@PointClass color(40 255 90) = moss []',
  },
  checkItem(item, _dialect, report) {
    for (const helper of soundHelpers(item, 'color')) {
      const outside = helper.arguments.filter(({ text }) => Number(text) > 255 || Number(text) < 0);
      const [first] = outside;
      if (!first || helper.arguments.length !== 3) continue;
      const at = { start: first.start, end: outside.at(-1)?.end ?? first.end };
      const clamped = item.text
        .slice(at.start, at.end)
        .replace(/-?[\d.]+/g, (part) => String(Math.max(0, Math.min(255, Number(part)))));
      report({
        at,
        severity: 'warning',
        message: `The colour part ${quoted(first.text)} is outside 0 to 255.`,
        reaction: ({ mistakes }) => mistakes.colorRange,
        fixes: [propose(`Change to ${clamped}`, at, clamped)],
      });
    }
  },
};

export const invertedBox: Rule = {
  code: 'inverted-box',
  severity: 'warning',
  summary: 'The first corner of a `size()` has a higher coordinate than the second.',
  example: {
    wrong: '@PointClass size(-8 -8 20, 8 8 0) = basket []',
    right: '@PointClass size(-8 -8 0, 8 8 20) = basket []',
  },
  checkItem(item, _dialect, report) {
    for (const helper of soundHelpers(item, 'size')) {
      const box = boxOf(helper);
      const axes = ['x', 'y', 'z'].filter(
        (_, axis) => box && (box.min[axis] ?? 0) > (box.max[axis] ?? 0),
      );
      if (!box || !helper.parentheses || axes.length === 0) continue;
      const corner = (pick: typeof Math.min): string =>
        box.min.map((low, axis) => pick(low, box.max[axis] ?? 0)).join(' ');
      const sorted =
        helper.arguments.length === 3
          ? box.max.map((half) => Math.abs(2 * half)).join(' ')
          : `${corner(Math.min)}, ${corner(Math.max)}`;
      report({
        at: helper,
        severity: 'warning',
        message: `The box's minimum ${listOf(axes)} ${axes.length > 1 ? 'are' : 'is'} greater than its maximum ${listOf(axes)}.`,
        advice: 'Put the lower numbers in the first corner.',
        fixes: [propose(`Change to size(${sorted})`, helper.parentheses, `(${sorted})`)],
      });
    }
  },
};
