/** What the rules about the game share. */
import { countOf } from '../../../base/english';
import { pairingIn } from '../../../game/classes/pairing';
import type { GameCode } from '../../../game/code/game-code';
import { describeUnreadFiles } from '../../../game/unread';
import type { Entry } from '../../../model/load/entry';
import { isEntity, withSubclasses } from '../../../model/load/links';
import type { GamePart } from '../../../protocol/game';
import type { Fixer, GameScope, Rule } from '../../rule';

const MAX_PROBLEMS = 10;

/** The code, unless it is not read yet or belongs to another FGD. */
export function fittingCode(
  { load, game: { code } }: GameScope,
  { path }: Entry,
): GameCode | undefined {
  return code && pairingIn(load, path, code).fits ? code : undefined;
}

/** The names of the linked entities that have a class's members: itself, and those that inherit from it. A compiler's class is left out, since the compiler reads its keys. */
export function linkedSubclasses(entry: Entry, code: GameCode): string[] {
  const isLinked = (name: string): boolean => code.has(name) && !code.isForCompiler(name);
  return [...withSubclasses(entry)]
    .filter(isEntity)
    .map(({ name = '' }) => name)
    .filter(isLinked);
}

const resume: Fixer = () => ({
  title: 'Resume reading the game',
  edits: [],
  safe: false,
  command: ['resumeGame', ''],
});

/** Says at the top of a file why a part of its game cannot be used. Of a database, one file says it. */
export function gameProblems(part: GamePart): NonNullable<Rule['checkFile']> {
  return ({ workspace, load, entry }, report) => {
    if (load.includeOrder.database && load.entries[0] !== entry) return;
    const problems = workspace.games
      .of(entry.path)
      .problems.filter((problem) => problem.part === part);
    problems.slice(0, MAX_PROBLEMS).forEach(({ message, isPaused }, index) => {
      const more = index === MAX_PROBLEMS - 1 ? problems.length - MAX_PROBLEMS : 0;
      const advice = more > 0 ? `${countOf(more, 'other file')} cannot be read either.` : undefined;
      const severity = isPaused ? 'information' : 'warning';
      report({ at: { start: 0, end: 0 }, severity, message, advice, fixes: [isPaused && resume] });
    });
  };
}

/** Follows each sentence about what the code does not do. */
export function unreadFilesNote({ unread }: GameCode): string {
  const note = describeUnreadFiles(unread, 'code');
  return note === undefined ? '' : ` ${note}`;
}
