/** Tells the edits that can change what other items mean from those that cannot. */
import { NONE } from '../../base/lists';
import { isClass, type Item, type Token } from '../../syntax/tree';
import { excludedBy } from './load';
import { snippetReferences } from './snippets';

/** All of an item that other items can depend on without inheriting from it. */
function outlineOf(item: Item): string {
  const { node } = item;
  const parts: unknown[] = [node.kind, excludedBy(item)?.text];
  if (node.kind === 'directive') parts.push(node.keyword.text);
  if (node.kind === 'include') parts.push(node.path?.text);
  if (node.kind === 'class') parts.push(node.keyword.text, node.name?.text);
  for (const { category, name } of snippetReferences(item)) parts.push(category, name.text);
  return JSON.stringify(parts);
}

/** Any edit of a snippet counts as a change, since its text goes into other items. */
export function sameOutline(before: Item, after: Item | undefined): boolean {
  return (
    after !== undefined && before.node.kind !== 'snippet' && outlineOf(before) === outlineOf(after)
  );
}

const basesOf = (item: Item): readonly Token[] => (isClass(item) ? item.node.bases : NONE);

export function sameBases(before: Item, after: Item): boolean {
  const [old, now] = [basesOf(before), basesOf(after)];
  return old.length === now.length && old.every(({ text }, index) => text === now[index]?.text);
}
