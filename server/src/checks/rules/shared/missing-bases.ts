/** Works out which bases a file lacks, and whether it is an add-on that leaves them to another FGD. */
import { NONE } from '../../../base/lists';
import { classSpellingsOf } from './class-spellings';
import type { Entry } from '../../../model/load/entry';
import type { Load } from '../../../model/load/load';
import { isClass } from '../../../syntax/tree';

/** What one file lacks in one load. */
export interface Lack {
  /** Each missing name, with the class that it may be a typo for. */
  readonly names: ReadonlyMap<string, string | undefined>;
  /** Set where the file plainly builds on another FGD: the first use that shows it. */
  readonly addOn: { readonly entry: Entry; readonly index: number } | undefined;
}

const MAX_SUGGESTIONS = 100;
const lacks = new WeakMap<Load, Map<string, { revision: number; lack: Lack }>>();

/** A whole game declares worldspawn. An add-on leaves that, and most bases, to the game's FGD. */
function buildsOnAnotherFgd(load: Load, path: string, unknown: number, uses: number): boolean {
  if (uses < 5 || load.includeOrder.database) return false;
  const bases = (load.byPath.get(path) ?? []).flatMap((entry) =>
    isClass(entry.item) && !load.mayBeInGap(entry) ? entry.item.node.bases : NONE,
  );
  const share = unknown / new Set(bases.map(({ text }) => text)).size;
  const lacksMany = unknown >= 3 && share >= 1 / 3;
  const lacksMost = share >= 1 / 2 && (unknown >= 2 || uses >= 20);
  return lacksMany || (lacksMost && load.named('worldspawn').length === 0);
}

function findLack(load: Load, path: string): Lack {
  const names = new Map<string, string | undefined>();
  let first: Lack['addOn'];
  let uses = 0;
  const entries = [...load.irregular].filter((entry) => entry.path === path);
  for (const entry of entries.sort((a, b) => a.order - b.order)) {
    if (!isClass(entry.item) || load.mayBeInGap(entry)) continue;
    entry.item.node.bases.forEach(({ text }, index) => {
      if (entry.links[index]?.target) return;
      if (!names.has(text)) {
        const known = names.size < MAX_SUGGESTIONS ? classSpellingsOf(load) : undefined;
        names.set(
          text,
          known?.closest(text, (name) => name !== entry.name),
        );
      }
      if (names.get(text) !== undefined) return;
      uses++;
      first ??= { entry, index };
    });
  }
  const unknown = [...names.values()].filter((match) => match === undefined).length;
  return { names, addOn: buildsOnAnotherFgd(load, path, unknown, uses) ? first : undefined };
}

export function lackOf(load: Load, path: string): Lack {
  const byPath = lacks.get(load) ?? new Map<string, { revision: number; lack: Lack }>();
  const known = byPath.get(path);
  if (known?.revision === load.linksRevision) return known.lack;
  const lack = findLack(load, path);
  lacks.set(load, byPath.set(path, { revision: load.linksRevision, lack }));
  return lack;
}
