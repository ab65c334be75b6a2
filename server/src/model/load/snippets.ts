/** HammerAddons' `@snippet` definitions, and the `#snippet` references to them. */
import { NONE } from '../../base/lists';
import { typeName } from '../../dialects/types';
import { child, folderOf } from '../../project/paths';
import { snippetCategory, type SnippetCategory } from '../../syntax/keywords';
import { membersOf, type Item, type OptionList, type Token } from '../../syntax/tree';
import type { Entry } from './entry';
import type { Load } from './load';

interface SnippetReference {
  readonly category: SnippetCategory | undefined;
  readonly name: Token;
}

export function listCategory(type: string | undefined): SnippetCategory {
  return typeName(type) === 'flags' ? 'flags' : 'choices';
}

export function snippetReferences(item: Item): readonly SnippetReference[] {
  if (!item.text.includes('#')) return NONE;
  const { node } = item;
  const references: SnippetReference[] = [];
  const add = (category: SnippetCategory | undefined, token: Token | undefined): void => {
    const name = token?.kind === 'snippet' ? token.parts?.[0] : undefined;
    if (name) references.push({ category, name });
  };
  const addList = (category: SnippetCategory | undefined, list: OptionList | undefined): void => {
    for (const option of list?.options ?? NONE) add(category, option.value);
  };
  if (node.kind !== 'class' && node.kind !== 'snippet') return NONE;
  add('description', node.description);
  if (node.kind === 'snippet') addList(snippetCategory(node.category?.text), node.list);
  for (const member of membersOf(item)) {
    add('description', member.description);
    addList(listCategory(member.type?.text), member.list);
  }
  for (const { category, name } of node.body?.snippetUses ?? NONE) {
    references.push({ category: snippetCategory(category.text), name });
  }
  return references;
}

/** In a database a snippet is local to its file, unless that file is in `snippets/`. */
function canSeeSnippet(load: Load, user: Pick<Entry, 'path' | 'order'>, snippet: Entry): boolean {
  if (!load.includeOrder.database || snippet.path === user.path) return snippet.order < user.order;
  const shared = child(load.includeOrder.root, 'snippets');
  return folderOf(snippet.path) === shared && folderOf(user.path) !== shared;
}

/** The definitions that a reference stands for. Members add up; of the other kinds the last counts. */
export function findSnippets(
  load: Load,
  user: Entry,
  category: SnippetCategory | undefined,
  name: string,
): Entry[] {
  if (!category) return [];
  const visible = load
    .snippetsNamed(category, name)
    .filter((snippet) => canSeeSnippet(load, user, snippet));
  return category === 'key' || category === 'input' || category === 'output'
    ? visible
    : visible.slice(-1);
}

/** The names that a reference of this category could use at an entry. */
export function snippetNames(
  load: Load,
  user: Entry,
  category: SnippetCategory | undefined,
): string[] {
  const visible = load.allSnippets().filter((snippet) => canSeeSnippet(load, user, snippet));
  return visible.flatMap(({ item: { node } }) =>
    node.kind === 'snippet' && snippetCategory(node.category?.text) === category
      ? (node.name?.text ?? [])
      : [],
  );
}
