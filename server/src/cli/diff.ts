/** `fgd diff`. */
import { caveatsOf } from '../convert/caveats';
import { diffLines, recordOf } from '../convert/diff/describe';
import { diff, obstacleTo } from '../convert/diff/index';
import {
  ENCODING_HELP,
  GAME_FLAGS,
  parseFlags,
  PROJECT_FLAGS,
  textOrJson,
  type Command,
} from './command';
import { oneFgd } from './one-fgd';
import { Session } from './session';
import { print, printable, printJson, UsageError } from './terminal';

const FLAGS = {
  ...PROJECT_FLAGS,
  maps: GAME_FLAGS.maps,
  format: { type: 'string', short: 'f' },
} as const;

function run(args: string[]): number {
  const { values, positionals } = parseFlags(args, FLAGS);
  const format = textOrJson(values.format);
  const [oldName, newName, extra] = positionals;
  if (oldName === undefined || newName === undefined || extra !== undefined)
    throw new UsageError('Name two FGD files: the old one and the new one.');
  const session = new Session({ ...values, code: [], assets: [] });
  const [old, now] = [oneFgd(session, oldName), oneFgd(session, newName)];
  session.printConfigErrors([old, now]);
  const obstacle = obstacleTo(old.bundle, now.bundle);
  if (obstacle !== undefined)
    throw new UsageError(`${obstacle} Name its folder with --include-path.`);
  session.printNotes(caveatsOf([old.bundle, now.bundle]));
  const { maps } = session.gameOf(now.path);
  const changes = diff(old.bundle, now.bundle);
  if (format === 'json') printJson(changes.map((change) => recordOf(change, maps)));
  else print(diffLines(changes, maps).map(printable).join('\n'));
  return changes.some(({ breaking }) => breaking) ? 1 : 0;
}

export const diffCommand: Command = {
  summary: 'List what changed between two FGDs, and what can break maps',
  help: `Usage: fgd diff [options] OLD NEW

Compares the classes after includes and inheritance. Wording and order do not count.

Options:
      --maps DIR          A folder of maps, to count what each breaking change hits; may be repeated
  -f, --format F          text (default) or json
  -t, --target T          The editor that both are written for. Detected by default
  -I, --include-path DIR  Another folder to look for includes in; may be repeated
  ${ENCODING_HELP}

Exit code: 0 if maps keep their meaning, 1 if a change can break them, 2 if it could not run.

Example:
  fgd diff --maps mapsrc release/mymod.fgd mymod.fgd`,
  run,
};
