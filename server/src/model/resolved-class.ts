/** A class together with all that it inherits. */
import type { Dialect } from '../dialects/dialect';
import { roleOf, type ClassRole } from '../dialects/directives';
import type { ClassItem, Helper } from '../syntax/tree';
import type { ItemInFile } from './item-in-file';
import { noinheritKind } from './key-uses';
import { memberId, nameId, type ResolvedMember } from './members';
import { dropsRetyped, keepsEarlier, mergeBases, override, typeOf } from './merge';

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
  /** Nothing that it inherits from is missing or has a broken header. */
  readonly complete: boolean;
  /** It or a base has a tagged member. */
  private readonly hasTags: boolean;
  /** It has a description, even an empty one, of its own or from a base. */
  private readonly isDescribed: boolean;
  private hasShiftedKeys = false;
  private merged: ReadonlyMap<string, ResolvedMember> | undefined;
  private lineage: readonly ResolvedClass[] | undefined;

  constructor(
    { path, item, description, written }: Declaration,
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

  /** One of its written members, laid over the one that it inherits. */
  merge(member: ResolvedMember): ResolvedMember {
    const inherited = this.inherited(memberId(member.node, this.dialect));
    return inherited ? override(inherited, member, this.dialect) : member;
  }

  /** Of the members written more than once, only the one that stands. */
  own(): Map<string, ResolvedMember> {
    const { dialect } = this;
    const own = new Map<string, ResolvedMember>();
    for (const member of this.written) {
      const id = memberId(member.node, dialect);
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
      const inherited = members.get(id);
      if (typeOf(member) === 'remove_key') members.delete(id);
      else members.set(id, inherited ? override(inherited, member, dialect) : member);
    }
    return members;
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
    if (this.hasShiftedKeys) return this.members.get(id);
    const matches = ({ node }: ResolvedMember): boolean =>
      nameId(node.kind, node.name.text, this.dialect) === id;
    const found = this.written.findLast(matches) ?? this.inherited(id);
    if (found ?? !this.hasTags) return found;
    return this.bases.flatMap((base) => [...base.members.values()]).find(matches);
  }

  /** Itself and all that it inherits from, depth first, each once. */
  ancestry(): readonly ResolvedClass[] {
    if (this.lineage) return this.lineage;
    const seen = new Set<ResolvedClass>();
    const visit = (resolved: ResolvedClass): void => {
      if (seen.has(resolved)) return;
      seen.add(resolved);
      resolved.bases.forEach(visit);
    };
    visit(this);
    return (this.lineage = [...seen]);
  }

  private inheritsHelper(ancestor: ResolvedClass, name: string): boolean {
    const { helpers, colorFromFirstBase } = this.dialect.inheritance;
    if (ancestor === this || ancestor.name === this.name) return true;
    if (name === 'color' && colorFromFirstBase)
      return this.bases[0]?.inheritsHelper(ancestor, name) ?? false;
    return helpers === 'all' || name === 'size' || name === 'color';
  }

  /** The helpers that apply to it, nearest first, without `base()`. */
  helpers(): ResolvedHelper[] {
    return this.ancestry().flatMap((owner) =>
      owner.item.node.helpers
        .filter(({ name }) => {
          const lower = name.text.toLowerCase();
          return lower !== 'base' && this.inheritsHelper(owner, lower);
        })
        .toReversed()
        .map((node) => ({ node, owner })),
    );
  }

  helper(name: string): ResolvedHelper | undefined {
    return this.helpers().find(({ node }) => node.name.text.toLowerCase() === name);
  }
}
