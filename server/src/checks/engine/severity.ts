/** How severe a finding is for a target, and the sentence that says what that editor does. */
import { listOf } from '../../base/english';
import { isFatal, REFUSES, type Dialect, type Reaction } from '../../dialects/dialect';
import { DIALECTS } from '../../dialects/index';
import type { Targets } from '../../model/load/targets';
import { SEVERITIES, type Severity } from '../../project/settings/settings';
import type { Finding } from '../rule';

interface Rating {
  readonly severity: Severity;
  readonly sentence: string | undefined;
}

/** The level editors whose parsers were read. What they all refuse is suspect in any file. */
const KNOWN_EDITORS = DIALECTS.filter(
  ({ refusal, database }) => refusal !== undefined && !database,
);

/** The most severe has the lowest rank. */
export const rankOf = (severity: Severity): number => SEVERITIES.indexOf(severity);

export function moreSevere(a: Severity, b: Severity | undefined): Severity {
  return b !== undefined && rankOf(b) < rankOf(a) ? b : a;
}

function sentenceFor(dialect: Dialect, { kind, effect }: Reaction): string {
  const usual =
    kind === 'unseen' ? 'is not known to accept this' : (dialect.refusal ?? 'refuses it');
  return `${dialect.name} ${effect ?? usual}.`;
}

function severityOf(reaction: Reaction, dialect: Dialect, how: Targets['how']): Severity {
  if (isFatal(reaction)) return how === 'set' || !dialect.hasForks ? 'error' : 'warning';
  return reaction.kind === 'notes' || (reaction.common && how !== 'set') ? 'hint' : 'warning';
}

function editorsRating(
  { reaction: reactionOf }: Finding,
  dialect: Dialect,
  how: Targets['how'],
): Rating | undefined {
  const reaction = reactionOf?.(dialect);
  if (!reactionOf || !reaction) return undefined;
  if (how !== 'guessed')
    return {
      severity: severityOf(reaction, dialect, how),
      sentence: sentenceFor(dialect, reaction),
    };
  const reactions = KNOWN_EDITORS.map((editor) => reactionOf(editor));
  const allRefuse = reactions.every(isFatal);
  const allObject = reactions.every((one) => one && (one.kind !== 'notes' || one.isMistake));
  if (!allRefuse) {
    const guessRefuses = KNOWN_EDITORS.includes(dialect) && isFatal(reaction);
    return guessRefuses && allObject
      ? { severity: 'warning', sentence: sentenceFor(dialect, reaction) }
      : undefined;
  }
  // A reaction with its own words may be something other than a refusal, such as a lost base.
  const inOwnWords = reactions.some((one) => one?.kind === 'refuses' && one.effect !== undefined);
  const sentence = inOwnWords
    ? KNOWN_EDITORS.map((editor, index) => sentenceFor(editor, reactions[index] ?? REFUSES)).join(
        ' ',
      )
    : `${listOf(KNOWN_EDITORS.map(({ name }) => name))} refuse it.`;
  return { severity: 'warning', sentence };
}

/** Nothing, if the finding does not matter to this editor. */
export function rate(finding: Finding, dialect: Dialect, how: Targets['how']): Rating | undefined {
  const rating = editorsRating(finding, dialect, how);
  if (rating)
    return { severity: moreSevere(rating.severity, finding.severity), sentence: rating.sentence };
  return finding.severity && { severity: finding.severity, sentence: undefined };
}
