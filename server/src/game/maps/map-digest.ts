/** Turns the entities of one map into the little that is kept of it: counts, and a table of places. */
import { belongsToInstance, inputUsesIn } from './connections';
import { pairOf, type MapEntity, type MapPair } from './map-entity';
import { Packed } from './packed';
import { UseTableBuilder, type UseTable } from './use-table';

/** How many uses have one cause, and the first of them. */
export type Count = [count: number, key: string, value: string, line: number, character: number];

export interface MapCounts {
  /** The entities that a mapper placed. The value is the name of their class. */
  readonly placed: readonly Count[];
  /** For every class of the map, and each key, the values that are not numbers. */
  readonly texts: readonly (readonly [className: string, counts: readonly Count[]])[];
  readonly connections: readonly ConnectionCount[];
}

type ConnectionCount = readonly [
  kind: 'input' | 'output',
  name: string,
  classes: readonly string[],
  count: Count,
];

export interface MapDigest {
  readonly counts: Packed<MapCounts>;
  readonly uses: UseTable;
}

const STEPS_BETWEEN_PAUSES = 2000;
const NUMBER = /^\s*(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s*)?$/i;

const firstCount = ({ key, value, line, character }: MapPair): Count => [
  1,
  key,
  value,
  line,
  character,
];

function withOneMore(count: Count | undefined, pair: MapPair): Count {
  if (!count) return firstCount(pair);
  count[0]++;
  return count;
}

/** TrenchBroom stores its groups and layers as entities, which are no class of the game. */
const isEditorGroup = (entity: MapEntity): boolean => pairOf(entity, '_tb_type') !== undefined;

/** An instance replaces a name that starts with `$`. */
const isText = (value: string): boolean => !NUMBER.test(value) && !value.includes('$');

/** The uses of a key in one class, in any letter case. */
interface KeyUses {
  readonly pairs: MapPair[];
  lastEntity?: MapEntity;
}

class ClassDigester {
  placed: Count | undefined;
  /** By the key as the map spells it. */
  readonly texts = new Map<string, Count>();
  private readonly owner: number;
  private readonly classPairs: MapPair[];
  private readonly keys = new Map<string, KeyUses>();

  constructor(
    private readonly uses: UseTableBuilder,
    className: string,
  ) {
    this.owner = uses.ownerOf([className]);
    this.classPairs = uses.listOf('class', 'classname', this.owner);
  }

  private usesOf(key: string): KeyUses {
    let known = this.keys.get(key);
    if (!known) {
      const name = key.toLowerCase();
      known = this.keys.get(name) ?? { pairs: this.uses.listOf('key', name, this.owner) };
      this.keys.set(name, known).set(key, known);
    }
    return known;
  }

  add(entity: MapEntity): void {
    this.classPairs.push(entity.className);
    if (!isEditorGroup(entity)) this.placed = withOneMore(this.placed, entity.className);
    for (const pair of entity.keys) {
      const known = this.usesOf(pair.key);
      // The last of several keys with one name counts, as in the games.
      if (known.lastEntity === entity) known.pairs.pop();
      known.pairs.push(pair);
      known.lastEntity = entity;
      if (isText(pair.value)) this.texts.set(pair.key, withOneMore(this.texts.get(pair.key), pair));
    }
  }
}

class Digester {
  private readonly classes = new Map<string, ClassDigester>();
  private readonly connections = new Map<string, ConnectionCount>();
  private readonly uses = new UseTableBuilder();

  addEntity(entity: MapEntity): void {
    const className = entity.className.value.toLowerCase();
    const digester = this.classes.get(className) ?? new ClassDigester(this.uses, className);
    this.classes.set(className, digester);
    digester.add(entity);
    for (const pair of entity.connections)
      if (pair.key !== '' && !belongsToInstance(pair.key))
        this.addConnection('output', pair.key, [className], pair);
  }

  addConnection(
    kind: 'input' | 'output',
    name: string,
    classes: readonly string[],
    connection: MapPair,
  ): void {
    // Its target and its input are known by now, and nothing asks for the rest.
    const pair = { ...connection, value: '' };
    const owner = this.uses.ownerOf(classes);
    this.uses.listOf(kind, name.toLowerCase(), owner).push(pair);
    const id = `${kind} ${name.toLowerCase()} ${owner}`;
    const [, , , known] = this.connections.get(id) ?? [];
    if (known) known[0]++;
    else this.connections.set(id, [kind, name, classes, firstCount(pair)]);
  }

  *finish(path: string): Generator<void, MapDigest> {
    const counts = new Packed<MapCounts>({
      placed: [...this.classes.values()].flatMap(({ placed }) => (placed ? [placed] : [])),
      texts: [...this.classes].map(([className, { texts }]) => [className, [...texts.values()]]),
      connections: [...this.connections.values()],
    });
    return { counts, uses: yield* this.uses.finish(path) };
  }
}

export function* digestOf(
  path: string,
  entities: readonly MapEntity[],
): Generator<void, MapDigest> {
  const digester = new Digester();
  let steps = 0;
  for (const entity of entities) {
    digester.addEntity(entity);
    if (++steps % STEPS_BETWEEN_PAUSES === 0) yield;
  }
  for (const { input, classes, pair } of inputUsesIn(entities)) {
    digester.addConnection('input', input, classes, pair);
    if (++steps % STEPS_BETWEEN_PAUSES === 0) yield;
  }
  return yield* digester.finish(path);
}
