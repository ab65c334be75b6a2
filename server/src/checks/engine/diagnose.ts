/** The path from a file to its diagnostics. `diagnose`, at the end, lists the steps. */
import { listOf } from '../../base/english';
import { quoted } from '../../base/excerpts';
import { NONE } from '../../base/lists';
import type { Workspace } from '../../game/workspace';
import type { Targets } from '../../model/load/targets';
import type { Place } from '../../model/workspace';
import { MAX_DIAGNOSTICS } from '../../project/limits';
import { nameOf } from '../../project/paths';
import type { Settings } from '../../project/settings/settings';
import { plainDiagnostic, type Diagnostic } from '../diagnostic';
import type { ItemContext, RuleFacts } from '../rule';
import { tooManyFindings, unreadableFile } from '../rules/files/file-limits';
import {
  commonToAll,
  mergeTargets,
  onePerPlace,
  ownMessage,
  type RatedFinding,
} from './merge-findings';
import { withFewWarningsEach } from './few-warnings';
import { fileFindings, resultsIn } from './run-rules';
import { rankOf, rate } from './severity';
import { Silences } from './suppression';

/** Runs the rules over a file's items in one load, and notes its suppression comments on the way. */
function findingsIn(
  { workspace, load, file }: Pick<ItemContext, 'workspace' | 'load' | 'file'>,
  path: string,
  how: Targets['how'],
  silences: Silences,
): RatedFinding[] {
  const rated: RatedFinding[] = [];
  const { dialect } = load;
  resultsIn(workspace, load, path).forEach(({ entry, found, suppressions }, index) => {
    if (found.length + suppressions.length === 0 && index > 0) return;
    const offset = file.startOf(index);
    const context = { workspace, load, entry, file, offset };
    for (const comment of suppressions)
      silences.add(comment, file.positionAt(offset + comment.start).line);
    for (const { rule, finding } of index === 0 ? [...fileFindings(context), ...found] : found) {
      const rating = rate(finding, dialect, how);
      if (!rating || finding.appliesIf?.(context) === false) continue;
      rated.push({
        start: offset + finding.at.start,
        end: offset + finding.at.end,
        rule,
        finding,
        context,
        severity: rating.severity,
        sentences: rating.sentence === undefined ? NONE : [rating.sentence],
        dialects: [dialect],
      });
    }
  });
  return rated;
}

/** Applies the `rules` setting and the suppression comments. */
function asConfigured(
  findings: readonly RatedFinding[],
  levels: Settings['rules'],
  silences: Silences,
): readonly RatedFinding[] {
  if (levels.size === 0 && silences.isEmpty) return findings;
  return findings.flatMap((rated) => {
    const { code } = rated.rule;
    const severity = levels.get(code) ?? rated.severity;
    const line = (): number => rated.context.file.positionAt(rated.start).line;
    if (severity === 'off' || silences.covers(code, line)) return [];
    return severity === rated.severity ? rated : { ...rated, severity };
  });
}

function messageOf(rated: RatedFinding, targets: Targets, related: Place | undefined): string {
  const { finding, context, sentences, dialects } = rated;
  let where = `on line ${(related?.range.start.line ?? 0) + 1}`;
  if (related && related.path !== context.entry.path)
    where += ` of ${quoted(nameOf(related.path))}`;
  const namesNoTarget = sentences.length === 0 && dialects.length < targets.dialects.length;
  const scope = namesNoTarget
    ? `This applies to ${listOf(dialects.map(({ name }) => name))}.`
    : undefined;
  return [ownMessage(rated, where), ...sentences, scope, finding.advice].filter(Boolean).join(' ');
}

function toDiagnostic(rated: RatedFinding, targets: Targets): Diagnostic {
  const { context, severity, rule, finding } = rated;
  const related = (finding.related ?? NONE).map((note) => ({
    ...context.workspace.placeOf(note.origin ?? context.entry, note),
    message: note.message,
  }));
  return {
    range: context.file.rangeOf(rated),
    severity,
    code: rule.code,
    fades: rule.fades,
    message: messageOf(rated, targets, related[0]),
    related: finding.inGame ? [...related, ...finding.inGame] : related,
    fixes: () => (finding.fixes ?? NONE).flatMap((fixer) => (fixer ? (fixer(context) ?? []) : [])),
  };
}

function aboutWholeFile(rule: RuleFacts, message: string, levels: Settings['rules']): Diagnostic[] {
  const severity = levels.get(rule.code) ?? rule.severity;
  return severity === 'off' ? [] : [plainDiagnostic(rule.code, severity, message)];
}

/** Over the limit, the most severe are kept, with room for a note that says so. */
function withinLimit(findings: readonly RatedFinding[]): readonly RatedFinding[] {
  if (findings.length <= MAX_DIAGNOSTICS) return findings;
  const bySeverity = findings.toSorted((a, b) => rankOf(a.severity) - rankOf(b.severity));
  const kept = new Set(bySeverity.slice(0, MAX_DIAGNOSTICS - 1));
  return findings.filter((rated) => kept.has(rated));
}

export function diagnose(workspace: Workspace, path: string): Diagnostic[] {
  const file = workspace.files.get(path);
  const levels = workspace.configs.settingsFor(path).rules;
  if (!file) {
    const cause = workspace.files.problemWith(path) ?? 'cannot be read';
    return aboutWholeFile(unreadableFile, `${quoted(nameOf(path))} ${cause}.`, levels);
  }
  const targets = workspace.targets.of(path);
  const silences = new Silences();
  const perTarget = targets.dialects.map((dialect) => {
    const { loads } = workspace.loads.of(path, dialect);
    return commonToAll(
      loads.map((load) => findingsIn({ workspace, load, file }, path, targets.how, silences)),
    );
  });
  const merged = withFewWarningsEach(mergeTargets(perTarget), targets.how);
  const findings = onePerPlace(asConfigured(merged, levels, silences));
  const diagnostics = withinLimit(findings).map((rated) => toDiagnostic(rated, targets));

  const hidden = findings.length - diagnostics.length;
  if (hidden === 0) return diagnostics;
  const message = `${hidden} more findings are not shown. The limit is ${MAX_DIAGNOSTICS} for each file.`;
  return [...aboutWholeFile(tooManyFindings, message, levels), ...diagnostics];
}
