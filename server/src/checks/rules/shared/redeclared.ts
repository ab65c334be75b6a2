/** What the rules about a class that is declared again share. */
import type { Entry } from '../../../model/load/entry';
import { collides, namesakesAround } from '../../../model/load/links';
import type { Load } from '../../../model/load/load';
import { isClass } from '../../../syntax/tree';
import { declaredAt, type Finding, type Rule } from '../../rule';

/** The declaration of the same name that this one replaces, or loses to. */
function rivalOf(load: Load, entry: Entry): Entry | undefined {
  const name = entry.name ?? '';
  if (load.named(name).length < 2) return undefined;
  const rival = namesakesAround(load, name, entry).findLast(
    (other) => other.order < entry.order && collides(load, other, entry),
  );
  const excluded =
    rival &&
    load.exclusionsOf(name).some(({ order }) => order > rival.order && order < entry.order);
  return excluded ? undefined : rival;
}

/** A check that runs for each class with an earlier declaration, and reports at its name. */
export function onRedeclared(
  judge: (entry: Entry, rival: Entry, load: Load) => Omit<Finding, 'at'> | undefined,
): Rule['checkLinks'] {
  return (entry, load, report) => {
    const at = isClass(entry.item) ? entry.item.node.name : undefined;
    const rival = at && rivalOf(load, entry);
    const finding = rival && judge(entry, rival, load);
    if (at && finding)
      report({ at, related: [declaredAt(rival, 'The earlier declaration is here.')], ...finding });
  };
}
