/** A base class that is declared after its use. */
import { quoted } from '../../../base/excerpts';
import type { Entry } from '../../../model/load/entry';
import { linksOf, withAncestors } from '../../../model/load/links';
import { snippetReferences } from '../../../model/load/snippets';
import { isClass } from '../../../syntax/tree';
import { moveBefore } from '../../fixes/move-items';
import { lateAncestors, orderBases } from '../../fixes/order-bases';
import { declaredAt, type Fixer, type Rule } from '../../rule';

function moveBase(base: Entry): Fixer {
  return ({ load, entry, file, offset }) => {
    const moved = lateAncestors(load, entry, base);
    if (!moved) return undefined;
    const entries = load.byPath.get(entry.path) ?? [];
    const what =
      base.path === entry.path
        ? quoted(base.name ?? '')
        : `the include of ${quoted(base.name ?? '')}`;
    return {
      title: `Move ${what} before its use`,
      edits: moveBefore(
        file,
        new Map([[file.indexAt(offset), moved.map((other) => entries.indexOf(other))]]),
      ),
      // Of two declarations of a name the order decides, and an include may hold any names.
      safe: [...withAncestors(moved.flatMap(linksOf)), ...moved].every(
        ({ name, item }) =>
          name !== undefined &&
          load.named(name).filter((other) => other.name === name).length === 1 &&
          snippetReferences(item).length === 0,
      ),
    };
  };
}

/** Whether `from` inherits from `to`, so that no order could help. */
function leadsTo(from: Entry, to: Entry): boolean {
  const reached = new Set([from]);
  for (const entry of reached) {
    if (entry === to) return true;
    if (reached.size > 1000) break;
    for (const { target } of linksOf(entry)) if (target) reached.add(target);
  }
  return false;
}

export const baseOrder: Rule = {
  code: 'base-order',
  severity: 'error',
  summary:
    'A base class is declared or included after a class that uses it. Hammer reads a file once, from the top, so it does not find the base. TrenchBroom allows any order, so there the first case in a file is a warning and the others are hints.',
  example: {
    target: 'hammer4',
    wrong: '@SolidClass base(Hinged) = gate []\n@BaseClass = Hinged []',
    right: '@BaseClass = Hinged []\n@SolidClass base(Hinged) = gate []',
  },
  checkLinks(entry, load, report) {
    const { item } = entry;
    if (!isClass(item) || !load.dialect.mistakes.lateBase || load.mayBeInGap(entry)) return;
    item.node.bases.forEach((base, index) => {
      const target = entry.links[index]?.target;
      if (!target || target.order <= entry.order || leadsTo(target, entry)) return;
      if (
        load.named(base.text).some(({ name, order }) => name === target.name && order < entry.order)
      )
        return;
      report({
        at: base,
        severity: 'warning',
        message: (where) => `Base class ${quoted(base.text)} is declared ${where}, after its use.`,
        reaction: ({ mistakes }) => mistakes.lateBase,
        related: [declaredAt(target, 'The base class is declared here.')],
        // A file that loads needs one warning, with a fix for all of it.
        warnOnce: load.dialect.freeOrder,
        fixes: load.dialect.freeOrder ? [orderBases, moveBase(target)] : [moveBase(target)],
      });
    });
  },
};
