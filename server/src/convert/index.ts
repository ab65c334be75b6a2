/** Converts an FGD for another editor or to JSON, unless it is too broken for that. */
import { Bundle, type Selection } from '../bundle/bundle';
import { syntaxErrors } from '../bundle/caveats';
import type { Note } from '../bundle/notes';
import { diagnose } from '../checks/engine/diagnose';
import { lineEndingOf } from '../checks/fixes/move-items';
import { declaredAt } from '../checks/rule';
import { undefinedBase } from '../checks/rules/classes/undefined-base';
import { syntax } from '../checks/rules/syntax/syntax';
import type { Dialect } from '../dialects/dialect';
import type { Workspace } from '../game/workspace';
import { linksOf } from '../model/load/links';
import { MAX_INHERITANCE_DEPTH, TOO_DEEP } from '../project/limits';
import { exportJson } from './json/index';
import { Losses } from './losses';
import { retarget, textOf, type Chunk } from './retarget';
import { Route } from './route';

type Conversion = {
  readonly notes: readonly Note[];
  /** Every file that was read. */
  readonly inputs: readonly string[];
  /** The includes and preloads that are there, but could not be read. */
  readonly unreadable: readonly string[];
} & (
  | { readonly text: string; readonly failure?: undefined }
  /** `failure` is a sentence that says why there is no text. The notes are then its causes. */
  | { readonly text: undefined; readonly failure: string }
);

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

/** Their fixes change what the source editor builds, so a conversion does not make them. */
const NEVER_FIXED = new Set([syntax.code, undefinedBase.code]);

/** What has a safe fix is fixed by being written anew. */
function unfixedDiagnostics({ workspace, paths }: Bundle): Note[] {
  return [...paths].flatMap((path) =>
    diagnose(workspace, path)
      .filter(
        ({ severity, code, fixes }) =>
          (severity === 'error' || severity === 'warning') &&
          (NEVER_FIXED.has(code) || !fixes().some(({ safe }) => safe)),
      )
      .map(({ range, message }) => ({ path, range, kind: 'fault' as const, message })),
  );
}

/** The last check of a conversion: the target's strict reader is given the finished text. */
function refusalIn(route: Route, text: string, chunks: readonly Chunk[]): Note | undefined {
  const refusal = route.refusalOf(text);
  if (!refusal) return undefined;
  // An empty line follows each chunk.
  let end = 0;
  const chunk =
    chunks.find(({ lines }) => (end += lines.length + 1) > refusal.line) ?? chunks.at(-1);
  if (!chunk) return undefined;
  const { entry } = chunk;
  return {
    ...route.bundle.workspace.placeOf(entry, declaredAt(entry, '')),
    kind: 'fault',
    message: `${route.to.name} would refuse what this is converted to. ${refusal.message}`,
  };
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
  const unreadable = bundle.load.includeOrder.unreadable;
  const errors = [...syntaxErrors(bundle), ...cutShort(bundle)];
  const failed = (cause: string, notes: readonly Note[]): Conversion => ({
    text: undefined,
    failure: `Nothing was converted, because ${cause}.`,
    notes,
    inputs,
    unreadable,
  });
  if (errors.length > 0) return failed('the source could not be read completely', errors);
  const faults = unfixedDiagnostics(bundle);
  if (to === 'json')
    return {
      text: `${JSON.stringify(exportJson(bundle, folder), undefined, 2)}\n`,
      notes: faults,
      inputs,
      unreadable,
    };
  const losses = new Losses(workspace);
  const first = workspace.files.get(selection.paths[0] ?? '');
  const route = new Route(bundle, to, losses);
  const chunks = [...retarget(route)];
  const text = textOf(chunks).replace(
    /\r?\n/g,
    first && lineEndingOf(first) === '\r\n' ? '\r\n' : '\n',
  );
  const refusal = refusalIn(route, text, chunks);
  if (refusal) return failed(`${to.name} would refuse the result`, [refusal]);
  const notes = [...faults, ...losses.notes].sort((a, b) =>
    a.path === b.path ? a.range.start.line - b.range.start.line : a.path < b.path ? -1 : 1,
  );
  return { text, notes, inputs, unreadable };
}
