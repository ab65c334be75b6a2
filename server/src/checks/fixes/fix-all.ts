/** Applies all of a file's safe fixes. */
import type { Workspace } from '../../game/workspace';
import { applyEdits } from '../../syntax/lines';
import { overlaps, type Edit } from '../../syntax/tree';
import type { Diagnostic } from '../diagnostic';
import { diagnose } from '../engine/diagnose';
import type { Fix } from '../rule';

/** A fix may uncover another, and a file shows only so many findings at once. */
const MAX_PASSES = 50;
/** Each trial checks the file again. */
const MAX_TRIALS = 200;

/** Two deletions may meet, as those of two lines in a row do. Any other edits that meet depend on their order. */
const touches = (a: Edit, b: Edit): boolean =>
  a.text === '' && b.text === '' ? overlaps(a, b) : a.start <= b.end && b.start <= a.end;

/** Leaves out each fix that touches an earlier one. */
export function compatibleFixes(all: readonly Fix[]): Fix[] {
  const fixes: Fix[] = [];
  const edits: Edit[] = [];
  for (const fix of all) {
    if (fix.edits.some((edit) => edits.some((other) => touches(edit, other)))) continue;
    fixes.push(fix);
    edits.push(...fix.edits);
  }
  return fixes;
}

const safeFixes = (diagnostics: readonly Diagnostic[]): Fix[] =>
  compatibleFixes(diagnostics.flatMap(({ fixes }) => fixes().find(({ safe }) => safe) ?? []));

interface Version {
  readonly text: string;
  readonly errorCount: number;
  readonly fixes: readonly Fix[];
}

function versionOf(workspace: Workspace, path: string): Version {
  const diagnostics = diagnose(workspace, path);
  return {
    text: workspace.files.get(path)?.text ?? '',
    errorCount: diagnostics.filter(({ severity }) => severity === 'error').length,
    fixes: safeFixes(diagnostics),
  };
}

/**
 * Applies a version's fixes, less any that adds an error. One may, since the text that is fixed
 * also decides which editor a file is checked for.
 */
function fixOnce(workspace: Workspace, path: string, before: Version): [Version, count: number] {
  const tryFixes = (fixes: readonly Fix[]): Version => {
    workspace.open(
      path,
      applyEdits(
        before.text,
        fixes.flatMap(({ edits }) => edits),
      ),
    );
    return versionOf(workspace, path);
  };
  let [after, kept, trials] = [before, [] as Fix[], 0];
  const keepHarmless = (fixes: readonly Fix[]): void => {
    if (++trials > MAX_TRIALS) return;
    const trial = tryFixes([...kept, ...fixes]);
    if (trial.errorCount <= after.errorCount) [after, kept] = [trial, [...kept, ...fixes]];
    else if (fixes.length > 1) {
      keepHarmless(fixes.slice(0, fixes.length / 2));
      keepHarmless(fixes.slice(fixes.length / 2));
    }
  };
  keepHarmless(before.fixes);
  return [after, kept.length];
}

/** Applies every fix that keeps the meaning. The workspace is left as it was. */
export function fixAll(workspace: Workspace, path: string): { text: string; count: number } {
  const wasOpen = workspace.files.isOpen(path);
  const original = versionOf(workspace, path);
  let [version, total] = [original, 0];
  for (let pass = 0; pass < MAX_PASSES && version.fixes.length > 0; pass++) {
    const [next, count] = fixOnce(workspace, path, version);
    if (count === 0) break;
    [version, total] = [next, total + count];
  }
  if (original.fixes.length > 0 && wasOpen) workspace.open(path, original.text);
  else if (original.fixes.length > 0) workspace.close(path);
  return { text: version.text, count: total };
}
