/** Writes drafted classes as an FGD for one editor, by converting a printed draft. */
import { quoted } from '../../base/excerpts';
import { finish } from '../../base/steps';
import { Bundle } from '../../bundle/bundle';
import { syntaxErrors } from '../../bundle/caveats';
import type { Note } from '../../bundle/notes';
import { Losses } from '../../convert/losses';
import { retarget, textOf, type Chunk } from '../../convert/retarget';
import { Route } from '../../convert/route';
import type { Dialect } from '../../dialects/dialect';
import type { ClassDescription } from '../../game/classes/description';
import { fitDraft } from './fit-draft';
import { DRAFT_DIALECT, printDraft } from './print-draft';
import { SCRATCH_PATH, scratchWorkspace } from './scratch';

export interface Written {
  readonly text: string;
  /** Whole sentences about what the editor has no place for. */
  readonly losses: readonly string[];
}

function routeFor(text: string, to: Dialect): Route {
  const workspace = scratchWorkspace(text, DRAFT_DIALECT);
  const bundle = new Bundle(workspace, { paths: [SCRATCH_PATH] });
  const [error] = syntaxErrors(bundle);
  if (error) throw new Error(`A draft was printed with a syntax error. ${error.message}`);
  return new Route(bundle, to, new Losses(workspace));
}

/** The user never sees the printed draft, so a loss names its class in place of a line. */
function lossesOf(
  notes: readonly Note[],
  classes: readonly ClassDescription[],
  printed: readonly string[],
): string[] {
  const namesByLine = classes.flatMap(({ name }, index) =>
    Array.from(printed[index]?.match(/\n/g) ?? [], () => name),
  );
  return notes.map(
    ({ range, message }) => `In ${quoted(namesByLine[range.start.line] ?? '')}: ${message}`,
  );
}

/**
 * Names of classes and members must be plain names, and each class's must be its own. Any other
 * text may be anything. It yields after each class, so that it can be paused.
 */
export function* writeDraftInSteps(
  drafts: readonly ClassDescription[],
  to: Dialect,
): Generator<void, Written> {
  const unfit: string[] = [];
  const classes = fitDraft(drafts, to, (sentence) => unfit.push(sentence));
  const printed: string[] = [];
  for (const draft of classes) {
    printed.push(printDraft(draft, to));
    yield;
  }
  const route = routeFor(printed.join(''), to);
  const chunks: Chunk[] = [];
  for (const chunk of retarget(route)) {
    chunks.push(chunk);
    yield;
  }
  const text = textOf(chunks);
  const refusal = route.refusalOf(text);
  if (refusal) throw new Error(`${to.name} would refuse a written draft. ${refusal.message}`);
  const losses = lossesOf(route.losses.notes, classes, printed);
  return { text, losses: [...unfit, ...losses] };
}

export function writeDraft(classes: readonly ClassDescription[], to: Dialect): Written {
  return finish(writeDraftInSteps(classes, to));
}
