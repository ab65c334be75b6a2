import { HELPERS } from '../dialects/helpers';
import { walkExpression } from '../syntax/expression';
import { innerSpan, type Helper, type Span } from '../syntax/tree';

export interface KeyUse extends Span {
  readonly text: string;
}

/** Whether a helper's argument at some index names a key of the same entity. */
export function takesKeyAt(helper: string, index: number): boolean {
  const parameters = HELPERS.get(helper.toLowerCase())?.parameters ?? [];
  return parameters[0] === 'keys' || parameters[index]?.startsWith('$') === true;
}

/** The places where a helper names a key of its own entity. */
export function keysUsedBy(helper: Helper): KeyUse[] {
  const uses: KeyUse[] = [];
  if (helper.expression) {
    walkExpression(helper.expression, (node) => {
      // TrenchBroom's manual compares with `undefined`, which works because no key has that name.
      if (node.kind === 'name' && node.text !== 'undefined') uses.push(node);
    });
  }
  helper.arguments.forEach((argument, index) => {
    if (/^[A-Za-z_][\w.]*$/.test(argument.text) && takesKeyAt(helper.name.text, index)) {
      uses.push({ text: argument.text, ...innerSpan(argument) });
    }
  });
  return uses;
}
