/** Converts an FGD for another editor or to JSON, unless it is too broken for that. */
import { lineEndingOf } from '../checks/move-items';
import { diagnose } from '../checks/diagnose';
import { syntax } from '../checks/rules/syntax';
import type { Dialect } from '../dialects/dialect';
import { MAX_DIAGNOSTICS, MAX_INHERITANCE_DEPTH, TOO_DEEP } from '../project/limits';
import { linksOf } from '../model/links';
import type { Workspace } from '../model/workspace';
import { Bundle, type Selection } from './bundle';
import { exportJson } from './json';
import { Losses, type Note } from './losses';
import { retarget } from './retarget';
import { Route } from './route';

interface Conversion {
  /** Absent where the source has syntax errors or passes a limit. Those are then the notes. */
  readonly text: string | undefined;
  readonly notes: readonly Note[];
  /** Every file that was read. */
  readonly inputs: readonly string[];
}

/** These come from the tree, so a rule that is turned off does not let a broken file through. */
export function syntaxErrors({ workspace, load, entries }: Bundle): Note[] {
  return entries
    .flatMap((entry) => entry.item.errors.map((error) => ({ entry, error })))
    .filter(({ error }) => !(error.orphanBody && load.dialect.skipsOrphanBodies))
    .slice(0, MAX_DIAGNOSTICS)
    .map(({ entry, error }) => ({
      ...workspace.placeOf(entry, error),
      kind: 'fault',
      message: error.message,
    }));
}

/** Past a limit of depth the model is cut short, so the result would silently lack keys or classes. */
function cutShort({ workspace, entries }: Bundle): Note[] {
  for (const entry of entries) {
    const { node } = entry.item;
    const message = entry.include?.tooDeep
      ? `This include ${TOO_DEEP}.`
      : linksOf(entry).some(({ cut }) => cut === 'depth')
        ? `The chain of bases of this class is over ${MAX_INHERITANCE_DEPTH} deep.`
        : undefined;
    if (message !== undefined && node.kind !== 'text')
      return [{ ...workspace.placeOf(entry, node.keyword), kind: 'fault', message }];
  }
  return [];
}

/** What has a safe fix is fixed by being written anew. */
function unfixedDiagnostics({ workspace, paths }: Bundle): Note[] {
  return [...paths].flatMap((path) =>
    diagnose(workspace, path)
      .filter(
        ({ severity, code, fixes }) =>
          (severity === 'error' || severity === 'warning') &&
          (code === syntax.code || !fixes().some(({ safe }) => safe)),
      )
      .map(({ range, message }) => ({ path, range, kind: 'fault' as const, message })),
  );
}

/** `folder` is what a JSON export names its files relative to. */
export function convert(
  workspace: Workspace,
  selection: Selection,
  to: Dialect | 'json',
  folder?: string,
): Conversion {
  const bundle = new Bundle(workspace, selection);
  const inputs = [...bundle.load.byPath.keys()];
  const errors = [...syntaxErrors(bundle), ...cutShort(bundle)];
  if (errors.length > 0) return { text: undefined, notes: errors, inputs };
  const faults = unfixedDiagnostics(bundle);
  if (to === 'json')
    return {
      text: `${JSON.stringify(exportJson(bundle, folder), undefined, 2)}\n`,
      notes: faults,
      inputs,
    };
  const losses = new Losses(workspace);
  const first = workspace.files.get(selection.paths[0] ?? '');
  const text = retarget(new Route(bundle, to, losses)).replace(
    /\r?\n/g,
    first && lineEndingOf(first) === '\r\n' ? '\r\n' : '\n',
  );
  const notes = [...faults, ...losses.notes].sort((a, b) =>
    a.path === b.path ? a.range.start.line - b.range.start.line : a.path < b.path ? -1 : 1,
  );
  return { text, notes, inputs };
}
