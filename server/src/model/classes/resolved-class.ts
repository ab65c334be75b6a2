/** A class together with all that it inherits. */
import type { Dialect } from '../../dialects/dialect';
import { roleOf, type ClassRole } from '../../dialects/directives';
import type { ClassItem, Helper } from '../../syntax/tree';
import { copiedHelpers } from './copied-helpers';
import type { ItemInFile } from '../item-in-file';
import { noinheritKind } from './key-uses';
import { memberId, nameId, type ResolvedMember } from './members';
import {
  addsToEarlier,
  dropsRetyped,
  holdersOfNames,
  keepsEarlier,
  mergeBases,
  override,
  typeOf,
} from './merge';

export interface ResolvedHelper {
  readonly node: Helper;
  readonly owner: ResolvedClass;
}

export function helpersNamed(item: ClassItem, name: string): Helper[] {
  return item.node.helpers.filter(
    ({ name: { text } }) => text.length === name.length && text.toLowerCase() === name,
  );
}

/** What a class says of itself, with its snippets expanded. */
interface Declaration extends ItemInFile {
  readonly item: ClassItem;
  readonly description: string;
  readonly written: readonly ResolvedMember[];
  /** Set once tags have been chosen: the helpers that match them. `written` is then one variant of each member. */
  readonly chosenHelpers?: readonly Helper[] | undefined;
}

/**
 * A class with its bases, as one editor merges them. It is immutable, and is the same object for
 * as long as its item and its bases are, so results can be cached on it.
 */
export class ResolvedClass implements ItemInFile {
  readonly item: ClassItem;
  readonly name: string;
  readonly path: string;
  readonly description: string;
  /** Its members as written, repeats included. */
  readonly written: readonly ResolvedMember[];
  readonly chosenHelpers: readonly Helper[] | undefined;
  /** Nothing that it inherits from is missing or has a broken header. */
  readonly complete: boolean;
  /** It or a base has a tagged member. */
  private readonly hasTags: boolean;
  /** It or a base has an input or output, which in this editor can hide a key or be hidden by one. */
  readonly mayHideMembers: boolean;
  /** It has a description, even an empty one, of its own or from a base. */
  private readonly isDescribed: boolean;
  private hasShiftedKeys = false;
  private merged: ReadonlyMap<string, ResolvedMember> | undefined;
  private repeatedFlags: ReadonlyMap<ResolvedMember, ResolvedMember> | undefined;
  private lineage: readonly ResolvedClass[] | undefined;

  constructor(
    { path, item, description, written, chosenHelpers }: Declaration,
    readonly dialect: Dialect,
    /** The class that it patches, if any, comes first. */
    readonly bases: readonly ResolvedClass[],
    readonly patched: ResolvedClass | undefined,
    readonly linked: boolean,
  ) {
    this.item = item;
    this.name = item.node.name?.text ?? '';
    this.path = path;
    const describer =
      dialect.inheritance.inheritsDescription && !item.node.description
        ? bases.find((base) => base.isDescribed)
        : undefined;
    this.isDescribed = item.node.description !== undefined || describer !== undefined;
    this.description = (patched ?? describer)?.description ?? description;
    this.written = written;
    this.chosenHelpers = chosenHelpers;
    this.mayHideMembers =
      dialect.inheritance.sharedNamespace === true &&
      (written.some(({ node }) => node.kind !== 'key') ||
        bases.some((base) => base.mayHideMembers));
    this.hasTags = written.some(({ node }) => node.tags) || bases.some((base) => base.hasTags);
    this.complete = linked && item.errors.length === 0 && bases.every((base) => base.complete);
  }

  get role(): ClassRole {
    return this.patched?.role ?? roleOf(this.item.node.keyword.text);
  }

  /** The `@...Class` keyword of the declaration under any patches. */
  get keyword(): string {
    return this.patched?.keyword ?? this.item.node.keyword.text;
  }

