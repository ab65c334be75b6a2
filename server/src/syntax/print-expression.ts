/** Writes an expression as text. */
import type { Expression } from './tree';

const print = (node: Expression | undefined): string => (node ? printExpression(node) : '');
const list = (nodes: readonly Expression[]): string => nodes.map(print).join(', ');
const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** An expression on one line. Parentheses are nodes of the tree, so none need to be added. */
export function printExpression(node: Expression): string {
  switch (node.kind) {
    case 'literal':
      return typeof node.value === 'string' ? quote(node.value) : String(node.value);
    case 'name':
      return node.text;
    case 'array':
      return `[${list(node.entries)}]`;
    case 'switch':
      return `{{ ${list(node.entries)} }}`;
    case 'map':
      return `{ ${node.pairs.map(({ key, value }) => `${quote(key.text)}: ${print(value)}`).join(', ')} }`;
    case 'group':
      return `(${print(node.operand)})`;
    case 'unary':
      return node.operator + print(node.operand);
    case 'binary':
      return `${print(node.left)} ${node.operator} ${print(node.right)}`;
    case 'range':
      return `${print(node.from)}..${print(node.to)}`;
    case 'subscript':
      return `${print(node.operand)}[${list(node.indices)}]`;
  }
}
