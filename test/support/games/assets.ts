/** One small file of each format. Every model is a triangle from the origin to 8 16 24, and is red in skin 0. */
import { zipSync } from 'fflate';
import { pngOf } from '../../../server/src/game/assets/images/data-url';
import { fixture, ROOT } from '../fixture';
import { concat, f32, i16, i32, layout, struct, u8 } from './binary';
import { sourceModel } from './source-model';

const CORNERS = [
  [0, 0, 0],
  [8, 16, 0],
  [0, 0, 24],
];
/** Index 1 is red, and 2 is blue. */
export const PALETTE = struct(768, { 3: u8(255, 0, 0, 0, 0, 255) });

export const png = (...color) => Buffer.from(pngOf({ width: 1, height: 1, rgba: u8(color, 255) }));
/** Two rows, packed, from the bottom: blue, then red. */
export const TGA = concat(
  struct(18, { 2: u8(10), 12: i16(2, 2), 16: u8(24) }),
  u8(0x81, 255, 0, 0, 1, 0, 0, 255, 0, 0, 255),
);
export const PCX = concat(
  struct(128, { 0: u8(10, 5, 1, 8), 8: i16(1, 1), 65: u8(1, 2) }),
  u8(0xc2, 1, 2, 2, 12),
  PALETTE,
);
export const JPEG = u8(0xff, 0xd8, 0xff, 0xe0, 0, 2, 0xff, 0xc0, 0, 8, 8, 0, 2, 0, 3, 0);
/** Four by four in DXT1, after its two smaller levels. */
export const VTF = concat(
  struct(64, { 0: 'VTF\0', 4: i32(7, 1, 64), 16: i16(4, 4), 24: i16(1), 52: 13, 56: u8(3) }),
  Buffer.alloc(16),
  i16(0xf800, 0, 0, 0),
);

const quakeFrame = (name) =>
  concat(
    struct(24, { 8: name }),
    CORNERS.map((corner) => u8(corner, 0)),
  );
export const QUAKE_MDL = concat(
  struct(84, { 0: 'IDPO', 4: 6, 8: f32(1, 1, 1), 48: i32(2, 2, 2, 3, 1, 2) }),
  [i32(0), u8(1, 1, 1, 1), i32(0), u8(2, 2, 2, 2)],
  [Buffer.alloc(36), i32(1, 0, 1, 2)],
  [
    i32(1, 2, 0, 0),
    f32(0.1, 0.2),
    quakeFrame('wave1'),
    quakeFrame('wave2'),
    i32(0),
    quakeFrame('sink'),
  ],
);

export const MD2 = layout(
  68,
  {
    skins: struct(64, { 0: 'skins/red.pcx' }),
    points: i16(0, 0),
    triangles: i16(0, 1, 2, 0, 0, 0),
    frames: [
      struct(40, { 0: f32(1, 1, 1), 24: 'stand' }),
      ...CORNERS.map((corner) => u8(corner, 0)),
    ],
  },
  (at) => ({
    0: 'IDP2',
    4: i32(8, 2, 2, 52, 1, 3, 1, 1, 0, 1, at.skins, at.points, at.triangles, at.frames),
  }),
);

/** `frames` maps each name to its corners, three for a triangle. */
export function md3(skins, frames, uvs = CORNERS.map(() => [0, 0])) {
  const names = Object.keys(frames);
  const surface = layout(
    108,
    {
      triangles: i32(uvs.map((_, index) => index)),
      shaders: skins.map((skin) => struct(68, { 0: skin })),
      uvs: f32(uvs.flat()),
      vertices: names.flatMap((name) =>
        frames[name].map((corner) =>
          i16(
            corner.map((part) => Math.round(part * 64)),
            0,
          ),
        ),
      ),
    },
    (at) => ({
      0: 'IDP3',
      72: i32(
        names.length,
        skins.length,
        uvs.length,
        uvs.length / 3,
        at.triangles,
        at.shaders,
        at.uvs,
        at.vertices,
        at.end,
      ),
    }),
  );
  return layout(108, { frames: names.map((name) => struct(56, { 40: name })), surface }, (at) => ({
    0: 'IDP3',
    4: 15,
    76: i32(names.length, 0, 1, 0, at.frames, at.surface, at.surface, at.end),
  }));
}

const LUMPS = {
  2: concat(i32(1, 8), struct(40, { 0: 'crate', 16: i32(2, 2, 40) }), u8(1, 1, 1, 1)),
  3: f32(CORNERS.flat()),
  6: Buffer.alloc(40),
  7: struct(20, { 8: i16(3, 0) }),
  12: i16(0, 0, 0, 1, 1, 2, 0, 2),
  13: i32(1, 2, -3),
  14: struct(64, { 60: 1 }),
};
export const BSP = layout(124, LUMPS, (at) => ({
  0: 29,
  ...Object.fromEntries(
    Object.entries(LUMPS).map(([lump, { length }]) => [
      4 + Number(lump) * 8,
      i32(at[lump], length),
    ]),
  ),
}));

const picture = concat(i32(0, -1, 2, 2, 2), u8(1, 1, 1, 255));
export const QUAKE_SPR = concat(struct(36, { 0: 'IDSP', 4: 1, 24: 2 }), picture, picture);
export const GOLDSRC_SPR = concat(
  struct(42, { 0: 'IDSP', 4: 2, 12: 3, 28: 1, 40: i16(256) }),
  PALETTE,
  picture,
);
export const SP2 = concat('IDS2', i32(2, 1), struct(80, { 0: i32(2, 2), 16: 'skins/red.pcx' }));

