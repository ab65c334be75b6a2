/** Picks among all the commands, and shows the help. */
import { createRequire } from 'node:module';
import { version } from '../../../package.json';
import { didYouMean } from '../base/near-spellings';
import { isFgdPath } from '../project/paths';
import { parseFlags, runCommand, runToExit, type Command } from './command';
import { check } from './commands/check';
import { convert } from './commands/convert';
import { diffCommand } from './commands/diff';
import { format } from './commands/format';
import { importCommand } from './commands/import';
import { report } from './commands/report';
import { print, UsageError } from './terminal';

const lsp: Command = {
  summary: 'Run the language server, for an editor',
  help: `Usage: fgd lsp --stdio

Speaks the Language Server Protocol on standard input and output.

Example, for the settings of Helix:
  fgd = { command = "fgd", args = ["lsp", "--stdio"] }`,
  run(args) {
    const { positionals } = parseFlags(args, {
      stdio: { type: 'boolean' },
      clientProcessId: { type: 'string' },
    });
    if (positionals.length > 0) throw new UsageError("'fgd lsp' takes no path.");
    // The server is a bundle of its own, so the other commands never load the protocol library.
    createRequire(__filename)('./server.js');
    return undefined;
  },
};

const COMMANDS = new Map(
  Object.entries({ check, format, convert, import: importCommand, diff: diffCommand, report, lsp }),
);

const HELP = `Usage: fgd COMMAND [options]

Checks, formats, compares and converts Forge Game Data files.

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`).join('\n')}

Options:
  -h, --help     Show this, or a command's own help
  -v, --version  Show the version

Examples:
  fgd check mymod.fgd
  fgd format --write fgd/
  fgd convert --to trenchbroom mymod.fgd -o mymod-tb.fgd`;

function show(text: string): number {
  print(text);
  return 0;
}

function dispatch([name, ...args]: string[]): number | undefined {
  if (name === undefined) throw new UsageError("Name a command. 'fgd --help' lists them.");
  if (name === '--version' || name === '-v') return show(version);
  if (['--help', '-h', 'help'].includes(name))
    return show(COMMANDS.get(args[0] ?? '')?.help ?? HELP);
  const command = COMMANDS.get(name);
  if (isFgdPath(name))
    throw new UsageError(`Name a command first. To check the file, run 'fgd check ${name}'.`);
  if (!command)
    throw new UsageError(
      `'${name}' is not a command.${didYouMean(name, COMMANDS.keys()) || " 'fgd --help' lists them."}`,
    );
  return runCommand(command, args);
}

export function runAnyCommand(args: string[]): void {
  runToExit(() => dispatch(args));
}
