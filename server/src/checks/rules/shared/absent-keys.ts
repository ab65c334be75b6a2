/** How a model expression reads a key that the entity does not have: as "", and never as null. */
import { quoted } from '../../../base/excerpts';
import type { ResolvedClass } from '../../../model/classes/resolved-class';
import { gameConfigNaming } from '../../../project/game-config';
import { printExpression } from '../../../syntax/print-expression';
import type { Expression } from '../../../syntax/tree';
import { type Finding, propose } from '../../rule';

type Name = Expression & { kind: 'name' };

/** Such a word is the name of a key that nothing has, and so reads as "". */
export const isCapitalisedLiteral = (name: string): boolean => /^(?:null|true|false)$/i.test(name);

export function capitalisedBoolean(node: Name, resolved: ResolvedClass): Finding | undefined {
  const word = node.text.toLowerCase();
  if ((word !== 'true' && word !== 'false') || resolved.key(node.text)) return undefined;
  return {
    at: node,
    severity: 'warning',
    message: `${quoted(node.text)} is read as the name of a key, because '${word}' must be in lower case.`,
    fixes: [propose(`Change to '${word}'`, node, word)],
  };
}

/** For `key != null` and its other spellings. */
export function testForAbsentKey(
  { operator, left, right }: Expression & { kind: 'binary' },
  resolved: ResolvedClass,
): Finding | undefined {
  if (operator !== '==' && operator !== '!=') return undefined;
  const isNull = (node: Expression): boolean =>
    node.kind === 'name'
      ? node.text.toLowerCase() === 'null' && !resolved.key(node.text)
      : node.kind === 'literal' && node.value === null;
  const [key, at] = isNull(left) ? [right, left] : [left, right];
  if (key.kind !== 'name' || !isNull(at)) return undefined;
  const common = { at, fixes: [propose('Compare with ""', at, '""')] };
  if (at.kind !== 'name') {
    const outcome = operator === '!=' ? 'always' : 'never';
    return {
      ...common,
      severity: 'warning',
      message: `This is ${outcome} true, because an absent ${quoted(key.text)} reads as "" and not as null.`,
      advice: 'Compare it with "".',
    };
  }
  return {
    ...common,
    severity: 'hint',
    message: `${quoted(at.text)} is not null but the name of an absent key, so it reads as "" and the test works.`,
    advice: 'Write "" to say that plainly. With null the test would fail.',
  };
}

/** An expression reads the entity's own keys, which a new entity may not have yet. */
export function modelFromDefault(
  expression: Expression,
  resolved: ResolvedClass,
): Finding | undefined {
  const path =
    expression.kind === 'map'
      ? expression.pairs.find(({ key }) => key.text === 'path')?.value
      : expression;
  if (path?.kind !== 'name') return undefined;
  const fallback = resolved.key(path.text)?.node.default?.text;
  if (!fallback) return undefined;
  const cases = `{{ ${path.text} != "" -> ${path.text}, ${printExpression({ ...path, kind: 'literal', value: fallback })} }}`;
  return {
    at: path,
    severity: 'hint',
    message: `A new entity shows this model only if the game's GameConfig.cfg sets setDefaultProperties, since an expression does not read the default of ${quoted(path.text)}.`,
    appliesIf: ({ workspace, load }) =>
      !gameConfigNaming(workspace.files, load.includeOrder.root)?.setsDefaults,
    fixes: [propose('Name the default as a fallback', path, cases)],
  };
}
