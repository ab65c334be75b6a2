import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { previewOf } from '../../../server/src/features/panel/preview';
import { describeBounds } from '../../../server/src/protocol/preview';
import { check } from '../../../server/src/index';
import {
  ASSETS,
  GLTF,
  pak,
  png,
  QUAKE_MDL,
  vpk,
  VTF,
  withAssets,
  zip,
} from '../../support/games/assets';
import { concat, i16, i32, struct, u8 } from '../../support/games/binary';
import { folderWith, unixOnly } from '../../support/command';
import { ROOT } from '../../support/fixture';
import { damage, settings } from '../../support/random';

const FIRST = { skin: 0, frame: 0 };
const assetsWith = (files) => withAssets('', files).assets;
const draw = (path, files = ASSETS, pose = FIRST) => assetsWith(files).draw(path, pose);
const without = (name) =>
  Object.fromEntries(Object.entries(ASSETS).filter(([path]) => path !== name));

function firstPixel({ image }) {
  if (image.rgba) return [...image.rgba.subarray(0, 3)];
  return [...inflateSync(image.file.subarray(41)).subarray(1, 4)];
}
const materialOf = ({ shape }) =>
  shape.material ?? shape.meshes?.[0].material ?? shape.materials.get('cloth');

describe('models and sprites', () => {
  const MODELS = [
    'progs/quake.mdl',
    'progs/sail.md2',
    'progs/sail.md3',
    'progs/crate.bsp',
    'models/gold.mdl',
    'models/source.mdl',
    'models/sail.obj',
  ];
  const SPRITES = [
    'sprites/quake.spr',
    'sprites/gold.spr',
    'sprites/two.sp2',
    'sprites/flag.tga',
    'materials/editor/bell.vmt',
  ];

  for (const path of [...MODELS, 'models/sail.gltf', 'models/sail.glb']) {
    it(`${path} has its shape, with z up`, () => {
      const { bounds, notes } = draw(path);
      assert.deepEqual([describeBounds(bounds), notes], ['0 0 0 to 8 16 24', []]);
    });
  }

  for (const path of [...MODELS, ...SPRITES])
    it(`${path} has its colour`, () =>
      assert.deepEqual(firstPixel(materialOf(draw(path))), [255, 0, 0]));

  it('take a VTF of 16 bits a pixel', () => {
    const vtf = concat(
      VTF.subarray(0, 16),
      struct(48, { 0: i16(1, 1), 36: 21, 40: u8(1) }),
      i16(0xfc00),
    );
    const drawn = draw('materials/editor/bell.vmt', {
      ...ASSETS,
      'materials/editor/bell.vtf': vtf,
    });
    assert.deepEqual(firstPixel(materialOf(drawn)), [255, 0, 0]);
  });

  it('have skins, and frames with names, of which a group is one', () => {
    assert.deepEqual(draw('progs/quake.mdl').frames, ['wave1', 'sink']);
    for (const path of ['progs/quake.mdl', 'progs/sail.md3'])
      assert.deepEqual(
        firstPixel(materialOf(draw(path, ASSETS, { skin: 1, frame: 0 }))),
        [0, 0, 255],
      );
  });

  it('are drawn plainly without a palette or a texture, and say so', () => {
    for (const [path, missing, note] of [
      [
        'progs/quake.mdl',
        'gfx/palette.lmp',
        /^It is grey, because the palette .* was not found\.$/,
      ],
      ['models/source.mdl', 'materials/editor/bell.vtf', /^It needs .* which was not found\.$/],
    ]) {
      const drawn = draw(path, without(missing));
      assert.equal(materialOf(drawn).image, undefined);
      assert.match(drawn.notes.join(), note);
    }
  });

  it('say what is wrong with a file that cannot be drawn', () => {
    const gltf = (changes) => concat(JSON.stringify({ ...GLTF, ...changes }));
    const hugePng = concat(png(0, 0, 0).subarray(0, 16), u8(0, 1, 0, 0, 0, 1, 0, 0));
    for (const [name, file, message] of [
      ['a.mdl', QUAKE_MDL.subarray(0, 200), /cut short or damaged/],
      [
        'a.mdl',
        concat(QUAKE_MDL.subarray(0, 64), i32(2 ** 30), QUAKE_MDL.subarray(68)),
        /limit of 200,000 triangles/,
      ],
      ['a.mdl', ASSETS['models/source.mdl'], /needs 'a.vvd', which was not found/],
      ['a.mdl', concat('version https://git-lfs'), /not in a format/],
      ['a.mdl', Buffer.alloc(2 ** 26 + 1), /limit of 64 MB/],
      ['a.png', hugePng, /limit of 4096 pixels/],
      ['a.gltf', gltf({ nodes: [{ children: [0] }] }), /damaged/],
      ['a.gltf', gltf({ accessors: [{ count: 1e9 }] }), /too many parts/],
    ])
      assert.match(draw(name, { [name]: file }).message, message);
  });

  it('lead neither out of the asset folders nor to the network', () => {
    const outside = { [`${ROOT}/secret.png`]: png(1, 2, 3) };
    for (const uri of [
      '../../secret.png',
      '..%2F..%2Fsecret.png',
      `${ROOT}/secret.png`,
      'https://example.invalid/a.png',
      '//host/share/a.png',
    ]) {
      const files = {
        ...ASSETS,
        ...outside,
        'models/a.gltf': concat(JSON.stringify({ ...GLTF, images: [{ uri }] })),
      };
      assert.deepEqual(JSON.parse(draw('models/a.gltf', files).shape.text).images, [
        { uri: 'data:,' },
      ]);
    }
    assert.equal(assetsWith({ ...ASSETS, ...outside }).has('progs/../../secret.png'), false);
  });

  unixOnly('are not read through a link that leads outside', () => {
    const folder = folderWith({
      'a.fgd': '@PointClass model({ path: "a.mdl", frame: 9 }) = a []',
      'game/b.txt': '',
      'out/a.mdl': QUAKE_MDL,
    });
    symlinkSync(join(folder, 'out/a.mdl'), join(folder, 'game/a.mdl'));
    const codesWith = (...names) =>
      check(
        { path: join(folder, 'a.fgd') },
        { assets: names.map((name) => join(folder, name)) },
      ).map(({ code }) => code);
    assert.deepEqual([codesWith('game'), codesWith('game', 'out')], [[], ['asset-range']]);
  });
});

