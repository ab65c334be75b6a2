/** `fgd import --into`. */
import { countOf } from '../../base/english';
import { caveatsOf } from '../../bundle/caveats';
import { ignoreEntryOf } from '../../game/classes/ignored';
import { pairingIn, wrongPairMessage } from '../../game/classes/pairing';
import { Destination } from '../../import/into/destination';
import { additionsTo, type Additions } from '../../import/into/index';
import { isFlag } from '../../import/into/parts';
import { Globs } from '../../project/settings/globs';
import { canBeDeclared, lacksOf } from '../../report/index';
import { applyEdits } from '../../syntax/lines';
import { oneFgd } from '../one-fgd';
import { Session, type Flags } from '../session';
import { print, printable, UsageError, warn } from '../terminal';

export interface IntoOptions {
  readonly file: string;
  /** Globs of the classes to add and to add to. With none, all. */
  readonly classes: readonly string[] | undefined;
  readonly isDryRun: boolean;
}

function destinationOf(session: Session, file: string): Destination {
  const { path, bundle } = oneFgd(session, file);
  session.printConfigErrors([{ path }]);
  const { code } = session.gameOf(path);
  if (!code)
    throw new UsageError("Name the game's code with --code, or set 'game.code' in fgdconfig.json.");
  // A class that stands in an unread part would be taken for missing, and added again.
  const caveats = caveatsOf([bundle]);
  session.printNotes(caveats);
  if (caveats.length > 0 || bundle.load.firstGap < Infinity)
    throw new UsageError(
      session.notWritten(path, 'does not load whole, so what it lacks is not known'),
    );
  const pairing = pairingIn(bundle.load, path, code);
  if (!pairing.fits) throw new UsageError(wrongPairMessage(pairing, code));
  return new Destination(session.workspace, path, code);
}

function chooserOf(
  globs: readonly string[] | undefined,
  to: Destination,
): (name: string) => boolean {
  if (!globs) return () => true;
  for (const glob of globs.filter((one) => !one.startsWith('!'))) {
    const matcher = new Globs([glob]);
    if (!to.source.classes.some(({ name }) => matcher.coverFile(name)))
      throw new UsageError(`The game's code has no class that matches '${glob}'.`);
  }
  const matcher = new Globs(globs.every((one) => one.startsWith('!')) ? ['*', ...globs] : globs);
  return (name) => matcher.coverFile(name);
}

function linesOf({ classes, members }: Additions): string[] {
  return [
    ...classes.map(({ name }) => `+ ${name}`),
    ...members.map(({ name, declarations }) => {
      const parts = declarations.map(({ part }) => (isFlag(part) ? `flag ${part.bit}` : part.name));
      return `  ${name}: + ${parts.join(', ')}`;
    }),
  ];
}

function summaryOf({ classes, members }: Additions, file: string, isDryRun: boolean): string {
  const count = members.flatMap(({ declarations }) => declarations).length;
  if (classes.length + count === 0) return `There is nothing to add to '${file}'.`;
  const what = `${countOf(classes.length, 'class')} and ${countOf(count, 'member')}`;
  return `${isDryRun ? 'Would add' : 'Added'} ${what} to '${file}'.`;
}

/** Why the report will not be empty, if it will not. */
function aboutTheRest(
  to: Destination,
  { members }: Additions,
  isChosen: (name: string) => boolean,
): string[] {
  const added = new Set(
    members.flatMap(({ name, declarations }) =>
      declarations.map(({ part }) => ignoreEntryOf(name, part)),
    ),
  );
  const rest = lacksOf(to.load, to.source, to.ignored).filter(
    (lack) =>
      lack.kind !== 'class' &&
      canBeDeclared(lack, to.dialect) &&
      isChosen(lack.class) &&
      !added.has(lack.ignore),
  );
  if (rest.length === 0) return [];
  return [
    `Left out ${countOf(rest.length, 'member')} that 'fgd report' lists. Each belongs in a base class or in another file, or would clash with what is there.`,
  ];
}

export function importInto(flags: Flags, { file, classes, isDryRun }: IntoOptions): number {
  const session = new Session(flags);
  const to = destinationOf(session, file);
  const isChosen = chooserOf(classes, to);
  const additions = additionsTo(to, isChosen);
  const notes = [...additions.losses, ...aboutTheRest(to, additions, isChosen)];
  if (additions.edits.length > 0) {
    const text = applyEdits(to.file.text, additions.edits);
    const isDone = isDryRun ? session.bytesFor(to.path, text) : session.rewrite(to.path, text);
    if (!isDone) return 2;
  }
  const summary = summaryOf(additions, session.show(to.path), isDryRun);
  print([...linesOf(additions), summary].map(printable).join('\n'));
  for (const sentence of notes) warn(`fgd: ${sentence}`);
  return session.failed ? 2 : Number(to.source.unread.length > 0);
}
