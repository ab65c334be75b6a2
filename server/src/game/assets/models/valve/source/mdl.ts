/** Source's MDL, in the first frame of a sequence. Its vertices are in a VVD file, and its triangles in a VTX. */
import { attempt, BadFile, damaged, entryOf, type Bytes } from '../../../../bytes';
import { withoutEnding } from '../../../file-names';
import type { Companions } from '../../companions';
import type { Material } from '../../material';
import { Meshes } from '../../meshes';
import { UNNAMED_FRAME, type Drawing, type ModelFile, type Pose } from '../../model';
import type { Transform } from '../../transform';
import { bodyCount, chosenModel } from '../bodies';
import { readVmt } from '../vmt';
import { poseOf, sequencesOf } from './sequences';
import { readVtx, VTX_ENDINGS } from './vtx';
import { readVvd, VERTEX_SIZE } from './vvd';

const IS_STATIC_PROP = 0x10;
const MODEL_SIZE = 148;
const MAX_FOLDERS = 32;

export function readSourceMdl(file: Bytes, companions: Companions): ModelFile {
  if (file.i32(76) > file.size) throw damaged();
  const isAnimated = (file.i32(152) & IS_STATIC_PROP) === 0;
  const sequences = sequencesOf(file, companions);
  const parts = file.table(232, 16);
  const choices = parts.map((part) => ({ count: file.i32(part + 4), step: file.i32(part + 8) }));
  const textures = file.table(204, 64);
  const folders = file
    .table(212, 4)
    .slice(0, MAX_FOLDERS)
    .map((row) => file.name(file.i32(row)));

  function materialOf(texture: number, files: Companions): Material {
    const row = entryOf(textures, texture);
    const paths = [...folders, ''].map((folder) =>
      `materials/${folder}/${file.name(row + file.i32(row))}.vmt`.replace(/[/\\]+/g, '/'),
    );
    return files.use(paths, (vmt) => readVmt(vmt, files).material);
  }

  function meshesOf(
    { skin, body }: Pose,
    bones: readonly Transform[] | undefined,
    files: Companions,
  ): Drawing {
    const stem = withoutEnding(files.path);
    const chosen = choices.map((choice) => chosenModel(choice, body));
    const vertices = files.use([`${stem}.vvd`], (vvd) => readVvd(vvd, bones));
    const triangles = files.use(
      VTX_ENDINGS.map((ending) => stem + ending),
      (vtx) => readVtx(vtx, chosen),
    );
    const meshes = new Meshes((texture) => ({
      isOneSided: true,
      ...files.material(() => materialOf(texture, files)),
    }));
    parts.forEach((part, partIndex) => {
      const model = part + file.i32(part + 12) + entryOf(chosen, partIndex) * MODEL_SIZE;
      file.table(model + 72, 116, model).forEach((mesh, meshIndex) => {
        const texture = file.i16(file.i32(228) + (skin * file.i32(220) + file.i32(mesh)) * 2);
        const first = file.i32(model + 84) / VERTEX_SIZE + file.i32(mesh + 12);
        const indices = triangles[partIndex]?.[meshIndex] ?? [];
        for (let at = 0; at < indices.length; at += 3)
          meshes.add(
            texture,
            indices.slice(at, at + 3).map((index) => entryOf(vertices, first + index)),
          );
      });
    });
    return meshes.drawing();
  }

  function draw(pose: Pose, files: Companions): Drawing {
    const bones = isAnimated
      ? attempt(() => poseOf(file, sequences, pose.frame, files))
      : undefined;
    if (!(bones instanceof BadFile)) return meshesOf(pose, bones, files);
    return { ...meshesOf(pose, undefined, files), whyUnposed: bones.message };
  }

  const frames = sequences.list.map(({ name }) => name);
  return {
    format: 'Source MDL',
    hasUnseenFrames: sequences.gap !== undefined,
    skins: Math.max(1, file.i32(224)),
    bodies: bodyCount(choices),
    frames: frames.length > 0 ? frames : UNNAMED_FRAME,
    draw,
  };
}
