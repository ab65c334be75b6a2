/** Offers the quick fixes and refactorings for a range. */
import { CodeActionKind, type TextEdit } from 'vscode-languageserver-types';
import type { Diagnostic } from '../../checks/diagnostic';
import { diagnose } from '../../checks/engine/diagnose';
import { fixAll } from '../../checks/fixes/fix-all';
import { orderBases } from '../../checks/fixes/order-bases';
import type { Fix, ItemContext } from '../../checks/rule';
import type { Workspace } from '../../game/workspace';
import type { Position, Range, SourceFile } from '../../syntax/source-file';
import { isClass, type Edit } from '../../syntax/tree';
import { itemsIn } from '../cursor';
import { extractBase } from './extract-base';
import { fitBoxActions } from './fit-box';
import { FixKinds } from './fix-kind';
import { addMissingMembers } from './missing-members';
import { silencings } from './silence';

export interface Action extends Fix {
  /** See `addMissingMembers`. */
  readonly chooseAt?: Position;
  /** The ways to silence a rule that this one entry stands for. */
  readonly silencings?: readonly Fix[];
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

function quickFix(fix: Fix, diagnostic: Diagnostic, preferred: boolean): Action {
  return { ...fix, kind: CodeActionKind.QuickFix, diagnostic, preferred };
}

/** The client asks which is meant. */
function oneEntryFor(ways: readonly Action[]): Action[] {
  const [first] = ways;
  if (!first) return [];
  const code = first.diagnostic?.code;
  const isOneRule = ways.every(({ diagnostic }) => diagnostic?.code === code);
  const title = isOneRule ? `Silence '${code ?? ''}'...` : 'Silence...';
  return [{ ...first, title, edits: [], silencings: ways }];
}

/** Silencing comes last. For a client that `canAsk`, as our extension can, it is one entry. */
export function quickFixes(
  workspace: Workspace,
  path: string,
  file: SourceFile,
  range: Range,
  canAsk = false,
): Action[] {
  const all = diagnose(workspace, path);
  const kinds = new FixKinds(all);
  const here = all.filter(
    (found) => notAfter(found.range.start, range.end) && notAfter(range.start, found.range.end),
  );
  const offered = new Set<string>();
  const isNew = ({ code }: Diagnostic, { title }: Fix): boolean =>
    offered.size < offered.add(`${code} ${title}`).size;
  const shown = here.slice(0, MAX_DIAGNOSTICS);
  const fixing = shown.flatMap((diagnostic) => {
    const fixes = diagnostic.fixes();
    const withAll = fixes.flatMap((fix) => {
      const everywhere = kinds.allLike(diagnostic, fix, fixes.length === 1);
      return everywhere && isNew(diagnostic, everywhere) ? [fix, everywhere] : [fix];
    });
    return withAll.map((fix) => quickFix(fix, diagnostic, fix === fixes[0] && !fix.command));
  });
  const silencing = shown.flatMap((diagnostic) =>
    silencings(file, diagnostic)
      .filter((fix) => isNew(diagnostic, fix))
      .map((fix) => quickFix(fix, diagnostic, false)),
  );
  return [...fixing, ...(canAsk ? oneEntryFor(silencing) : silencing)];
}

const ofKind = (kind: CodeActionKind, fixes: readonly (Fix | false | undefined)[]): Action[] =>
  fixes.flatMap((fix) => (fix ? { ...fix, kind } : []));

function isOnHeader({ entry: { item } }: ItemContext, at: number): boolean {
  return isClass(item) && at <= (item.node.body?.start ?? item.end);
}

const hasLateBase = ({ entry }: ItemContext): boolean =>
  entry.links.some(({ target }) => target && target.order > entry.order);

/** Only what is about the text at the cursor, so that the light bulb means something. */
export function refactorings(
  workspace: Workspace,
  path: string,
  file: SourceFile,
  range: Range,
): Action[] {
  const [context] = itemsIn(workspace, path, { start: range.start, end: range.start });
  if (!context) return [];
  const start = file.offsetAt(range.start) - context.offset;
  const end = file.offsetAt(range.end) - context.offset;
  const onHeader = isOnHeader(context, start);
  return [
    ...ofKind(CodeActionKind.QuickFix, [onHeader && addMissingMembers(context)]),
    ...ofKind(CodeActionKind.RefactorExtract, [extractBase(context, { start, end })]),
    ...ofKind(CodeActionKind.RefactorRewrite, [
      ...fitBoxActions(context, start),
      onHeader && hasLateBase(context) && orderBases(context),
    ]),
  ];
}

/** What is about the whole class or file. A client asks for these by their kind. */
export function sourceActions(workspace: Workspace, path: string, { start }: Range): Action[] {
  const [context] = itemsIn(workspace, path, { start, end: start });
  return context
    ? ofKind(CodeActionKind.Source, [addMissingMembers(context), orderBases(context)])
    : [];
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
