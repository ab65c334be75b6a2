/** Merges the findings for several includers and several targets into one list. */
import type { Dialect } from '../../dialects/dialect';
import type { Severity } from '../../project/settings/settings';
import type { Span } from '../../syntax/tree';
import type { ItemContext, RuleFinding } from '../rule';
import { moreSevere, rankOf } from './severity';

/** A finding that has a severity for at least one target. Its span counts from the start of the file. */
export interface RatedFinding extends Span, RuleFinding {
  readonly context: ItemContext;
  readonly severity: Severity;
  /** What each target does about it. */
  readonly sentences: readonly string[];
  readonly dialects: readonly Dialect[];
}

export function ownMessage({ finding }: RatedFinding, where: string): string {
  return typeof finding.message === 'string' ? finding.message : finding.message(where);
}

/** Those of `kept` that `others` have at the same place, each with the lower of the two severities. */
function alsoIn(kept: readonly RatedFinding[], others: readonly RatedFinding[]): RatedFinding[] {
  const severities = new Map(others.map(({ start, severity }) => [start, severity]));
  return kept.flatMap((rated) => {
    const other = severities.get(rated.start);
    if (other === undefined) return [];
    const isLower = rankOf(other) > rankOf(rated.severity);
    return isLower ? { ...rated, severity: other } : rated;
  });
}

/** A file with several includers has a finding only if it has it with every one of them. */
export function commonToAll([first = [], ...others]: readonly RatedFinding[][]): RatedFinding[] {
  return others.reduce(alsoIn, first);
}

/** The same finding for several targets becomes one, with a sentence for each target. */
export function mergeTargets(lists: readonly RatedFinding[][]): RatedFinding[] {
  if (lists.length === 1) return lists[0] ?? [];
  const merged = new Map<string, RatedFinding>();
  for (const rated of lists.flat()) {
    const id = `${rated.start} ${rated.rule.code} ${ownMessage(rated, 'there')}`;
    const known = merged.get(id);
    merged.set(id, known ? combine(known, rated) : rated);
  }
  return [...merged.values()];
}

function combine(first: RatedFinding, second: RatedFinding): RatedFinding {
  return {
    ...first,
    severity: moreSevere(first.severity, second.severity),
    sentences: [...first.sentences, ...second.sentences],
    dialects: [...first.dialects, ...second.dialects],
  };
}

/** One mistake gets one message: of several on the same text, the most severe from the earliest rule. */
export function onePerPlace(findings: readonly RatedFinding[]): RatedFinding[] {
  const sorted = findings.toSorted(
    (a, b) => a.start - b.start || a.end - b.end || rankOf(a.severity) - rankOf(b.severity),
  );
  return sorted.filter((rated, index) => {
    const before = sorted[index - 1];
    // An empty span is about the whole file, which can have several things wrong with it.
    const sameText = before?.start === rated.start && before.end === rated.end && rated.end > 0;
    return !sameText || !rated.dialects.every((dialect) => before.dialects.includes(dialect));
  });
}
