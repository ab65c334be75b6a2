/** Prepares text in a C-like language for the readers. Nothing is parsed, so nothing can fail. */
import type { CodeText, Name } from './facts';

const STRING_OR_COMMENT =
  /"(?:[^"\\\n]|\\[^]){0,5000}"|'(?:[^'\\\n]|\\.){1,4}'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
/** A string that could be a name in a map, or a pattern for numbered names. */
const NAME_IN_QUOTES = /^"[A-Za-z_][\w.]{0,63}(?:%\d*[diu]\w{0,30})?"$/;

/** Offsets are mostly asked for in order, so it goes on from the last one. */
function spotFinder(text: string): CodeText['spotAt'] {
  let line = 0;
  let start = 0;
  return (offset) => {
    if (offset < start) [line, start] = [0, 0];
    for (
      let end = text.indexOf('\n', start);
      end >= 0 && end < offset;
      end = text.indexOf('\n', start)
    ) {
      line++;
      start = end + 1;
    }
    return { line, character: offset - start };
  };
}

/** Also gives the first place of each string that could be a name. */
export function prepare(name: string, text: string): { file: CodeText; literals: Name[] } {
  const spotAt = spotFinder(text);
  const literals = new Map<string, Name>();
  const code = text.replace(STRING_OR_COMMENT, (match: string, offset: number) => {
    if (match.startsWith('/')) return ' '.repeat(match.length);
    if (NAME_IN_QUOTES.test(match) && !literals.has(match))
      literals.set(match, { name: match.slice(1, -1), ...spotAt(offset + 1) });
    return match;
  });
  return { file: { name, text, code, spotAt }, literals: [...literals.values()] };
}

/** A name that a match has captured, with its place. */
export function nameIn(file: CodeText, match: RegExpExecArray, name: string): Name {
  return { name, ...file.spotAt(match.index + match[0].lastIndexOf(name)) };
}

const BRACE_BRANCH_OR_STRING = /[{}]|#[ \t]*(?:if|el|endif)|"(?:[^"\\\n]|\\.){0,5000}"|'\\?.'/g;
/** Far longer than any real function. It bounds the work where the braces do not match. */
const MAX_BODY_LENGTH = 40_000;

/** The text from an opening brace to its closing one. Each branch of an `#if` may open the same block. */
export function bodyAt({ code }: CodeText, open: number): string {
  const rest = code.slice(open, open + MAX_BODY_LENGTH);
  const depthsAtIf: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(BRACE_BRANCH_OR_STRING)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth === 0) return rest.slice(0, index + 1);
    else if (token.endsWith('endif')) depthsAtIf.pop();
    else if (token.endsWith('if')) depthsAtIf.push(depth);
    else if (token.endsWith('el')) depth = depthsAtIf.at(-1) ?? depth;
  }
  return rest;
}

/** The distinct texts that a pattern's first group captures. */
export function captured(text: string, pattern: RegExp): string[] {
  return [...new Set([...text.matchAll(pattern)].map(([, name = '']) => name))];
}
