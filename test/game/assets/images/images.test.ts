import assert from 'node:assert/strict';
import { readImage } from '../../../../server/src/game/assets/images/read-image';
import { readVtf } from '../../../../server/src/game/assets/images/vtf';
import { Bytes, Unsupported } from '../../../../server/src/game/bytes';
import { JPEG, PALETTE } from '../../../support/games/assets';
import { concat, i16, i32, struct, u8 } from '../../../support/games/binary';

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const BLACK = [0, 0, 0, 255];
const CLEAR = [0, 0, 0, 0];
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

  it('in JPEG may have padding or stray bytes between its segments', () => {
    for (const between of [u8(0xff, 0xff), u8(0, 7, 0xff, 0), u8(0xff, 0xd0)]) {
      const jpeg = concat(JPEG.subarray(0, 6), between, JPEG.subarray(6));
      const { width, height } = readImage(new Bytes(jpeg), 'a.jpg');
      assert.deepEqual([width, height], [3, 2]);
    }
    assert.throws(() => readImage(new Bytes(JPEG.subarray(0, 7)), 'a.jpg'), /damaged/);
  });

  it('in PCX may be unpacked, and is grey without a palette', () => {
    const header = struct(128, { 0: u8(10, 5, 0, 8), 8: i16(1, 0), 65: u8(1, 2) });
    assert.deepEqual(pixelsOf(concat(header, u8(200, 0)), 'a.pcx'), [200, 200, 200, 255, ...BLACK]);
  });

  it('in another format than its name says is not called damaged', () => {
    for (const name of ['a.tga', 'a.pcx', 'a.png'])
      assert.throws(() => pixelsOf(concat('BM', Buffer.alloc(40)), name), Unsupported);
  });
});

describe('a TGA', () => {
  /** It is one row of two pixels. */
  const tga = ({ type = 2, bits = 32, flags = 0, palette = u8(0) }, ...parts) =>
    pixelsOf(
      concat(struct(18, { 1: palette, 2: u8(type), 12: i16(2, 1), 16: u8(bits, flags) }), ...parts),
      'a.tga',
    );
  const paletteOf = (first, count, bits, isThere = 1) =>
    concat(u8(isThere, 0), i16(first, count), u8(bits));

  it('may run from right to left', () =>
    assert.deepEqual(tga({ bits: 24, flags: 0x10 }, u8(0, 0, 255, 255, 0, 0)), [...BLUE, ...RED]));

  it('is solid if it declares no alpha and has none', () => {
    const empty = u8(0, 0, 255, 0, CLEAR);
    assert.deepEqual(tga({}, empty), [...RED, ...BLACK]);
    assert.deepEqual(tga({ flags: 8 }, empty), [255, 0, 0, 0, ...CLEAR]);
  });

  it('keeps an alpha that it does not declare, unless its last block denies it', () => {
    const pixels = u8(0, 0, 255, 255, CLEAR);
    const ending = (kind) => [struct(495, { 494: u8(kind) }), i32(26, 0), 'TRUEVISION-XFILE.\0'];
    assert.deepEqual(tga({}, pixels), [...RED, ...CLEAR]);
    assert.deepEqual(tga({}, pixels, ending(3)), [...RED, ...CLEAR]);
    assert.deepEqual(tga({}, pixels, ending(0)), [...RED, ...BLACK]);
  });

  it('may have 15 or 16 bits a pixel, as a colour or as a grey with alpha', () => {
    for (const bits of [15, 16])
      assert.deepEqual(tga({ bits, flags: 1 }, i16(0x7c00, 0x801f)), [...RED, ...BLUE]);
    assert.deepEqual(tga({ type: 3, bits: 16, flags: 8 }, u8(9, 7, 0, 0)), [9, 9, 9, 7, ...CLEAR]);
  });

  it('may have a palette of 15 bits that leaves out its first entries', () =>
    assert.deepEqual(
      tga({ type: 1, bits: 8, palette: paletteOf(5, 2, 15) }, i16(0x7c00, 0x001f), u8(6, 5)),
      [...BLUE, ...RED],
    ));

  it('has no palette unless it says so, whatever size it gives for one', () =>
    assert.deepEqual(
      tga({ bits: 24, palette: paletteOf(9, 999, 24, 0) }, u8(0, 0, 255, 255, 0, 0)),
      [...RED, ...BLUE],
    ));

  it('of another kind is not supported, and one that is cut short is damaged', () => {
    for (const header of [{ type: 32 }, { type: 3, bits: 1 }, { type: 1, bits: 16 }])
      assert.throws(() => tga(header), Unsupported);
    assert.throws(() => tga({}, u8(RED)), /cut short or damaged/);
  });
});

describe('a VTF', () => {
  /** It is one row of two pixels, in version 7.2. */
  const vtf = (fields, ...parts) => {
    const usual = { 0: 'VTF\0', 4: 7, 8: 2, 12: 80, 16: i16(2, 1), 24: i16(1), 56: u8(1) };
    return [
      ...readVtf(new Bytes(concat(struct(80, { ...usual, ...fields }), ...parts))).pixels.rgba,
    ];
  };
  const PICTURE = [...RED, ...BLUE];

  it('in ARGB8888 is stored as green, blue, alpha and red', () =>
    assert.deepEqual(vtf({ 52: 11 }, u8(2, 3, 4, 1, CLEAR)), [1, 2, 3, 4, ...CLEAR]));

  it('with a blue screen has holes there', () => {
    const pixels = u8(255, 0, 0, 0, 0, 255);
    assert.deepEqual(vtf({ 52: 2 }, pixels), PICTURE);
    assert.deepEqual(vtf({ 52: 9 }, pixels), [...RED, ...CLEAR]);
  });

  it('in DXT1 is cut to its size, and has holes only if it has alpha', () => {
    const block = i16(0, 0xf800, 0b1101, 0);
    assert.deepEqual(vtf({ 52: 13 }, block), [...RED, ...BLACK]);
    assert.deepEqual(vtf({ 52: 13, 20: 0x1000 }, block), [...RED, ...CLEAR]);
    assert.deepEqual(vtf({ 52: 20 }, block), [...RED, ...CLEAR]);
  });

  it('has every face or layer of the smaller level first', () => {
    const after = (count, fields) =>
      vtf({ 56: u8(2), ...fields }, Buffer.alloc(count * 4), u8(PICTURE));
    assert.deepEqual(after(7, { 20: 0x4000 }), PICTURE);
    assert.deepEqual(after(6, { 20: 0x4000, 26: i16(-1) }), PICTURE);
    assert.deepEqual(after(6, { 20: 0x4000, 8: 0 }), PICTURE);
    assert.deepEqual(after(2, { 63: i16(4) }), PICTURE);
  });

  it('has a thumbnail of any format, or none', () => {
    assert.deepEqual(vtf({ 57: 2, 61: u8(1, 1) }, u8(9, 9, 9, PICTURE)), PICTURE);
    assert.deepEqual(vtf({ 57: -1, 61: u8(1, 1) }, u8(PICTURE)), PICTURE);
  });

  it('lists where its picture is, from version 7.3', () =>
    assert.deepEqual(vtf({ 8: 5, 68: 2 }, '0AB\x02', i32(0, 0x30, 96), u8(PICTURE)), PICTURE));

  it('of another version is not supported', () => {
    assert.throws(() => vtf({ 8: 6 }), /version 7\.6, which is not supported/);
    for (const fields of [{ 4: 8 }, { 0: 'VTFX' }]) assert.throws(() => vtf(fields), Unsupported);
  });
});
