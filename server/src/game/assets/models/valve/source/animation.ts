/** Reads the first frame of one of a Source model's animations. */
import { entryOf, Unsupported, type Bytes, type Vector } from '../../../../bytes';
import type { Companions } from '../../companions';
import { fromAngles, fromQuaternion, type Transform } from '../../transform';
import type { Bone } from './bones';
import {
  POSITION_48,
  POSITION_96,
  QUATERNION_48,
  QUATERNION_48_SMALLEST,
  QUATERNION_64,
  type Packing,
} from './packed';

const ANIMATION_SIZE = 100;
const [IS_EMPTY, IS_STORED_BY_FRAME] = [0x20, 0x40];
const FIRST_VERSION_WITH_SECTIONS = 46;

/** What follows a bone's row, where an animation is stored bone by bone. */
const BONE_HAS = { place48: 0x1, turn48: 0x2, placeRuns: 0x4, angleRuns: 0x8, turn64: 0x20 };
const NO_BONE = 255;
const RUN_OFFSETS_SIZE = 6;

/** What a bone has among the constants and in each frame, where an animation is stored frame by frame. */
const AMONG_CONSTANTS = {
  turns: [
    [0x2, QUATERNION_48],
    [0x40, QUATERNION_48_SMALLEST],
  ],
  places: [
    [0x1, POSITION_48],
    [0x20, POSITION_96],
  ],
} as const;
const IN_EACH_FRAME = {
  turns: [
    [0x8, QUATERNION_48],
    [0x80, QUATERNION_48_SMALLEST],
  ],
  places: [
    [0x4, POSITION_48],
    [0x10, POSITION_96],
  ],
} as const;
const FRAME_HEADER_SIZE = 24;

/** Takes values one after another. */
class Values {
  constructor(
    private readonly file: Bytes,
    public at: number,
  ) {}

  /** The value in the first packing whose bit is among the flags. */
  take<Value>(
    flags: number,
    packings: readonly (readonly [bit: number, Packing<Value>])[],
  ): Value | undefined {
    const [, packing] = packings.find(([bit]) => flags & bit) ?? [];
    const value = packing?.read(this.file, this.at);
    this.at += packing?.size ?? 0;
    return value;
  }
}

const movedTo = ([x, y, z]: Transform, place: Vector): Transform => [x, y, z, place];

/** Each axis has runs of values, or the offset 0. A run starts with two bytes that count it. */
function firstOfRuns(start: Vector, steps: Vector): Packing<Vector> {
  return {
    size: RUN_OFFSETS_SIZE,
    read(file, at) {
      const along = (axis: 0 | 1 | 2): number => {
        const offset = file.i16(at + axis * 2);
        return start[axis] + (offset > 0 ? file.i16(at + offset + 2) * steps[axis] : 0);
      };
      return [along(0), along(1), along(2)];
    },
  };
}

function boneAt(file: Bytes, row: number, bone: Bone): Transform {
  const flags = file.u8(row + 1);
  const values = new Values(file, row + 4);
  const turn = values.take(flags, [
    [BONE_HAS.turn48, QUATERNION_48],
    [BONE_HAS.turn64, QUATERNION_64],
  ]);
  const angles = values.take(flags, [
    [BONE_HAS.angleRuns, firstOfRuns(bone.restAngles, bone.angleSteps)],
  ]);
  const place =
    values.take(flags, [
      [BONE_HAS.place48, POSITION_48],
      [BONE_HAS.placeRuns, firstOfRuns(bone.rest[3], bone.placeSteps)],
    ]) ?? bone.rest[3];
  if (turn) return fromQuaternion(turn, place);
  return angles ? fromAngles(angles, place) : movedTo(bone.rest, place);
}

function readByBone(file: Bytes, start: number, bones: readonly Bone[]): Transform[] {
  const pose = bones.map(({ rest }) => rest);
  let row = start;
  for (let left = bones.length; left > 0 && file.u8(row) !== NO_BONE; left--) {
    pose[file.u8(row)] = boneAt(file, row, entryOf(bones, file.u8(row)));
    const toNext = file.i16(row + 2);
    if (toNext === 0) break;
    row += toNext;
  }
  return pose;
}

function readByFrame(file: Bytes, start: number, bones: readonly Bone[]): Transform[] {
  const constants = new Values(file, start + file.i32(start));
  const frame = new Values(file, start + file.i32(start + 4));
  return bones.map(({ rest }, index) => {
    const flags = file.u8(start + FRAME_HEADER_SIZE + index);
    const turn =
      constants.take(flags, AMONG_CONSTANTS.turns) ?? frame.take(flags, IN_EACH_FRAME.turns);
    const place =
      constants.take(flags, AMONG_CONSTANTS.places) ??
      frame.take(flags, IN_EACH_FRAME.places) ??
      rest[3];
    return turn ? fromQuaternion(turn, place) : movedTo(rest, place);
  });
}

/** Where each bone is in its parent. The data may be in a block of the model's `.ani` file. */
export function firstFrameOf(
  file: Bytes,
  index: number,
  bones: readonly Bone[],
  files: Companions,
): Transform[] {
  const row = entryOf(file.table(180, ANIMATION_SIZE), index);
  const flags = file.i32(row + 12);
  if (flags & IS_EMPTY) return bones.map(({ rest }) => rest);
  const hasSections = file.i32(row + 84) !== 0;
  if (hasSections && file.i32(4) < FIRST_VERSION_WITH_SECTIONS)
    throw new Unsupported('has animations in an old form that is not supported');
  const where = hasSections ? row + file.i32(row + 80) : row + 52;
  const [block, offset] = [file.i32(where), file.i32(where + 4)];
  const read = flags & IS_STORED_BY_FRAME ? readByFrame : readByBone;
  if (block === 0) return read(file, row + offset, bones);
  const blockStart = file.i32(entryOf(file.table(352, 8), block));
  return files.use([file.name(file.i32(348))], (blocks) =>
    read(blocks, blockStart + offset, bones),
  );
}
