/** Helpers for lines and edits in plain text. */
import type { Edit } from './tree';

const LINE_BREAK = /\r\n?|\n/g;

export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13;
}

/** The offsets just after each line break. CRLF, LF and CR all count. */
export function lineStartsAfterBreaks(text: string): number[] {
  const starts: number[] = [];
  LINE_BREAK.lastIndex = 0;
  while (LINE_BREAK.test(text)) starts.push(LINE_BREAK.lastIndex);
  return starts;
}

export function startOfLine(text: string, offset: number, floor = 0): number {
  let start = offset;
  while (start > floor && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

export function endOfLine(text: string, offset: number, ceiling = text.length): number {
  let end = offset;
  while (end < ceiling && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

export function startOfNextLine(text: string, offset: number): number {
  const end = endOfLine(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(startOfLine(text, offset), offset))?.[0] ?? '';
}

export function lineEnding(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** From the start of a line, goes up over the lines that match, but not past `floor`. */
export function startOfLinesAbove(text: string, from: number, pattern: RegExp, floor = 0): number {
  let start = from;
  while (start > floor) {
    const above = startOfLine(text, start - (text.endsWith('\r\n', start) ? 2 : 1), floor);
    if (!pattern.test(text.slice(above, start))) break;
    start = above;
  }
  return start;
}

export const utf8Length = (text: string): number => new TextEncoder().encode(text).length;
