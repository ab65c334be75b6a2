/**
 * Where a string ends, when the dialects disagree or a quote is missing. Some editors let a string
 * run over lines or escape a quote and others do not, so the text around the quote decides.
 */
import { codePointOf } from '../base/characters';
import { endOfLine, isLineBreak, startOfLine } from './lines';
import type { ParseError } from './tree';

/** Keeps a file of one enormous line from being read again at each of its errors. */
const REACH = 10_000;
const AFTER_STRING = /[ \t]*(?:[\r\n:[\]+=),}\cZ]|\/\/|$)/y;
const QUOTE_OR_COMMENT = /\\["\\]|"|\/\//g;
/** Words in pairs of quotes. With a colon or a plus, these may be the quotes of several fields. */
const QUOTED_WORDS = /^"[^\s":+;][^":+]*(?<!\s)"(?:[^":+]*[\s(]"[^\s":+][^":+]*(?<!\s)")*$/;

/** The quotes of a stretch of one line that starts outside any string. */
function quotesIn(text: string, start: number, end: number): number[] {
  const quotes: number[] = [];
  for (const match of text.slice(start, end).matchAll(QUOTE_OR_COMMENT)) {
    if (match[0] === '"') quotes.push(start + match.index);
    else if (match[0] === '//' && quotes.length % 2 === 0) break;
  }
  return quotes;
}

function reachOfLine(text: string, offset: number): number {
  const ahead = text.slice(offset, offset + REACH);
  const unbroken = !ahead.includes('\n') && !ahead.includes('\r');
  return unbroken ? offset + ahead.length : endOfLine(text, offset);
}

/** Whether the rest of the line makes sense if this quote ends a string. */
export function closesString(text: string, quote: number): boolean {
  AFTER_STRING.lastIndex = quote + 1;
  if (!AFTER_STRING.test(text)) return false;
  const rest = quotesIn(text, quote + 1, reachOfLine(text, quote));
  const last = rest.at(-1);
  if (last === undefined || rest.length % 2 === 0) return true;
  // An odd quote is left: fine only if it opens the next field, itself of several lines.
  return rest.every((at, index) => index % 2 === 1 || /[:+]\s*$/.test(text.slice(at - 4, at)));
}

/** The quote that ends a string which is still open at a line break, or -1. */
export function multilineEnd(text: string, lineBreak: number): number {
  for (let at = text.indexOf('"', lineBreak); at >= 0; at = text.indexOf('"', at + 1)) {
    if (closesString(text, at)) return inCommentLine(text, at) ? -1 : at;
    if (text[at - 1] !== '\\') break;
  }
  return -1;
}

function inCommentLine(text: string, offset: number): boolean {
  return /^\s*\/\/.*\S/.test(text.slice(startOfLine(text, offset), offset));
}

export function quoteStyle(quote: string): string {
  return quote === "'" ? 'Single' : quote < '\u3000' ? 'Typographic' : 'Full-width';
}

function unclosed(text: string, open: number, limit: number): ParseError {
  const content = text.slice(open + 1, limit);
  const curly = content.search(/[\u201d\u201c\uff02]\s*(?:[:=+\])]|$)/);
  if (curly >= 0) {
    const span = { start: open + 1 + curly, end: open + 2 + curly };
    const quote = content.charAt(curly);
    return {
      ...span,
      message: `A ${quoteStyle(quote).toLowerCase()} quote (${codePointOf(quote)}) does not end a string. Use a straight quote (").`,
      fix: { ...span, title: 'Use a straight quote', certain: true, text: '"' },
    };
  }
  const ends = /\s*:\s*(?:-?[\d.]*\s*(?::\s*|=[\s[]*)?)$|\s*(?:\+|=\s*\[?|\[\s*\]?|\])?\s*$/;
  const inParentheses = /\(\s*$/.test(text.slice(Math.max(0, open - 4), open));
  const stop = inParentheses && content.includes(')') ? content.indexOf(')') : content.search(ends);
  const end = open + 1 + stop;
  return {
    start: open,
    end,
    message: 'This string has no closing quote.',
    fix: { title: 'Add the closing quote', start: end, end, text: '"' },
  };
}

function unopened(text: string, from: number, close: number): ParseError {
  const before = text.slice(from, close);
  const lead = /^[^:]*?(?:\(|\{\s*)(?=[^()]*$)|^[^:]*:[\s:]*(?:-?[\d.]+\s*:\s*)?|^[\s+]*/;
  const start = from + (lead.exec(before)?.[0].length ?? 0);
  return {
    start,
    end: close + 1,
    message: 'This string has no opening quote.',
    fix: { title: 'Add the opening quote', start, end: start, text: '"' },
  };
}

/** Whether the quote at `at` opens quoted words. Otherwise it ends its string, and a typo follows. */
function opensInnerQuotes(text: string, at: number, next: number): boolean {
  if (/[\s("]/.test(text.charAt(at - 1))) return true;
  const inner = text.slice(at + 1, next);
  return /^[\p{L}\p{N}]/u.test(inner) && !/[:+]\s*$/.test(inner);
}

/** Whether the text before a string makes it a value, in which another quote is another value. */
function leadsToValue(lead: string): boolean {
  const bare = lead.replace(/"[^"]*"/g, '');
  const colons = bare.split(':').length - 1;
  return colons === 0 ? !bare.includes('+') : colons === 2 && !bare.includes('@');
}

/** `quotes` start with the one that opens the string, and `lead` is the line before that. */
function innerQuotes(
  text: string,
  quotes: readonly number[],
  lead: string,
): ParseError | undefined {
  const [, first, second] = quotes;
  const last = quotes.findIndex(
    (at, index) => index % 2 === 1 && index > 1 && closesString(text, at),
  );
  const end = quotes[last - 1];
  if (first === undefined || second === undefined || end === undefined) return undefined;
  if (!opensInnerQuotes(text, first, second)) return undefined;
  const span = { start: first, end: end + 1 };
  const inner = text.slice(span.start, span.end);
  return {
    ...span,
    message: "A quote inside a string ends the string. Use single quotes (') for the inner ones.",
    fix: {
      ...span,
      title: 'Use single quotes inside the string',
      certain:
        QUOTED_WORDS.test(inner) && /[\s(]/.test(text.charAt(first - 1)) && !leadsToValue(lead),
      text: inner.replaceAll('"', "'"),
    },
  };
}

/** The mistake in the quotes of a line, which explains whatever the parser tripped over there. */
export function quoteError(text: string, offset: number, floor: number): ParseError | undefined {
  const start = startOfLine(text, offset, Math.max(floor, offset - REACH));
  const end = reachOfLine(text, offset);
  const whole = start === floor || isLineBreak(text.charCodeAt(start - 1));
  if (!whole || end - offset >= REACH) return undefined;
  const quotes = quotesIn(text, start, end);
  const odd = quotes.length % 2 === 1;
  let from = start;
  for (let index = 0; index < quotes.length; index += 2) {
    const open = quotes[index] ?? end;
    const close = quotes[index + 1];
    const gap = text.slice(from, open);
    if (odd && !/(?:^|[:(,=+[{>]|^\s*@\w+)\s*$/.test(gap)) return unopened(text, from, open);
    if (close === undefined) return unclosed(text, open, end);
    AFTER_STRING.lastIndex = close + 1;
    if (!AFTER_STRING.test(text)) {
      if (odd) return unclosed(text, open, close);
      const touching = /\S/.test(text[close + 1] ?? '');
      if (touching) return innerQuotes(text, quotes.slice(index), text.slice(start, open));
    }
    from = close + 1;
  }
  return undefined;
}
