/** Makes links of included files and URLs. */
import type { Workspace } from '../../game/workspace';
import type { Range } from '../../syntax/source-file';
import { innerSpan } from '../../syntax/tree';
import { rangeIn, itemsIn } from '../cursor';

export type Link = { readonly range: Range } & (
  { readonly path: string } | { readonly url: string }
);

const WEB_ADDRESS = /^https?:\/\/[^\s\p{Cc}]+$/iu;

export function links(workspace: Workspace, path: string): Link[] {
  return itemsIn(workspace, path).flatMap((context): Link | never[] => {
    const {
      item: { node },
      include,
    } = context.entry;
    if (node.kind === 'include' && node.path && include?.path !== undefined) {
      return { range: rangeIn(context, innerSpan(node.path)), path: include.path };
    }
    const url = node.kind === 'class' ? node.url : undefined;
    return url && WEB_ADDRESS.test(url.text)
      ? { range: rangeIn(context, innerSpan(url)), url: url.text }
      : [];
  });
}
