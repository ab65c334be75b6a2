import assert from 'node:assert/strict';
import { readImage } from '../../../../server/src/game/assets/images/read-image';
import { readVtf } from '../../../../server/src/game/assets/images/vtf';
import { Bytes } from '../../../../server/src/game/bytes';
import { JPEG, PALETTE } from '../../../support/games/assets';
import { concat, i16, i32, struct, u8 } from '../../../support/games/binary';

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const pixelsOf = (file, name) => [...readImage(new Bytes(file), name).rgba];

describe('a picture', () => {
  it('in TGA starts at the top or the bottom, as its header says', () => {
    const tga = (flags) =>
      concat(struct(18, { 2: u8(2), 12: i16(1, 2), 16: u8(24, flags) }), u8(0, 0, 255, 255, 0, 0));
    assert.deepEqual(pixelsOf(tga(0x20), 'a.tga'), [...RED, ...BLUE]);
    assert.deepEqual(pixelsOf(tga(0), 'a.tga'), [...BLUE, ...RED]);
  });

  it('in PCX loses the padding of its rows', () => {
    const header = struct(128, { 0: u8(10, 5, 1, 8), 8: i16(0, 1), 65: u8(1, 2) });
    assert.deepEqual(pixelsOf(concat(header, u8(1, 0, 2, 0, 12), PALETTE), 'a.pcx'), [
      ...RED,
      ...BLUE,
    ]);
  });

  it('in VTF is the first frame, after every frame of the smaller level', () => {
    const header = struct(64, {
      0: 'VTF\0',
      4: i32(7, 1, 64),
      16: i16(2, 1),
      24: i16(2),
      56: u8(2),
    });
    const vtf = concat(header, u8(BLUE, BLUE), u8(RED, RED), u8(BLUE, BLUE));
    assert.deepEqual([...readVtf(new Bytes(vtf)).pixels.rgba], [...RED, ...RED]);
  });

  it('in JPEG may have a Huffman table before its size', () => {
    const jpeg = concat(
      JPEG.subarray(0, 2),
      u8(0xff, 0xc4, 0, 8, 0, 0, 9, 0, 9, 0),
      JPEG.subarray(2),
    );
    const { width, height } = readImage(new Bytes(jpeg), 'a.jpg');
    assert.deepEqual([width, height], [3, 2]);
  });
});
