/** Source's VTX, which holds a model's triangles. */
import { entryOf, type Bytes } from '../../../../bytes';

export const VTX_ENDINGS = ['.dx90.vtx', '.vtx', '.dx80.vtx', '.sw.vtx'];
const STRIP_GROUP_SIZE = 25;
/** Later games add a count and an offset, which are nearly always 0. */
const LONGER_STRIP_GROUP_SIZE = 33;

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

/** The vertex numbers of each mesh, three for a triangle. `chosen` has a model's index for each body part. */
export function readVtx(file: Bytes, chosen: readonly number[]): number[][][] {
  return file.table(28, 8).map((part, index) => {
    const model = file.table(part, 8, part)[chosen[index] ?? 0];
    const [level] = model === undefined ? [] : file.table(model, 12, model);
    return level === undefined
      ? []
      : file.table(level, 9, level).map((mesh) => indicesOf(file, mesh));
  });
}
