/** From the findings for each target and each includer to the one list that the user sees. */
import type { Dialect } from '../dialects/dialect';
import { listOf } from '../dialects/index';
import { MAX_DIAGNOSTICS } from '../model/limits';
import type { Load } from '../model/load';
import { nameOf } from '../model/paths';
import { SEVERITIES, type Severity } from '../model/settings';
import type { Place, Targets, Workspace } from '../model/workspace';
import type { Range, SourceFile } from '../syntax/source-file';
import { NONE, type Span } from '../syntax/tree';
import { fileFindings, resultsOf, type Found } from './findings';
import type { Problem } from './report-shape';
import { quoted, type Fix, type Site } from './rule';
import { tooManyFindings, unreadableFile } from './whole-file';
import { Silences } from './suppression';
import { graver, judge } from './verdict';

export interface Diagnostic {
  readonly range: Range;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly related: readonly (Place & { readonly message: string })[];
  readonly fixes: () => Fix[];
}

/** A finding that is a fault for at least one target. Its span counts from the start of the file. */
interface Fault extends Span {
  readonly found: Found;
  readonly site: Site;
  severity: Severity;
  readonly sentences: string[];
  readonly dialects: Dialect[];
}

export const FILE_START: Range = {
  start: { line: 0, character: 0 },
  end: { line: 0, character: 0 },
};

export function plainDiagnostic(
  code: string,
  severity: Severity,
  message: string,
  range = FILE_START,
): Diagnostic {
  return { range, severity, code, message, related: NONE, fixes: () => [] };
}

function faultsIn(
  workspace: Workspace,
  load: Load,
  path: string,
  file: SourceFile,
  how: Targets['how'],
  silences: Silences,
): Fault[] {
  const faults: Fault[] = [];
  const { dialect } = load;
  load.byPath.get(path)?.forEach((entry, index) => {
    const { found, suppressions } = resultsOf(workspace, load, entry);
    if (found.length + suppressions.length === 0 && index > 0) return;
    const offset = file.startOf(index);
    const site = { workspace, load, entry, file, offset };
    for (const comment of suppressions)
      silences.add(comment, file.positionAt(offset + comment.start).line);
    for (const one of index === 0 ? [...fileFindings(site), ...found] : found) {
      const verdict = judge(one.finding, dialect, how);
      if (!verdict) continue;
      const { at } = one.finding;
      const { severity, sentence } = verdict;
      const sentences = sentence === undefined ? [] : [sentence];
      faults.push({
        start: offset + at.start,
        end: offset + at.end,
        found: one,
        site,
        severity,
        sentences,
        dialects: [dialect],
      });
    }
  });
  return faults;
}

/** A file with several includers is at fault only where it is at fault under each of them. */
function common([first = [], ...others]: readonly Fault[][]): Fault[] {
  return others.reduce((kept, other) => {
    const severities = new Map(other.map(({ start, severity }) => [start, severity]));
    return kept.filter((fault) => {
      const severity = severities.get(fault.start);
      if (severity && graver(severity, fault.severity) !== severity) fault.severity = severity;
      return severity !== undefined;
    });
  }, first);
}

function ownMessage({ found: { finding } }: Fault, where: string): string {
  return typeof finding.message === 'string' ? finding.message : finding.message(where);
}

function mergeTargets(lists: readonly Fault[][]): Fault[] {
  if (lists.length === 1) return lists[0] ?? [];
  const merged = new Map<string, Fault>();
  for (const fault of lists.flat()) {
    const id = `${fault.start} ${fault.found.rule.code} ${ownMessage(fault, 'there')}`;
    const known = merged.get(id);
    if (known) {
      known.severity = graver(known.severity, fault.severity);
      known.sentences.push(...fault.sentences);
      known.dialects.push(...fault.dialects);
    } else merged.set(id, fault);
  }
  return [...merged.values()];
}

function messageOf(fault: Fault, targets: Targets, related: Place | undefined): string {
  const { found, site, sentences, dialects } = fault;
  const line = `on line ${(related?.range.start.line ?? 0) + 1}`;
  const where =
    related && related.path !== site.entry.path
      ? `${line} of ${quoted(nameOf(related.path))}`
      : line;
  const some = sentences.length === 0 && dialects.length < targets.dialects.length;
  const concerns = some ? `This concerns ${listOf(dialects.map(({ name }) => name))}.` : undefined;
  return [ownMessage(fault, where), ...sentences, concerns, found.finding.advice]
    .filter(Boolean)
    .join(' ');
}

function present(fault: Fault, targets: Targets): Diagnostic {
  const { site, severity, found } = fault;
  const related = (found.finding.related ?? NONE).map((note) => ({
    ...site.workspace.placeOf(note.source ?? site.entry, note),
    message: note.message,
  }));
  return {
    range: site.file.rangeOf(fault),
    severity,
    code: found.rule.code,
    message: messageOf(fault, targets, related[0]),
    related,
    fixes: () =>
      (found.finding.fixes ?? NONE).flatMap((fixer) => (fixer ? (fixer(site) ?? []) : [])),
  };
}

const rank = ({ severity }: Fault): number => SEVERITIES.indexOf(severity);

/** One fault, one message: of several on the same text the gravest stays, then the earlier rule. */
function withoutEchoes(faults: Fault[]): Fault[] {
  faults.sort((a, b) => a.start - b.start || a.end - b.end || rank(a) - rank(b));
  return faults.filter((fault, index) => {
    const before = faults[index - 1];
    const sameText = before?.start === fault.start && before.end === fault.end;
    return !sameText || !fault.dialects.every((dialect) => before.dialects.includes(dialect));
  });
}

export function diagnose(workspace: Workspace, path: string): Diagnostic[] {
  const file = workspace.files.get(path);
  const { rules } = workspace.configs.settingsFor(path);
  if (!file) {
    const message = `${quoted(nameOf(path))} ${workspace.files.problemWith(path) ?? 'cannot be read'}.`;
    const severity = rules.get(unreadableFile.code) ?? 'error';
    return severity === 'off' ? [] : [plainDiagnostic(unreadableFile.code, severity, message)];
  }
  const { targets, loads } = workspace.contextOf(path);
  const silences = new Silences();
  const perTarget = loads.map((some) =>
    common(some.map((load) => faultsIn(workspace, load, path, file, targets.how, silences))),
  );
  const faults = withoutEchoes(
    mergeTargets(perTarget).filter((fault) => {
      const { code } = fault.found.rule;
      const level = rules.get(code) ?? fault.severity;
      if (level !== 'off') fault.severity = level;
      return level !== 'off' && !silences.covers(code, () => file.positionAt(fault.start).line);
    }),
  );
  if (faults.length <= MAX_DIAGNOSTICS) return faults.map((fault) => present(fault, targets));
  const gravest = new Set(
    faults.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_DIAGNOSTICS - 1),
  );
  const shown = faults
    .filter((fault) => gravest.has(fault))
    .map((fault) => present(fault, targets));
  const level = rules.get(tooManyFindings.code) ?? tooManyFindings.severity;
  const message = `${faults.length - gravest.size} more findings are not shown. The limit is ${MAX_DIAGNOSTICS} a file.`;
  return level === 'off'
    ? shown
    : [plainDiagnostic(tooManyFindings.code, level, message), ...shown];
}

export function toProblem(
  file: string,
  { range: { start, end }, severity, code, message }: Diagnostic,
): Problem {
  return {
    file,
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
    severity,
    code,
    message,
  };
}
