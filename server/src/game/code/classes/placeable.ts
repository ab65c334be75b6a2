/** Sorts what looks like a class into those that a mapper could place, and those that are left out. */
import { distinctBy } from '../../../base/lists';
import type { LeftOutClass } from '../../classes/class-source';
import type { NamedPlace } from '../../classes/description';
import type { Analysis } from '../analysis';
import { ROOT_CLASS } from '../engines/cpp';

export interface SortedClasses {
  readonly placeable: readonly NamedPlace[];
  readonly leftOut: readonly LeftOutClass[];
}

const because =
  (reason: string) =>
  ({ name, path, line, character }: NamedPlace): LeftOutClass => ({
    name,
    path,
    line,
    character,
    reason,
  });

/** `void() monster_walk = { ... };` */
function helpersIn(code: Analysis): NamedPlace[] {
  const { looksLikeEntity } = code.engine.reader;
  if (!looksLikeEntity) return [];
  const entities = new Set(code.entities);
  return code.firstLinks().filter((link) => !entities.has(link) && looksLikeEntity(link));
}

/** `void SP_misc_vane(edict_t *self)`, which no table lists and no function calls. */
function unlistedIn(code: Analysis): NamedPlace[] {
  const { spawnFunctions } = code.engine.reader;
  if (!spawnFunctions) return [];
  const used = new Set([
    ...code.entities.map(({ owner }) => owner),
    ...code.routines.all.flatMap(({ calls }) =>
      calls.flatMap(({ name, when }) => (when === 'later' ? [] : name)),
    ),
  ]);
  const unlisted = code.routines.all.flatMap((routine) => {
    const name = used.has(routine.name) ? undefined : spawnFunctions.exec(routine.name)?.[1];
    return name === undefined || code.linksOf(name).length > 0 ? [] : { ...routine, name };
  });
  return distinctBy(unlisted, ({ name }) => name);
}

/** A projectile or an effect: the code makes it, and it has no key, input or output of its own. */
function isMadeOnlyByGame({ name }: NamedPlace, code: Analysis): boolean {
  const { placed, basesOfUnplaced } = code.engine.names.classes;
  if (placed.test(name)) return false;
  const chain = code.chainOf(name);
  const isMade = code.created.has(name) || chain.some((owner) => basesOfUnplaced.test(owner));
  const ownClasses = chain.filter(
    (owner) => owner !== ROOT_CLASS && !code.isShared(owner) && !basesOfUnplaced.test(owner),
  );
  return isMade && ownClasses.every((owner) => code.declaredBy(owner).length === 0);
}

export function sortClasses(code: Analysis): SortedClasses {
  const made = new Set(code.entities.filter((link) => isMadeOnlyByGame(link, code)));
  return {
    placeable: code.entities.filter((link) => !made.has(link)),
    leftOut: [
      ...[...made].map(because('only the game itself seems to make such an entity')),
      ...unlistedIn(code).map(because('no spawn table that was read lists the function')),
      ...helpersIn(code).map(
        because('the code itself uses the function, so it seems to be a helper'),
      ),
    ],
  };
}