  /** The ids that `noinherit()` leaves out. */
  private refused(): string[] {
    return helpersNamed(this.item, 'noinherit').flatMap(({ arguments: [first, ...names] }) => {
      const kind = noinheritKind(first);
      return kind ? names.map((name) => nameId(kind, name.text, this.dialect)) : [];
    });
  }

  /** What its bases give it under an id. This does not merge all of its members. */
  inherited(id: string): ResolvedMember | undefined {
    let found: ResolvedMember | undefined;
    for (const base of this.bases) {
      const member = base.members.get(id);
      if (member) found = found ? mergeBases(found, member, this.dialect) : member;
    }
    return found;
  }

  /** Once tags have been chosen, they no longer tell a member from the one that it overrides. */
  private idOf({ node }: ResolvedMember): string {
    return this.chosenHelpers
      ? nameId(node.kind, node.name.text, this.dialect)
      : memberId(node, this.dialect);
  }

  /** Each list of flags that the editor adds to an earlier one of this class, after that merge. */
  private mergeRepeatedFlags(): ReadonlyMap<ResolvedMember, ResolvedMember> {
    const merged = new Map<ResolvedMember, ResolvedMember>();
    const latest = new Map<string, ResolvedMember>();
    for (const member of this.written.filter((written) => typeOf(written) === 'flags')) {
      const id = this.idOf(member);
      const earlier = latest.get(id);
      latest.set(id, member);
      if (!earlier || !addsToEarlier(earlier, member, this.dialect)) continue;
      const inherited = this.inherited(id);
      const under =
        merged.get(earlier) ?? (inherited ? override(inherited, earlier, this.dialect) : earlier);
      merged.set(member, { ...override(under, member, this.dialect), overrides: under.overrides });
    }
    return merged;
  }

  private layOver(inherited: ResolvedMember | undefined, member: ResolvedMember): ResolvedMember {
    const repeated =
      typeOf(member) === 'flags'
        ? (this.repeatedFlags ??= this.mergeRepeatedFlags()).get(member)
        : undefined;
    return repeated ?? (inherited ? override(inherited, member, this.dialect) : member);
  }

  /** One of its written members, laid over the one that it inherits. */
  merge(member: ResolvedMember): ResolvedMember {
    return this.layOver(this.inherited(this.idOf(member)), member);
  }

  /** Of the members written more than once, only the one that stands. */
  private own(): Map<string, ResolvedMember> {
    const { dialect } = this;
    const own = new Map<string, ResolvedMember>();
    for (const member of this.written) {
      const id = this.idOf(member);
      const earlier = own.get(id);
      const stays =
        earlier &&
        (dialect.inheritance.winningKey === 'first' ||
          keepsEarlier(member, dialect) ||
          dropsRetyped(earlier, member, dialect));
      if (!stays) own.set(id, member);
    }
    return own;
  }

  /** Every member, inherited ones first. It is not kept: use `members` for that. */
  mergeMembers(): ReadonlyMap<string, ResolvedMember> {
    if (this.merged) return this.merged;
    const { dialect } = this;
    const members = new Map<string, ResolvedMember>();
    for (const base of this.bases) {
      base.members.forEach((member, id) => {
        const earlier = members.get(id);
        members.set(id, earlier ? mergeBases(earlier, member, dialect) : member);
      });
    }
    for (const refused of this.refused()) {
      for (const id of members.keys())
        if (id === refused || id.startsWith(`${refused}[`)) members.delete(id);
    }
    for (const [id, member] of this.own()) {
      if (typeOf(member) === 'remove_key') members.delete(id);
      else members.set(id, this.layOver(members.get(id), member));
    }
    if (this.mayHideMembers) {
      const holders = holdersOfNames(this.candidates());
      for (const [id, { node }] of members)
        if (holders.get(node.name.text)?.node.kind !== node.kind) members.delete(id);
    }
    return members;
  }

