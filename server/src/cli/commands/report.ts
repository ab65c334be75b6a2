/** `fgd report`. */
import { caveatsOf } from '../../bundle/caveats';
import { ignoredFor } from '../../game/classes/ignored';
import { pairingIn, wrongPairMessage } from '../../game/classes/pairing';
import { chooseDialect } from '../../import/into/choose-dialect';
import {
  canBeDeclared,
  lacksOf,
  mapReportOf,
  unreadRecordsOf,
  type Lack,
} from '../../report/index';
import { reportLines, reportRows } from '../../report/rows';
import {
  ENCODING_HELP,
  GAME_FLAGS,
  parseFlags,
  PROJECT_FLAGS,
  textOrJson,
  type Command,
} from '../command';
import { oneFgd } from '../one-fgd';
import { Session } from '../session';
import { print, printable, printJson, UsageError } from '../terminal';

const FLAGS = {
  ...PROJECT_FLAGS,
  ...GAME_FLAGS,
  format: { type: 'string', short: 'f' },
  check: { type: 'boolean' },
} as const;

function run(args: string[]): number {
  const { values, positionals } = parseFlags(args, FLAGS);
  const format = textOrJson(values.format);
  if (positionals.length !== 1) throw new UsageError('Name one FGD file.');
  const session = new Session(values);
  const { path, bundle } = oneFgd(session, positionals[0] ?? '');
  session.printConfigErrors([{ path }]);
  const game = session.gameOf(path);
  const { code, maps } = game;
  if (!code && !maps)
    throw new UsageError(
      "Name the game's code with --code or its maps with --maps, or set 'game' in fgdconfig.json.",
    );
  const { load } = bundle;
  const pairing = code && pairingIn(load, path, code);
  if (code && pairing?.fits === false) throw new UsageError(wrongPairMessage(pairing, code));
  session.printNotes(caveatsOf([bundle]));

  const show = (file: string): string => session.show(file);
  const ignored = ignoredFor(session.workspace, path);
  const lacks = (): Lack[] => (code ? lacksOf(load, code, ignored) : []);
  const mapReport = maps ? mapReportOf(load, maps, show, ignored) : null;
  if (format === 'json') {
    printJson({
      engine: code?.name ?? null,
      missing: lacks().map((lack) => ({ ...lack, file: show(lack.file) })),
      maps: mapReport,
      unread: unreadRecordsOf(game, show),
    });
  } else print(reportLines(reportRows({ bundle, game, show })).map(printable).join('\n'));
  if (!values.check) return 0;
  const dialect = code && chooseDialect(session.workspace.targets.of(path), code);
  const lacksCode = dialect !== undefined && lacks().some((lack) => canBeDeclared(lack, dialect));
  return Number(lacksCode || (mapReport?.unknown.length ?? 0) > 0);
}

export const report: Command = {
  summary: 'List what the game has and an FGD lacks, and what the maps use',
  help: `Usage: fgd report [options] FILE

It needs the game's code or its maps, from the flags or from 'game' in fgdconfig.json.

Options:
      --code DIR          A folder with the game's code; may be repeated
      --maps DIR          A folder of maps; may be repeated
      --check             Fail if the FGD lacks something that 'game.ignore' does not list
  -f, --format F          text (default) or json
  -t, --target T          The editor that the FGD is written for. Detected by default
  -I, --include-path DIR  Another folder to look for includes in; may be repeated
  ${ENCODING_HELP}

Exit code: 0 if it ran, 1 if --check found a lack, 2 if it could not.

Example:
  fgd report --code src/game mymod.fgd`,
  run,
};
