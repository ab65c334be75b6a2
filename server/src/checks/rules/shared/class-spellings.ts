/** The names of a load's classes, to find the one that a misspelled name stands for. */
import { SpellingIndex } from '../../../base/near-spellings';
import type { Load } from '../../../model/load/load';

/** An edit that changes a name makes a new load. */
const indexes = new WeakMap<Load, SpellingIndex>();

export function classSpellingsOf(load: Load): SpellingIndex {
  const index =
    indexes.get(load) ??
    new SpellingIndex(
      load.entries.flatMap(({ role, name }) => (role === 'patch' ? [] : (name ?? []))),
    );
  indexes.set(load, index);
  return index;
}
