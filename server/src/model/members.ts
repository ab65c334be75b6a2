/** A class's own members, with their snippets expanded. */
import type { Dialect } from '../dialects/dialect';
import { snippetCategory, type SnippetCategory } from '../syntax/keywords';
import {
  membersOf,
  NONE,
  type Member,
  type Option,
  type OptionList,
  type Tags,
  type Token,
} from '../syntax/tree';
import type { Entry, Load, Source } from './load';
import { findSnippets, listCategory } from './snippets';

export interface ResolvedOption {
  readonly node: Option;
  readonly source: Source;
}

export interface ResolvedMember {
  readonly node: Member;
  /** The class or snippet whose text holds it. */
  readonly source: Source;
  /** The name of the class that declares it. */
  readonly owner: string;
  readonly description: string;
  readonly options: readonly ResolvedOption[];
  readonly overrides: ResolvedMember | undefined;
}

/** Snippets may use snippets, so a short file could otherwise double its way to any size. */
const MOST_EXPANSIONS = 10_000;

export function tagsId(tags: Tags | undefined): string {
  return tags
    ? `[${tags.names
        .map(({ text }) => text.toLowerCase())
        .sort()
        .join()}]`
    : '';
}

export function nameId(kind: Member['kind'], name: string, dialect: Dialect): string {
  const text = dialect.caseSensitive.keys ? name : name.toLowerCase();
  return kind === 'key' ? text : `${kind} ${text}`;
}

/** Members with the same id are one member. Variants with other tags are not. */
export function memberId(member: Member, dialect: Dialect): string {
  const id = nameId(member.kind, member.name.text, dialect);
  return member.tags ? id + tagsId(member.tags) : id;
}

/** What a flag adds to the key's value, or NaN. */
export function flagBit(option: Option): number {
  if (option.value.kind === 'number') return Number(option.value.text);
  const exponent = /^2?\^(\d+)$/.exec(option.value.text)?.[1];
  return exponent === undefined ? Number(option.value.text || NaN) : 2 ** Number(exponent);
}

export function flagStartsOn(option: Option, dialect: Dialect): boolean {
  return option.state
    ? Number(option.state.text) !== 0 && option.state.text !== ''
    : dialect.flagsStartOn === true;
}

export class Expander {
  private budget = MOST_EXPANSIONS;

  constructor(private readonly load: Load) {}

  private find(user: Entry, category: SnippetCategory | undefined, name: string): Entry[] {
    const found = findSnippets(this.load, user, category, name);
    this.budget -= found.reduce((size, { item }) => size + 1 + (item.text.length >> 8), 0);
    return this.budget < 0 ? [] : found;
  }

  text(user: Entry, token: Token | undefined): string {
    if (token?.kind !== 'snippet') return token?.text ?? '';
    const node = this.find(user, 'description', token.text)[0]?.item.node;
    return node?.kind === 'snippet' ? (node.description?.text ?? '') : '';
  }

  private options(
    user: Entry,
    source: Source,
    list: OptionList | undefined,
    type: string | undefined,
    depth: number,
  ): readonly ResolvedOption[] {
    if (!list || depth > 50) return NONE;
    if (list.options.every(({ value }) => value.kind !== 'snippet'))
      return list.options.map((node) => ({ node, source }));
    return list.options.flatMap((node) => {
      if (node.value.kind !== 'snippet') return { node, source };
      const [snippet] = this.find(user, listCategory(type), node.value.text);
      if (snippet?.item.node.kind !== 'snippet') return NONE;
      return this.options(
        snippet,
        { path: snippet.path, item: snippet.item },
        snippet.item.node.list,
        type,
        depth + 1,
      );
    });
  }

  /** In the order written, repeats included. */
  members(entry: Entry, owner: string): ResolvedMember[] {
    const { path, item } = entry;
    const source = { path, item };
    const written = membersOf(item).map((node) => ({
      node,
      source,
      owner,
      description: this.text(entry, node.description),
      options: this.options(entry, source, node.list, node.type?.text, 0),
      overrides: undefined,
    }));
    const uses = item.node.kind === 'class' ? (item.node.body?.snippetUses ?? NONE) : NONE;
    if (uses.length === 0) return written;
    const used = uses.map(({ start, category, name }) => ({
      start,
      members: this.find(entry, snippetCategory(category.text), name.text).flatMap((snippet) =>
        this.members(snippet, owner),
      ),
    }));
    return [...written.map((member) => ({ start: member.node.start, members: [member] })), ...used]
      .sort((a, b) => a.start - b.start)
      .flatMap(({ members }) => members);
  }
}
