/** Puts the changes between two FGDs into words. */
import { countOf, sentences, someOf } from '../base/english';
import type { Game } from '../game/game';
import type { GameMaps } from '../game/maps/game-maps';
import type { MapUse } from '../game/maps/map-entity';
import { unreadNote } from '../game/unread';
import type { Change } from './index';

const MAX_CLASSES_IN_TEXT = 8;
export const HEADINGS = { breaking: 'Changes that can break maps', others: 'Other changes' };
const SIGNS = { added: '+', removed: '-', changed: '~' };

export interface ChangeRecord {
  readonly change: Change['change'];
  readonly class: string;
  /** Null for a whole class. */
  readonly member: string | null;
  readonly breaking: boolean;
  readonly message: string;
}

/** The entities or connections that a change matters to. */
export function usesHitBy({ reaches, member, concerns }: Change, maps: GameMaps): MapUse[] {
  const { kind, name } = member?.node ?? {};
  const all =
    kind && name ? maps.usesOfMember(reaches, kind, name.text) : maps.usesOfClasses(reaches);
  return all.filter(({ pair }) => concerns?.(pair.value) ?? true);
}

function hitsOf(change: Change, maps: GameMaps, isWhole: boolean): string {
  const kind = change.member?.node.kind;
  const uses = usesHitBy(change, maps);
  const [first] = uses;
  if (!first) return isWhole ? 'It hits no map.' : 'It hits no map that could be read.';
  const amount = countOf(
    uses.length,
    kind === 'input' || kind === 'output' ? 'connection' : 'entity',
  );
  return `It hits ${amount} in ${countOf(new Set(uses.map(({ path }) => path)).size, 'map')}, first in ${maps.describe(first)}.`;
}

function reachOf(change: Change, maxClasses: number): string | undefined {
  const { reaches } = change;
  if (reaches.length === 0) return 'No entity here inherits it.';
  const isOwn = reaches.length === 1 && reaches[0]?.toLowerCase() === change.class.toLowerCase();
  return isOwn
    ? undefined
    : `It reaches ${countOf(reaches.length, 'class')}: ${someOf(reaches, maxClasses)}.`;
}

export function messageOf(
  change: Change,
  maps: GameMaps | undefined,
  isWhole: boolean,
  maxClasses = MAX_CLASSES_IN_TEXT,
): string {
  return sentences(
    `${change.class}: ${change.text}`,
    reachOf(change, maxClasses),
    change.breaking && maps && hitsOf(change, maps, isWhole),
  );
}

/** A record may be shown by itself, so each that has a count says what was not read. */
export function recordsOf(changes: readonly Change[], game: Game): ChangeRecord[] {
  const note = unreadNote(game, 'maps');
  return changes.map((change) => ({
    change: change.change,
    class: change.class,
    member: change.member?.node.name.text ?? null,
    breaking: change.breaking,
    message: sentences(messageOf(change, game.maps, !note, Infinity), change.breaking && note),
  }));
}

/** What was not read is said once, above the counts. */
export function diffLines(changes: readonly Change[], game: Game): string[] {
  if (changes.length === 0) return ['No changes.'];
  const note = unreadNote(game, 'maps');
  const lineOf = (change: Change): string =>
    `${SIGNS[change.change]} ${messageOf(change, game.maps, !note)}`;
  const breaking = changes.filter((change) => change.breaking);
  const others = changes.filter((change) => !change.breaking);
  return [
    ...(note && breaking.length > 0 ? [note, ''] : []),
    `${HEADINGS.breaking}: ${breaking.length}`,
    ...breaking.map(lineOf),
    '',
    `${HEADINGS.others}: ${others.length}`,
    ...others.map(lineOf),
  ];
}
