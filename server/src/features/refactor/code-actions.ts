/** Offers the quick fixes and refactorings for a range. */
import { CodeActionKind, type TextEdit } from 'vscode-languageserver-types';
import type { Diagnostic } from '../../checks/diagnostic';
import { diagnose } from '../../checks/engine/diagnose';
import { fixAll } from '../../checks/fixes/fix-all';
import { lineEndingOf } from '../../checks/fixes/move-items';
import { orderBases } from '../../checks/fixes/order-bases';
import type { Fix } from '../../checks/rule';
import { syntax } from '../../checks/rules/syntax/syntax';
import type { Workspace } from '../../game/workspace';
import type { Position, Range, SourceFile } from '../../syntax/source-file';
import type { Edit } from '../../syntax/tree';
import { itemsIn } from '../cursor';
import { extractBase } from './extract-base';
import { fitBoxAction } from './fit-box';
import { addMissingMembers } from './missing-members';

interface Action extends Fix {
  readonly kind: CodeActionKind;
  readonly diagnostic?: Diagnostic;
  readonly preferred?: boolean;
}

const MAX_DIAGNOSTICS = 100;

const notAfter = (a: Position, b: Position): boolean =>
  a.line < b.line || (a.line === b.line && a.character <= b.character);

export function toTextEdits(file: SourceFile, edits: readonly Edit[]): TextEdit[] {
  return edits.map((edit) => ({ range: file.rangeOf(edit), newText: edit.text }));
}

/** A comment on a line of its own, unless that would land inside a string or a join. */
function silence(file: SourceFile, { code, range: { start } }: Diagnostic): Fix[] {
  const at = file.offsetAt({ line: start.line, character: 0 });
  const index = file.indexAt(at);
  const inString = file.items[index]?.quirks.some(
    (quirk) => quirk.start < at - file.startOf(index) && at - file.startOf(index) < quirk.end,
  );
  const above = start.line > 0 ? file.lineText(start.line - 1) : '';
  if (code === syntax.code || inString || /\+\s*$/.test(above)) return [];
  const indent = /^[ \t]*/.exec(file.lineText(start.line))?.[0] ?? '';
  const listed = /^\s*\/\/\s*fgd-disable-next-line(?= \w)/.exec(above)?.[0];
  const end =
    listed === undefined ? at : file.offsetAt({ line: start.line - 1, character: listed.length });
  const text =
    listed === undefined
      ? `${indent}// fgd-disable-next-line ${code}${lineEndingOf(file)}`
      : ` ${code}`;
  return [
    { title: `Silence '${code}' for this line`, edits: [{ start: end, end, text }], safe: false },
  ];
}

export function quickFixes(
  workspace: Workspace,
  path: string,
  file: SourceFile,
  range: Range,
): Action[] {
  const here = diagnose(workspace, path).filter(
    (found) => notAfter(found.range.start, range.end) && notAfter(range.start, found.range.end),
  );
  return here.slice(0, MAX_DIAGNOSTICS).flatMap((diagnostic) => {
    const fixes = diagnostic.fixes();
    const silencing = diagnostic.severity === 'error' ? [] : silence(file, diagnostic);
    return [...fixes, ...silencing].map((fix) => ({
      ...fix,
      kind: CodeActionKind.QuickFix,
      diagnostic,
      preferred: fix === fixes[0] && !fix.command,
    }));
  });
}

export function refactorings(
  workspace: Workspace,
  path: string,
  file: SourceFile,
  range: Range,
): Action[] {
  const [context] = itemsIn(workspace, path, { start: range.start, end: range.start });
  if (!context) return [];
  const extraction = extractBase(context, {
    start: file.offsetAt(range.start) - context.offset,
    end: file.offsetAt(range.end) - context.offset,
  });
  const ordering = orderBases(context);
  const fit = fitBoxAction(context, file.offsetAt(range.start) - context.offset);
  const addition = addMissingMembers(context);
  return [
    ...(extraction ? [{ ...extraction, kind: CodeActionKind.RefactorExtract }] : []),
    ...(fit ? [{ ...fit, kind: CodeActionKind.RefactorRewrite }] : []),
    ...(addition ? [{ ...addition, kind: CodeActionKind.RefactorRewrite }] : []),
    ...(ordering ? [{ ...ordering, kind: CodeActionKind.RefactorRewrite }] : []),
  ];
}

/** Every safe fix as one edit, from the first line that changes to the last. */
export function fixAllEdits(workspace: Workspace, path: string, file: SourceFile): Edit[] {
  const { text, count } = fixAll(workspace, path);
  const old = file.text;
  if (count === 0) return [];
  let [head, tail] = [0, 0];
  while (head < old.length && old[head] === text[head]) head++;
  while (head > 0 && old[head - 1] !== '\n') head--;
  while (
    tail < Math.min(old.length, text.length) - head &&
    old.at(-1 - tail) === text.at(-1 - tail)
  )
    tail++;
  while (tail > 0 && old.at(-1 - tail) !== '\n') tail--;
  return [{ start: head, end: old.length - tail, text: text.slice(head, text.length - tail) }];
}
