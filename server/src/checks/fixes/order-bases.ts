/** Works out what must move so that bases come before their users. */
import type { Entry } from '../../model/load/entry';
import { linksOf } from '../../model/load/links';
import type { Load } from '../../model/load/load';
import type { Fix, ItemContext } from '../rule';
import { moveBefore } from './move-items';

/** The item of a file that brings an entry in: the entry itself, or the include that leads to it. */
function carrierIn(load: Load, path: string, entry: Entry): Entry | undefined {
  if (entry.path === path) return entry;
  const entries = load.byPath.get(path) ?? [];
  const include = entries.findLast((other) => other.order < entry.order);
  if (include?.include?.path === undefined || include.include.repeat) return undefined;
  const resumes = entries[entries.indexOf(include) + 1];
  return resumes || load.includeOrder.root === path ? include : undefined;
}

/** What must come before a class, bases first. Nothing, if some of it is out of this file's reach. */
export function lateAncestors(load: Load, user: Entry, base: Entry): Entry[] | undefined {
  const carriers = new Set<Entry>();
  const seen = new Set<Entry>();
  const visit = (entry: Entry): boolean => {
    if (entry.order < user.order || seen.has(entry)) return true;
    seen.add(entry);
    const carrier = carrierIn(load, user.path, entry);
    if (!carrier || carrier === user || carrier.item.errors.length > 0) return false;
    const reachable = linksOf(entry).every(({ target, cut }) => !target || (!cut && visit(target)));
    carriers.add(carrier);
    return reachable;
  };
  return visit(base) ? [...carriers] : undefined;
}

/** Moves each late base to just before its first user, and nothing else. */
export function orderBases({ load, entry: { path }, file }: ItemContext): Fix | undefined {
  const entries = load.byPath.get(path) ?? [];
  let indices: Map<Entry, number> | undefined;
  const moved = new Set<Entry>();
  const moves = new Map<number, number[]>();
  entries.forEach((entry, index) => {
    if (
      entry.links.every(({ target }) => !target || target.order < entry.order) ||
      moved.has(entry)
    )
      return;
    indices ??= new Map(entries.map((other, at) => [other, at]));
    const needed = entry.links.flatMap(({ target, cut }) =>
      target && !cut ? (lateAncestors(load, entry, target) ?? []) : [],
    );
    const late = [...new Set(needed)].filter((other) => !moved.has(other));
    for (const other of late) moved.add(other);
    if (late.length > 0)
      moves.set(
        index,
        late.map((other) => indices?.get(other) ?? 0),
      );
  });
  return moves.size === 0
    ? undefined
    : {
        title: 'Order the file so that bases come first',
        edits: moveBefore(file, moves),
        safe: false,
        isShared: true,
      };
}
