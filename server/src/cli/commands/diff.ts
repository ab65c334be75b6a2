/** `fgd diff`. */
import { caveatsOf } from '../../bundle/caveats';
import { printNote } from '../../bundle/notes';
import { diffLines, recordsOf } from '../../diff/describe';
import { diff, obstacleTo } from '../../diff/index';
import { corePath, diskHost } from '../../host/disk-host';
import {
  ENCODING_HELP,
  GAME_FLAGS,
  parseFlags,
  PROJECT_FLAGS,
  textOrJson,
  type Command,
} from '../command';
import { fgdOrDatabase, TAGS_FLAG, tagsOf, type Fgd } from '../one-fgd';
import { Session, type AnyNote, type Flags } from '../session';
import {
  readStandardInput,
  STDIN,
  STDIN_FLAG,
  STDIN_NAME,
  withImpliedStdin,
  type StandardInput,
} from '../standard-input';
import { print, printable, printJson, UsageError, warn } from '../terminal';
import { expandWildcards } from '../wildcards';

const FLAGS = {
  ...PROJECT_FLAGS,
  ...STDIN_FLAG,
  ...TAGS_FLAG,
  maps: GAME_FLAGS.maps,
  format: { type: 'string', short: 'f' },
} as const;

interface Side extends Fgd {
  readonly session: Session;
}

/** Standard input is most often another version of the other side, and so stands in its place. */
function stdinAgainst(other: string, filename: string | undefined): StandardInput {
  const otherFile = expandWildcards(other).find(
    (name) => diskHost.kindOf(corePath(name)) === 'file',
  );
  const stdin = readStandardInput(filename ?? otherFile);
  // Against nothing, every class is added, and the failure before the pipe would pass unseen.
  if (stdin.bytes.length === 0)
    throw new UsageError('Standard input is empty. The command before the pipe may have failed.');
  return { ...stdin, name: STDIN_NAME };
}

/** Each side has its own session, since the two may be different texts at one path. */
function sideOf(
  name: string,
  flags: Flags,
  tags: readonly string[] | undefined,
  stdin: StandardInput | undefined,
): Side {
  const session = new Session({ ...flags, code: [], assets: [] }, stdin);
  return { session, ...fgdOrDatabase(session, name, tags) };
}

/** What both sides share, such as their settings or an include, is named once. */
function warnOnce(sides: readonly Side[], notesOf: (side: Side) => readonly AnyNote[]): void {
  const lines = sides.flatMap((side) =>
    notesOf(side).map((note) => printNote(side.session.show(note.path), note)),
  );
  for (const line of new Set(lines)) warn(line);
}

function run(args: string[]): number {
  const { values, positionals } = parseFlags(args, FLAGS);
  const format = textOrJson(values.format);
  const filename = values['stdin-filename'];
  const [oldName, newName, extra] = withImpliedStdin(positionals, filename);
  if (oldName === undefined || newName === undefined || extra !== undefined)
    throw new UsageError('Name two FGD files: the old one and the new one.');
  const tags = tagsOf(values.tags);
  const read = (name: string, other: string): Side =>
    sideOf(name, values, tags, name === STDIN ? stdinAgainst(other, filename) : undefined);
  const [old, now] = [read(oldName, newName), read(newName, oldName)];
  warnOnce([old, now], (side) => side.session.configErrorsOf([side]));
  const obstacle = obstacleTo(old.bundle, now.bundle);
  if (obstacle !== undefined)
    throw new UsageError(`${obstacle} Name its folder with --include-path.`);
  warnOnce([old, now], ({ bundle }) => caveatsOf([bundle]));
  const game = now.session.gameOf(now.path);
  const changes = diff(old.bundle, now.bundle);
  if (format === 'json') printJson(recordsOf(changes, game));
  else print(diffLines(changes, game).map(printable).join('\n'));
  return changes.some(({ breaking }) => breaking) ? 1 : 0;
}

export const diffCommand: Command = {
  summary: 'List what changed between two FGDs, and what can break maps',
  help: `Usage: fgd diff [options] OLD NEW

Compares the classes after includes and inheritance. Wording and order do not count.
Each side is an FGD file, a HammerAddons folder, or - for standard input.

Options:
      --maps DIR          A folder of maps, to count what each breaking change hits; may be repeated
  -f, --format F          text (default) or json
  -t, --target T          The editor that both are written for. Detected by default
  -I, --include-path DIR  Another folder to look for includes in; may be repeated
  ${ENCODING_HELP}
      --tags A,B          The HammerAddons tags to build both for
      --stdin-filename F  The file that standard input stands for. By default, the other side

Exit code: 0 if maps keep their meaning, 1 if a change can break them, 2 if it could not run.

Examples:
  fgd diff --maps mapsrc release/mymod.fgd mymod.fgd
  git show HEAD:mymod.fgd | fgd diff - mymod.fgd
  fgd diff --tags P2 release/fgd fgd`,
  run,
};
