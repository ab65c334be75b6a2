/** Whether any key of a load has a target type. That decides how TrenchBroom finds links. */
import { valueShapeOf } from '../../dialects/types';
import { membersOf, type Item } from '../../syntax/tree';
import type { Entry } from './entry';
import type { Load } from './load';

const hasTargetKey = (item: Item): boolean =>
  membersOf(item).some(({ kind, type }) => kind === 'key' && valueShapeOf(type?.text) === 'target');

const answers = new WeakMap<Load, boolean>();

export function linksAreTyped(load: Load): boolean {
  const answer = answers.get(load) ?? load.entries.some(({ item }) => hasTargetKey(item));
  answers.set(load, answer);
  return answer;
}

/** For an edit that gives an entry a new item. */
export function changesWhetherLinksAreTyped(load: Load, entry: Entry, item: Item): boolean {
  if (hasTargetKey(entry.item) === hasTargetKey(item)) return false;
  return !load.entries.some((other) => other !== entry && hasTargetKey(other.item));
}
