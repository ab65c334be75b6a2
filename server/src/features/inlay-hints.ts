import type { InlayHint } from 'vscode-languageserver-types';
import type { Site } from '../checks/rule';
import { shapeOf } from '../dialects/types';
import { boxOf, defaultValue, dimensionsOf } from '../model/appearance';
import { helpersNamed, resolveClass } from '../model/inheritance';
import { findOption } from '../model/values';
import { excerpt } from '../syntax/lines';

function hintsIn({ load, entry, file, offset }: Site): InlayHint[] {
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
    if (!list || !type || broken || written.source.item !== resolved.item) continue;
    const member = resolved.merge(written);
    if (shapeOf(type.text) === 'flags') {
      const total = defaultValue(member, load.dialect);
      if (total !== '0') add(resolved.item.text.indexOf(')', type.end) + 1, `default ${total}`);
    } else if (value) {
      const caption = findOption(member.options, value.text)?.node.caption?.text.trim();
      if (caption && caption !== value.text) add(value.end, excerpt(caption));
    }
  }
  return hints;
}

export function inlayHints(sites: readonly Site[]): InlayHint[] {
  return sites.flatMap(hintsIn);
}
