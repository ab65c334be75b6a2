/** Puts the changes between two FGDs into words. */
import { countOf, sentences, someOf } from '../base/english';
import type { Game } from '../game/game';
import type { GameMaps } from '../game/maps/game-maps';
import { describeUse } from '../game/maps/map-entity';
import { unreadNote } from '../game/unread';
import type { Change } from './index';

const MAX_CLASSES_IN_TEXT = 8;
const SIGNS = { added: '+', removed: '-', changed: '~' };

export interface ChangeRecord {
  readonly change: Change['change'];
  readonly class: string;
  /** Null for a whole class. */
  readonly member: string | null;
  readonly breaking: boolean;
  readonly message: string;
}

function hitsOf({ reaches, member, concerns }: Change, maps: GameMaps, isWhole: boolean): string {
  const { kind, name } = member?.node ?? {};
  const all =
    kind && name ? maps.usesOfMember(reaches, kind, name.text) : maps.usesOfClasses(reaches);
  const uses = all.filter(({ pair }) => concerns?.(pair.value) ?? true);
  const [first] = uses;
  if (!first) return isWhole ? 'It hits no map.' : 'It hits no map that could be read.';
  const amount = countOf(
    uses.length,
    kind === 'input' || kind === 'output' ? 'connection' : 'entity',
  );
  return `It hits ${amount} in ${countOf(new Set(uses.map(({ path }) => path)).size, 'map')}, first in ${describeUse(first)}.`;
}

function reachOf(change: Change, mostClasses: number): string | undefined {
  const { reaches } = change;
  if (reaches.length === 0) return 'No entity here inherits it.';
  const isOwn = reaches.length === 1 && reaches[0]?.toLowerCase() === change.class.toLowerCase();
  return isOwn
    ? undefined
    : `It reaches ${countOf(reaches.length, 'class')}: ${someOf(reaches, mostClasses)}.`;
}

function messageOf(
  change: Change,
  maps: GameMaps | undefined,
  isWhole: boolean,
  mostClasses: number,
): string {
  return sentences(
    `${change.class}: ${change.text}`,
    reachOf(change, mostClasses),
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
    `${SIGNS[change.change]} ${messageOf(change, game.maps, !note, MAX_CLASSES_IN_TEXT)}`;
  const breaking = changes.filter((change) => change.breaking);
  const others = changes.filter((change) => !change.breaking);
  return [
    ...(note && breaking.length > 0 ? [note, ''] : []),
    `Changes that can break maps: ${breaking.length}`,
    ...breaking.map(lineOf),
    '',
    `Other changes: ${others.length}`,
    ...others.map(lineOf),
  ];
}
