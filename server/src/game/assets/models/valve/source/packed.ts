/** The short forms in which Source's animations store a place or a turn. */
import type { Bytes, Vector } from '../../../../bytes';

/** x, y, z and w. */
export type Quaternion = readonly number[];

/** One way to store a value, and the number of bytes that it takes. */
export interface Packing<Value> {
  readonly size: number;
  readonly read: (file: Bytes, at: number) => Value;
}

function halfFloat(bits: number): number {
  const exponent = (bits >> 10) & 0x1f;
  const fraction = (bits & 0x3ff) / 0x400;
  const size = exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15);
  return bits & 0x8000 ? -size : size;
}

/** A turn has the length 1, so its fourth part is stored as a sign alone. */
function completed(parts: Vector, isNegative: boolean): number[] {
  const last = Math.sqrt(Math.max(0, 1 - Math.hypot(...parts) ** 2));
  return [...parts, isNegative ? -last : last];
}

const threeWords = (file: Bytes, at: number): Vector => [
  file.u16(at),
  file.u16(at + 2),
  file.u16(at + 4),
];

export const POSITION_48: Packing<Vector> = {
  size: 6,
  read(file, at) {
    const [x, y, z] = threeWords(file, at);
    return [halfFloat(x), halfFloat(y), halfFloat(z)];
  },
};

export const POSITION_96: Packing<Vector> = { size: 12, read: (file, at) => file.vector(at) };

/** 16, 16 and 15 bits, and the sign. */
export const QUATERNION_48: Packing<Quaternion> = {
  size: 6,
  read(file, at) {
    const [x, y, z] = threeWords(file, at);
    return completed([x / 0x8000 - 1, y / 0x8000 - 1, (z & 0x7fff) / 0x4000 - 1], z >= 0x8000);
  },
};

/** Three times 21 bits, and the sign. */
export const QUATERNION_64: Packing<Quaternion> = {
  size: 8,
  read(file, at) {
    const bits = BigInt(file.u32(at)) | (BigInt(file.u32(at + 4)) << 32n);
    const part = (shift: bigint): number => Number((bits >> shift) & 0x1fffffn) / 2 ** 20 - 1;
    return completed([part(0n), part(21n), part(42n)], bits >> 63n === 1n);
  },
};

const SMALL_PART_STEPS = 23168;

/** The three smallest parts, in 15 bits each. The spare bits say which part is first, and the sign. */
export const QUATERNION_48_SMALLEST: Packing<Quaternion> = {
  size: 6,
  read(file, at) {
    const [a, b, c] = threeWords(file, at);
    const part = (word: number): number => ((word & 0x7fff) - 0x4000) / SMALL_PART_STEPS;
    const parts = completed([part(a), part(b), part(c)], c >= 0x8000);
    const first = (a >> 15) * 2 + (b >> 15);
    return [...parts.slice(4 - first), ...parts.slice(0, 4 - first)];
  },
};
