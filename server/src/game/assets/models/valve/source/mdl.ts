/** Source's MDL, in its reference pose. Its vertices are in a VVD file, and its triangles in a VTX. */
import { BadFile, damaged, entryOf, type Bytes } from '../../../../bytes';
import { withoutEnding } from '../../../file-names';
import type { Companions } from '../../companions';
import type { Material } from '../../material';
import { checkTriangleCount, Meshes, type Corner } from '../../meshes';
import { UNNAMED_FRAME, type Drawing, type ModelFile, type Pose } from '../../model';
import { readVmt } from '../vmt';

const VERTEX_SIZE = 48;
const VTX_ENDINGS = ['.dx90.vtx', '.vtx', '.dx80.vtx', '.sw.vtx'];
const STRIP_GROUP_SIZE = 25;
/** Later games add a count and an offset, which are nearly always 0. */
const LONGER_STRIP_GROUP_SIZE = 33;
const MAX_FOLDERS = 32;

/** The vertices of the most detailed level. A table of fixups, if there is one, gives their order. */
function readVvd(file: Bytes): Corner[] {
  if (!file.startsWith('IDSV')) throw new BadFile('is not a VVD');
  const runs = file
    .table(48, 12)
    .map((fixup) => [file.i32(fixup + 4), file.i32(fixup + 8)] as const);
  checkTriangleCount(file.i32(16) / 3);
  const rows = (runs.length > 0 ? runs : [[0, file.i32(16)] as const]).flatMap(([first, count]) =>
    file.rows(file.i32(56) + first * VERTEX_SIZE, count, VERTEX_SIZE),
  );
  return rows
    .slice(0, file.i32(16))
    .map((row) => [...file.vector(row + 16), file.f32(row + 40), file.f32(row + 44)]);
}

function indicesOf(file: Bytes, mesh: number): number[] {
  const [count, start] = [file.i32(mesh), mesh + file.i32(mesh + 4)];
  const isLonger = count > 1 && file.i32(start + STRIP_GROUP_SIZE) === 0;
  return file
    .rows(start, count, isLonger ? LONGER_STRIP_GROUP_SIZE : STRIP_GROUP_SIZE)
    .flatMap((group) => {
      const vertices = file.table(group, 9, group);
      return file
        .table(group + 8, 2, group)
        .map((index) => file.u16(entryOf(vertices, file.u16(index)) + 4));
    });
}

/** For each body part, the vertex numbers of each mesh of its first model, three for a triangle. */
function readVtx(file: Bytes): number[][][] {
  return file.table(28, 8).map((part) => {
    const [model] = file.table(part, 8, part);
    const [level] = model === undefined ? [] : file.table(model, 12, model);
    return level === undefined
      ? []
      : file.table(level, 9, level).map((mesh) => indicesOf(file, mesh));
  });
}

export function readSourceMdl(file: Bytes): ModelFile {
  if (file.i32(76) > file.size) throw damaged();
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

  function draw({ skin }: Pose, files: Companions): Drawing {
    const stem = withoutEnding(files.path);
    const vertices = files.use([`${stem}.vvd`], readVvd);
    const triangles = files.use(
      VTX_ENDINGS.map((ending) => stem + ending),
      readVtx,
    );
    const meshes = new Meshes((texture) => ({
      isOneSided: true,
      ...files.material(() => materialOf(texture, files)),
    }));
    file.table(232, 16).forEach((part, partIndex) => {
      const model = part + file.i32(part + 12);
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

  // Its sequences may come from other models, and none is drawn, so it has no frames to choose from.
  return {
    format: 'Source MDL',
    hasUnseenFrames: true,
    skins: Math.max(1, file.i32(224)),
    frames: UNNAMED_FRAME,
    draw,
  };
}
