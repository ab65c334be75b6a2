/** Finds where the maps use the class, member, choice or flag under the cursor. */
import { countOf, sentences } from '../../base/english';
import { quoted } from '../../base/excerpts';
import { valueShapeOf } from '../../dialects/types';
import type { MapUse } from '../../game/maps/map-entity';
import { hasFlag, isChoice } from '../../game/maps/option-uses';
import { unreadNote } from '../../game/unread';
import { flagBit } from '../../model/classes/members';
import type { Entry } from '../../model/load/entry';
import { withSubclasses } from '../../model/load/links';
import type { Cursor } from '../cursor';
import { subjectAt, type Subject } from '../subject';
import { findOccurrences } from './occurrences';

function entityCountOf(entry: Entry): string[] {
  return [...withSubclasses(entry)]
    .filter(({ role }) => role !== 'base')
    .map(({ name = '' }) => name);
}

/** The classes that have a member through this class, or by declaring the same member. */
function holdersOf(cursor: Cursor, subject: Subject): string[] {
  const holders = findOccurrences(cursor, subject, true)?.holders.values() ?? [];
  return [...holders]
    .flat()
    .filter(({ role }) => role !== 'base')
    .map(({ name = '' }) => name);
}

/** Nothing without maps, or for what no map can use. `everywhere` takes in the files that include this one. */
export function mapUsesOf(
  cursor: Cursor,
  subject: Subject,
  everywhere = false,
): MapUse[] | undefined {
  const { maps } = cursor.workspace.games.of(cursor.entry.path);
  if (!maps) return undefined;
  switch (subject.kind) {
    case 'class':
      return (
        subject.entry &&
        maps.usesOfClasses(
          subject.entry.role === 'base' ? entityCountOf(subject.entry) : [subject.text],
        )
      );
    case 'member':
      return maps.usesOfMember(
        everywhere ? holdersOf(cursor, subject) : entityCountOf(cursor.entry),
        subject.of,
        subject.text,
      );
    case 'option': {
      const { member, node } = subject;
      const isFlag = valueShapeOf(member.type?.text) === 'flags';
      return maps
        .usesOfMember(entityCountOf(cursor.entry), 'key', member.name.text)
        .filter(({ pair: { value } }) =>
          isFlag ? hasFlag(value, flagBit(node)) : isChoice(value, node.value.text),
        );
    }
    default:
      return undefined;
  }
}

function amountOf(uses: readonly MapUse[], subject: Subject): string {
  const isConnection = subject.kind === 'member' && subject.of !== 'key';
  return `${countOf(uses.length, isConnection ? 'connection' : 'entity')} in ${countOf(new Set(uses.map(({ path }) => path)).size, 'map')}`;
}

function unreadMaps({ workspace, entry }: Cursor): string | undefined {
  return unreadNote(workspace.games.of(entry.path), 'maps');
}

/** Plain text, which may have the names of files in it. */
export function describeMapUses(cursor: Cursor, subject: Subject): string | undefined {
  const uses = mapUsesOf(cursor, subject);
  if (!uses) return undefined;
  const note = unreadMaps(cursor);
  if (uses.length > 0) return sentences(`Used by ${amountOf(uses, subject)}.`, note);
  return note === undefined ? 'No map uses it.' : `No map that could be read uses it. ${note}`;
}

const isBase = (subject: Subject): boolean =>
  subject.kind === 'class' && subject.entry?.role === 'base';

/** Where the maps have the very name. A base's name is in none of them. */
export function mapReferences(cursor: Cursor, subject: Subject): MapUse[] {
  return (isBase(subject) ? undefined : mapUsesOf(cursor, subject, true)) ?? [];
}

/** What to tell the user who renames the name under the cursor. Silence means that no map has it. */
export function leftInMaps(cursor: Cursor, newName: string): string | undefined {
  const subject = subjectAt(cursor);
  if (!subject || subject.text === newName || isBase(subject)) return undefined;
  if (subject.kind !== 'class' && subject.kind !== 'member') return undefined;
  const uses = mapReferences(cursor, subject);
  const note = unreadMaps(cursor);
  if (uses.length === 0 && note === undefined) return undefined;
  const users =
    uses.length === 0
      ? 'A map that was not read may still use'
      : `${amountOf(uses, subject)} still ${uses.length === 1 ? 'uses' : 'use'}`;
  return sentences(
    `${users} the old name ${quoted(subject.text)}.`,
    note,
    'A rename never changes a map.',
  );
}
