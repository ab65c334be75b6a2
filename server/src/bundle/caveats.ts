/** What a diff or a report could not see of an FGD, and so may be wrong about. */
import { quoted } from '../base/excerpts';
import type { Entry } from '../model/load/entry';
import type { Place } from '../model/workspace';
import { MAX_DIAGNOSTICS } from '../project/limits';
import { isClass } from '../syntax/tree';
import type { Bundle } from './bundle';
import type { Note } from './notes';

export interface Caveat extends Place {
  readonly kind: 'warning';
  readonly message: string;
}

export function missingIncludesOf({ entries }: Bundle): Entry[] {
  return entries.filter(({ include }) => include !== undefined && include.path === undefined);
}

const RADIANT_DEFINITION = /^\/\*QUAKED\b/gm;

/** Why a file is of another kind, if it is. It completes a sentence that starts with the file's name. */
export function whyNotAnFgd(bundle: Bundle): string | undefined {
  const { workspace, paths, classes } = bundle;
  const [path = ''] = paths;
  // To an FGD's reader these are comments, so such a file may have no error at all.
  const definitions = workspace.files.get(path)?.text.match(RADIANT_DEFINITION)?.length ?? 0;
  if (definitions > classes.size)
    return "is not an FGD file: it has Radiant's /*QUAKED definitions. Import it first";
  const hasOnlyErrors = classes.size === 0 && syntaxErrors(bundle).length > 0;
  return hasOnlyErrors ? 'is not an FGD file: it has syntax errors and no class' : undefined;
}

function aboutSyntax(bundle: Bundle): Caveat[] {
  return syntaxErrors(bundle)
    .slice(0, 1)
    .map((note) => ({
      ...note,
      kind: 'warning',
      message: `${note.message} The result may be wrong around it.`,
    }));
}

function aboutIncludes(bundle: Bundle): Caveat[] {
  return missingIncludesOf(bundle).flatMap((entry): Caveat[] => {
    const { node } = entry.item;
    if (node.kind !== 'include' || !node.path) return [];
    const message = `The included file ${quoted(node.path.text)} was not read, so its classes are left out.`;
    return [{ ...bundle.workspace.placeOf(entry, node.path), kind: 'warning', message }];
  });
}

function aboutFirstMissingBase({ workspace, entries }: Bundle): Caveat[] {
  for (const entry of entries) {
    const index = entry.links.findIndex(({ target }) => !target);
    const base = isClass(entry.item) ? entry.item.node.bases[index] : undefined;
    if (!base) continue;
    const message = `The base ${quoted(base.text)} was not found, so its members are left out.`;
    return [{ ...workspace.placeOf(entry, base), kind: 'warning', message }];
  }
  return [];
}

/** A file that several of the FGDs include is named once. */
export function caveatsOf(bundles: readonly Bundle[]): Caveat[] {
  const caveats = bundles.flatMap((bundle) => {
    const includes = aboutIncludes(bundle);
    const missing = includes.length > 0 ? includes : aboutFirstMissingBase(bundle);
    return [...aboutSyntax(bundle), ...missing];
  });
  return [...new Map(caveats.map((caveat) => [JSON.stringify(caveat), caveat])).values()];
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
