/** Applies all the safe fixes of some files. */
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

/** It yields each text that it wants checked, and is given that text's version. */
type Trials<Result> = Generator<string, Result, Version>;

/**
 * Applies a version's fixes, less any that adds an error. One may, since the text that is fixed
 * also decides which editor a file is checked for.
 */
function* fixOnce(before: Version): Trials<[Version, count: number]> {
  let [after, kept, trials] = [before, [] as Fix[], 0];
  function* keepHarmless(fixes: readonly Fix[]): Trials<void> {
    if (++trials > MAX_TRIALS) return;
    const edits = [...kept, ...fixes].flatMap((fix) => fix.edits);
    const trial = yield applyEdits(before.text, edits);
    if (trial.errorCount <= after.errorCount) [after, kept] = [trial, [...kept, ...fixes]];
    else if (fixes.length > 1) {
      yield* keepHarmless(fixes.slice(0, fixes.length / 2));
      yield* keepHarmless(fixes.slice(fixes.length / 2));
    }
  }
  yield* keepHarmless(before.fixes);
  return [after, kept.length];
}

export interface Fixed {
  readonly text: string;
  readonly count: number;
}

function* fixRepeatedly(original: Version): Trials<Fixed> {
  let [version, total] = [original, 0];
  for (let pass = 0; pass < MAX_PASSES && version.fixes.length > 0; pass++) {
    const [next, count] = yield* fixOnce(version);
    if (count === 0) break;
    [version, total] = [next, total + count];
  }
  return { text: version.text, count: total };
}

/**
 * A changed text makes the workspace load every file that belongs with it again. So all the files
 * take their next trial together, and only then is each checked.
 */
function fixTogether(
  workspace: Workspace,
  originals: ReadonlyMap<string, Version>,
): Map<string, Fixed> {
  const results = new Map<string, Fixed>();
  let running = [...originals].map(([path, original]) => {
    const trials = fixRepeatedly(original);
    return { path, trials, step: trials.next() };
  });
  while (running.length > 0) {
    for (const { path, step } of running) {
      const text = step.done ? step.value.text : step.value;
      if (text !== workspace.files.get(path)?.text) workspace.open(path, text);
      if (step.done) results.set(path, step.value);
    }
    running = running.filter(({ step }) => !step.done);
    for (const file of running) file.step = file.trials.next(versionOf(workspace, file.path));
  }
  return results;
}

/** Applies every fix that keeps the meaning, and gives the files that have any. The workspace is left as it was. */
export function fixFiles(workspace: Workspace, paths: Iterable<string>): Map<string, Fixed> {
  const wereOpen = new Set(workspace.files.openPaths());
  const originals = new Map<string, Version>();
  for (const path of paths) {
    const version = versionOf(workspace, path);
    if (version.fixes.length > 0) originals.set(path, version);
  }
  const results = fixTogether(workspace, originals);
  for (const [path, { text }] of originals) if (wereOpen.has(path)) workspace.open(path, text);
  const toClose = [...originals.keys()].filter((path) => !wereOpen.has(path));
  if (toClose.length > 0) workspace.closeAll(toClose);
  return new Map([...results].filter(([, { count }]) => count > 0));
}

/** The same for one file. */
export function fixAll(workspace: Workspace, path: string): Fixed {
  const fixed = fixFiles(workspace, [path]).get(path);
  return fixed ?? { text: workspace.files.get(path)?.text ?? '', count: 0 };
}
