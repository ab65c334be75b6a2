/**
 * Rules explain mistakes, but only an editor's strict reader knows whether the editor stops at one.
 * So the reader withdraws a claim of refusal that is wrong, and adds a refusal that no rule noticed.
 */
import {
  HANGS,
  isFatal,
  loses,
  refuses,
  REFUSES,
  type Dialect,
  type Reaction,
} from '../../dialects/dialect';
import type { Refusal } from '../../dialects/readers/tokens';
import { overlaps, type Item } from '../../syntax/tree';
import type { Finding, RuleFinding } from '../rule';
import { refusedSyntax } from '../rules/syntax/refused-syntax';

const LOADS_ANYWAY = loses('loads it, but may not read it as you meant');
const OUTCOMES = { hangs: HANGS, 'drops in silence': refuses('drops the class without a message') };

function refusalOf(item: Item, dialect: Dialect): Refusal | undefined {
  return dialect.strictReader?.(item.text, dialect);
}

/** Asks each editor's reader at most once about an item. */
function refusalsOf(
  item: Item,
  dialect: Dialect,
  known: Refusal | undefined,
): (editor: Dialect) => Refusal | undefined {
  const refusals = new Map([[dialect, known]]);
  return (editor) => {
    if (!refusals.has(editor)) refusals.set(editor, refusalOf(item, editor));
    return refusals.get(editor);
  };
}

function confirmed(finding: Finding, refusalBy: (editor: Dialect) => Refusal | undefined): Finding {
  const { reaction: claimOf, beyondGrammar } = finding;
  if (!claimOf || beyondGrammar) return finding;
  const reaction = (editor: Dialect): Reaction | undefined => {
    const claim = claimOf(editor);
    return isFatal(claim) && editor.strictReader && !refusalBy(editor) ? LOADS_ANYWAY : claim;
  };
  return { ...finding, reaction };
}

/** For a finding about how an item is written that does not come from `checkItem`. */
export function confirmedIn(item: Item, finding: Finding): Finding {
  return confirmed(finding, (editor) => refusalOf(item, editor));
}

function isError({ severity, reaction, appliesIf }: Finding, dialect: Dialect): boolean {
  return !appliesIf && (severity === 'error' || isFatal(reaction?.(dialect)));
}

function reactionAt(refusal: Refusal | undefined): Reaction | undefined {
  return refusal && (refusal.outcome ? OUTCOMES[refusal.outcome] : REFUSES);
}

export function withLastWord(
  item: Item,
  dialect: Dialect,
  found: readonly RuleFinding[],
): readonly RuleFinding[] {
  const refusal = refusalOf(item, dialect);
  if (!refusal && found.length === 0) return found;
  const refusalBy = refusalsOf(item, dialect, refusal);
  const checked = found.map(({ rule, finding }) => ({
    rule,
    finding: confirmed(finding, refusalBy),
  }));
  if (!refusal || checked.some(({ finding }) => isError(finding, dialect))) return checked;

  const reaction = (editor: Dialect): Reaction | undefined => reactionAt(refusalBy(editor));
  // A warning on the same text says more about the mistake than the reader can, and may have a fix.
  const warning = checked.find(
    ({ finding }) =>
      !finding.appliesIf && finding.severity !== 'hint' && overlaps(finding.at, refusal),
  );
  if (!warning) {
    return [
      ...checked,
      { rule: refusedSyntax, finding: { at: refusal, message: refusal.message, reaction } },
    ];
  }
  const raised = { ...warning, finding: { ...warning.finding, reaction } };
  return checked.map((other) => (other === warning ? raised : other));
}

/** An error from a later rule, such as an undefined base, may be about the text that the reader stopped at. */
export function withoutExplainedRefusal(found: readonly RuleFinding[]): readonly RuleFinding[] {
  const refusal = found.length > 1 ? found.find(({ rule }) => rule === refusedSyntax) : undefined;
  if (!refusal) return found;
  const isExplained = found.some(
    ({ finding }) => finding.severity === 'error' && overlaps(finding.at, refusal.finding.at),
  );
  return isExplained ? found.filter((other) => other !== refusal) : found;
}
