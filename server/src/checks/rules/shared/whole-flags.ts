/** Finds a model expression that compares all of a key's flags with a number, where it means some of them. */
import { excerpt, quoted } from '../../../base/excerpts';
import { flagBit } from '../../../model/classes/members';
import { typeOf } from '../../../model/classes/merge';
import type { ResolvedClass } from '../../../model/classes/resolved-class';
import { walkExpression } from '../../../syntax/expression';
import type { Edit, Expression, Span } from '../../../syntax/tree';
import { append } from '../../../base/lists';
import { proposeAll, type Finding } from '../../rule';

/** `spawnflags == 1`, `1 != spawnflags` or `spawnflags == "1"`. */
interface Comparison extends Span {
  readonly key: string;
  readonly operator: string;
  readonly value: number;
}

function asComparison(node: Expression): Comparison | undefined {
  if (node.kind !== 'binary' || (node.operator !== '==' && node.operator !== '!='))
    return undefined;
  const { start, end, operator, left, right } = node;
  const [key, number] = left.kind === 'name' ? [left, right] : [right, left];
  if (key.kind !== 'name' || number.kind !== 'literal' || !/^\d+$/.test(String(number.value)))
    return undefined;
  return { start, end, operator, key: key.text, value: Number(number.value) };
}

/** The same test, with every flag outside the mask left out of it. */
function asBitTest({ start, end, key, operator, value }: Comparison, mask: number): Edit {
  const isOneFlag = operator === '==' && value === mask && Number.isInteger(Math.log2(mask));
  const text = isOneFlag ? `${key} & ${mask}` : `(${key} & ${mask}) ${operator} ${value}`;
  return { start, end, text };
}

function checkKey(comparisons: readonly Comparison[], resolved: ResolvedClass): Finding[] {
  const [first] = comparisons;
  const key = first && resolved.key(first.key);
  const mask = comparisons.reduce((bits, { value }) => bits | value, 0);
  if (!key || typeOf(key) !== 'flags' || mask === 0) return [];
  const other = key.options.find(({ node }) => (flagBit(node) & ~mask) !== 0)?.node;
  if (!other) return [];
  const edits = comparisons.map((comparison) => asBitTest(comparison, mask));
  return [
    {
      at: { start: first.start, end: first.end },
      severity: 'warning',
      message: `This compares all the flags of ${quoted(first.key)} at once, so it goes wrong when a mapper also ticks ${quoted(other.caption?.text ?? other.value.text)}.`,
      advice: `Write ${excerpt(asBitTest(first, mask).text)}.`,
      fixes: [proposeAll("Test the flags with '&'", edits)],
    },
  ];
}

/** One finding for each key, whose fix rewrites all its comparisons. */
export function flagsComparedWhole(expression: Expression, resolved: ResolvedClass): Finding[] {
  const byKey = new Map<string, Comparison[]>();
  walkExpression(expression, (node) => {
    const comparison = asComparison(node);
    if (comparison) append(byKey, comparison.key, comparison);
  });
  return [...byKey.values()].flatMap((comparisons) => checkKey(comparisons, resolved));
}
