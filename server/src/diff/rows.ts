/** Lays changes out as rows, each of which leads to its class, and under it to the map entities that it hits. */
import { excerpt } from '../base/excerpts';
import type { Bundle } from '../bundle/bundle';
import { type PlacedRow, caveatRows, groupRow, placeInBundle } from '../bundle/rows';
import type { Game } from '../game/game';
import type { GameMaps } from '../game/maps/game-maps';
import { type MapUse, placeOfUse } from '../game/maps/map-entity';
import { unreadNote } from '../game/unread';
import { HEADINGS, messageOf, usesHitBy } from './describe';
import type { Change } from './index';

const MAX_USES = 100;

function useRows(uses: readonly MapUse[], maps: GameMaps): PlacedRow[] {
  const rows = uses.slice(0, MAX_USES).map((use): PlacedRow => ({
    kind: 'map',
    label: maps.describe(use),
    note: excerpt(`"${use.pair.key}" "${use.pair.value}"`),
    location: placeOfUse(use),
  }));
  const rest = uses.length - rows.length;
  return rest > 0 ? [...rows, { kind: 'group', label: `and ${rest} more` }] : rows;
}

/** `old` is given if its text can be opened. A class that only it has then leads there. */
export function diffRows(
  changes: readonly Change[],
  game: Game,
  now: Bundle,
  old?: Bundle,
): PlacedRow[] {
  if (changes.length === 0) return [{ kind: 'group', label: 'No changes.' }];
  const { maps } = game;
  const note = unreadNote(game, 'maps');
  const rowOf = (change: Change): PlacedRow => ({
    kind: change.breaking ? 'breaking' : 'class',
    label: messageOf(change, maps, note === undefined),
    location:
      placeInBundle(now, change.class, change.member?.node) ??
      (old && placeInBundle(old, change.class, change.member?.node)),
    children: change.breaking && maps ? useRows(usesHitBy(change, maps), maps) : [],
  });
  const breaking = changes.filter((change) => change.breaking);
  return [
    ...caveatRows(breaking.length > 0 ? note : undefined),
    groupRow(HEADINGS.breaking, breaking.map(rowOf)),
    groupRow(HEADINGS.others, changes.filter((change) => !change.breaking).map(rowOf)),
  ];
}
