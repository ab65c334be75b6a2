/** The tokens of a C header, as the Genesis3D editor sees them: with no preprocessor and no escapes. */
import type { Severity } from '../../project/settings/settings';
import type { Span } from '../../syntax/tree';

export interface HeaderToken extends Span {
  readonly kind: 'word' | 'number' | 'string' | 'symbol';
  /** A string's is without its quotes. */
  readonly text: string;
  readonly startsLine: boolean;
  /** It is a string between typographic quotes, or one that is never closed. */
  readonly flaw?: 'typographic' | 'unclosed';
}

export interface HeaderProblem extends Span {
  readonly message: string;
  readonly severity: Severity;
  /** An import leaves something out because of it. */
  readonly loses?: boolean;
}

const TOKEN =
  /([\s\cZ\0]+)|\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|("[^"\r\n]*"|["\u201c\u201d][^"\u201c\u201d\r\n]*[\u201c\u201d"]?)|([A-Za-z_]\w*)|(\d[\w.]*)|[^]/guy;

export function tokenize(text: string, problems: HeaderProblem[]): HeaderToken[] {
  const tokens: HeaderToken[] = [];
  let startsLine = true;
  for (const { 0: whole, 1: blank, 2: string, 3: word, 4: number, index: start } of text.matchAll(
    TOKEN,
  )) {
    const end = start + whole.length;
    if (blank !== undefined) startsLine ||= /[\r\n]/.test(blank);
    else if (whole.startsWith('/*')) {
      const stars = whole.length - 1 - whole.slice(0, -1).replace(/(?<!\*)\*+$/, '').length;
      if (whole.endsWith('/') && stars % 2 === 0 && stars < whole.length - 2) {
        const message =
          "The Genesis3D editor does not see a comment end after an even number of stars. Write ' */'.";
        problems.push({ start: end - stars - 1, end, message, severity: 'warning' });
      }
    } else if (!whole.startsWith('//')) {
      const closed = string !== undefined && /.["\u201c\u201d]$/.test(string);
      const flaw =
        string === undefined
          ? undefined
          : /^[\u201c\u201d]|[\u201c\u201d]$/.test(string)
            ? 'typographic'
            : closed
              ? undefined
              : 'unclosed';
      const kind =
        string !== undefined
          ? 'string'
          : word !== undefined
            ? 'word'
            : number !== undefined
              ? 'number'
              : 'symbol';
      tokens.push({
        kind,
        text: string?.slice(1, closed ? -1 : undefined) ?? whole,
        start,
        end,
        startsLine,
        flaw,
      });
      startsLine = false;
    }
  }
  return tokens;
}
