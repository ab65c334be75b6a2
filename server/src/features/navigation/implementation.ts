/** Finds where the game's code has the class, member or flag under the cursor. */
import { someOf } from '../../base/english';
import type { ItemContext } from '../../checks/rule';
import { fittingCode, linkedSubclasses } from '../../checks/rules/game/game-scope';
import type { Located, Name } from '../../game/code/facts';
import type { GameCode } from '../../game/code/game-code';
import { fileAndLine } from '../../game/code/places';
import { readingOf } from '../../game/code/reading';
import type { Member } from '../../syntax/tree';
import type { Cursor } from '../cursor';
import { code as inlineCode } from '../hover/markdown';
import { subjectAt, type Subject } from '../subject';

const MAX_PLACES = 20;

export function codeAround({ workspace, load, entry }: ItemContext): GameCode | undefined {
  return fittingCode({ workspace, load, game: workspace.games.of(entry.path) }, entry);
}

function distinct(places: readonly Located<Name>[]): Located<Name>[] {
  return [...new Map(places.map((place) => [`${place.line} ${place.path}`, place])).values()].slice(
    0,
    MAX_PLACES,
  );
}

/** Where the classes with these names test a flag. Each place is named by its constant, or else by the bit. */
function placesOfFlag(code: GameCode, classNames: readonly string[], bit: number): Located<Name>[] {
  const tests = classNames.flatMap((name) =>
    code.profileOf(name).flags.tested.filter((flag) => flag.bit === bit),
  );
  return distinct(tests.map((flag) => ({ ...flag, name: flag.constant ?? String(bit) })));
}

/** Where the classes with these names read a member. Failing that, where any class does. */
export function placesOfMember(
  code: GameCode,
  classNames: readonly string[],
  kind: Member['kind'],
  name: string,
): readonly Located<Name>[] {
  // The line that reads a field helps more than its declaration.
  const nearest = classNames.flatMap((className) =>
    code
      .find(className, kind, name)
      .slice(0, 1)
      .map(
        (declared) =>
          code
            .profileOf(className)
            .members.find((member) => member.kind === kind && member.name === declared.name) ??
          declared,
      ),
  );
  if (nearest.length > 0) return distinct(nearest);
  const readings = classNames.map((className) => readingOf(code, className, kind, name));
  if (readings.length > 0 && !readings.includes('unknown')) return [];
  const anywhere = code.named(kind, name);
  const mention = code.engine.hasIndirectMembers ? code.mentionOf(name) : undefined;
  return anywhere.length > 0 || !mention ? anywhere.slice(0, MAX_PLACES) : [mention];
}

export function implementations(
  cursor: Cursor,
  subject: Subject | undefined = subjectAt(cursor),
): readonly Located<Name>[] {
  const code = codeAround(cursor);
  if (code && subject?.kind === 'class') return code.placesOf(subject.text);
  if (code && subject?.kind === 'option' && subject.member.name.text.toLowerCase() === 'spawnflags')
    return placesOfFlag(code, linkedSubclasses(cursor.entry, code), Number(subject.text));
  if (!code || subject?.kind !== 'member') return [];
  return placesOfMember(code, linkedSubclasses(cursor.entry, code), subject.of, subject.text);
}

export function describeImplementations(cursor: Cursor, subject: Subject): string | undefined {
  const places = implementations(cursor, subject);
  if (places.length === 0) return undefined;
  if (subject.kind === 'option') {
    const tests = places.map(
      (place) => `as ${inlineCode(place.name)} in ${inlineCode(fileAndLine(place))}`,
    );
    return `The game tests it ${someOf(tests, 3)}.`;
  }
  const shown = places.map((place) => inlineCode(fileAndLine(place)));
  return `The game ${subject.kind === 'class' ? 'spawns' : 'reads'} it in ${someOf(shown, 3)}.`;
}
