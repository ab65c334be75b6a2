/** All that the code shows of one class. */
import { distinctBy } from '../../../base/lists';
import { Slot, type CodeMember, type Located } from '../facts';
import type { GameNames } from '../game-names';
import { flagsOf, type ClassFlags } from './class-flags';
import {
  fallbackIn,
  fieldsOf,
  readAt,
  mappersRead,
  usesByVariable,
  type Fallback,
  type Use,
} from './class-keys';
import { looksOf, type ClassLooks } from './class-looks';
import { factsAlong, reachOf } from './reach';
import type { Routines, Visit } from './routines';

export interface Profile extends ClassLooks {
  /** What a mapper can set and connect, the nearest first. Each is at the line that reads it. */
  readonly members: readonly Located<CodeMember>[];
  readonly flags: ClassFlags;
  /** By the variable. */
  readonly fallbacks: ReadonlyMap<string, Fallback>;
  /** Every variable that the class's code may read. */
  readonly variables: ReadonlySet<string>;
  /** The functions and C++ classes whose code runs for it. */
  readonly owners: ReadonlySet<string>;
}

/** The world's keys are read from anywhere, through the variable `world`. */
function worldVisits(routines: Routines): Visit[] {
  return routines.all.map((routine) => ({ routine, slot: Slot.World, when: 'later' }));
}

/** The members that a C++ class and its bases declare. A base's key is left out if `uses` show that this class never reads its variable. */
function declaredMembers(
  names: GameNames,
  className: string,
  uses: ReadonlyMap<string, readonly Use[]> | undefined,
): Located<CodeMember>[] {
  const own = new Set(names.linksOf(className).map(({ owner }) => owner));
  const isRead = ({ owner = '', variable }: CodeMember): boolean =>
    !uses ||
    own.has(owner) ||
    variable === undefined ||
    (uses.get(variable)?.some(({ read }) => read) ?? false);
  return names
    .chainOf(className)
    .flatMap((owner) => names.declaredBy(owner))
    .filter((member) => !member.isUseless && isRead(member) && names.isOfClass(className, member));
}

/** Of the keys that every entity has, those that this class takes from the map. */
function sharedKeys(
  names: GameNames,
  uses: ReadonlyMap<string, readonly Use[]>,
  takesModel: boolean,
  tells: (uses: readonly Use[]) => Use | undefined,
): Located<CodeMember>[] {
  return [...uses].flatMap(([variable, found]) => {
    if (names.engine.names.stateFields.test(variable) || (variable === 'model' && !takesModel))
      return [];
    const use = tells(found);
    const key = use && names.keyFor(use.field);
    return use && key && !key.isUseless ? readAt(key, use) : [];
  });
}

export function profileOf(names: GameNames, routines: Routines, className: string): Profile {
  const reach = reachOf(names, routines, className);
  const visits =
    className === 'worldspawn' ? [...reach.visits, ...worldVisits(routines)] : reach.visits;
  const uses = usesByVariable(
    names,
    factsAlong(visits, (routine) => fieldsOf(names, routine)),
  );
  const looks = looksOf(names, reach, className);
  const shared = sharedKeys(names, uses, looks.modelSource === 'key', (found) =>
    mappersRead(found, routines, visits[0]?.routine.path),
  );
  const members = distinctBy(
    [...declaredMembers(names, className, reach.showsReads ? uses : undefined), ...shared],
    ({ kind, name }) => `${kind} ${name.toLowerCase()}`,
  );
  const variables = new Set<string>();
  for (const { fields } of reach.widest)
    for (const { field, read } of fields) if (read) variables.add(names.variableOf(field));
  return {
    ...looks,
    members,
    flags: flagsOf(names.constants, reach),
    fallbacks: new Map(
      [...uses].flatMap(([variable, found]) => {
        const fallback = fallbackIn(names, found);
        return fallback ? [[variable, fallback]] : [];
      }),
    ),
    variables,
    owners: new Set([
      ...names.chainOf(className),
      ...reach.visits.map(({ routine }) => routine.owner ?? routine.name),
    ]),
  };
}
