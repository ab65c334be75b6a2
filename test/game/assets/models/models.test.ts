import assert from 'node:assert/strict';
import { kindByEnding } from '../../../../server/src/game/assets/asset-names';
import {
  ASSETS,
  GOLDSRC_SPR,
  MD2,
  md3,
  PCX,
  QUAKE_MDL,
  withAssets,
} from '../../../support/games/assets';

const draw = (path, files, frame = 0) =>
  withAssets('', files).assets.draw(path, { skin: 0, frame });

describe('a model', () => {
  it('in MD3 has the shape of the frame that is asked for', () => {
    const corners = (height) => [
      [0, 0, 0],
      [8, 8, 0],
      [0, 0, height],
    ];
    const files = { 'a.md3': md3([], { low: corners(4), high: corners(32) }) };
    assert.deepEqual(
      [0, 1].map((frame) => draw('a.md3', files, frame).bounds.max[2]),
      [4, 32],
    );
  });

  it("of Quake takes the back of a seam from the skin's right half", () => {
    const [FIRST_POINT, TRIANGLE] = [100, 136];
    const columnsFacing = (isFront) => {
      const mdl = Buffer.from(QUAKE_MDL);
      mdl.writeInt32LE(32, FIRST_POINT);
      mdl.writeInt32LE(isFront, TRIANGLE);
      const [{ uvs }] = draw('a.mdl', { 'a.mdl': mdl }).shape.meshes;
      return uvs.filter((_, index) => index % 2 === 0).sort();
    };
    assert.deepEqual(columnsFacing(1), [0.25, 0.25, 0.25]);
    assert.deepEqual(columnsFacing(0), [0.25, 0.25, 0.75]);
  });

  it('finds a skin beside itself, whatever folder it names', () => {
    const { shape, notes } = draw('progs/a.md2', { 'progs/a.md2': MD2, 'progs/red.pcx': PCX });
    assert.deepEqual([shape.meshes[0].material.image?.width, notes], [2, []]);
  });

  it('that is a GoldSrc sprite has holes where its style says so', () => {
    const { rgba } = draw('a.spr', { 'a.spr': GOLDSRC_SPR }).shape.material.image;
    assert.deepEqual([...rgba.filter((_, index) => index % 4 === 3)], [255, 255, 255, 0]);
  });
});

describe('the format of a model', () => {
  it('goes by the first bytes before the ending', () =>
    assert.equal(draw('a.obj', { 'a.obj': MD2 }).format, 'Quake 2 MD2'));

  it('goes by the ending only where it has no signature', () => {
    const obj = ASSETS['models/sail.obj'];
    assert.equal(draw('a.OBJ', { 'a.OBJ': obj }).format, 'OBJ');
    for (const name of ['a.md3', 'a.glb', 'a.fbx', 'a.txt'])
      assert.equal(draw(name, { [name]: obj }).message, 'is not in a format that can be shown');
  });

  it('gives a path its kind, whether or not it can be shown', () => {
    for (const [kind, endings] of [
      ['model', 'mdl MD2 md3 mdx md5mesh bsp dkm fm ase iqm obj gltf glb fbx dae vmdl vmdl_c'],
      ['picture', 'spr sp2 vmt vmat vmat_c PNG jpg jpeg tga pcx bmp'],
      ['sound', 'wav OGG mp3 flac opus'],
      [undefined, 'txt vtf mdl.bak mdl/b'],
    ]) {
      for (const ending of endings.split(' '))
        assert.equal(kindByEnding(`a.${ending}`), kind, ending);
    }
  });
});
