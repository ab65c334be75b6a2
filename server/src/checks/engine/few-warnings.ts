/** Keeps a few warnings where many would say the same thing. The others become hints. */
import type { Targets } from '../../model/load/targets';
import type { RatedFinding } from './merge-findings';

/** An author who writes a thing more often than this has an editor that takes it. */
const MAX_WARNINGS_OF_A_HABIT = 5;

/** With no target set, the file may be for a closed editor or a fork. A loss counts each time. */
function isHabit({ finding: { habit, reaction }, dialects }: RatedFinding): boolean {
  return habit !== undefined && !dialects.some((dialect) => reaction?.(dialect)?.kind === 'loses');
}

function limitFor(rated: RatedFinding, how: Targets['how']): number {
  if (rated.finding.warnOnce) return 1;
  return how !== 'set' && isHabit(rated) ? MAX_WARNINGS_OF_A_HABIT : Infinity;
}

export function withFewWarningsEach(
  findings: readonly RatedFinding[],
  how: Targets['how'],
): RatedFinding[] {
  const counts = new Map<string, number>();
  return findings.map((rated) => {
    const limit = rated.severity === 'warning' ? limitFor(rated, how) : Infinity;
    if (limit === Infinity) return rated;
    const group = `${rated.rule.code} ${rated.finding.habit ?? ''}`;
    const count = (counts.get(group) ?? 0) + 1;
    counts.set(group, count);
    return count > limit ? { ...rated, severity: 'hint' } : rated;
  });
}
