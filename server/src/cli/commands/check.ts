/** `fgd check`. */
import { countOf, listOf } from '../../base/english';
import { diagnoseConfig } from '../../checks/check-config';
import { diagnose } from '../../checks/engine/diagnose';
import { fixFiles } from '../../checks/fixes/fix-all';
import { TARGET_IDS } from '../../dialects/index';
import { isHeaderPath } from '../../import/genesis/header-path';
import { ENCODING_HELP, GAME_FLAGS, parseFlags, PROJECT_FLAGS, type Command } from '../command';
import { loadReaders } from '../load-readers';
import { REPORTERS, type FileReport } from '../reporters';
import { Session, type Named } from '../session';
import { readStandardInput, STDIN, STDIN_FLAG, withImpliedStdin } from '../standard-input';
import { print, printAside, UsageError, warn, withProgress } from '../terminal';

const FLAGS = {
  ...PROJECT_FLAGS,
  ...GAME_FLAGS,
  ...STDIN_FLAG,
  format: { type: 'string', short: 'f' },
  fix: { type: 'boolean' },
  hints: { type: 'boolean' },
  'max-warnings': { type: 'string' },
} as const;

function fix(session: Session, files: readonly Named[]): void {
  const { workspace } = session;
  const paths = files
    .map(({ path }) => path)
    .filter((path) => !isHeaderPath(path) && workspace.files.problemWith(path) === undefined);
  const fixed = fixFiles(workspace, withProgress('Fixing', paths));
  const written = [...fixed].filter(([path, { text }]) => session.rewrite(path, text));
  if (written.length === 0) return;
  workspace.changedOnDisk(written.map(([path]) => path));
  const fixes = written.reduce((sum, [, { count }]) => sum + count, 0);
  warn(`Made ${countOf(fixes, 'fix')} in ${countOf(written.length, 'file')}.`);
}

function maxWarningsOf(flag: string | undefined): number {
  if (flag !== undefined && !/^\d+$/.test(flag))
    throw new UsageError(`--max-warnings takes a whole number from 0 up, not '${flag}'.`);
  return flag === undefined ? Infinity : Number(flag);
}

function exitCodeFor(reports: readonly FileReport[], maxWarnings: number): number {
  const all = reports.flatMap(({ diagnostics }) => diagnostics);
  const warnings = all.filter(({ severity }) => severity === 'warning').length;
  if (warnings > maxWarnings)
    warn(`fgd: Found ${countOf(warnings, 'warning')}, and --max-warnings allows ${maxWarnings}.`);
  return Number(warnings > maxWarnings || all.some(({ severity }) => severity === 'error'));
}

function linesOf(text: string): FileReport['lineText'] {
  let lines: string[] | undefined;
  return (line) => (lines ??= text.split(/\r\n?|\n/))[line] ?? '';
}

function report(session: Session, path: string): FileReport {
  const { workspace } = session;
  const name = session.show(path);
  if (!isHeaderPath(path))
    return {
      name,
      diagnostics: diagnose(workspace, path),
      lineText: linesOf(workspace.files.get(path)?.text ?? ''),
    };
  const { text } = session.read(path);
  return {
    name,
    diagnostics: loadReaders().diagnoseHeader(workspace, { path, text }),
    lineText: linesOf(text),
  };
}

/** An error in an included file breaks the file that was named, so it is reported with it. */
function includedErrors(session: Session, files: readonly Named[]): FileReport[] {
  const { workspace } = session;
  const named = new Set(files.map(({ path }) => path));
  const reached = new Set(named);
  for (const path of reached) {
    if (isHeaderPath(path) || workspace.includers.includesIn(path).length === 0) continue;
    for (const { include } of workspace.mainLoad(path).byPath.get(path) ?? [])
      if (include?.path !== undefined) reached.add(include.path);
  }
  if (reached.size === named.size) return [];
  const realPaths = new Set([...named].map((path) => workspace.files.disk.realPath(path)));
  return [...reached]
    .filter(
      (path) =>
        !named.has(path) &&
        !realPaths.has(workspace.files.disk.realPath(path)) &&
        !workspace.configs.excludes(path),
    )
    .map((path) => report(session, path))
    .map((file) => ({
      ...file,
      diagnostics: file.diagnostics.filter(({ severity }) => severity === 'error'),
    }));
}

function run(args: string[]): number {
  const { values, positionals } = parseFlags(args, FLAGS);
  const reporter = REPORTERS.get(values.format ?? 'text');
  if (!reporter)
    throw new UsageError(
      `'${values.format ?? ''}' is not a format. Use ${listOf([...REPORTERS.keys()], 'or')}.`,
    );
  const maxWarnings = maxWarningsOf(values['max-warnings']);

  const names = withImpliedStdin(positionals, values['stdin-filename']);
  const printsFixed = values.fix === true && names.includes(STDIN);
  if (printsFixed && names.length > 1)
    throw new UsageError("With --fix, '-' prints the fixed text, so it must be the only path.");
  const stdin = names.includes(STDIN) ? readStandardInput(values['stdin-filename']) : undefined;
  const session = new Session(values, stdin);
  const { workspace } = session;
  const files = session.expand(names).filter(({ path, folder }, _, all) => {
    const problem = folder === undefined ? workspace.files.problemWith(path) : undefined;
    if (problem !== undefined && all.length === 1)
      throw new UsageError(`'${session.show(path)}' ${problem}.`);
    if (problem !== undefined) session.fail(`'${session.show(path)}' ${problem}.`);
    return problem === undefined;
  });
  if (files.length === 0) warn('fgd: No file was checked.');
  if (values.fix) fix(session, files);
  if (printsFixed) session.printStdin();
  const reports: FileReport[] = session.configsOf(files).map((config) => ({
    name: session.show(config.path),
    diagnostics: diagnoseConfig(workspace, config),
    lineText: linesOf(config.text),
  }));
  for (const { path } of withProgress('Checking', files)) reports.push(report(session, path));
  const all = [...reports, ...includedErrors(session, files)];
  const printReport = printsFixed ? printAside : print;
  printReport(
    reporter({
      files: all,
      checked: files.length,
      hints: values.hints ?? false,
      show: (path) => session.show(path),
    }),
  );
  const exitCode = exitCodeFor(all, maxWarnings);
  return session.failed ? 2 : exitCode;
}

export const check: Command = {
  summary: 'Report the mistakes in FGD files and Genesis3D headers',
  help: `Usage: fgd check [options] PATH...

A folder means every FGD file under it. A .h file is read as a Genesis3D header.
The path - is standard input. With --fix, its text is printed, and the report goes to standard error.
Settings come from the nearest fgdconfig.json, and flags override them.

Options:
  -t, --target T          The editor to check for; may be repeated. Detected by default.
                          ${TARGET_IDS.join(', ')}
  -I, --include-path DIR  Another folder to look for includes in; may be repeated
  ${ENCODING_HELP}
      --stdin-filename F  The file that standard input stands for, for its includes and settings
      --code DIR          A folder with the game's code, to check against; may be repeated
      --assets DIR        The same for its models, sprites and sounds
      --maps DIR          The same for its maps
  -f, --format F          text (default), json, sarif or github
      --fix               Apply the fixes that keep the meaning, then report the rest
      --hints             List hints too in the text and github formats
      --max-warnings N    Exit with 1 if there are more than N warnings

Exit code: 0 with no errors, 1 with errors or too many warnings, 2 if it could not run.

Examples:
  fgd check mymod.fgd
  fgd check --target trenchbroom --target jack fgd/
  fgd check --format sarif . > fgd.sarif`,
  run,
};
