/** Keeps one warning where many would say the same thing. The others become hints. */
import type { Targets } from '../../model/load/targets';
import type { RatedFinding } from './merge-findings';

/** Nobody writes a thing so often that their editor refuses, or that does them harm. */
const MIN_USES_OF_A_HABIT = 10;

/** With no target set, a refusal is a warning when the file may be for a closed editor or a fork. */
function habitOf({ severity, finding, dialects }: RatedFinding): string | undefined {
  const { habit, reaction } = finding;
  if (severity !== 'warning' || habit === undefined) return undefined;
  const loadsWithLoss = dialects.some((dialect) => reaction?.(dialect)?.kind === 'loses');
  return loadsWithLoss ? undefined : habit;
}

function habitsIn(findings: readonly RatedFinding[]): ReadonlySet<string> {
  const uses = new Map<string, number>();
  for (const habit of findings.flatMap((rated) => habitOf(rated) ?? []))
    uses.set(habit, (uses.get(habit) ?? 0) + 1);
  return new Set(
    [...uses].flatMap(([habit, count]) => (count >= MIN_USES_OF_A_HABIT ? habit : [])),
  );
}

/** For a rule that asks for it, and for a way of writing that the file has all over. */
export function withOneWarningEach(
  findings: readonly RatedFinding[],
  how: Targets['how'],
): RatedFinding[] {
  const habits = habitsIn(how === 'set' ? [] : findings);
  const warned = new Set<string>();
  return findings.map((rated) => {
    const { warnOnce, habit = '' } = rated.finding;
    if (rated.severity !== 'warning' || !(warnOnce === true || habits.has(habit))) return rated;
    const group = `${rated.rule.code} ${habit}`;
    if (warned.has(group)) return { ...rated, severity: 'hint' };
    warned.add(group);
    return rated;
  });
}
