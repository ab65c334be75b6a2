/**
 * Turns what Hammer 3 and J.A.C.K. save into the entities of their `.map` export. They keep some
 * keys in fields of their own, and every entity has those fields, whether it uses them or not.
 */
import { damaged, type Vector } from '../../bytes';
import type { MapEntity, MapPair } from '../map-entity';
import type { Cursor } from './cursor';
import { KeyBudget } from './key-budget';

export type SavedKey = readonly [key: string, value: string];

export interface SavedEntity {
  readonly className: string;
  /** The last of several with one name counts. One with an empty value is not set. */
  readonly keys: readonly SavedKey[];
  /** Absent for the world and for an entity with brushes. */
  readonly origin?: Vector | undefined;
}

export interface PathNode {
  /** Empty where the editor makes one from the path's name. */
  readonly name: string;
  readonly origin: Vector;
  readonly keys: readonly SavedKey[];
}

/** What the path tool draws. Each node becomes an entity that targets the next. */
export interface SavedPath {
  readonly name: string;
  readonly className: string;
  readonly direction: number;
  readonly nodes: readonly PathNode[];
}

/** Far above any real entity or path. A run of zeros reads as empty keys or nodes, each of which takes memory. */
const MAX_LIST_LENGTH = 10_000;
const [CIRCULAR, BACK_AND_FORTH] = [1, 2];

/** Without the noise that a 32-bit number has in its last digits. */
export const vectorText = (vector: Vector): string =>
  vector.map((part) => Number(part.toPrecision(6))).join(' ');

/** A count, and then that many keys or nodes. */
export function readList<Value>(cursor: Cursor, read: () => Value): Value[] {
  const length = cursor.count();
  if (length > MAX_LIST_LENGTH) throw damaged();
  return Array.from({ length }, read);
}

/** The two formats differ only in how they store a text. */
export function readKeys(cursor: Cursor, readText: () => string): SavedKey[] {
  return readList(cursor, () => [readText(), readText()]);
}

export class SavedEntities {
  readonly list: MapEntity[] = [];
  private readonly budget = new KeyBudget();

  constructor(private readonly path: string) {}

  add({ className, keys, origin }: SavedEntity): void {
    if (className === '') return;
    const line = this.list.length;
    const pair = (key: string, value: string): MapPair => ({ key, value, line, character: 0 });
    const classPair = pair('classname', className);
    const values = new Map(keys);
    if (origin) values.set('origin', vectorText(origin));
    const pairs = [...values]
      .filter(([key, value]) => key !== '' && key !== 'classname' && value !== '')
      .map(([key, value]) => pair(key, value));
    const all = [classPair, ...pairs];
    for (const one of all) this.budget.spend(one);
    this.list.push({ path: this.path, className: classPair, keys: all, connections: [] });
  }

  /** The copies of nodes that an export adds for the way back are left out, since nobody placed them. */
  addPath({ name, className, direction, nodes }: SavedPath): void {
    const names = nodes.map(
      (node, index) => node.name || (index === 0 ? name : name + String(index).padStart(2, '0')),
    );
    const afterLast =
      direction === CIRCULAR ? names[0] : direction === BACK_AND_FORTH ? names.at(-2) : undefined;
    nodes.forEach(({ origin, keys }, index) => {
      const links: SavedKey[] = [
        ['targetname', names[index] ?? ''],
        ['target', names[index + 1] ?? afterLast ?? ''],
      ];
      this.add({ className, origin, keys: [...links, ...keys] });
    });
  }
}
