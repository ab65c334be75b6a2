/** Walks over a class's own members and lists, leaving out those with syntax errors. */
import { typeName } from '../../../dialects/types';
import type { ResolvedMember } from '../../../model/classes/members';
import type { ResolvedClass } from '../../../model/classes/resolved-class';
import { snippetCategory } from '../../../syntax/keywords';
import { membersOf, type Item, type Option } from '../../../syntax/tree';
import type { Related } from '../../rule';

export function memberAt({ node, origin }: ResolvedMember, message: string): Related {
  return { origin, start: node.name.start, end: node.name.end, message };
}

/** The members whose text is in the class itself, and can be trusted. */
export function soundMembers(resolved: ResolvedClass): ResolvedMember[] {
  return resolved.written.filter(
    ({ node, origin }) => !node.broken && origin.item === resolved.item,
  );
}

export function eachList(
  item: Item,
  visit: (options: readonly Option[], flags: boolean) => void,
): void {
  const written = (options: readonly Option[]): Option[] =>
    options.filter(({ value }) => value.kind !== 'snippet');
  for (const { list, type, broken } of membersOf(item)) {
    if (list && !broken) visit(written(list.options), typeName(type?.text) === 'flags');
  }
  const { node } = item;
  if (node.kind === 'snippet' && node.list && item.errors.length === 0) {
    visit(written(node.list.options), snippetCategory(node.category?.text) === 'flags');
  }
}
