/** Prints diagnostics as text, JSON, SARIF or GitHub annotations. */
import { isAbsolute, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../package.json';
import { countOf } from '../base/english';
import { toProblem, type Diagnostic } from '../checks/diagnostic';
import { ALL_RULES } from '../checks/rules/index';
import type { Severity } from '../project/settings/settings';
import type { Range } from '../syntax/source-file';
import { printable, styled, type Style } from './terminal';

export interface FileReport {
  readonly name: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly lineText: (line: number) => string;
}

export interface Run {
  readonly files: readonly FileReport[];
  readonly checked: number;
  /** Whether the reporters for people list hints too. */
  readonly hints: boolean;
  readonly show: (path: string) => string;
}

const FRAME_WIDTH = 100;

const STYLES: Record<Severity, Style> = {
  error: 'red',
  warning: 'yellow',
  information: 'blue',
  hint: 'dim',
};

function listed({ files, hints }: Run): { file: FileReport; diagnostic: Diagnostic }[] {
  return files.flatMap((file) =>
    file.diagnostics.flatMap((diagnostic) =>
      hints || diagnostic.severity !== 'hint' ? { file, diagnostic } : [],
    ),
  );
}

/** The line with the range underlined. A long one is cut down to the part around the range. */
function codeFrame(text: string, { start, end }: Range, style: Style): string[] {
  const from = start.character > FRAME_WIDTH - 20 ? start.character - 40 : 0;
  const to = from + FRAME_WIDTH;
  const shown = (part: string): string => printable(part).replaceAll('\t', '    ');
  const lead = from > 0 ? '...' : '';
  const indent = lead.length + shown(text.slice(from, start.character)).length;
  const width = shown(
    text.slice(start.character, Math.min(to, end.line === start.line ? end.character : to)),
  ).length;
  const number = String(start.line + 1).padStart(5);
  return [
    `${styled('dim', `${number} |`)} ${lead}${shown(text.slice(from, to))}${text.length > to ? '...' : ''}`,
    `${styled('dim', `${' '.repeat(number.length)} |`)} ${' '.repeat(indent)}${styled(style, '^'.repeat(Math.max(1, width)))}`,
  ];
}

function summary({ files, checked, hints }: Run): string {
  const all = files.flatMap(({ diagnostics }) => diagnostics);
  const total = (severity: Severity): number =>
    all.filter((diagnostic) => diagnostic.severity === severity).length;
  const hidden =
    !hints && total('hint') > 0 ? ` --hints lists ${countOf(total('hint'), 'hint')}.` : '';
  return `${countOf(total('error'), 'error')} and ${countOf(total('warning'), 'warning')} in ${countOf(checked, 'file')}.${hidden}`;
}

function text(run: Run): string {
  const where = (name: string, { start }: Range): string =>
    `${printable(name)}:${start.line + 1}:${start.character + 1}`;
  const blocks = listed(run).map(
    ({ file, diagnostic: { range, severity, code, message, related } }) => [
      `${styled('bold', where(file.name, range))}: ${styled(STYLES[severity], severity)}: ${printable(message)} ${styled('dim', `[${code}]`)}`,
      ...codeFrame(file.lineText(range.start.line), range, STYLES[severity]),
      ...related.map((note) =>
        styled(
          'dim',
          `      = ${where(run.show(note.path), note.range)}: ${printable(note.message)}`,
        ),
      ),
      '',
    ],
  );
  return [...blocks.flat(), summary(run)].join('\n');
}

function json({ files }: Run): string {
  return JSON.stringify(
    files.flatMap(({ name, diagnostics }) =>
      diagnostics.map((diagnostic) => toProblem(name, diagnostic)),
    ),
    undefined,
    2,
  );
}

/** GitHub finds a file only by a path with no `./` or doubled slash in it. */
const repositoryPath = (name: string): string => (isAbsolute(name) ? name : posix.normalize(name));

function github(run: Run): string {
  // The runner also acts on '##[' anywhere in a line.
  const data = (value: string): string =>
    printable(value.replace(/[%\r\n]/g, encodeURIComponent)).replaceAll('##[', '## [');
  const property = (value: string | number): string =>
    data(String(value)).replace(/[:,]/g, encodeURIComponent);
  const lines = listed(run).map(({ file: { name }, diagnostic }) => {
    const {
      line,
      endLine,
      column: col,
      endColumn,
      severity,
      code,
      message,
    } = toProblem(name, diagnostic);
    const properties = {
      file: repositoryPath(name),
      line,
      endLine,
      ...(line === endLine && { col, endColumn }),
      title: code,
    };
    const level = severity === 'error' || severity === 'warning' ? severity : 'notice';
    return `::${level} ${Object.entries(properties)
      .map(([key, value]) => `${key}=${property(value)}`)
      .join(',')}::${data(message)}`;
  });
  return [...lines, summary(run)].join('\n');
}

function sarif({ files, show }: Run): string {
  const levelOf = (severity: Severity): string =>
    severity === 'error' || severity === 'warning' ? severity : 'note';
  // In SARIF, square brackets before a parenthesis make a link, and braces a placeholder.
  const messageOf = (message: string): object => ({
    text: message.replace(/\[(?=.*\]\()|\](?=\()/g, '\\$&').replace(/[{}]/g, '$&$&'),
  });
  const physicalLocation = (name: string, { start, end }: Range): object => ({
    artifactLocation: {
      uri: isAbsolute(name)
        ? pathToFileURL(name).href
        : repositoryPath(name).split('/').map(encodeURIComponent).join('/'),
    },
    region: {
      startLine: start.line + 1,
      startColumn: start.character + 1,
      endLine: end.line + 1,
      endColumn: end.character + 1,
    },
  });
  const rules = ALL_RULES.map(({ code, summary, severity }) => ({
    id: code,
    shortDescription: { text: summary },
    defaultConfiguration: { level: levelOf(severity) },
  }));
  const results = files.flatMap(({ name, diagnostics }) =>
    diagnostics.map(({ code, severity, message, range, related }) => ({
      ruleId: code,
      level: levelOf(severity),
      message: messageOf(message),
      locations: [{ physicalLocation: physicalLocation(name, range) }],
      relatedLocations: related.map((note, id) => ({
        id,
        message: messageOf(note.message),
        physicalLocation: physicalLocation(show(note.path), note.range),
      })),
    })),
  );
  const runs = [
    { tool: { driver: { name: 'fgd', version, rules } }, columnKind: 'utf16CodeUnits', results },
  ];
  return JSON.stringify(
    { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs },
    undefined,
    2,
  );
}

export const REPORTERS: ReadonlyMap<string, (run: Run) => string> = new Map(
  Object.entries({ text, json, sarif, github }),
);
