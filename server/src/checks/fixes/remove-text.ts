/** Takes a member or an option out of a class, and leaves the text around it as it was. */
import { endOfLine, startOfLine, startOfNextLine } from '../../syntax/lines';
import type { Item, Span } from '../../syntax/tree';
import { propose, type Fixer } from '../rule';

/** Its whole lines, if nothing else is on them. Otherwise it and the blanks after it, so a comment stays. */
function extentOf({ text }: Item, { start, end }: Span): Span {
  const lineStart = startOfLine(text, start);
  const rest = text.slice(end, endOfLine(text, end));
  const isAlone = text.slice(lineStart, start).trim() === '' && rest.trim() === '';
  if (isAlone) return { start: lineStart, end: startOfNextLine(text, end) };
  return { start, end: end + rest.length - rest.trimStart().length };
}

export function removeText(title: string, item: Item, span: Span): Fixer {
  return (context) => propose(title, extentOf(item, span), '')(context);
}
