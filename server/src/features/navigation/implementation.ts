/** Finds where the game's code has the class or member under the cursor. */
import { someOf } from '../../base/english';
import type { ItemContext } from '../../checks/rule';
import { fittingCode, linkedHeirs } from '../../checks/rules/game/game-scope';
import type { Name } from '../../game/code/facts';
import type { GameCode, Located } from '../../game/code/game-code';
import { fileAndLine } from '../../game/code/places';
import type { Member } from '../../syntax/tree';
import type { Cursor } from '../cursor';
import { code as inlineCode } from '../hover/markdown';
import { subjectAt, type Subject } from '../subject';

const MAX_PLACES = 20;

export function codeAround({ workspace, load, entry }: ItemContext): GameCode | undefined {
  return fittingCode({ workspace, load, game: workspace.games.of(entry.path) }, entry);
}

/** Where the classes with these names read a member. Failing that, where any class does. */
export function placesOfMember(
  code: GameCode,
  classNames: readonly string[],
  kind: Member['kind'],
  name: string,
): readonly Located<Name>[] {
  const nearest = classNames.flatMap((className) => code.find(className, kind, name).slice(0, 1));
  if (nearest.length > 0) return [...new Set(nearest)].slice(0, MAX_PLACES);
  const readings = classNames.map((className) => code.reading(className, kind, name));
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
  if (!code || subject?.kind !== 'member') return [];
  return placesOfMember(code, linkedHeirs(cursor.entry, code), subject.of, subject.text);
}

export function describeImplementations(cursor: Cursor, subject: Subject): string | undefined {
  const places = implementations(cursor, subject);
  if (places.length === 0) return undefined;
  const shown = places.map((place) => inlineCode(fileAndLine(place)));
  return `The game ${subject.kind === 'class' ? 'spawns' : 'reads'} it in ${someOf(shown, 3)}.`;
}
