/** Reads the entities of a `.jmf`, in which J.A.C.K. saves its own state and then a flat list of them. */
import { damaged, Unsupported, type Bytes } from '../../bytes';
import type { Cursor } from './cursor';
import { MAX_VALUE_LENGTH, notAMap } from './entity-text';
import {
  readKeys,
  readList,
  vectorText,
  type PathNode,
  type SavedEntities,
  type SavedKey,
} from './saved-entities';

const VERSIONS = [121, 122];
const FIRST_WITH_BACKGROUNDS = 122;
const BACKGROUND_COUNT = 3;
/** Each entity lists the names of the keys that the editor draws it by. They are not keys that it has. */
const DRAWN_KEY_COUNT = 13;
const NO_TEXT = -1;
/** A path's name and class are repeated for each of its nodes. */
const MAX_NAME_LENGTH = 1024;

/** The bytes of each part that is passed over, without its texts and lists. */
const SIZES = {
  header: 8,
  background: 32,
  group: 20,
  visgroup: 9,
  cordon: 24,
  camera: 32,
  /** Whether a path or a node is selected, and its colour. */
  pathState: 8,
  /** The same for an entity or a brush, with its groups. */
  objectState: 16,
  /** Copies of the spawnflags, the angles and the like. Only those in the list of keys are exported. */
  drawnValues: 80,
  visgroupId: 4,
  face: 148,
  vertex: 24,
  /** There is always room for 32 by 32 points. */
  patch: 140 + 32 * 32 * 36,
};

function versionOf(head: Bytes): number {
  if (!head.startsWith('JHMF')) throw notAMap();
  const version = head.i32(4);
  if (!VERSIONS.includes(version))
    throw new Unsupported(`is a JMF of version ${version}, which is not supported`);
  return version;
}

class JmfReader {
  constructor(
    private readonly cursor: Cursor,
    private readonly entities: SavedEntities,
  ) {}

  private textLength(): number {
    const length = this.cursor.i32();
    return length === NO_TEXT ? 0 : length;
  }

  private text(maxLength = MAX_VALUE_LENGTH): string {
    const length = this.textLength();
    if (length > maxLength) throw damaged();
    return this.cursor.text(length);
  }

  /** Passes over records that each have a text, and then `size` more bytes. */
  private skipTexts(count: number, size = 0): void {
    for (let left = count; left > 0; left--) {
      this.cursor.skip(this.textLength());
      this.cursor.skip(size);
    }
  }

  private skipList(size: number): void {
    this.cursor.skip(this.cursor.count() * size);
  }

  private keys(): SavedKey[] {
    return readKeys(this.cursor, () => this.text());
  }

  private skipEditorState(version: number): void {
    const { cursor } = this;
    const exportPathCount = cursor.count();
    this.skipTexts(exportPathCount);
    if (version >= FIRST_WITH_BACKGROUNDS) this.skipTexts(BACKGROUND_COUNT, SIZES.background);
    this.skipList(SIZES.group);
    this.skipTexts(cursor.count(), SIZES.visgroup);
    cursor.skip(SIZES.cordon);
    this.skipList(SIZES.camera);
  }

  private pathNode(): PathNode {
    const { cursor } = this;
    const [name, firedOnPass] = [this.text(), this.text()];
    const [origin, angles] = [cursor.vector(), cursor.vector()];
    cursor.skip(SIZES.pathState);
    const fields: SavedKey[] = [['message', firedOnPass]];
    if (angles.some((angle) => angle !== 0)) fields.push(['angles', vectorText(angles)]);
    return { name, origin, keys: [...fields, ...this.keys()] };
  }

  private *path(): Generator<void> {
    const { cursor } = this;
    const [className, name] = [this.text(MAX_NAME_LENGTH), this.text(MAX_NAME_LENGTH)];
    const direction = cursor.i32();
    cursor.skip(SIZES.pathState);
    const nodes = readList(cursor, () => this.pathNode());
    yield;
    this.entities.addPath({ name, className, direction, nodes });
  }

  private skipBrush(): void {
    const { cursor } = this;
    const patchCount = cursor.count();
    cursor.skip(SIZES.objectState);
    this.skipList(SIZES.visgroupId);
    for (let left = cursor.count(); left > 0; left--) {
      cursor.skip(4);
      cursor.skip(SIZES.face + cursor.count() * SIZES.vertex);
    }
    cursor.skip(patchCount * SIZES.patch);
  }

  private *entity(): Generator<void> {
    const { cursor } = this;
    const className = this.text();
    const origin = cursor.vector();
    cursor.skip(SIZES.objectState);
    this.skipTexts(DRAWN_KEY_COUNT);
    cursor.skip(SIZES.drawnValues);
    const keys = this.keys();
    this.skipList(SIZES.visgroupId);
    const brushCount = cursor.count();
    for (let left = brushCount; left > 0; left--) {
      this.skipBrush();
      yield;
    }
    const isPoint = brushCount === 0 && className !== 'worldspawn';
    this.entities.add({ className, keys, origin: isPoint ? origin : undefined });
    yield;
  }

  /** Nothing says how many entities there are, but the world is always one. */
  *read(version: number): Generator<void> {
    const { cursor } = this;
    cursor.skip(SIZES.header);
    this.skipEditorState(version);
    for (let left = cursor.count(); left > 0; left--) yield* this.path();
    do yield* this.entity();
    while (!cursor.isAtEnd);
  }
}

export function readJmf(head: Bytes, cursor: Cursor, entities: SavedEntities): Generator<void> {
  return new JmfReader(cursor, entities).read(versionOf(head));
}
