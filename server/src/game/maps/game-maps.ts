/** The entities of all of a game's maps, by class. Names match in any letter case. */
import { append } from '../../base/lists';
import { nameOf } from '../../project/paths';
import { BadFile } from '../bytes';
import { quotedName, type UnreadFile } from '../unread';
import { belongsToInstance, inputUsesIn, type InputUse } from './connections';
import { isCompiled, pairOf, type MapEntity, type MapPair, type MapUse } from './map-entity';
import { isOtherFormat, type MapFile } from './read-map';

/** Uses that have one cause. */
export interface Tally {
  readonly first: MapUse;
  count: number;
}

/** The connections that name one output of a class, or one input of some classes. */
export interface ConnectionTally extends Tally {
  readonly kind: 'input' | 'output';
  readonly name: string;
  readonly classes: readonly string[];
}

/** What one map adds. It is kept while the map stays the same, so that a change to another map costs little. */
interface Digest {
  readonly inputs: readonly InputUse[];
  /** For each class and key, the values that are not numbers. */
  readonly texts: ReadonlyMap<string, ReadonlyMap<string, Tally>>;
}

const NUMBER = /^\s*(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*)?$/i;
const lower = (name: string): string => name.toLowerCase();

function inner<Value>(maps: Map<string, Map<string, Value>>, name: string): Map<string, Value> {
  let map = maps.get(name);
  if (!map) maps.set(name, (map = new Map<string, Value>()));
  return map;
}

function addTo<Counted extends Tally>(
  tallies: Map<string, Counted>,
  id: string,
  tally: Counted,
): void {
  const known = tallies.get(id);
  if (known) known.count += tally.count;
  else tallies.set(id, { ...tally });
}

const digests = new WeakMap<readonly MapEntity[], Digest>();

function digestOf(entities: readonly MapEntity[]): Digest {
  const texts = new Map<string, Map<string, Tally>>();
  for (const { path, className, keys } of entities) {
    const byKey = inner(texts, lower(className.value));
    for (const pair of keys) {
      // An instance replaces a name that starts with `$`.
      if (!NUMBER.test(pair.value) && !pair.value.includes('$'))
        addTo(byKey, pair.key, { first: { path, pair }, count: 1 });
    }
  }
  return { texts, inputs: inputUsesIn(entities) };
}

export class GameMaps {
  readonly paths: string[] = [];
  readonly unread: UnreadFile[] = [];
  /** One sentence for each unread file that is at fault. A map in another format is not. */
  readonly problems: string[] = [];
  readonly byClass = new Map<string, MapEntity[]>();
  /** By class and then by key as the maps spell it: the values that are not numbers. */
  readonly texts = new Map<string, Map<string, Tally>>();
  readonly connections = new Map<string, ConnectionTally>();
  private readonly inputs: (readonly InputUse[])[] = [];

  add(path: string, entities: readonly MapEntity[]): void {
    const digest = digests.get(entities) ?? digestOf(entities);
    digests.set(entities, digest);
    this.paths.push(path);
    this.inputs.push(digest.inputs);
    for (const [name, byKey] of digest.texts)
      for (const [key, tally] of byKey) addTo(inner(this.texts, name), key, tally);
    const addConnection = (
      kind: ConnectionTally['kind'],
      name: string,
      classes: readonly string[],
      pair: MapPair,
    ): void => {
      addTo(this.connections, `${kind} ${lower(name)} ${classes.join()}`, {
        kind,
        name,
        classes,
        first: { path, pair },
        count: 1,
      });
    };
    for (const entity of entities) {
      const name = lower(entity.className.value);
      append(this.byClass, name, entity);
      for (const pair of entity.connections)
        if (pair.key !== '' && !belongsToInstance(pair.key))
          addConnection('output', pair.key, [name], pair);
    }
    for (const { input, classes, pair } of digest.inputs)
      addConnection('input', input, classes, pair);
  }

  leaveOut(path: string, cause: BadFile): void {
    const message = `${quotedName(path)} ${cause.message}. It is left out of the maps.`;
    this.unread.push({ path, message });
    if (!isOtherFormat(path)) this.problems.push(message);
  }

  private entitiesOf(classNames: readonly string[]): MapEntity[] {
    return [...new Set(classNames.map(lower))].flatMap((name) => this.byClass.get(name) ?? []);
  }

  usesOfClasses(classNames: readonly string[]): MapUse[] {
    return this.entitiesOf(classNames).map(({ path, className }) => ({ path, pair: className }));
  }

  /** The entities that set a key, or the connections that name an input or an output. */
  usesOfMember(
    classNames: readonly string[],
    kind: 'key' | 'input' | 'output',
    name: string,
  ): MapUse[] {
    if (kind === 'input') {
      const wanted = new Set(classNames.map(lower));
      return this.inputs
        .flat()
        .filter(
          ({ input, classes }) =>
            lower(input) === lower(name) && classes.some((one) => wanted.has(one)),
        );
    }
    return this.entitiesOf(classNames).flatMap((entity) => {
      const pairs =
        kind === 'key'
          ? [pairOf(entity, name) ?? []].flat()
          : entity.connections.filter(({ key }) => lower(key) === lower(name));
      return pairs.map((pair) => ({ path: entity.path, pair }));
    });
  }
}

/** A map's source comes before what is made from it. */
const rankOf = (path: string): number => (isCompiled(path) ? 2 : Number(/\.ent$/i.test(path)));

function placesOf(entities: readonly MapEntity[]): string[] {
  return entities.flatMap((entity) => {
    const origin = pairOf(entity, 'origin');
    return origin ? `${entity.className.value} ${origin.value}` : [];
  });
}

/** Most of its entities stand where those of the source do. */
function isMadeFrom(made: readonly MapEntity[], source: readonly MapEntity[]): boolean {
  const [places, known] = [placesOf(made), new Set(placesOf(source))];
  return places.filter((place) => known.has(place)).length > places.length / 2;
}

/** A compiled map is left out where its source is there too, or it would be counted twice. */
export function* joinMaps(files: ReadonlyMap<string, MapFile>): Generator<void, GameMaps> {
  const maps = new GameMaps();
  const byStem = new Map<string, (readonly MapEntity[])[]>();
  for (const [path, file] of [...files].sort(
    ([a], [b]) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1),
  )) {
    const stem = lower(nameOf(path)).replace(/\.\w+$/, '');
    if (file instanceof BadFile) maps.leaveOut(path, file);
    else if (rankOf(path) === 0 || !byStem.get(stem)?.some((source) => isMadeFrom(file, source))) {
      append(byStem, stem, file);
      maps.add(path, file);
    }
    yield;
  }
  return maps;
}
