/** Checks and imports Genesis3D entity headers. */
import { TextDocument } from 'vscode-languageserver-textdocument';
import { quoted } from '../../base/excerpts';
import type { Note } from '../../bundle/notes';
import { plainDiagnostic, type Diagnostic } from '../../checks/diagnostic';
import { headerError } from '../../checks/rules/files/genesis-header';
import type { Workspace } from '../../game/workspace';
import { MAX_DIAGNOSTICS } from '../../project/limits';
import { child, folderOf, nameOf } from '../../project/paths';
import type { Range } from '../../syntax/source-file';
import type { Span } from '../../syntax/tree';
import { checkHeader } from './check';
import { isHeaderPath } from './header-path';
import { parseHeader } from './parse';
import { awkwardNames, writeContents, writeEntity } from './write';

interface HeaderFile {
  readonly path: string;
  readonly text: string;
}

/** A header with no Genesis3D pragma is ordinary C, and none of our business. */
const declaresEntities = (text: string): boolean => /#\s*pragma\s+GE_/i.test(text);

function ranges({ path, text }: HeaderFile): (span: Span) => Range {
  const document = TextDocument.create(path, 'c', 0, text);
  return ({ start, end }) => ({ start: document.positionAt(start), end: document.positionAt(end) });
}

/** The editor reads every header of a folder, so a pointer may name a type of any of them. */
function typesAround(
  { files }: Workspace,
  path: string,
  others: readonly HeaderFile[] = [],
): string[] {
  const folder = folderOf(path);
  const siblings =
    folder === undefined
      ? []
      : [...files.disk.list(folder).keys()].filter(isHeaderPath).map((name) => child(folder, name));
  const texts = [
    ...siblings.map((sibling) => ({ path: sibling, text: files.savedText(sibling) ?? '' })),
    ...others,
  ];
  return texts.flatMap((other) =>
    other.path !== path && declaresEntities(other.text)
      ? parseHeader(other.text).types.map(({ name }) => name.text)
      : [],
  );
}

export function diagnoseHeader(workspace: Workspace, file: HeaderFile): Diagnostic[] {
  const level = workspace.configs.settingsFor(file.path).rules.get(headerError.code);
  if (level === 'off' || !declaresEntities(file.text)) return [];
  const rangeOf = ranges(file);
  const { problems } = checkHeader(parseHeader(file.text), typesAround(workspace, file.path));
  return problems
    .slice(0, MAX_DIAGNOSTICS)
    .map((problem) =>
      plainDiagnostic(
        headerError.code,
        level ?? problem.severity,
        problem.message,
        rangeOf(problem),
      ),
    );
}

interface Import {
  /** Absent where the headers declare nothing. */
  readonly text: string | undefined;
  readonly notes: readonly Note[];
  /** No error made it leave anything out. */
  readonly whole: boolean;
}

export function importHeaders(workspace: Workspace, files: readonly HeaderFile[]): Import {
  const chunks: string[] = [];
  const notes: Note[] = [];
  const names = new Set<string>();
  let whole = true;
  for (const file of files) {
    const rangeOf = ranges(file);
    const { entities, contents, problems } = checkHeader(
      parseHeader(file.text),
      typesAround(workspace, file.path, files),
    );
    const classes = [
      ...contents.map((flags) => [flags.name, writeContents(flags)] as const),
      ...entities.map((entity) => [entity.type.name, writeEntity(entity)] as const),
    ];
    if (classes.length > 0)
      chunks.push(`// Imported from ${nameOf(file.path).replace(/\s/g, ' ')}\n`);
    for (const [name, text] of classes) {
      if (!names.has(name.text)) chunks.push(text);
      else
        problems.push({
          ...name,
          severity: 'warning',
          loses: true,
          message: `${quoted(name.text)} is already imported from another header.`,
        });
      names.add(name.text);
    }
    for (const problem of [...problems, ...entities.flatMap(awkwardNames)]) {
      whole &&= !problem.loses || problem.severity !== 'error';
      notes.push({
        path: file.path,
        range: rangeOf(problem),
        kind: problem.loses ? 'loss' : 'fault',
        message: problem.message,
      });
    }
  }
  return { text: chunks.length > 0 ? chunks.join('\n') : undefined, notes, whole };
}
