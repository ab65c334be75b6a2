/** A position in a file, with the item and the class that stand there. */
import type { ItemContext } from '../checks/rule';
import type { Workspace } from '../game/workspace';
import { resolveClass } from '../model/classes/inheritance';
import type { ResolvedClass } from '../model/classes/resolved-class';
import type { Position, Range } from '../syntax/source-file';
import type { Item, Span } from '../syntax/tree';

export interface Cursor extends ItemContext {
  readonly item: Item;
  /** The offset in the item. */
  readonly at: number;
  readonly resolved: ResolvedClass | undefined;
}

export function cursorAt(
  workspace: Workspace,
  path: string,
  position: Position,
): Cursor | undefined {
  const file = workspace.files.get(path);
  if (!file) return undefined;
  const load = workspace.mainLoad(path);
  const absolute = file.offsetAt(position);
  const index = file.indexAt(absolute);
  const entry = load.byPath.get(path)?.[index];
  if (!entry) return undefined;
  const offset = file.startOf(index);
  return {
    workspace,
    load,
    entry,
    file,
    offset,
    item: entry.item,
    at: absolute - offset,
    resolved: resolveClass(load, entry),
  };
}

export function rangeIn({ file, offset }: ItemContext, span: Span): Range {
  return file.rangeOf(span, offset);
}

/** The items of a file, or those that a range touches. */
export function itemsIn(workspace: Workspace, path: string, range?: Range): ItemContext[] {
  const file = workspace.files.get(path);
  if (!file) return [];
  const load = workspace.mainLoad(path);
  const first = range ? file.indexAt(file.offsetAt(range.start)) : 0;
  const last = range ? file.indexAt(file.offsetAt(range.end)) : file.items.length;
  const entries = load.byPath.get(path)?.slice(first, last + 1) ?? [];
  return entries.map((entry, index) => ({
    workspace,
    load,
    entry,
    file,
    offset: file.startOf(first + index),
  }));
}
