/** `fgd format`. */
import { countOf } from '../../base/english';
import { formatText } from '../../features/format/index';
import { SourceFile } from '../../syntax/source-file';
import { ENCODING_FLAG, ENCODING_HELP, parseFlags, type Command } from '../command';
import { Session } from '../session';
import { readStandardInput, STDIN, STDIN_FLAG, withImpliedStdin } from '../standard-input';
import { print, printable, printText, UsageError, warn, withProgress } from '../terminal';

const FLAGS = {
  ...ENCODING_FLAG,
  ...STDIN_FLAG,
  check: { type: 'boolean' },
  write: { type: 'boolean', short: 'w' },
  indent: { type: 'string' },
  'align-colons': { type: 'boolean' },
} as const;

function indentOf(flag: string | undefined): string | undefined {
  if (flag !== undefined && !/^(?:tab|[1-8])$/.test(flag))
    throw new UsageError(`--indent takes 'tab' or a number from 1 to 8, not '${flag}'.`);
  return flag === undefined ? undefined : flag === 'tab' ? '\t' : ' '.repeat(Number(flag));
}

function run(args: string[]): number {
  const { values, positionals } = parseFlags(args, FLAGS);
  const prints = !values.check && !values.write;
  if (values.check && values.write) throw new UsageError('Use --check or --write, not both.');
  const indent = indentOf(values.indent);
  const names = withImpliedStdin(positionals, values['stdin-filename']);
  if (values.write && names.includes(STDIN))
    throw new UsageError(
      'Standard input cannot be replaced. Leave out --write to print the result.',
    );
  const stdin = names.includes(STDIN) ? readStandardInput(values['stdin-filename']) : undefined;
  const session = new Session({ encoding: values.encoding }, stdin);
  const files = session.expand(names, !prints);
  if (prints && files.length === 0) return 2;
  if (prints && files.length > 1)
    throw new UsageError('Only one file can be printed. Use --check or --write for several.');
  session.printConfigErrors(files);
  // An editor that formats on save replaces its text with the output, whatever the file.
  if (prints && stdin && session.workspace.configs.excludes(stdin.path)) {
    session.printStdin();
    return 0;
  }
  const changed: string[] = [];
  for (const { path } of withProgress('Formatting', files)) {
    const problem = session.workspace.files.problemWith(path);
    if (problem !== undefined) {
      session.fail(`'${session.show(path)}' ${problem}.`);
      continue;
    }
    const file = SourceFile.parse(session.read(path).text);
    const text = formatText(file, {
      indent,
      alignColons:
        values['align-colons'] ?? session.workspace.configs.settingsFor(path).alignColons,
    });
    const broken = file.items.filter(({ errors }) => errors.length > 0).length;
    if (broken > 0)
      warn(
        `${session.show(path)}: ${countOf(broken, 'item')} with a syntax error left unformatted.`,
      );
    if (prints) {
      const bytes = session.bytesFor(path, text);
      if (bytes) printText(text, bytes);
    } else if (text !== file.text && (values.check ?? session.rewrite(path, text)))
      changed.push(session.show(path));
  }
  for (const name of changed) print(printable(name));
  if (!prints)
    warn(
      `${countOf(changed.length, 'file')} of ${files.length} ${values.check ? 'to format' : 'formatted'}.`,
    );
  return session.failed ? 2 : Number(values.check === true && changed.length > 0);
}

export const format: Command = {
  summary: 'Tidy the white space of FGD files',
  help: `Usage: fgd format [--check | --write] [options] PATH...

With neither flag it prints one file's result. Only white space between tokens changes.
The path - is standard input.

Options:
      --check             List the files that would change, and exit with 1 if there are any
  -w, --write             Replace the files that change
      --indent N|tab      One level of indentation. By default, what each file mostly uses
      --align-colons      Line up the first colon of neighbouring keys and choices
  ${ENCODING_HELP}
      --stdin-filename F  The file that standard input stands for, for its settings

Exit code: 0 if it ran, 1 if --check finds a file to format, 2 if it could not run.

Examples:
  fgd format mymod.fgd
  fgd format --check fgd/
  fgd format --write --indent 4 fgd/`,
  run,
};