const split = vpk(ASSETS, 1);
const ARCHIVES = {
  PAK: { 'pak0.PAK': pak(ASSETS) },
  PK3: { 'pak0.pk3': zip(ASSETS) },
  VPK: { 'one.vpk': vpk(ASSETS).whole },
  'VPK in parts': { 'pak01_dir.vpk': split.directory, 'pak01_001.vpk': split.data },
};

describe('asset folders', () => {
  for (const [name, files] of Object.entries(ARCHIVES)) {
    it(`give the files of a ${name}, in any letter case`, () => {
      const assets = assetsWith(files);
      assert.deepEqual(Buffer.from(assets.read('Progs\\QUAKE.mdl').data), QUAKE_MDL);
      assert.deepEqual(assets.list('materials').sort(), [
        ['editor', 'folder'],
        ['models', 'folder'],
      ]);
    });
  }

  it('prefer a later archive to an earlier one, and both to a loose file', () => {
    const [first, second] = ['first', 'second'].map((text) => pak({ 'a.txt': concat(text) }));
    assert.equal(
      assetsWith({ 'a.txt': 'loose', 'pak0.pak': first, 'pak1.pak': second }).read('a.txt').text(),
      'second',
    );
  });

  it('follow a gameinfo.txt, and a GameConfig.cfg beside the FGD', () => {
    const assets = assetsWith({
      'gameinfo.txt':
        'GameInfo { FileSystem { SearchPaths { game+mod |gameinfo_path|custom/*\n game |all_source_engine_paths|hl2/misc.vpk\n platform other } } }',
      'custom/mine/a.txt': '',
      'data/b.txt': '',
      [`${ROOT}/hl2/misc_dir.vpk`]: vpk({ 'c.txt': concat('cc') }).whole,
      [`${ROOT}/other/d.txt`]: '',
      [`${ROOT}/GameConfig.cfg`]: '{ "filesystem": { "searchpath": "data" } }',
    });
    assert.deepEqual(
      ['a', 'b', 'c', 'd'].map((name) => assets.has(`${name}.txt`)),
      [true, true, true, false],
    );
  });

  it('name a broken archive, and go on with the others', () => {
    const { game, assets } = withAssets('', {
      ...ARCHIVES.PAK,
      'cut.pk3': zip(ASSETS).subarray(0, 900),
    });
    assert.deepEqual(
      game.problems.map(({ message }) => message),
      ["The archive 'cut.pk3' is cut short or damaged."],
    );
    assert.ok(assets.has('progs/quake.mdl'));
  });

  it('stop unpacking a file that is larger than it says', () => {
    const bomb = zip({ 'a.mdl': Buffer.alloc(2 ** 24) });
    bomb.writeUInt32LE(100, bomb.lastIndexOf('PK\x01\x02') + 24);
    assert.match(draw('a.mdl', { 'a.pk3': bomb }).message, /damaged/);
  });
});

describe('every reader of assets', () => {
  const MAIN = /\.(?:mdl|md[23]|bsp|sp[r2]|gltf|glb|obj|vmt|tga|pcx|png|jpg)$/;
  const mains = Object.keys(ASSETS).filter((path) => MAIN.test(path));

  for (const [name, file] of Object.entries({
    ...ASSETS,
    ...ARCHIVES.PAK,
    ...ARCHIVES.PK3,
    ...ARCHIVES.VPK,
  })) {
    it(`gives a drawing or a message for a damaged ${name}`, () => {
      const others = name in ASSETS ? ASSETS : {};
      const shown = MAIN.test(name) ? [name] : mains;
      const property = fc.property(damage(file), (bytes) => {
        const assets = assetsWith({ ...others, [name]: bytes });
        for (const path of shown) {
          const result = previewOf(assets, { path, skin: 1, frame: 1 });
          assert.ok(
            result.problem ?? [...result.bounds.min, ...result.bounds.max].every(Number.isFinite),
          );
        }
      });
      fc.assert(property, settings(MAIN.test(name) ? 150 : 30));
    });
  }
});
