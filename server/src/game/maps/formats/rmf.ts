/** Reads the entities of an `.rmf`, in which Worldcraft and Hammer 3 save a map as a tree of objects. */
import { damaged, Unsupported, type Bytes } from '../../bytes';
import type { Cursor } from './cursor';
import { notAMap } from './entity-text';
import {
  readKeys,
  readList,
  type PathNode,
  type SavedEntities,
  type SavedEntity,
  type SavedKey,
} from './saved-entities';

/** How the versions differ. Sizes are in bytes. */
interface Layout {
  /** The texture's name and alignment, with which a face starts. */
  readonly textureSize: number;
  /** What follows an entity's keys. */
  readonly paddingSize: number;
  /** The oldest versions have no paths, give each object a list of visgroups, and name those last. */
  readonly isEarly?: boolean;
}

const LAYOUTS = new Map<string, Layout>([
  ['0.8', { textureSize: 36, paddingSize: 0, isEarly: true }],
  ['0.9', { textureSize: 60, paddingSize: 0, isEarly: true }],
  ['1.4', { textureSize: 64, paddingSize: 0 }],
  ['1.6', { textureSize: 64, paddingSize: 12 }],
  ['1.8', { textureSize: 296, paddingSize: 12 }],
  ['2.2', { textureSize: 320, paddingSize: 12 }],
]);

const HEADER_SIZE = 7;
const VISGROUP_SIZE = 140;
const COLOUR_SIZE = 3;
const POINT_SIZE = 12;
const POINTS_OF_A_PLANE = 3;
const NAME_SIZE = 128;

/** An object's own data comes after that of all its children. */
interface OpenObject {
  readonly type: string;
  readonly childCount: number;
  childrenRead: number;
}

function layoutOf(head: Bytes): Layout {
  if (!head.startsWith('RMF', 4)) throw notAMap();
  const version = head.f32(0).toFixed(1);
  const layout = LAYOUTS.get(version);
  if (!layout) throw new Unsupported(`is an RMF of version ${version}, which is not supported`);
  return layout;
}

class RmfReader {
  constructor(
    private readonly cursor: Cursor,
    private readonly layout: Layout,
    private readonly entities: SavedEntities,
  ) {}

  private text(): string {
    return this.cursor.text(this.cursor.u8());
  }

  private keys(): SavedKey[] {
    return readKeys(this.cursor, () => this.text());
  }

  private open(): OpenObject {
    const { cursor } = this;
    const type = this.text();
    const visgroupsSize = this.layout.isEarly ? cursor.count() : 4;
    cursor.skip(visgroupsSize + COLOUR_SIZE);
    return { type, childCount: cursor.count(), childrenRead: 0 };
  }

  private skipFaces(): void {
    const { cursor } = this;
    for (let left = cursor.count(); left > 0; left--) {
      cursor.skip(this.layout.textureSize);
      cursor.skip((cursor.count() + POINTS_OF_A_PLANE) * POINT_SIZE);
    }
  }

  private classAndKeys(): SavedEntity {
    const className = this.text();
    this.cursor.skip(4);
    const spawnflags = this.cursor.i32() >>> 0;
    const keys = this.keys();
    this.cursor.skip(this.layout.paddingSize);
    // The list may have the key too, with an older value that Hammer does not export.
    keys.push(['spawnflags', spawnflags === 0 ? '' : String(spawnflags)]);
    return { className, keys };
  }

  private entity(hasBrushes: boolean): void {
    const entity = this.classAndKeys();
    this.cursor.skip(2);
    const origin = this.cursor.vector();
    this.cursor.skip(4);
    this.entities.add({ ...entity, origin: hasBrushes ? undefined : origin });
  }

  private close({ type, childCount }: OpenObject): void {
    if (type === 'CMapSolid') this.skipFaces();
    else if (type === 'CMapEntity') this.entity(childCount > 0);
    else if (type !== 'CMapGroup') throw damaged();
  }

  /** Groups nest to any depth, so the open objects are a list and not calls. */
  private *childrenOf(world: OpenObject): Generator<void> {
    const open = [world];
    for (let last = open.at(-1); last; last = open.at(-1)) {
      if (last.childrenRead++ < last.childCount) open.push(this.open());
      else if (open.pop() !== world) this.close(last);
      yield;
    }
  }

  private *path(): Generator<void> {
    const { cursor } = this;
    const [name, className] = [cursor.text(NAME_SIZE), cursor.text(NAME_SIZE)];
    const direction = cursor.i32();
    const nodes = readList(cursor, (): PathNode => {
      const origin = cursor.vector();
      cursor.skip(4);
      return { origin, name: cursor.text(NAME_SIZE), keys: this.keys() };
    });
    yield;
    this.entities.addPath({ name, className, direction, nodes });
  }

  /** It stops before the cameras, which not every file has. */
  *read(): Generator<void> {
    const { cursor, layout } = this;
    cursor.skip(HEADER_SIZE);
    if (!layout.isEarly) cursor.skip(cursor.count() * VISGROUP_SIZE);
    const world = this.open();
    if (world.type !== 'CMapWorld') throw damaged();
    yield* this.childrenOf(world);
    // The game knows the world by this name, whatever the file has.
    this.entities.add({ ...this.classAndKeys(), className: 'worldspawn' });
    if (!layout.isEarly) for (let left = cursor.count(); left > 0; left--) yield* this.path();
  }
}

export function readRmf(head: Bytes, cursor: Cursor, entities: SavedEntities): Generator<void> {
  return new RmfReader(cursor, layoutOf(head), entities).read();
}
