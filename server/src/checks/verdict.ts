/** How grave a finding is for a target, and the sentence that says what that editor does. */
import { isFatal, type Dialect, type Reaction } from '../dialects/dialect';
import { DIALECTS, listOf } from '../dialects/index';
import { SEVERITIES, type Severity } from '../model/settings';
import type { Targets } from '../model/workspace';
import type { Finding } from './rule';

interface Verdict {
  readonly severity: Severity;
  readonly sentence: string | undefined;
}

/** The level editors whose parsers were read. What they all refuse is suspect in any file. */
const KNOWN_EDITORS = DIALECTS.filter(
  ({ refusal, database }) => refusal !== undefined && !database,
);

export function graver(a: Severity, b: Severity | undefined): Severity {
  return b !== undefined && SEVERITIES.indexOf(b) < SEVERITIES.indexOf(a) ? b : a;
}

function sentenceFor(dialect: Dialect, { verdict, effect }: Reaction): string {
  const usual =
    verdict === 'unseen' ? 'is not known to accept this' : (dialect.refusal ?? 'refuses it');
  return `${dialect.name} ${effect ?? usual}.`;
}

function severityOf(reaction: Reaction, dialect: Dialect, how: Targets['how']): Severity {
  if (isFatal(reaction)) return how === 'set' || !dialect.hasForks ? 'error' : 'warning';
  return reaction.verdict === 'notes' || (reaction.common && how !== 'set') ? 'hint' : 'warning';
}

function editorsVerdict(
  { reaction: reactionOf }: Finding,
  dialect: Dialect,
  how: Targets['how'],
): Verdict | undefined {
  const reaction = reactionOf?.(dialect);
  if (!reactionOf || !reaction) return undefined;
  if (how !== 'guessed')
    return {
      severity: severityOf(reaction, dialect, how),
      sentence: sentenceFor(dialect, reaction),
    };
  if (!KNOWN_EDITORS.every((editor) => isFatal(reactionOf(editor)))) return undefined;
  return {
    severity: 'warning',
    sentence: `${listOf(KNOWN_EDITORS.map(({ name }) => name))} refuse it.`,
  };
}

/** Nothing, if the finding is no fault for this editor. */
export function judge(
  finding: Finding,
  dialect: Dialect,
  how: Targets['how'],
): Verdict | undefined {
  const verdict = editorsVerdict(finding, dialect, how);
  if (verdict)
    return { severity: graver(verdict.severity, finding.severity), sentence: verdict.sentence };
  return finding.severity && { severity: finding.severity, sentence: undefined };
}
