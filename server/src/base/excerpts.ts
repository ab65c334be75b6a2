/** Users' text, as a message may hold it. */

/** Short, on one line, and without control characters. */
export function excerpt(text: string): string {
  const line = text
    .slice(0, 200)
    .replace(/\s+/g, ' ')
    .replace(/\p{Cc}/gu, '\ufffd');
  return line.length > 60 ? `${line.slice(0, 57)}...` : line;
}

export const quoted = (text: string): string => `'${excerpt(text)}'`;
