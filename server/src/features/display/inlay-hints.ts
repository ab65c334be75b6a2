/** Shows what a default or a box means, beside its text. */
import type { InlayHint } from 'vscode-languageserver-types';
import { boxOf, dimensionsOf } from '../../appearance/box';
import { defaultValue } from '../../appearance/defaults';
import { excerpt } from '../../base/excerpts';
import type { ItemContext } from '../../checks/rule';
import { valueShapeOf } from '../../dialects/types';
import { resolveClass } from '../../model/classes/inheritance';
import { helpersNamed } from '../../model/classes/resolved-class';
import { findOption } from '../../model/classes/values';

function hintsIn({ load, entry, file, offset }: ItemContext): InlayHint[] {
  const resolved = resolveClass(load, entry);
  if (!resolved) return [];
  const hints: InlayHint[] = [];
  const add = (at: number, label: string): void => {
    hints.push({ position: file.positionAt(offset + at), label, paddingLeft: true });
  };
  for (const helper of helpersNamed(resolved.item, 'size')) {
    const box = helper.arguments.length === 6 ? boxOf(helper) : undefined;
    if (box) add(helper.end, dimensionsOf(box));
  }
  for (const written of resolved.written) {
    const { type, default: value, list, broken } = written.node;
    if (!list || !type || broken || written.origin.item !== resolved.item) continue;
    const member = resolved.merge(written);
    if (valueShapeOf(type.text) === 'flags') {
      const total = defaultValue(member, load.dialect);
      if (total !== '0') add(resolved.item.text.indexOf(')', type.end) + 1, `default ${total}`);
    } else if (value) {
      const caption = findOption(member.options, value.text)?.node.caption?.text.trim();
      if (caption && caption !== value.text) add(value.end, excerpt(caption));
    }
  }
  return hints;
}

export function inlayHints(sites: readonly ItemContext[]): InlayHint[] {
  return sites.flatMap(hintsIn);
}
