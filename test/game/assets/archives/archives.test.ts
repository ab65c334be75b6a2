import assert from 'node:assert/strict';
import { vpk, withAssets, zip } from '../../../support/games/assets';
import { concat, i16, i32, struct } from '../../../support/games/binary';

const TEXT = 'a bell and a buoy';
const FILES = { 'a.txt': concat(TEXT) };
const textIn = (archives, name = 'a.txt') => withAssets('', archives).assets.read(name).text();

describe('an archive', () => {
  it('of Daikatana gives its plain files, and names the packed ones', () => {
    const row = (name, isPacked) => struct(72, { 0: name, 56: i32(12, TEXT.length, 0, isPacked) });
    const pak = concat('PACK', i32(12 + TEXT.length, 144), TEXT, row('a.txt', 0), row('b.txt', 1));
    assert.equal(textIn({ 'a.pak': pak }), TEXT);
    assert.throws(() => textIn({ 'a.pak': pak }, 'b.txt'), /packed in Daikatana's way/);
  });

  it('may be a VPK of version 2, with its longer header', () => {
    const { whole } = vpk(FILES);
    const second = concat(
      whole.subarray(0, 4),
      i32(2),
      whole.subarray(8, 12),
      i32(0, 0, 0, 0),
      whole.subarray(12),
    );
    assert.equal(textIn({ 'a.vpk': second }), TEXT);
  });

  it('is not what a numbered VPK is taken for', () => {
    const { directory, data } = vpk(FILES, 1);
    const { game } = withAssets('', { 'a_dir.vpk': directory, 'a_001.vpk': data });
    assert.deepEqual(game.problems, []);
  });

  it('may be a PK3 with extra fields before the data', () => {
    const pk3 = zip({ 'a.txt': [concat(TEXT), { extra: { 0x5455: concat('12345') } }] });
    assert.equal(textIn({ 'a.pk3': pk3 }), TEXT);
  });

  it('names a file that is encrypted or stored as ZIP64', () => {
    const withField = (offset, value) => {
      const pk3 = zip(FILES);
      value.copy(pk3, pk3.lastIndexOf('PK\x01\x02') + offset);
      return { 'a.pk3': pk3 };
    };
    assert.throws(() => textIn(withField(8, i16(1))), /encrypted, which is not supported/);
    for (const offset of [20, 24, 42])
      assert.throws(() => textIn(withField(offset, i32(-1))), /ZIP64, which is not supported/);
  });

  it('is damaged if a file unpacks to less than it says', () => {
    const pk3 = zip(FILES);
    pk3.writeUInt32LE(TEXT.length + 1, pk3.lastIndexOf('PK\x01\x02') + 24);
    assert.throws(() => textIn({ 'a.pk3': pk3 }), /cut short or damaged/);
  });
});