  /** Its written members, then those of each base in turn. */
  candidates(): ResolvedMember[] {
    return [...this.written, ...this.bases.flatMap((base) => [...base.members.values()])];
  }

  get members(): ReadonlyMap<string, ResolvedMember> {
    return (this.merged ??= this.mergeMembers());
  }

  /** A copy with other keys, for a class whose base was redefined under it. */
  withKeys(keys: readonly ResolvedMember[]): ResolvedClass {
    const copy = new ResolvedClass(this, this.dialect, this.bases, this.patched, this.linked);
    const connections = [...this.members.values()].filter(({ node }) => node.kind !== 'key');
    copy.merged = new Map(
      [...keys, ...connections].map((member) => [memberId(member.node, this.dialect), member]),
    );
    copy.hasShiftedKeys = true;
    return copy;
  }

  /** A key by name, in any of its tagged variants. */
  key(name: string): ResolvedMember | undefined {
    const id = nameId('key', name, this.dialect);
    if (this.hasShiftedKeys || this.chosenHelpers) return this.members.get(id);
    if (this.mayHideMembers && !this.hasTags) return this.members.get(id);
    const matches = ({ node }: ResolvedMember): boolean =>
      nameId(node.kind, node.name.text, this.dialect) === id;
    const own = this.written.some(matches) ? this.own().get(id) : undefined;
    const found = own ? this.merge(own) : (this.written.findLast(matches) ?? this.inherited(id));
    if (found ?? !this.hasTags) return found;
    return this.bases.flatMap((base) => [...base.members.values()]).find(matches);
  }

  private depthFirst(
    basesOf: (resolved: ResolvedClass) => readonly ResolvedClass[],
  ): ResolvedClass[] {
    const seen = new Set<ResolvedClass>();
    const visit = (resolved: ResolvedClass): void => {
      if (seen.has(resolved)) return;
      seen.add(resolved);
      basesOf(resolved).forEach(visit);
    };
    visit(this);
    return [...seen];
  }

  /** Itself and all that it inherits from, depth first, each once. */
  ancestry(): readonly ResolvedClass[] {
    return (this.lineage ??= this.depthFirst(({ bases }) => bases));
  }

  /** Whether a class is this one, or one that it patches. A base may have the same name, and is not. */
  hasLayer(other: ResolvedClass): boolean {
    return other === this || (this.patched?.hasLayer(other) ?? false);
  }

  private inheritsHelper(ancestor: ResolvedClass, name: string): boolean {
    const { helpers, colorFromFirstBase } = this.dialect.inheritance;
    if (this.hasLayer(ancestor)) return true;
    if (name === 'color' && colorFromFirstBase)
      return this.bases[0]?.inheritsHelper(ancestor, name) ?? false;
    return helpers === 'all' || name === 'size' || name === 'color';
  }

  /** The helpers that apply to it, nearest first, without `base()`. */
  helpers(): ResolvedHelper[] {
    const copies = this.dialect.inheritance.copiedHelpers !== undefined;
    const owners = copies
      ? this.depthFirst(({ patched, bases }) => [
          ...(patched ? [patched] : []),
          ...bases.toReversed(),
        ])
      : this.ancestry();
    const helpers = owners.flatMap((owner) =>
      (owner.chosenHelpers ?? owner.item.node.helpers)
        .filter(({ name }) => {
          const lower = name.text.toLowerCase();
          return lower !== 'base' && this.inheritsHelper(owner, lower);
        })
        .toReversed()
        .map((node) => ({ node, owner })),
    );
    return copies
      ? copiedHelpers(
          helpers,
          ({ owner }) => this.hasLayer(owner),
          this.dialect,
          this.chosenHelpers !== undefined,
        )
      : helpers;
  }

  helper(name: string): ResolvedHelper | undefined {
    return this.helpers().find(({ node }) => node.name.text.toLowerCase() === name);
  }
}
