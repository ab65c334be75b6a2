/** What TrenchBroom ignores or cannot read inside an expression that parses. */
import { fieldsOf } from '../dialects/helpers';
import { walkExpression } from '../syntax/expression';
import type { Expression, MapPair } from '../syntax/tree';
import type { Use } from './use';

/** TrenchBroom's scanner takes these three words from the front of any name. */
export const startsWithKeyword = (name: string): boolean => /^(?:true|false|null)/.test(name);

/** The pairs of the maps that can be the result. Any other map is a table of the author's own. */
function resultPairs(node: Expression): readonly MapPair[] {
  if (node.kind === 'map') return node.pairs;
  if (node.kind === 'switch') return node.entries.flatMap(resultPairs);
  if (node.kind === 'group') return resultPairs(node.operand);
  return node.kind === 'binary' && node.operator === '->' ? resultPairs(node.right) : [];
}

export function expressionConstructs(expression: Expression, helper: string): Use[] {
  const uses = resultPairs(expression).flatMap(({ key: { text, start, end } }): Use[] =>
    fieldsOf(helper).has(text) ? [] : [{ construct: 'unknown-field', start, end }],
  );
  walkExpression(expression, (node) => {
    if (node.kind === 'name' && startsWithKeyword(node.text))
      uses.push({ construct: 'keyword-prefix', start: node.start, end: node.end });
    if (node.kind !== 'map') return;
    const seen = new Set<string>();
    for (const { text, start, end } of node.pairs.map(({ key }) => key)) {
      if (seen.has(text)) uses.push({ construct: 'repeated-field', start, end });
      seen.add(text);
    }
  });
  return uses;
}
