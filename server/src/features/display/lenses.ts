/** The links over a class. Listing them is cheap, and each is worked out only when it comes into view. */
import { countOf } from '../../base/english';
import { fileAndLine, placeOfName } from '../../game/classes/places';
import { placeOfUse } from '../../game/maps/map-entity';
import { unreadOf } from '../../game/unread';
import type { Workspace } from '../../game/workspace';
import { isEntity } from '../../model/load/links';
import type { Place } from '../../model/workspace';
import type { Range } from '../../syntax/source-file';
import { isClass } from '../../syntax/tree';
import { itemsIn, rangeIn, type Cursor } from '../cursor';
import { subtypes } from '../navigation/hierarchy';
import { codeAround } from '../navigation/implementation';

export type LensKind = 'entity' | 'subclasses' | 'maps' | 'code';

export interface Lens {
  readonly kind: LensKind;
  /** The class's keyword, so that the lens stands over the whole header. */
  readonly range: Range;
}

export interface ResolvedLens {
  readonly title: string;
  readonly places: readonly Place[];
}

const MAX_PLACES = 1000;

export function lensesIn(workspace: Workspace, path: string): Lens[] {
  const { code, maps } = workspace.games.of(path);
  return itemsIn(workspace, path).flatMap((context) => {
    const { entry } = context;
    const { name, item } = entry;
    if (name === undefined || !isClass(item)) return [];
    const isPlaced = isEntity(entry);
    const kinds = [
      isPlaced && 'entity',
      entry.users !== undefined && 'subclasses',
      isPlaced && maps !== undefined && 'maps',
      isPlaced && code?.linksOf(name).length && codeAround(context) && 'code',
    ] as const;
    const range = rangeIn(context, item.node.keyword);
    return kinds.flatMap((kind) => (kind ? { kind, range } : []));
  });
}

function subclasses(cursor: Cursor): ResolvedLens {
  const found = subtypes(cursor);
  const places = found
    .slice(0, MAX_PLACES)
    .map(({ path, selectionRange }) => ({ path, range: selectionRange }));
  return { title: countOf(found.length, 'subclass'), places };
}

function inCode(cursor: Cursor): ResolvedLens {
  const found = codeAround(cursor)?.placesOf(cursor.entry.name ?? '') ?? [];
  const [first] = found;
  const more = found.length > 1 ? ` and ${found.length - 1} more` : '';
  return {
    title: first ? fileAndLine(first) + more : 'not in the code',
    places: found.map(placeOfName),
  };
}

function inMaps({ workspace, entry }: Cursor): ResolvedLens {
  const game = workspace.games.of(entry.path);
  const uses = game.maps?.usesOfClasses([entry.name ?? '']) ?? [];
  const mapCount = new Set(uses.map(({ path }) => path)).size;
  const amount =
    uses.length === 0
      ? 'in no map'
      : `${countOf(uses.length, 'use')} in ${countOf(mapCount, 'map')}`;
  const { files, others } = unreadOf(game, 'maps');
  const unread = files.length + others.length;
  return {
    title: unread === 0 ? amount : `${amount} that could be read (${unread} could not)`,
    places: uses.flatMap((use) => placeOfUse(use) ?? []).slice(0, MAX_PLACES),
  };
}

export function resolveLens(cursor: Cursor, kind: LensKind): ResolvedLens {
  switch (kind) {
    case 'entity':
      return { title: 'Show Entity', places: [] };
    case 'subclasses':
      return subclasses(cursor);
    case 'maps':
      return inMaps(cursor);
    case 'code':
      return inCode(cursor);
  }
}
