/** Source's VVD, which holds a model's vertices in the reference pose, each with the bones that move it. */
import { BadFile, entryOf, type Bytes, type Vector } from '../../../../bytes';
import { checkTriangleCount, type Corner } from '../../meshes';
import { apply, type Transform } from '../../transform';

export const VERTEX_SIZE = 48;
const MAX_WEIGHTS = 3;

function posed(file: Bytes, row: number, pose: readonly Transform[]): Vector {
  const stored = file.vector(row + 16);
  const count = Math.min(MAX_WEIGHTS, file.u8(row + 15));
  let [x, y, z] = [0, 0, 0];
  for (let index = 0; index < count; index++) {
    const weight = file.f32(row + index * 4);
    const moved = apply(entryOf(pose, file.u8(row + 12 + index)), stored);
    x += moved[0] * weight;
    y += moved[1] * weight;
    z += moved[2] * weight;
  }
  return count > 0 ? [x, y, z] : stored;
}

/** The vertices of the most detailed level. A table of fixups, if there is one, gives their order. */
export function readVvd(file: Bytes, pose: readonly Transform[] | undefined): Corner[] {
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
    .map((row) => [
      ...(pose ? posed(file, row, pose) : file.vector(row + 16)),
      file.f32(row + 40),
      file.f32(row + 44),
    ]);
}
