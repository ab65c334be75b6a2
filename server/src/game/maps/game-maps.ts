/** How all of a game's maps use each class and member. Names match in any letter case. */
import { append } from '../../base/lists';
import { nameOf, shortNames } from '../../project/paths';
import { BadFile } from '../bytes';
import { quotedName, type UnreadFile } from '../unread';
import type { Count, MapDigest } from './map-digest';
import { lineOfUse, type MapUse } from './map-entity';
import { isOtherFormat } from './read-map';
import { distinctMaps, type ReadMap } from './same-map';
import type { UseKind, UseTable } from './use-table';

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

export interface ClassTally extends Tally {
  maps: number;
}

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
): Counted {
  const known = tallies.get(id);
  if (known) known.count += tally.count;
  else tallies.set(id, tally);
  return known ?? tally;
}

function tallyOf(path: string, [count, key, value, line, character]: Count): Tally {
  return { first: { path, pair: { key, value, line, character } }, count };
}

export class GameMaps {
  readonly paths: string[] = [];
  readonly unread: UnreadFile[] = [];
  /** One sentence for each unread file that is at fault. A map in another format is not. */
  readonly problems: string[] = [];
  /** By class, the entities that mappers placed. */
  readonly placed = new Map<string, ClassTally>();
  /** By class and then by key as the maps spell it: the values that are not numbers. */
  readonly texts = new Map<string, Map<string, Tally>>();
  readonly connections = new Map<string, ConnectionTally>();
  private readonly tables: UseTable[] = [];

  /** `names` tells each file from the others. */
  constructor(private readonly names: ReadonlyMap<string, string>) {}

  add({ path, counts, uses }: ReadMap): void {
    const { placed, texts, connections } = counts.unpack();
    this.paths.push(path);
    this.tables.push(uses);
    for (const count of placed) {
      const tally = tallyOf(path, count);
      const name = lower(tally.first.pair.value);
      addTo(this.placed, name, { ...tally, maps: 0 }).maps++;
    }
    for (const [name, keys] of texts) {
      const byKey = inner(this.texts, name);
      for (const tally of keys.map((count) => tallyOf(path, count)))
        addTo(byKey, tally.first.pair.key, tally);
    }
    for (const [kind, name, classes, count] of connections) {
      const id = `${kind} ${lower(name)} ${classes.join()}`;
      addTo(this.connections, id, { kind, name, classes, ...tallyOf(path, count) });
    }
  }

  leaveOut(path: string, cause: BadFile): void {
    const name = this.names.get(path);
    const message = `${quotedName(path, name)} ${cause.message}. It is left out of the maps.`;
    this.unread.push({ path, name, message });
    if (!isOtherFormat(path)) this.problems.push(message);
  }

  /** Such as "dock.map:12". */
  describe(use: MapUse): string {
    const [name = nameOf(use.path), line] = [this.names.get(use.path), lineOfUse(use)];
    return line === undefined ? name : `${name}:${line}`;
  }

  hasClass(name: string): boolean {
    return this.texts.has(lower(name));
  }

  /** An input's uses come by map. All others come by class, and then by map. */
  private find(classNames: readonly string[], kind: UseKind, name: string): MapUse[] {
    const wanted = new Set(classNames.map(lower));
    const uses = this.tables.flatMap((table) => table.find(kind, lower(name), wanted));
    if (kind === 'input') return uses;
    const byClass = new Map<string | undefined, MapUse[]>();
    for (const use of uses) append(byClass, use.classes[0], use);
    return [...wanted].flatMap((className) => byClass.get(className) ?? []);
  }

  usesOfClasses(classNames: readonly string[]): MapUse[] {
    return this.find(classNames, 'class', 'classname');
  }

  /** The entities that set a key, or the connections that name an input or an output. */
  usesOfMember(
    classNames: readonly string[],
    kind: 'key' | 'input' | 'output',
    name: string,
  ): MapUse[] {
    return this.find(classNames, kind, name);
  }
}

/** A map counts once, however many of its files are there. */
export function* joinMaps(
  files: ReadonlyMap<string, MapDigest | BadFile>,
  unlisted: readonly UnreadFile[] = [],
): Generator<void, GameMaps> {
  const maps = new GameMaps(shortNames([...files.keys()]));
  const read: ReadMap[] = [];
  for (const [path, file] of files) {
    if (file instanceof BadFile) maps.leaveOut(path, file);
    else read.push({ path, ...file });
  }
  for (const folder of unlisted) {
    maps.unread.push(folder);
    maps.problems.push(folder.message);
  }
  for (const map of yield* distinctMaps(read)) {
    maps.add(map);
    yield;
  }
  return maps;
}
