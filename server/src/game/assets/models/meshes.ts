/** Gathers a model's triangles, one mesh for each material. */
import { entryOf, Unsupported, type Bytes, type Vector } from '../../bytes';
import type { Material } from './material';
import { boundsOf, type Drawing, type Mesh } from './model';

export const MAX_TRIANGLES = 200_000;

export function checkTriangleCount(count: number): void {
  if (count > MAX_TRIANGLES)
    throw new Unsupported(`is over the limit of ${MAX_TRIANGLES.toLocaleString('en')} triangles`);
}

export type Corner = readonly [x: number, y: number, z: number, u: number, v: number];

export class Meshes {
  private readonly byMaterial = new Map<number, Mesh>();
  private triangleCount = 0;

  constructor(private readonly materialOf: (index: number) => Material) {}

  /** The corners of a triangle or a fan go clockwise, as in all of these games. */
  add(material: number, corners: readonly Corner[]): void {
    this.triangleCount += Math.max(1, corners.length - 2);
    checkTriangleCount(this.triangleCount);
    let mesh = this.byMaterial.get(material);
    if (!mesh)
      this.byMaterial.set(
        material,
        (mesh = { positions: [], uvs: [], material: this.materialOf(material) }),
      );
    for (let last = 2; last < corners.length; last++) {
      for (const index of [0, last, last - 1]) {
        const [x, y, z, u, v] = entryOf(corners, index);
        mesh.positions.push(x, y, z);
        mesh.uvs.push(u, v);
      }
    }
  }

  drawing(): Drawing {
    const meshes = [...this.byMaterial.values()];
    return {
      shape: { kind: 'meshes', meshes },
      bounds: boundsOf(meshes.map(({ positions }) => positions)),
    };
  }
}

/** Quake and Quake 2 store each coordinate in a byte, with a scale and an origin for all. */
export function unpackVertex(file: Bytes, at: number, scaleAt: number): Vector {
  const along = (axis: number): number =>
    file.u8(at + axis) * file.f32(scaleAt + axis * 4) + file.f32(scaleAt + 12 + axis * 4);
  return [along(0), along(1), along(2)];
}
