/**
 * Hammer 4 does not copy an inherited key. It remembers the name of the base and the key's position
 * there. So when a base is redefined, the classes before it get whichever keys now stand in those
 * positions. This file works out what they get.
 */
import { MAX_INHERITANCE_DEPTH } from '../../project/limits';
import type { Entry } from '../load/entry';
import { linksOf, standingAt, withAncestors } from '../load/links';
import type { Load } from '../load/load';
import { memberId, type ResolvedMember } from './members';
import type { ResolvedClass } from './resolved-class';

type Resolve = (load: Load, entry: Entry) => ResolvedClass | undefined;

/** A gap is a position that the base no longer has, or one that leads back to itself. */
export type KeysInOrder = readonly (ResolvedMember | undefined)[];

export function keysOf(resolved: ResolvedClass | undefined): ResolvedMember[] {
  return [...(resolved?.members.values() ?? [])].filter(({ node }) => node.kind === 'key');
}

/** Positions mean nothing where a base is missing or late, since Hammer drops such a class. */
function hasSoundBases(entry: Entry): boolean {
  return [entry, ...withAncestors(linksOf(entry))].every(
    ({ links, order, patches }) =>
      !patches && links.every(({ target, cut }) => target && !cut && target.order < order),
  );
}

export function mayHaveShiftedKeys(load: Load, entry: Entry): boolean {
  if (!load.dialect.inheritance.keysByPosition || !load.hasNamesakes || entry.links.length === 0)
    return false;
  const ancestors = [...withAncestors(linksOf(entry))];
  return ancestors.some(({ name }) => load.named(name ?? '').length > 1) && hasSoundBases(entry);
}

/** The keys of classes at the moment when the editor has read every entry before `time`. */
export class KeyPositions {
  private readonly known = new Map<Entry, KeysInOrder>();
  private depth = 0;

  constructor(
    private readonly load: Load,
    private readonly time: number,
    private readonly resolve: Resolve,
  ) {}

  private inherited(
    entry: Entry,
    resolved: ResolvedClass,
    key: ResolvedMember,
  ): ResolvedMember | undefined {
    const id = memberId(key.node, this.load.dialect);
    const index = resolved.bases.findLastIndex((base) => base.members.get(id)?.node === key.node);
    const base = entry.links[index]?.target;
    if (!base) return key;
    const standing = standingAt(this.load, base, this.time);
    if (standing !== base && !hasSoundBases(standing)) return key;
    const position = keysOf(resolved.bases[index]).findIndex(({ node }) => node === key.node);
    const found = this.of(standing)[position];
    // The same declaration keeps the flags that were merged into it.
    return found?.node === key.node ? key : found;
  }

  of(entry: Entry): KeysInOrder {
    const known = this.known.get(entry);
    if (known) return known;
    const resolved = this.resolve(this.load, entry);
    const keys = keysOf(resolved);
    if (!resolved || this.depth > MAX_INHERITANCE_DEPTH) return keys;
    const isOwn = (key: ResolvedMember): boolean =>
      resolved.written.some(({ node }) => node === key.node);
    // This is the answer for a base that leads back to this class.
    this.known.set(
      entry,
      keys.map((key) => (isOwn(key) ? key : undefined)),
    );
    this.depth++;
    const result = keys.map((key) => (isOwn(key) ? key : this.inherited(entry, resolved, key)));
    this.depth--;
    this.known.set(entry, result);
    return result;
  }
}

/** A class as the editor has it once it has read every entry before `time`. */
export function classAt(
  load: Load,
  entry: Entry,
  time: number,
  resolve: Resolve,
): ResolvedClass | undefined {
  const resolved = resolve(load, entry);
  if (!resolved || !mayHaveShiftedKeys(load, entry)) return resolved;
  const keys = new KeyPositions(load, time, resolve).of(entry);
  if (keysOf(resolved).every((key, position) => key === keys[position])) return resolved;
  return resolved.withKeys(keys.filter((key) => key !== undefined));
}
