/** Puts the changes between two FGDs into words. */
import { countOf, someOf } from '../base/english';
import type { GameMaps } from '../game/maps/game-maps';
import { describeUse } from '../game/maps/map-entity';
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

function hitsOf({ reaches, member, concerns }: Change, maps: GameMaps): string {
  const { kind, name } = member?.node ?? {};
  const all =
    kind && name ? maps.usesOfMember(reaches, kind, name.text) : maps.usesOfClasses(reaches);
  const uses = all.filter(({ pair }) => concerns?.(pair.value) ?? true);
  const [first] = uses;
  if (!first)
    return maps.problems.length > 0 ? 'It hits no map that could be read.' : 'It hits no map.';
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

export function recordOf(
  change: Change,
  maps: GameMaps | undefined,
  mostClasses = Infinity,
): ChangeRecord {
  const { breaking, text, member } = change;
  const sentences = [
    `${change.class}: ${text}`,
    reachOf(change, mostClasses),
    breaking && maps && hitsOf(change, maps),
  ];
  return {
    change: change.change,
    class: change.class,
    member: member?.node.name.text ?? null,
    breaking,
    message: sentences.filter(Boolean).join(' '),
  };
}

export function diffLines(changes: readonly Change[], maps: GameMaps | undefined): string[] {
  if (changes.length === 0) return ['No changes.'];
  const records = changes.map((change) => recordOf(change, maps, MAX_CLASSES_IN_TEXT));
  const section = (title: string, breaking: boolean): string[] => {
    const own = records.filter((record) => record.breaking === breaking);
    return [
      `${title}: ${own.length}`,
      ...own.map(({ change, message }) => `${SIGNS[change]} ${message}`),
    ];
  };
  return [...section('Changes that can break maps', true), '', ...section('Other changes', false)];
}
