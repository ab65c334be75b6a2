/** Finds where a line of a text is after that text was changed. */
import { diffArrays } from 'diff';

/** Two texts that take longer to compare have too little in common. */
const PATIENCE_MILLISECONDS = 1000;

/** Without white space, so that formatting changes no line. */
const linesOf = (text: string): string[] =>
  text.split(/\r\n?|\n/).map((line) => line.replace(/\s+/g, ''));

function onlyIndexOf(lines: readonly string[], line: string): number | undefined {
  const index = lines.indexOf(line);
  return index >= 0 && index === lines.lastIndexOf(line) ? index : undefined;
}

/** A line that was changed or removed gives the line that stands in its place. */
function byComparing(before: string[], after: string[], line: number): number {
  const changes = diffArrays(before, after, { timeout: PATIENCE_MILLISECONDS }) ?? [];
  let [oldStart, newStart] = [0, 0];
  for (const [index, { added, removed, count }] of changes.entries()) {
    const within = line - oldStart;
    if (!added && within < count) {
      const next = changes[index + 1];
      return newStart + (removed ? Math.min(within, next?.added ? next.count - 1 : 0) : within);
    }
    if (!added) oldStart += count;
    if (!removed) newStart += count;
  }
  return line;
}

export function lineAfterChange(oldText: string, newText: string, line: number): number {
  const [before, after] = [linesOf(oldText), linesOf(newText)];
  const text = before[line] ?? '';
  // A line that has no twin is found even if it was moved.
  const moved = onlyIndexOf(before, text) === undefined ? undefined : onlyIndexOf(after, text);
  return Math.min(moved ?? byComparing(before, after, line), after.length - 1);
}
