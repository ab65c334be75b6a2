/** Rows of a list that lead to the classes of an FGD. */
import { finalClass } from '../model/classes/inheritance';
import { nameId } from '../model/classes/members';
import type { Place } from '../model/workspace';
import type { Row } from '../protocol/listing';
import type { Member } from '../syntax/tree';
import type { Bundle } from './bundle';

export type PlacedRow = Row<Place>;

export function groupRow(
  title: string,
  children: readonly PlacedRow[],
  count = children.length,
): PlacedRow {
  return { kind: 'group', label: `${title}: ${count}`, children };
}

export function caveatRows(note: string | undefined): PlacedRow[] {
  return note === undefined ? [] : [{ kind: 'caveat', label: note }];
}

/** The name of a class, or of a member of it. Nothing if the FGD lacks the class. */
export function placeInBundle(
  { workspace, load }: Bundle,
  className: string,
  member?: Member,
): Place | undefined {
  const entry = load.named(className).at(-1);
  const resolved = entry && finalClass(load, entry);
  if (!resolved) return undefined;
  const declared =
    member && resolved.members.get(nameId(member.kind, member.name.text, load.dialect));
  const { item } = resolved;
  return declared
    ? workspace.placeOf(declared.origin, declared.node.name)
    : workspace.placeOf(resolved, item.node.name ?? item.node.keyword);
}
