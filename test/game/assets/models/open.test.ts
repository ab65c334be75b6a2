import assert from 'node:assert/strict';
import { ASSETS, GLTF, withAssets } from '../../../support/games/assets';
import { concat, i32 } from '../../../support/games/binary';

const draw = (path, file, others = {}) =>
  withAssets('', { ...ASSETS, ...others, [path]: concat(file) }).assets.draw(path, {
    skin: 0,
    frame: 0,
  });
const gltf = (changes, others?) =>
  draw('models/a.gltf', JSON.stringify({ ...GLTF, ...changes }), others);
const CORNER = [8, 16, 24];

describe('a glTF', () => {
  it('of version 1 is not supported, as text or as a GLB', () => {
    const message = 'is a glTF of a version that is not supported';
    assert.equal(gltf({ asset: { version: '1.0' } }).message, message);
    assert.equal(draw('a.glb', concat('glTF', i32(1, 22, 2, 0), '{}')).message, message);
  });

  it('is not damaged for having no scene, or a deep one', () => {
    assert.equal(gltf({ scenes: undefined }).message, 'has no scene to draw');
    const nodes = Array.from({ length: 300 }, (_, index) => ({ children: [index + 1] }));
    assert.equal(gltf({ nodes: [...nodes, {}] }).message, 'is nested too deeply to be read');
  });

  it('may have a part without positions', () => {
    const primitives = [{ attributes: {} }, ...GLTF.meshes[0].primitives];
    assert.deepEqual(gltf({ meshes: [{ primitives }] }).bounds.max, CORNER);
  });

  it('may store its positions as fractions of a whole number', () => {
    const packed = { componentType: 5121, normalized: true, max: [255, 0, 51] };
    const accessors = [{ ...GLTF.accessors[0], ...packed }];
    assert.deepEqual(gltf({ accessors }).bounds.max, [0.2, 1, 0]);
  });

  it('may name a file with a bare percent sign', () => {
    const others = { 'models/100%.bin': ASSETS['models/sail data.bin'] };
    assert.deepEqual(gltf({ buffers: [{ uri: '100%.bin' }] }, others).bounds.max, CORNER);
  });

  it('may be a GLB that is padded with zeros', () => {
    const json = `${JSON.stringify(GLTF)}\0\0`;
    const glb = concat('glTF', i32(2, 0, json.length), 'JSON', json, '\0\0');
    assert.deepEqual(draw('models/a.glb', glb).bounds.max, CORNER);
  });
});

describe('an OBJ', () => {
  it('may continue a line after a backslash', () =>
    assert.deepEqual(draw('a.obj', 'v 16 24 \\\r\n8\nf 1 1 1').bounds.max, CORNER));

  it('takes one number for a grey, and leaves out a colour that it cannot read', () => {
    const mtl = concat('newmtl grey\nKd 0.5\nnewmtl other\nKd spectral a.rfl');
    const { materials } = draw('a.obj', 'mtllib a.mtl\nv 0 0 0', { 'a.mtl': mtl }).shape;
    assert.deepEqual(
      [...materials.values()].map(({ color }) => color),
      [[0.5, 0.5, 0.5], undefined],
    );
  });
});
