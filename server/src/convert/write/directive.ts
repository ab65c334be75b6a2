/** A directive, such as `@AutoVisGroup`, as the target writes it. */
import { constructsOf } from '../../detection/constructs';
import { CONSTRUCTS } from '../../dialects/constructs';
import { lexemesOf } from '../../syntax/items';
import { applyEdits } from '../../syntax/lines';
import { overlaps, type DirectiveNode, type Edit, type Item } from '../../syntax/tree';
import { Comments } from './comments';
import type { Route } from '../route';

type Outcome = { readonly lines: string[] } | { readonly whyDropped: string };

/** Edits that take out the comments, and write each name as a plain string. */
function plainerEdits(route: Route, item: Item, { values, groups = [] }: DirectiveNode): Edit[] {
  const names = [...values, ...groups.flatMap(({ name, classes }) => [name, ...classes])]
    .filter(({ kind }) => kind !== 'number')
    .map(({ start, end, text }) => ({ start, end, text: `"${route.value(text)}"` }));
  const comments = lexemesOf(item)
    .filter(({ kind }) => kind === 'comment')
    .filter((comment) => !names.some((name) => overlaps(name, comment)))
    .map(({ start, end }) => ({ start, end, text: '' }));
  return [...names, ...comments];
}

/** It stays as written if the target reads that. `end` is where its own comments end. */
export function convertDirective(
  route: Route,
  item: Item,
  node: DirectiveNode,
  end: number,
): Outcome {
  const { to } = route;
  if (!to.directives.known.has(node.keyword.text.toLowerCase()))
    return { whyDropped: `${to.name} does not have it` };
  // What is wrong with a whole directive is marked from its keyword.
  const refused = constructsOf(item).find(
    ({ construct, start }) => start === node.keyword.start && to.constructs[construct],
  );
  if (refused) return { whyDropped: `${to.name} cannot read ${CONSTRUCTS[refused.construct]}` };

  const withoutTags = node.tags && !route.keepsTags ? [{ ...node.tags, text: '' }] : [];
  const linesWith = (edits: readonly Edit[]): string[] =>
    applyEdits(
      item.text.slice(0, end),
      [...withoutTags, ...edits.filter(({ start }) => start < end)].sort(
        (a, b) => a.start - b.start,
      ),
    )
      .replace(/[\xa0\ufeff]/g, ' ')
      .trim()
      .split(/\r\n?|\n/);
  const asWritten = linesWith([]);
  if (!route.refusalOf(asWritten.join('\r\n'))) return { lines: asWritten };

  const comments = new Comments(item, { start: 0, end }).before().filter(Boolean);
  const plainer = linesWith(plainerEdits(route, item, node)).map((line) => line.trimEnd());
  if (!route.refusalOf(plainer.join('\r\n'))) return { lines: [...comments, ...plainer] };
  const what = node.groups?.length === 0 ? 'one that has no groups' : 'it';
  return { whyDropped: `${to.name} cannot read ${what}` };
}
