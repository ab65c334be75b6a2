/** The comments that silence rules: `// fgd-disable-line`, `-next-line` and `-file`. */
import { NONE } from '../../base/lists';
import { lexemesOf } from '../../syntax/items';
import type { Item, Span } from '../../syntax/tree';

export interface Suppression extends Span {
  readonly scope: string;
  /** Empty for every rule. */
  readonly codes: readonly (Span & { readonly text: string })[];
}

/** What follows `--` is the author's reason. */
const COMMENT = /^(\/\/+\s*fgd-disable-(line|next-line|file))(?![\w-])(.*?)(?:\s--|$)/;

export function suppressionsIn(item: Item): readonly Suppression[] {
  if (!item.text.includes('fgd-disable-')) return NONE;
  return lexemesOf(item).flatMap(({ kind, start, end }) => {
    const match = kind === 'comment' ? COMMENT.exec(item.text.slice(start, end)) : null;
    if (!match) return [];
    const [, head = '', scope = '', list = ''] = match;
    const codes = [...list.matchAll(/[^\s,]+/g)].map(({ 0: text, index }) => {
      const at = start + head.length + index;
      return { text, start: at, end: at + text.length };
    });
    return { start, end, scope, codes };
  });
}

const WHOLE_FILE = -1;

export class Silences {
  private readonly codesByLine = new Map<number, Set<string>>();

  add({ scope, codes }: Suppression, commentLine: number): void {
    const line = scope === 'file' ? WHOLE_FILE : commentLine + (scope === 'line' ? 0 : 1);
    const silenced = this.codesByLine.get(line) ?? new Set();
    for (const { text } of codes.length > 0 ? codes : [{ text: '' }]) silenced.add(text);
    this.codesByLine.set(line, silenced);
  }

  get isEmpty(): boolean {
    return this.codesByLine.size === 0;
  }

  covers(code: string, line: () => number): boolean {
    if (this.isEmpty) return false;
    return [line(), WHOLE_FILE].some((where) => {
      const silenced = this.codesByLine.get(where);
      return silenced !== undefined && (silenced.has(code) || silenced.has(''));
    });
  }
}
