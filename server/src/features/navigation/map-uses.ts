/** Finds where the maps use the class, member, choice or flag under the cursor. */
import { countOf } from '../../base/english';
import { quoted } from '../../checks/rule';
import { valueShapeOf } from '../../dialects/types';
import type { MapUse } from '../../game/maps/map-entity';
import { hasFlag, isChoice } from '../../game/maps/option-uses';
import { flagBit } from '../../model/classes/members';
import type { Entry } from '../../model/load/entry';
import { withHeirs } from '../../model/load/links';
import type { Cursor } from '../cursor';
import { subjectAt, type Subject } from '../subject';
import { findOccurrences } from './occurrences';

function heirsOf(entry: Entry): string[] {
  return [...withHeirs(entry)].filter(({ role }) => role !== 'base').map(({ name = '' }) => name);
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
        maps.usesOfClasses(subject.entry.role === 'base' ? heirsOf(subject.entry) : [subject.text])
      );
    case 'member':
      return maps.usesOfMember(
        everywhere ? holdersOf(cursor, subject) : heirsOf(cursor.entry),
        subject.of,
        subject.text,
      );
    case 'option': {
      const { member, node } = subject;
      const isFlag = valueShapeOf(member.type?.text) === 'flags';
      return maps
        .usesOfMember(heirsOf(cursor.entry), 'key', member.name.text)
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

export function describeMapUses(cursor: Cursor, subject: Subject): string | undefined {
  const uses = mapUsesOf(cursor, subject);
  return uses && (uses.length === 0 ? 'No map uses it.' : `Used by ${amountOf(uses, subject)}.`);
}

/** Where the maps have the very name. A base's name is in none of them. */
export function mapReferences(cursor: Cursor, subject: Subject): MapUse[] {
  const isBase = subject.kind === 'class' && subject.entry?.role === 'base';
  return (isBase ? undefined : mapUsesOf(cursor, subject, true)) ?? [];
}

/** What to tell the user who renames the name under the cursor. */
export function leftInMaps(cursor: Cursor, newName: string): string | undefined {
  const subject = subjectAt(cursor);
  const uses = subject && subject.text !== newName ? mapReferences(cursor, subject) : [];
  if (!subject || uses.length === 0) return undefined;
  return `${amountOf(uses, subject)} still ${uses.length === 1 ? 'uses' : 'use'} the old name ${quoted(subject.text)}. A rename never changes a map.`;
}
