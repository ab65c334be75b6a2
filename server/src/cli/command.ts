/** What every subcommand has, and how its flags are read. */
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { didYouMean } from '../base/near-spellings';
import { print, UsageError, warn } from './terminal';

type Options = NonNullable<ParseArgsConfig['options']>;
type Values<Flags extends Options> = ReturnType<typeof parseArgs<{ options: Flags }>>['values'];

export interface Command {
  readonly summary: string;
  readonly help: string;
  /** Gives the exit code, or nothing if the process is to go on. */
  readonly run: (args: string[]) => number | undefined;
}

export const ENCODING_FLAG = { encoding: { type: 'string' } } as const;
export const ENCODING_HELP =
  '    --encoding E        The code page of files that are not Unicode, such as shift_jis';

export const OUTPUT_FLAG = { output: { type: 'string', short: 'o' } } as const;

export const PROJECT_FLAGS = {
  ...ENCODING_FLAG,
  target: { type: 'string', multiple: true, short: 't' },
  'include-path': { type: 'string', multiple: true, short: 'I' },
} as const;

export const GAME_FLAGS = {
  code: { type: 'string', multiple: true },
  assets: { type: 'string', multiple: true },
  maps: { type: 'string', multiple: true },
} as const;

export function parseFlags<Flags extends Options>(
  args: string[],
  options: Flags,
): { values: Values<Flags>; positionals: string[] } {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const flag = /'(-[^' ]*)/.exec(message)?.[1] ?? '';
    const names = Object.keys(options).map((name) => `--${name}`);
    if (code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION')
      throw new UsageError(`'${flag}' is not an option of this command.${didYouMean(flag, names)}`);
    if (/argument (?:missing|is ambiguous)/.test(message))
      throw new UsageError(`'${/--[\w-]+/.exec(message)?.[0] ?? flag}' needs a value.`);
    throw new UsageError(`${message.split(/\.?\n/)[0] ?? ''}.`);
  }
}

export function runCommand(command: Command, args: string[]): number | undefined {
  const flags = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined);
  if (!flags.includes('--help') && !flags.includes('-h')) return command.run(args);
  print(command.help);
  return 0;
}

/** Turns the outcome of a command into the exit code of the process. */
export function runToExit(run: () => number | undefined): void {
  try {
    process.exitCode = run();
  } catch (error) {
    if (error instanceof UsageError) warn(`fgd: ${error.message}`);
    else console.error('fgd: This is a bug in fgd.', error);
    process.exitCode = 2;
  }
}

export function textOrJson(format = 'text'): 'text' | 'json' {
  if (format === 'text' || format === 'json') return format;
  throw new UsageError(`'${format}' is not a format. Use text or json.`);
}
