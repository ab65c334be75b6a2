/** Lays new text out as the rest of its file is. */
import { lineEndingOf } from '../../checks/fixes/move-items';
import { opensBodiesOnSameLine, opensListsOnSameLine, usualIndent } from '../../syntax/habits';
import { indentAt, startOfLine } from '../../syntax/lines';
import type { SourceFile } from '../../syntax/source-file';
import type { Edit, Span } from '../../syntax/tree';

interface Block {
  /** The class's keyword, or the key that has the list. */
  readonly owner: Span;
  readonly block: Span;
  /** Its last entry so far. */
  readonly last: Span | undefined;
}

export class Layout {
  readonly eol: string;
  readonly indent: string;
  private readonly bodyOpening: string;
  private readonly listOpening: string;

  constructor(file: SourceFile) {
    this.eol = lineEndingOf(file);
    this.indent = usualIndent(file);
    this.bodyOpening = opensBodiesOnSameLine(file) ? ' [' : '\n[';
    this.listOpening = opensListsOnSameLine(file) ? ' [' : `\n${this.indent}[`;
  }

  /** For a member as `writeDraft` or another file has it, with tabs and with its bracket on a line of its own. */
  restyled(member: string): string {
    return member
      .replace(/\r\n?/g, '\n')
      .replace(/^\t+/gm, (tabs) => this.indent.repeat(tabs.length))
      .replace(/\n[ \t]*\[$/m, this.listOpening);
  }

  flagList(flags: readonly string[]): string {
    const lines = flags.map((flag) => `${this.indent.repeat(2)}${flag}\n`).join('');
    return `spawnflags(flags) =${this.listOpening}\n${lines}${this.indent}]`;
  }

  private withLineEnds(text: string): string {
    return text.replace(/\r\n?|\n/g, this.eol);
  }

  /** It has no line break at its end. */
  wholeClass(header: string, members: readonly string[]): string {
    if (members.length === 0) return this.withLineEnds(`${header} []`);
    const lines = members.map((member) => `${this.indent}${member}\n`).join('');
    return this.withLineEnds(`${header}${this.bodyOpening}\n${lines}]`);
  }

  /** A list on one line stays so, since a comment may silence a rule for that line. */
  appendToList(text: string, list: Block, flags: readonly string[]): Edit {
    const { block, last } = list;
    if (startOfLine(text, block.end - 1) > block.start) return this.appendTo(text, list, flags);
    const at = last?.end ?? block.start + 1;
    return { start: at, end: at, text: flags.map((flag) => ` ${flag}`).join('') };
  }

  /** Adds entries at the end of a `[ ]` block of `text`. */
  appendTo(text: string, { owner, block, last }: Block, entries: readonly string[]): Edit {
    const bracket = block.end - 1;
    const lineStart = startOfLine(text, bracket);
    const isAlone = text.slice(lineStart, bracket).trim() === '';
    const outer = indentAt(text, isAlone ? bracket : owner.start);
    const isLastOnOwnLine = last && startOfLine(text, last.start) > block.start;
    const indent = isLastOnOwnLine ? indentAt(text, last.start) : outer + this.indent;
    const lines = entries.map((entry) => `${indent}${entry}\n`).join('');
    const at = isAlone ? lineStart : bracket;
    return { start: at, end: at, text: this.withLineEnds(isAlone ? lines : `\n${lines}${outer}`) };
  }
}
