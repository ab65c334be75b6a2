/** What the rules about maps share. One cause may lie in many classes, so they judge a whole load at once. */
import type { GameMaps } from '../../../game/maps/game-maps';
import { placeOfUse, type MapUse } from '../../../game/maps/map-entity';
import { unreadNote } from '../../../game/unread';
import { finalClass } from '../../../model/classes/inheritance';
import type { ResolvedClass } from '../../../model/classes/resolved-class';
import type { Entry } from '../../../model/load/entry';
import { finalClasses } from '../../../model/load/links';
import type { Load } from '../../../model/load/load';
import type { Finding, Fixer, Rule } from '../../rule';

/** A finding that holds while descriptions and defaults are typed, which moves its place. */
export interface MapFinding {
  readonly entry: Entry;
  /** Gives the finding for the item as it is now. Its span counts from the start of that item. */
  readonly now: () => Finding | undefined;
}

export interface MapScope {
  readonly load: Load;
  readonly maps: GameMaps;
  /** The entities that the editor ends up with, by their names in lower case. */
  readonly entities: ReadonlyMap<
    string,
    { readonly entry: Entry; readonly resolved: ResolvedClass }
  >;
}

function scopeOf(load: Load, maps: GameMaps): MapScope {
  const used = finalClasses(load, () => true).filter(({ name = '' }) => maps.hasClass(name));
  const entities = used.flatMap((entry) => {
    const resolved = finalClass(load, entry);
    // A class that lacks a base or has a syntax error would seem to lack members too.
    const counts = resolved?.complete && (resolved.role === 'point' || resolved.role === 'solid');
    return counts ? [[resolved.name.toLowerCase(), { entry, resolved }] as const] : [];
  });
  return { load, maps, entities: new Map(entities) };
}

/** Nothing for a binary map, which has no place to open. */
export function inMap(use: MapUse, message: string): NonNullable<Finding['inGame']> {
  const place = placeOfUse(use);
  return place ? [{ ...place, message }] : [];
}

/** Makes a rule's `checkFile`. The load is judged again only when its members, its bases or the maps change. */
export function checkAgainstMaps(
  judge: (scope: MapScope) => MapFinding[],
): NonNullable<Rule['checkFile']> {
  const known = new WeakMap<Load, { maps: GameMaps; revision: number; findings: MapFinding[] }>();
  return ({ workspace, load, entry: { path }, file }, report) => {
    const game = workspace.games.of(path);
    const { maps } = game;
    if (!maps) return;
    const revision = load.gameRevision + load.membersRevision;
    let judged = known.get(load);
    if (judged?.maps !== maps || judged.revision !== revision)
      known.set(load, (judged = { maps, revision, findings: judge(scopeOf(load, maps)) }));
    // Each finding has a count, to which the other maps may add.
    const advice = judged.findings.length > 0 ? unreadNote(game, 'maps') : undefined;
    for (const { entry, now } of judged.findings) {
      const finding = entry.path === path ? now() : undefined;
      if (finding) report(movedBy({ ...finding, advice }, file.startOf(file.indexOf(entry.item))));
    }
  };
}

/** `checkFile` counts from the start of the file. */
function movedBy(finding: Finding, offset: number): Finding {
  const fixes = finding.fixes?.map(
    (fixer): Fixer =>
      (context) =>
        fixer ? fixer({ ...context, offset }) : undefined,
  );
  return {
    ...finding,
    at: { start: offset + finding.at.start, end: offset + finding.at.end },
    fixes,
  };
}
