/** GoldSrc's MDL, in the first pose of a sequence. Its sequences count as frames, as in TrenchBroom. */
import { attempt, BadFile, damaged, entryOf, type Bytes } from '../../../bytes';
import { withoutEnding } from '../../file-names';
import { fromPalette, lastIsHole, PALETTE_SIZE } from '../../images/image';
import type { Companions } from '../companions';
import type { Material } from '../material';
import { Meshes, type Corner } from '../meshes';
import { checkFrameCount, UNNAMED_FRAME, type Drawing, type ModelFile, type Pose } from '../model';
import { apply, fromAngles, IDENTITY, within, type Transform } from '../transform';
import { bodyCount, chosenModel } from './bodies';

const [IS_ADDITIVE, HAS_HOLES] = [0x20, 0x40];
const MAX_BONES = 1000;

const MODEL_SIZE = 112;

/** A bone has six numbers: its place and its angles. A sequence adds to each in steps of a given size. */
function bonesOf(
  file: Bytes,
  changes?: { readonly file: Bytes; readonly at: number },
): Transform[] {
  if (file.i32(140) > MAX_BONES) throw damaged();
  const pose: Transform[] = [];
  file.table(140, 112).forEach((bone, index) => {
    const number = (field: number): number => {
      const rest = file.f32(bone + 64 + field * 4);
      if (changes === undefined) return rest;
      const row = changes.at + index * 12;
      const offset = changes.file.u16(row + field * 2);
      return offset === 0
        ? rest
        : rest + changes.file.i16(row + offset + 2) * file.f32(bone + 88 + field * 4);
    };
    const own = fromAngles([number(3), number(4), number(5)], [number(0), number(1), number(2)]);
    pose.push(within(pose[file.i32(bone + 32)] ?? IDENTITY, own));
  });
  return pose;
}

/** A sequence of any group but the first is in a file of its own, such as `guard01.mdl`. */
function poseOf(file: Bytes, sequence: number | undefined, files: Companions): Transform[] {
  if (sequence === undefined) return bonesOf(file);
  const [at, group] = [file.i32(sequence + 124), file.i32(sequence + 156)];
  if (group === 0) return bonesOf(file, { file, at });
  const path = `${withoutEnding(files.path)}${String(group).padStart(2, '0')}.mdl`;
  return files.use([path], (other) => bonesOf(file, { file: other, at }));
}

function materialOf(file: Bytes, texture: number): Material {
  const size = { width: file.i32(texture + 68), height: file.i32(texture + 72) };
  const indices = file.slice(file.i32(texture + 76), size.width * size.height);
  const palette = file.slice(file.i32(texture + 76) + indices.length, PALETTE_SIZE);
  const flags = file.i32(texture + 64);
  if (flags & HAS_HOLES)
    return { image: fromPalette(indices, size, palette, lastIsHole), blend: 'alpha' };
  return {
    image: fromPalette(indices, size, palette),
    blend: flags & IS_ADDITIVE ? 'add' : undefined,
  };
}

/** Each run is a count, negative for a fan and positive for a strip, and then that many corners. */
function* polygonsOf(file: Bytes, start: number): Generator<number[]> {
  for (let at = start; file.i16(at) !== 0;) {
    const count = file.i16(at);
    const corners = file.rows(at + 2, Math.abs(count), 8);
    at += 2 + corners.length * 8;
    if (count < 0) yield corners;
    for (let first = 0; first < count - 2; first++) {
      const triangle = corners.slice(first, first + 3);
      yield first % 2 === 0 ? triangle : triangle.reverse();
    }
  }
}

export function readGoldSrcMdl(file: Bytes, companions: Companions): ModelFile {
  const sequences = file.table(164, 176);
  checkFrameCount(Math.max(1, sequences.length));
  // A model without textures has them in a second file.
  const skins =
    file.i32(180) > 0
      ? file
      : attempt(() => companions.use([`${withoutEnding(companions.path)}t.mdl`], (other) => other));
  const skinFile = skins instanceof BadFile ? undefined : skins;
  const textures = skinFile?.table(180, 80) ?? [];
  if (file.i32(72) > file.size) throw damaged();

  const parts = file.table(204, 76).map((part) => ({
    count: file.i32(part + 64),
    step: file.i32(part + 68),
    firstModel: file.i32(part + 72),
  }));

  function meshesOf({ skin, body }: Pose, pose: readonly Transform[], files: Companions): Drawing {
    const meshes = new Meshes((texture) => ({
      ...files.material(() => {
        if (skins instanceof BadFile) throw skins;
        return materialOf(skins, entryOf(textures, texture));
      }),
      isOneSided: true,
    }));
    for (const part of parts) {
      const model = part.firstModel + chosenModel(part, body) * MODEL_SIZE;
      const vertices = file
        .rows(file.i32(model + 88), file.i32(model + 80), 12)
        .map((vertex, index) =>
          apply(entryOf(pose, file.u8(file.i32(model + 84) + index)), file.vector(vertex)),
        );
      for (const mesh of file.table(model + 72, 20)) {
        const texture =
          skinFile?.i16(skinFile.i32(200) + (skin * skinFile.i32(192) + file.i32(mesh + 8)) * 2) ??
          0;
        const [width = 1, height = 1] = [68, 72].map((field) =>
          skinFile?.i32(entryOf(textures, texture) + field),
        );
        for (const polygon of polygonsOf(file, file.i32(mesh + 4))) {
          meshes.add(
            texture,
            polygon.map((at): Corner => [
              ...entryOf(vertices, file.u16(at)),
              file.i16(at + 4) / width,
              file.i16(at + 6) / height,
            ]),
          );
        }
      }
    }
    return meshes.drawing();
  }

  function draw(pose: Pose, files: Companions): Drawing {
    const bones = attempt(() => poseOf(file, sequences[pose.frame], files));
    if (!(bones instanceof BadFile)) return meshesOf(pose, bones, files);
    return { ...meshesOf(pose, bonesOf(file), files), whyUnposed: bones.message };
  }

  const frames = sequences.map((sequence) => file.name(sequence, 32));
  return {
    format: 'GoldSrc MDL',
    skins: skinFile && Math.max(1, skinFile.i32(196)),
    bodies: bodyCount(parts),
    frames: frames.length > 0 ? frames : UNNAMED_FRAME,
    draw,
  };
}
