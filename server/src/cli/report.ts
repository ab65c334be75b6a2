/** `fgd report`. */
import { lacksOf, type Lack } from '../convert/report';
import { pairingIn, wrongPairMessage } from '../game/code/pairing';
import { gamesOf } from '../game/game';
import { GAME_FLAGS, parseFlags, PROJECT_FLAGS, textOrJson, type Command } from './command';
import { Session } from './session';
import { print, printable, UsageError } from './terminal';

const FLAGS = { ...PROJECT_FLAGS, ...GAME_FLAGS, format: { type: 'string', short: 'f' } } as const;

function lacksAsText(lacks: readonly Lack[]): string[] {
  const classes = lacks.filter(({ kind }) => kind === 'class');
  const members = lacks.filter(({ kind }) => kind !== 'class');
  const where = ({ file, line }: Lack): string => `  (${file}:${line})`;
  const memberLines = members.flatMap((lack, index) => [
    ...(members[index - 1]?.class === lack.class ? [] : [`  ${lack.class}`]),
    `    ${lack.kind} ${lack.member ?? ''}(${lack.type ?? ''})${where(lack)}`,
  ]);
  return [
    `Classes that the game has and the FGD lacks: ${classes.length}`,
    ...classes.map((lack) => `  ${lack.class}${where(lack)}`),
    '',
    `Members that the game has and the FGD lacks: ${members.length}`,
    ...memberLines,
  ];
}

function run(args: string[]): number {
  const { values, positionals } = parseFlags(args, FLAGS);
  const format = textOrJson(values.format);
  if (positionals.length !== 1) throw new UsageError('Name one FGD file.');
  const session = new Session(values);
  const path = session.oneFgd(positionals[0] ?? '');
  const { workspace } = session;
  const game = gamesOf(workspace).of(path);
  const [problem] = game.problems;
  if (problem) throw new UsageError(problem.message);
  if (!game.code)
    throw new UsageError("Name the game's code with --code, or set 'game' in fgdconfig.json.");
  const load = workspace.mainLoad(path);
  const pairing = pairingIn(load, path, game.code);
  if (!pairing.fits) throw new UsageError(wrongPairMessage(pairing, game.code));

  const missing = lacksOf(load, game.code).map((lack) => ({
    ...lack,
    file: session.show(lack.file),
  }));
  if (format === 'json')
    print(JSON.stringify({ engine: game.code.engine.name, missing }, undefined, 2));
  else print(lacksAsText(missing).map(printable).join('\n'));
  return 0;
}

export const report: Command = {
  summary: 'List what the game has and an FGD lacks',
  help: `Usage: fgd report [options] FILE

Options:
      --code DIR          A folder with the game's code; may be repeated
  -f, --format F          text (default) or json
  -t, --target T          The editor that the FGD is written for. Detected by default
  -I, --include-path DIR  Another folder to look for includes in; may be repeated

Exit code: 0 if it ran, 2 if it could not.

Example:
  fgd report --code src/game mymod.fgd`,
  run,
};
