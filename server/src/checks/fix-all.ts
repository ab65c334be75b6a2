/** Applies all of a file's safe fixes. */
import type { Workspace } from '../model/workspace';
import { applyEdits } from '../syntax/lines';
import type { Edit } from '../syntax/tree';
import { diagnose } from './diagnose';

/** A fix may uncover another, and a file shows only so many findings at once. */
const MOST_PASSES = 50;

/** One safe fix for each diagnostic, less those that touch an earlier one. */
function safeEdits(workspace: Workspace, path: string): { edits: Edit[]; count: number } {
  const edits: Edit[] = [];
  let count = 0;
  for (const diagnostic of diagnose(workspace, path)) {
    const fix = diagnostic.fixes().find(({ safe }) => safe);
    if (
      !fix ||
      fix.edits.some((edit) =>
        edits.some(({ start, end }) => edit.start <= end && start <= edit.end),
      )
    )
      continue;
    edits.push(...fix.edits);
    count++;
  }
  return { edits, count };
}

/** Applies every fix that keeps the meaning. The workspace is left as it was. */
export function fixAll(workspace: Workspace, path: string): { text: string; count: number } {
  const original = workspace.files.get(path)?.text ?? '';
  const wasOpen = workspace.files.isOpen(path);
  let text = original;
  let total = 0;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { edits, count } = safeEdits(workspace, path);
    if (count === 0) break;
    total += count;
    workspace.open(path, (text = applyEdits(text, edits)));
  }
  if (total > 0 && wasOpen) workspace.open(path, original);
  else if (total > 0) workspace.close(path);
  return { text, count: total };
}
