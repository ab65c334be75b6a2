/**
 * Where one map uses each name. Find References needs every place and a diff every value, so all
 * are kept. But the uses that differ only in their line are stored as one, with a list of lines.
 */
import type { MapPair, MapUse } from './map-entity';
import { Packed } from './packed';

export type UseKind = 'class' | 'key' | 'input' | 'output';

export interface UseInClasses extends MapUse {
  /** In lower case. A connection's target may be entities of several classes. */
  readonly classes: readonly string[];
}

/** A value, and for each of its uses the distance in lines from the one before. */
type Lines = [value: string, ...steps: number[]];
/** `owner` is an index into the table's owners. `key` is empty where it is the name itself. */
type Group = [owner: number, key: string, character: number, ...values: Lines[]];

/** The uses of one name, by their owner. */
type Found = Map<number, MapPair[]>;

function linesOf(pairs: readonly MapPair[]): Lines[] {
  const byValue = new Map<string, { lines: Lines; last: number }>();
  for (const { value, line } of pairs) {
    const known = byValue.get(value);
    if (known) {
      known.lines.push(line - known.last);
      known.last = line;
    } else byValue.set(value, { lines: [value, line], last: line });
  }
  return Array.from(byValue.values(), ({ lines }) => lines);
}

/** An editor writes a key the same way each time, so there is usually one group. */
function groupsOf(name: string, owner: number, pairs: readonly MapPair[]): Group[] {
  const runs: { key: string; character: number; pairs: MapPair[] }[] = [];
  for (const pair of pairs) {
    const { key, character } = pair;
    const run = runs.at(-1);
    if (run?.key === key && run.character === character) run.pairs.push(pair);
    else runs.push({ key, character, pairs: [pair] });
  }
  return runs.map(({ key, character, pairs: run }) => [
    owner,
    key === name ? '' : key,
    character,
    ...linesOf(run),
  ]);
}

export class UseTable {
  /** `owners` are the classes that have uses. `columns` holds the uses by kind and by name. */
  constructor(
    private readonly path: string,
    private readonly owners: readonly (readonly string[])[],
    private readonly columns: Readonly<Record<UseKind, ReadonlyMap<string, Packed<Group[]>>>>,
  ) {}

  namesOf(kind: UseKind): string[] {
    return [...this.columns[kind].keys()];
  }

  /** In the map's order. The name and the classes are in lower case. Without classes, all count. */
  find(kind: UseKind, name: string, wanted?: ReadonlySet<string>): UseInClasses[] {
    const { path, owners } = this;
    const column = this.columns[kind].get(name);
    const isWanted = owners.map((classes) => !wanted || classes.some((one) => wanted.has(one)));
    if (!column || !isWanted.includes(true)) return [];
    const uses: UseInClasses[] = [];
    for (const [owner, written, character, ...values] of column.unpack()) {
      if (!isWanted[owner]) continue;
      const [classes = [], key] = [owners[owner], written || name];
      for (const [value, ...steps] of values) {
        let line = 0;
        for (const step of steps) {
          line += step;
          uses.push({ path, classes, pair: { key, value, line, character } });
        }
      }
    }
    return uses.sort((a, b) => a.pair.line - b.pair.line || a.pair.character - b.pair.character);
  }
}

export class UseTableBuilder {
  private readonly owners: (readonly string[])[] = [];
  private readonly ownerIndexes = new Map<string, number>();
  private readonly found: Record<UseKind, Map<string, Found>> = {
    class: new Map(),
    key: new Map(),
    input: new Map(),
    output: new Map(),
  };

  /** The number by which `listOf` knows these classes. */
  ownerOf(classes: readonly string[]): number {
    const id = classes.join('\n');
    const index = this.ownerIndexes.get(id) ?? this.owners.push(classes) - 1;
    this.ownerIndexes.set(id, index);
    return index;
  }

  /** The list to add an owner's uses of a name to. */
  listOf(kind: UseKind, name: string, owner: number): MapPair[] {
    const found = this.found[kind].get(name) ?? new Map<number, MapPair[]>();
    const pairs = found.get(owner) ?? [];
    this.found[kind].set(name, found.set(owner, pairs));
    return pairs;
  }

  private *pack(kind: UseKind): Generator<void, Map<string, Packed<Group[]>>> {
    const columns = new Map<string, Packed<Group[]>>();
    for (const [name, found] of this.found[kind]) {
      const groups = [...found].flatMap(([owner, pairs]) => groupsOf(name, owner, pairs));
      columns.set(name, new Packed(groups));
      yield;
    }
    return columns;
  }

  *finish(path: string): Generator<void, UseTable> {
    return new UseTable(path, this.owners, {
      class: yield* this.pack('class'),
      key: yield* this.pack('key'),
      input: yield* this.pack('input'),
      output: yield* this.pack('output'),
    });
  }
}
