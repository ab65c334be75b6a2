/** Reads numbers and names from a binary file, and checks every count and offset against its size. */

/** A file that cannot be used. The message completes a sentence that starts with the file's name. */
export class BadFile extends Error {}

/** A file that may be sound, but is of a kind or a size that is not read. */
export class Unsupported extends BadFile {}

export const damaged = (): BadFile => new BadFile('is cut short or damaged');

/** Gives the value, or what is wrong with the file that it was to be read from. */
export function attempt<Value>(read: () => Value): Value | BadFile {
  try {
    return read();
  } catch (error) {
    if (error instanceof BadFile) return error;
    throw error;
  }
}

/** An entry of a table, at an index that the file itself gave. */
export function entryOf<Value>(table: ArrayLike<Value>, index: number): Value {
  const entry = table[index];
  if (entry === undefined) throw damaged();
  return entry;
}

export function joined(parts: readonly ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export type Vector = readonly [x: number, y: number, z: number];

/** Tables may point to each other, so a small file could otherwise cause endless work. */
const MAX_ROWS = 2_000_000;
const MAX_NAME_LENGTH = 260;
const decoder = new TextDecoder();

/** Numbers are little-endian, as in every format here. */
export class Bytes {
  private readonly view: DataView;
  private rowCount = 0;

  constructor(readonly data: Uint8Array) {
    this.view = new DataView(data.buffer, data.byteOffset, data.length);
  }

  get size(): number {
    return this.data.length;
  }

  private checked(at: number, length: number): number {
    if (!(at >= 0 && length >= 0 && at + length <= this.data.length)) throw damaged();
    return at;
  }

  u8(at: number): number {
    return this.view.getUint8(this.checked(at, 1));
  }

  i16(at: number): number {
    return this.view.getInt16(this.checked(at, 2), true);
  }

  u16(at: number): number {
    return this.view.getUint16(this.checked(at, 2), true);
  }

  i32(at: number): number {
    return this.view.getInt32(this.checked(at, 4), true);
  }

  u32(at: number): number {
    return this.i32(at) >>> 0;
  }

  f32(at: number): number {
    return this.view.getFloat32(this.checked(at, 4), true);
  }

  vector(at: number): Vector {
    return [this.f32(at), this.f32(at + 4), this.f32(at + 8)];
  }

  slice(at: number, length: number): Uint8Array {
    return this.data.subarray(this.checked(at, length), at + length);
  }

  startsWith(signature: string, at = 0): boolean {
    return Array.from(signature).every(
      (letter, index) => this.data[at + index] === letter.charCodeAt(0),
    );
  }

  /** How many bytes a name has before its zero. */
  nameLength(at: number, room = MAX_NAME_LENGTH): number {
    let end = this.checked(at, 0);
    while (end < at + room && this.data[end]) end++;
    return end - at;
  }

  /** Text that ends at a zero byte, or where its room ends. */
  name(at: number, room = MAX_NAME_LENGTH): string {
    return decoder.decode(this.slice(at, this.nameLength(at, room)));
  }

  text(): string {
    return decoder.decode(this.data);
  }

  /** The offset of each row of a table. */
  rows(at: number, count: number, rowSize: number): number[] {
    if (count === 0) return [];
    this.checked(at, count * rowSize);
    this.rowCount += count;
    if (this.rowCount > MAX_ROWS) throw new Unsupported('has too many parts to be read');
    const offsets: number[] = [];
    for (let row = 0; row < count; row++) offsets.push(at + row * rowSize);
    return offsets;
  }

  /** The rows of a table that is given as a count and then an offset, which counts from `base`. */
  table(at: number, rowSize: number, base = 0): number[] {
    return this.rows(base + this.i32(at + 4), this.i32(at), rowSize);
  }
}
