/** Gives a class a `size()`, or changes the one that it has. */
import type { Box } from '../../base/boxes';
import type { Edit } from '../../syntax/tree';
import { isClass } from '../../syntax/tree';
import type { ItemContext } from '../rule';

export const printBox = ({ min, max }: Box): string => `${min.join(' ')}, ${max.join(' ')}`;

/** An edit of the file. Nothing, where the header is broken. */
export function setBox({ entry: { item }, offset }: ItemContext, box: Box): Edit | undefined {
  if (!isClass(item) || item.node.brokenHeader) return undefined;
  const numbers = `(${printBox(box)})`;
  const { helpers, keyword } = item.node;
  const old = helpers.find(({ name }) => name.text.toLowerCase() === 'size')?.parentheses;
  if (old) return { start: offset + old.start, end: offset + old.end, text: numbers };
  const at =
    offset + (helpers.findLast(({ name }) => name.text.toLowerCase() === 'base') ?? keyword).end;
  return { start: at, end: at, text: ` size${numbers}` };
}
