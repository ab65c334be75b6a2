/** What the helpers of a class are given. */
import type { Dialect } from '../dialects/dialect';
import { IMPLICIT_KEYS } from '../dialects/helpers';
import { listOf } from '../dialects/index';
import { boxOf, numericArguments } from '../model/appearance';
import { helpersNamed } from '../model/inheritance';
import { keysUsedBy, noinheritKind } from '../model/key-uses';
import { closest } from '../model/suggest';
import { isClass, NONE, type Helper, type Item } from '../syntax/tree';
import { correction, propose, quoted, type Finding, type Rule } from './rule';

function soundHelpers(item: Item, name?: string): readonly Helper[] {
  if (!isClass(item) || item.node.brokenHeader) return NONE;
  return name === undefined ? item.node.helpers : helpersNamed(item, name);
}

function shapeFault(helper: Helper, name: string, item: Item): Omit<Finding, 'at'> | undefined {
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
  const mendable = numbers?.length === 3 || (name === 'size' && numbers?.length === 6);
  const triples = [texts.slice(0, 3).join(' '), texts.slice(3).join(' ')]
    .filter(Boolean)
    .join(', ');
  const mended = `${item.text.slice(helper.start, helper.name.end)}(${triples})`;
  return {
    message:
      name === 'size'
        ? 'size() takes three numbers, or two corners with one comma between them.'
        : `${name}() takes three numbers with no commas.`,
    severity: mendable ? undefined : 'warning',
    reaction: ({ faults, boxCommas }) => (mendable && boxCommas ? undefined : faults.boxShape),
    fixes: [mendable && propose(`Change to ${mended}`, helper, mended)],
  };
}

function countFault(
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
    reaction: ({ helperCounts }) => (helperCounts ? { verdict: 'refuses' } : undefined),
  };
}

export const helperArguments: Rule = {
  code: 'helper-arguments',
  severity: 'error',
  summary: 'A helper with too few, too many or the wrong kind of arguments.',
  example: {
    target: 'trenchbroom',
    wrong: '@PointClass color(255, 128, 0) = lamp []',
    right: '@PointClass color(255 128 0) = lamp []',
  },
  checkItem(item, dialect, report) {
    for (const helper of soundHelpers(item)) {
      if (!helper.parentheses || helper.dictionary) continue;
      const name = helper.name.text.toLowerCase();
      const fault =
        name === 'size' || name === 'color'
          ? shapeFault(helper, name, item)
          : countFault(helper, name, dialect);
      if (fault) report({ at: helper, ...fault });
    }
  },
};

export const colorRange: Rule = {
  code: 'color-range',
  severity: 'error',
  summary: 'A part of `color()` outside 0 to 255. It stops TrenchBroom from loading the file.',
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
        reaction: ({ faults }) => faults.colorRange,
        fixes: [propose(`Change to ${clamped}`, at, clamped)],
      });
    }
  },
};

export const invertedBox: Rule = {
  code: 'inverted-box',
  severity: 'warning',
  summary: 'A `size()` whose first corner lies beyond its second.',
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
        message: `This box is inside out on ${listOf(axes)}.`,
        advice: 'The first corner holds the lower numbers.',
        fixes: [propose(`Change to size(${sorted})`, helper.parentheses, `(${sorted})`)],
      });
    }
  },
};

export const unknownKey: Rule = {
  code: 'unknown-key',
  severity: 'warning',
  summary:
    'A helper or model expression that reads a key which the class does not have. It is a hint unless a key with a similar name exists, since a mapper may add any key by hand.',
  example: {
    wrong: '@PointClass sphere(raduis) = bell\n[\n    radius(integer) : "Radius" : 64\n]',
    right: '@PointClass sphere(radius) = bell\n[\n    radius(integer) : "Radius" : 64\n]',
  },
  checkClass(resolved, report) {
    // The classes that inherit a base's helper may supply the key.
    if (!resolved.complete || resolved.role === 'base') return;
    const { helpers } = resolved.item.node;
    const series = (name: string): string => name.toLowerCase().replace(/\d+$/, '#');
    for (const helper of helpers) {
      const uses = keysUsedBy(helper);
      for (const use of uses) {
        if (IMPLICIT_KEYS.has(use.text) || resolved.key(use.text)) continue;
        const keys = [...resolved.mergeMembers().values()].flatMap(({ node }) =>
          node.kind === 'key' ? node.name.text : [],
        );
        // A key that is read too, or the next of a numbered series, is no slip.
        const read = uses.map(({ text }) => text);
        const match = closest(
          use.text,
          keys.filter(
            (key) => !read.includes(key) && (!/\d$/.test(key) || series(key) !== series(use.text)),
          ),
        );
        report({
          at: use,
          severity: match === undefined ? 'hint' : 'warning',
          message: `${helper.name.text}() reads the key ${quoted(use.text)}, which ${quoted(resolved.name)} does not have.`,
          ...correction(use, match),
        });
      }
    }
  },
};
