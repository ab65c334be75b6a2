/** `fgd report`. */
import { countOf } from '../../base/english';
import { append } from '../../base/lists';
import { caveatsOf } from '../../bundle/caveats';
import { pairingIn, wrongPairMessage } from '../../game/code/pairing';
import { unreadNote } from '../../game/unread';
import {
  lacksOf,
  mapReportOf,
  unreadRecordsOf,
  type ClassUse,
  type Lack,
  type MapReport,
} from '../../report/index';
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

const FLAGS = { ...PROJECT_FLAGS, ...GAME_FLAGS, format: { type: 'string', short: 'f' } } as const;

function headingOf({ class: name, base }: Lack): string {
  return base === null ? name : `Every class that derives from ${base}, such as ${name}`;
}

function lacksAsText(lacks: readonly Lack[]): string[] {
  const classes = lacks.filter(({ kind }) => kind === 'class');
  const members = lacks.filter(({ kind }) => kind !== 'class');
  const where = ({ file, line }: Lack): string => `  (${file}:${line})`;
  const byHeading = new Map<string, Lack[]>();
  for (const lack of members) append(byHeading, headingOf(lack), lack);
  const memberLines = [...byHeading].flatMap(([heading, group]) => [
    `  ${heading}`,
    ...group.map(
      (lack) => `    ${lack.kind} ${lack.member ?? ''}(${lack.type ?? ''})${where(lack)}`,
    ),
  ]);
  return [
    `Classes that the game has and the FGD lacks: ${classes.length}`,
    ...classes.map((lack) => `  ${lack.class}${where(lack)}`),
    '',
    `Members that the game has and the FGD lacks: ${members.length}`,
    ...memberLines,
  ];
}

function mapsAsText({ count, used, unused, unknown }: MapReport, isWhole: boolean): string[] {
  const amount = (use: ClassUse): string =>
    `  ${use.class}  ${countOf(use.entities, 'entity')} in ${countOf(use.maps, 'map')}`;
  return [
    `Classes that are used in ${countOf(count, 'map')}: ${used.length}`,
    ...used.map(amount),
    '',
    `${isWhole ? 'Classes that no map uses' : 'Classes that are in no map that could be read'}: ${unused.length}`,
    ...unused.map((name) => `  ${name}`),
    '',
    `Classes that the maps use and the FGD lacks: ${unknown.length}`,
    ...unknown.map(
      (use) => `${amount(use)}  (${use.file}${use.line === null ? '' : `:${use.line}`})`,
    ),
  ];
}

function underNote(note: string | undefined, lines: string[]): string[] {
  return note === undefined ? lines : [note, '', ...lines];
}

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

  const missing = code
    ? lacksOf(load, code).map((lack) => ({ ...lack, file: session.show(lack.file) }))
    : [];
  const show = (file: string): string => session.show(file);
  const uses = maps && mapReportOf(load, maps, show);
  if (format === 'json') {
    const unread = unreadRecordsOf(game, show);
    printJson({ engine: code?.engine.name ?? null, missing, maps: uses ?? null, unread });
  } else {
    const mapsNote = unreadNote(game, 'maps');
    const parts = [
      code && underNote(unreadNote(game, 'code'), lacksAsText(missing)),
      uses && underNote(mapsNote, mapsAsText(uses, mapsNote === undefined)),
    ];
    print(parts.flatMap((lines) => lines?.map(printable).join('\n') ?? []).join('\n\n'));
  }
  return 0;
}

export const report: Command = {
  summary: 'List what the game has and an FGD lacks, and what the maps use',
  help: `Usage: fgd report [options] FILE

Options:
      --code DIR          A folder with the game's code; may be repeated
      --maps DIR          A folder of maps; may be repeated
  -f, --format F          text (default) or json
  -t, --target T          The editor that the FGD is written for. Detected by default
  -I, --include-path DIR  Another folder to look for includes in; may be repeated
  ${ENCODING_HELP}

Exit code: 0 if it ran, 2 if it could not.

Example:
  fgd report --code src/game mymod.fgd`,
  run,
};
