/** Writes a Source model: a triangle on the bone `hip`, which is stored lying on its side. */
import { concat, f32, i16, i32, layout, struct, u8 } from './binary';

/** A quarter turn about x takes these to 0 0 0, 8 16 0 and 0 0 24. */
const STORED = [
  [0, 0, 0],
  [8, 0, -16],
  [0, 24, 0],
];
export const QUARTER = Math.SQRT1_2;

/** A bone's row in an animation that is stored bone by bone. */
export const boneRow = (bone, flags, ...values) => concat(u8(bone, flags), i16(0), ...values);
export const QUATERNION_48 = i16(Math.round((QUARTER + 1) * 0x8000), 0x8000, 0x4000);
export const STAND = { name: 'stand', data: boneRow(0, 0x2, QUATERNION_48) };

/** Each row of a table is followed, after the table, by what it points to. */
function table(rowSize, rows) {
  let offset = rows.length * rowSize;
  const heads = rows.map(({ tail, fields }, index) => {
    const head = struct(rowSize, fields(offset - index * rowSize));
    offset += tail.length;
    return head;
  });
  return concat(
    heads,
    rows.map(({ tail }) => tail),
  );
}

/** A bone rests `lift` above its parent. One step of an animation is a unit, or a tenth of a quarter turn. */
const boneOf = ({ name, parent = -1, lift = 0, height = lift }) => ({
  tail: concat(name, '\0'),
  fields: (tail) => ({
    0: i32(tail, parent),
    32: f32(0, 0, lift, 0, 0, 0, 1),
    72: f32(1, 1, 1, Math.PI / 20, Math.PI / 20, Math.PI / 20),
    96: f32(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -height),
  }),
});

const animationOf = ({ data, animationFlags = 0, block = 0, inSections = false }) => ({
  tail: concat(i32(0, 0), data),
  fields: (tail) => ({ 12: animationFlags, 52: i32(block, block ? 0 : tail + 8) }),
  ...(inSections && {
    tail: concat(i32(0, 108), data),
    fields: (tail) => ({ 80: i32(tail, 30) }),
  }),
});

const sequenceOf = ({ name, flags = 0, weights = [1, 1] }, index) => ({
  tail: concat(i16(index, 0), f32(weights), name, '\0'),
  fields: (tail) => ({
    4: tail + 4 + weights.length * 4,
    12: flags,
    60: tail,
    68: i32(1, 1),
    156: tail + 4,
  }),
});

export function sourceMdl({
  bones = [{ name: 'hip' }],
  sequences = [STAND],
  includes = [],
  flags = 0,
} = {}) {
  const model = (firstVertex, toMesh) => struct(148, { 72: i32(1, toMesh), 84: firstVertex * 48 });
  return layout(
    408,
    {
      bones: table(216, bones.map(boneOf)),
      animations: table(100, sequences.map(animationOf)),
      sequences: table(212, sequences.map(sequenceOf)),
      includes: table(
        8,
        includes.map((path) => ({ tail: concat(path, '\0'), fields: (tail) => ({ 4: tail }) })),
      ),
      blockName: 'models/blocks.ani\0',
      blocks: i32(0, 0, 16, 99),
      texture: concat(struct(64, { 0: 64 }), 'red\0'),
      folders: (at) => concat(i32(at.folders + 4), 'models\\\0'),
      skins: i16(0),
      part: concat(
        struct(16, { 4: i32(2, 1, 16) }),
        model(0, 296),
        model(3, 148),
        Buffer.alloc(116),
      ),
    },
    (at) => ({
      0: 'IDST',
      4: 48,
      76: at.end,
      152: i32(flags, bones.length, at.bones),
      180: i32(sequences.length, at.animations, sequences.length, at.sequences),
      204: i32(1, at.texture, 1, at.folders, 1, 1, at.skins, 1, at.part),
      336: i32(includes.length, at.includes, 0, at.blockName, 2, at.blocks),
    }),
  );
}

/** The second body is twice as large. `weights` has one number for each bone. */
function vvd(weights) {
  const corners = [...STORED, ...STORED.map((corner) => corner.map((part) => part * 2))];
  return concat(
    struct(64, { 0: 'IDSV', 16: corners.length, 56: 64 }),
    corners.map((corner) =>
      struct(48, { 0: f32(weights), 12: u8(0, 1, 0, weights.length), 16: f32(corner) }),
    ),
  );
}

const VTX = concat(
  struct(36, { 0: 7, 28: i32(1, 36) }),
  [
    i32(2, 8),
    i32(1, 16, 1, 8),
    i32(1, 12, 0),
    struct(9, { 0: i32(1, 9) }),
    struct(25, { 0: i32(3, 25, 3, 52) }),
  ],
  [0, 1, 2].map((vertex) => struct(9, { 4: i16(vertex) })),
  i16(0, 1, 2),
);

export const sourceModel = (stem, { weights = [1], ...model } = {}) => ({
  [`${stem}.mdl`]: sourceMdl(model),
  [`${stem}.vvd`]: vvd(weights),
  [`${stem}.dx90.vtx`]: VTX,
});
