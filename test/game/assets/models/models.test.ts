import assert from 'node:assert/strict';
import { kindByEnding } from '../../../../server/src/game/assets/asset-names';
import {
  ASSETS,
  BSP,
  GOLDSRC_SPR,
  MD2,
  md3,
  PCX,
  QUAKE_MDL,
  SP2,
  withAssets,
} from '../../../support/games/assets';
import { concat, f32, i32, struct } from '../../../support/games/binary';

const draw = (path, files, frame = 0) =>
  withAssets('', files).assets.draw(path, { skin: 0, frame });

const TRIANGLE_BOUNDS = { min: [0, 0, 0], max: [8, 16, 24] };
/** A copy with some fields changed, by offset. */
const changed = (file, fields) => struct(file.length, { 0: file, ...fields });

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

  it('that is a material does not take the texture for a console', () => {
    const vmt = 'Sprite { $basetexture "editor/bell" [!$X360]\n$basetexture "gone" [$X360] }';
    assert.equal(draw('a.vmt', { ...ASSETS, 'a.vmt': vmt }).shape?.kind, 'sprite');
  });

  it('finds a skin beside itself, whatever folder it names', () => {
    const { shape, notes } = draw('progs/a.md2', { 'progs/a.md2': MD2, 'progs/red.pcx': PCX });
    assert.deepEqual([shape.meshes[0].material.image?.width, notes], [2, []]);
  });

  it('in MD2 may have only strips and fans', () => {
    const command = (count, ...vertices) =>
      concat(i32(count), ...vertices.map((vertex) => [f32(0, 0), i32(vertex)]));
    const positionsOf = (commands) => {
      const header = changed(MD2, { 32: 0, 36: commands.length / 4, 60: MD2.length });
      return draw('a.md2', { 'a.md2': concat(header, commands) }).shape.meshes[0].positions;
    };
    const triangle = draw('a.md2', { 'a.md2': MD2 }).shape.meshes[0].positions;
    assert.deepEqual(positionsOf(concat(command(-3, 0, 1, 2), i32(0))), triangle);
    assert.deepEqual(positionsOf(command(4, 0, 2, 1, 0)).slice(9), triangle);
  });

  it('in MD3 may have a surface without frames, or a shader without a name', () => {
    const [file, SURFACE] = [ASSETS['progs/sail.md3'], 164];
    const unnamed = changed(file, { [file.indexOf('skins/red')]: 0 });
    assert.deepEqual(draw('a.md3', { 'a.md3': unnamed }).notes, []);
    const empty = changed(file, { [SURFACE + 72]: 0 });
    assert.equal(draw('a.md3', { 'a.md3': empty }).message, 'has nothing to draw');
  });

  it('of Quake may have no skins', () => {
    const mdl = concat(
      changed(QUAKE_MDL.subarray(0, 84), { 48: i32(0, 0, 0) }),
      QUAKE_MDL.subarray(100),
    );
    const { bounds, notes, shape } = draw('a.mdl', { 'a.mdl': mdl });
    assert.deepEqual([bounds, notes], [TRIANGLE_BOUNDS, []]);
    assert.ok(shape.meshes[0].uvs.every(Number.isFinite));
  });

  it('that is a BSP of Hexen 2 has longer rows for its models', () => {
    const bsp = concat(changed(BSP, { 116: i32(BSP.length, 80) }), struct(80, { 76: 1 }));
    assert.deepEqual(draw('a.bsp', { 'a.bsp': bsp }).bounds, TRIANGLE_BOUNDS);
  });

  it('that is a Quake 2 sprite lies around its origin, and has one version', () => {
    assert.deepEqual(draw('a.sp2', { 'a.sp2': changed(SP2, { 12: i32(8, 6, 3, 1) }) }).bounds, {
      min: [0, -3, -1],
      max: [0, 5, 5],
    });
    assert.match(draw('a.sp2', { 'a.sp2': changed(SP2, { 4: 3 }) }).message, /not supported/);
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