/** Its bone is a quarter turn about z, and its sequence lifts it by 4. */
export const GOLDSRC_MDL = layout(
  244,
  {
    bone: struct(112, { 32: -1, 84: f32(Math.PI / 2), 96: f32(0.5) }),
    sequence: (at) => struct(176, { 0: 'idle', 124: at.changes ?? 0 }),
    changes: concat(i16(0, 0, 12, 0, 0, 0), u8(1, 1), i16(8)),
    texture: (at) => struct(80, { 68: i32(2, 2, at.pixels) }),
    pixels: concat(u8(1, 1, 1, 1), PALETTE),
    skins: i16(0),
    part: (at) => struct(76, { 64: i32(1, 1, at.model) }),
    model: (at) => struct(112, { 72: i32(1, at.mesh, 3, at.bones, at.vertices) }),
    mesh: (at) => struct(20, { 4: at.runs ?? 0 }),
    bones: u8(0, 0, 0),
    vertices: f32(CORNERS.flatMap(([x, y, z]) => [y, -x, z - 4])),
    runs: i16(3, 0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 0),
  },
  (at) => ({
    0: 'IDST',
    4: 10,
    72: at.end,
    140: i32(1, at.bone),
    164: i32(1, at.sequence),
    180: i32(1, at.texture, 0, 1, 1, at.skins, 1, at.part),
  }),
);

const Y_UP = CORNERS.map(([x, y, z]) => [y, z, x]);
export const GLTF = {
  asset: { version: '2.0' },
  scenes: [{ nodes: [0] }],
  nodes: [
    { children: [1], scale: [2, 2, 2] },
    { mesh: 0, scale: [0.5, 0.5, 0.5] },
  ],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
  accessors: [
    {
      bufferView: 0,
      componentType: 5126,
      type: 'VEC3',
      count: 3,
      min: [0, 0, 0],
      max: [16, 24, 8],
    },
  ],
  bufferViews: [{ buffer: 0, byteLength: 36 }],
  buffers: [{ uri: 'sail%20data.bin', byteLength: 36 }],
  images: [{ uri: '../skins/red.png' }],
};
const glbJson = JSON.stringify({ ...GLTF, buffers: [{ byteLength: 36 }] });

export const ASSETS = {
  'gfx/palette.lmp': PALETTE,
  'skins/red.pcx': PCX,
  'skins/red.png': png(255, 0, 0),
  'skins/blue.png': png(0, 0, 255),
  'progs/quake.mdl': QUAKE_MDL,
  'progs/sail.md2': MD2,
  'progs/sail.md3': md3(['skins/red.tga', 'skins/blue'], { furled: CORNERS }),
  'progs/crate.bsp': BSP,
  'models/gold.mdl': GOLDSRC_MDL,
  ...sourceModel('models/source'),
  'models/sail.gltf': concat(JSON.stringify(GLTF)),
  'models/sail data.bin': f32(Y_UP.flat()),
  'models/sail.glb': concat(
    'glTF',
    i32(2, 0, glbJson.length),
    'JSON',
    glbJson,
    i32(36),
    'BIN\0',
    f32(Y_UP.flat()),
  ),
  'models/sail.obj': concat(
    `mtllib sail.mtl\n${Y_UP.map((corner) => `v ${corner.join(' ')}\n`).join('')}usemtl cloth\nf 1 2 3\n`,
  ),
  'models/sail.mtl': concat('newmtl cloth\nKd 1 1 1\nmap_Kd ../skins/red.png\n'),
  'materials/models/red.vmt': concat('patch { include "materials/editor/bell.vmt" }'),
  'materials/editor/bell.vmt': concat('Sprite { $baseTexture "editor\\bell" }'),
  'materials/editor/bell.vtf': VTF,
  'sprites/quake.spr': QUAKE_SPR,
  'sprites/gold.spr': GOLDSRC_SPR,
  'sprites/two.sp2': SP2,
  'sprites/flag.tga': TGA,
  'sprites/photo.jpg': JPEG,
};

export function pak(files) {
  const directory = (at) =>
    Object.entries<Buffer>(files).map(([name, { length }]) =>
      struct(64, { 0: name, 56: i32(at[name], length) }),
    );
  return layout(12, { ...files, directory }, (at) => ({
    0: 'PACK',
    4: i32(at.directory, at.end - at.directory),
  }));
}

export const zip = (files) => Buffer.from(zipSync(files, { mtime: '2020-01-01' }));

/** The first two bytes of each file are in the tree. The rest follows it, or is given for a numbered file. */
export function vpk(files, number = 0x7fff) {
  let offset = 0;
  const entries = Object.entries<Buffer>(files).map(([path, data]) => {
    const [, folder = ' ', name, extension] = /^(?:(.*)\/)?([^.]*)\.(.*)$/.exec(path);
    const record = concat(i32(0), i16(2, number), i32(offset, data.length - 2), i16(-1));
    offset += data.length - 2;
    return concat(`${extension}\0${folder}\0${name}\0`, record, data.subarray(0, 2), '\0\0');
  });
  const tree = concat(entries, '\0');
  const data = concat(Object.values<Buffer>(files).map((file) => file.subarray(2)));
  const directory = concat(i32(0x55aa1234, 1, tree.length), tree);
  return { directory, data, whole: concat(directory, data) };
}

/** A workspace in memory whose asset folder, `game`, holds these files. */
export function withAssets(source, files: object = ASSETS, target = 'trenchbroom') {
  const placed = Object.entries(files).map(([path, data]) => [
    path.startsWith('/') ? path : `${ROOT}/game/${path}`,
    data,
  ]);
  const made = fixture(
    `${source}\n//- fgdconfig.json\n{ "game": { "assets": ["game"] } }`,
    target,
    new Map(placed),
  );
  const game = made.workspace.games.of(made.path);
  return { ...made, game, assets: game.assets };
}
