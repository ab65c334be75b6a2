import assert from 'node:assert/strict';
import {
  QUATERNION_48,
  QUATERNION_48_SMALLEST,
  QUATERNION_64,
} from '../../../../server/src/game/assets/models/valve/source/packed';
import { Bytes } from '../../../../server/src/game/bytes';

function words(...values) {
  const buffer = Buffer.alloc(2 * values.length);
  values.forEach((value, index) => buffer.writeUInt16LE(value, 2 * index));
  return buffer;
}

function bits64(sign) {
  const buffer = Buffer.alloc(8);
  buffer.writeBigUInt64LE((3n << 19n) | (1n << 41n) | (1n << 62n) | (BigInt(sign) << 63n));
  return buffer;
}

describe('a packed quaternion', () => {
  // In each, x is a half, and y and z are 0.
  for (const [name, packing, pack] of [
    ['48 bits', QUATERNION_48, (sign) => words(0xc000, 0x8000, 0x4000 + sign * 0x8000)],
    ['64 bits', QUATERNION_64, bits64],
    [
      'its smallest parts',
      QUATERNION_48_SMALLEST,
      (sign) => words(27_968, 0x4000, 0x4000 + sign * 0x8000),
    ],
  ]) {
    it(`in ${name} keeps the sign of the part that is left out`, () => {
      const read = (sign) =>
        packing.read(new Bytes(pack(sign)), 0).map((part) => Number(part.toFixed(3)));
      assert.deepEqual([0, 1].map(read), [
        [0.5, 0, 0, 0.866],
        [0.5, 0, 0, -0.866],
      ]);
    });
  }
});
