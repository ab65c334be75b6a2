/** Reads a class's own members, with their snippets expanded. */
import { NONE } from '../../base/lists';
import { snippetCategory, type SnippetCategory } from '../../syntax/keywords';
import { membersOf, type OptionList, type Token } from '../../syntax/tree';
import type { Entry } from '../load/entry';
import type { ItemInFile } from '../item-in-file';
import type { Load } from '../load/load';
import type { ResolvedMember, ResolvedOption } from './members';
import { findSnippets, listCategory } from '../load/snippets';

/** Snippets may use snippets, so a short file could otherwise double its way to any size. */
const MAX_EXPANSIONS = 10_000;

export class Expander {
  private budget = MAX_EXPANSIONS;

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
    origin: ItemInFile,
    list: OptionList | undefined,
    type: string | undefined,
    depth: number,
  ): readonly ResolvedOption[] {
    if (!list || depth > 50) return NONE;
    if (list.options.every(({ value }) => value.kind !== 'snippet'))
      return list.options.map((node) => ({ node, origin }));
    return list.options.flatMap((node) => {
      if (node.value.kind !== 'snippet') return { node, origin };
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
    const origin = { path, item };
    const written = membersOf(item).map((node) => ({
      node,
      origin,
      owner,
      description: this.text(entry, node.description),
      options: this.options(entry, origin, node.list, node.type?.text, 0),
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
