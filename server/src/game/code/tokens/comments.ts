/** The comments that describe a declaration. They lie between the tokens. */
import { endOfLine } from './characters';
import type { Tokens } from './tokens';

const MAX_LENGTH = 300;
const MAX_TOKENS_ON_LINE = 30;
const MAX_DEFINITION_LENGTH = 8000;

/** Without the marks that open, close and decorate a comment. */
function wordsOf(comment: string): string {
  return comment
    .replace(/\/\*+|\*+\/|^[ \t]*(?:\/\/+|\*+)[!<]*/gm, ' ')
    .replace(/[-=*#~/]{3,}/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A comment is often code that was turned off, or a heading for the whole file. */
function asDescription(comment: string): string | undefined {
  const words = wordsOf(comment.replace(/^[\s/]*(?:Input|Output)\s*:[^]*/m, '')).replace(
    /^Purpose\s*:\s*/i,
    '',
  );
  const isProse =
    /[a-z]{2}/.test(words) &&
    !/^C[A-Z]\w*$/.test(words) &&
    !/[;{}]$|[{}]|\);|->|^#|copyright|QUAKED|TODO|FIXME|UNDONE/i.test(words);
  return isProse && words.length <= MAX_LENGTH ? words : undefined;
}

/** The comment on the rest of a token's line. */
export function commentAfter(tokens: Tokens, at: number): string | undefined {
  const start = tokens.end(at);
  const following = tokens.source.slice(start, start + MAX_LENGTH);
  const rest = following.slice(0, endOfLine(following, 0));
  if (!rest.includes('/')) return undefined;
  const comment = /^[\s;,]*(\/[/*].*)/.exec(rest)?.[1];
  return comment === undefined ? undefined : asDescription(comment.replace(/\*\/.*/, ''));
}

/** The comment that ends just above a token's line. */
export function commentBefore(tokens: Tokens, at: number): string | undefined {
  const { source } = tokens;
  let first = at;
  const startsLine = (): boolean =>
    source.slice(tokens.end(first - 1), tokens.start(first)).includes('\n');
  while (first > 0 && !startsLine()) {
    if (at - first > MAX_TOKENS_ON_LINE) return undefined;
    first--;
  }
  const lineStart = tokens.start(first);
  const gapStart = first === 0 ? 0 : endOfLine(source, tokens.end(first - 1));
  const gap = source.slice(gapStart, lineStart).trimEnd();
  if (!gap.includes('/')) return undefined;
  if (gap.endsWith('*/')) return asDescription(gap.slice(Math.max(0, gap.lastIndexOf('/*'))));
  const lines = gap.split('\n');
  return asDescription(
    lines.slice(lines.findLastIndex((line) => !/^\s*\/\//.test(line)) + 1).join('\n'),
  );
}

/** Each comment in which the game defines an entity for Radiant, with its marks. */
export function radiantComments({ source }: Tokens): string[] {
  const found: string[] = [];
  // A search for a rare first letter is much faster than one for a slash.
  if (!source.includes('QUAKED')) return found;
  for (let start = source.indexOf('/*QUAKED'); start >= 0;) {
    const end = source.indexOf('*/', start) + 2;
    if (end < start) break;
    if (end - start <= MAX_DEFINITION_LENGTH) found.push(source.slice(start, end));
    start = source.indexOf('/*QUAKED', end);
  }
  return found;
}
