/** Finds where the game's code has the class, member or flag under the cursor. */
import { someOf } from '../../base/english';
import type { ItemContext } from '../../checks/rule';
import { fittingCode, linkedSubclasses } from '../../checks/rules/game/game-scope';
import type { NamedPlace } from '../../game/classes/description';
import { fileAndLine } from '../../game/classes/places';
import type { GameCode } from '../../game/code/game-code';
import type { Cursor } from '../cursor';
import { code as inlineCode } from '../hover/markdown';
import { subjectAt, type Subject } from '../subject';

export function codeAround({ workspace, load, entry }: ItemContext): GameCode | undefined {
  return fittingCode({ workspace, load, game: workspace.games.of(entry.path) }, entry);
}

export function implementations(
  cursor: Cursor,
  subject: Subject | undefined = subjectAt(cursor),
): readonly NamedPlace[] {
  const code = codeAround(cursor);
  if (code && subject?.kind === 'class') return code.placesOf(subject.text);
  if (code && subject?.kind === 'option' && subject.member.name.text.toLowerCase() === 'spawnflags')
    return code.placesOfFlag(linkedSubclasses(cursor.entry, code), Number(subject.text));
  if (!code || subject?.kind !== 'member') return [];
  return code.placesOfMember(linkedSubclasses(cursor.entry, code), subject.of, subject.text);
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
