/** What a reader of models and sprites gives, and what it may ask for. */
import { damaged, Unsupported, type Bytes, type Vector } from '../../bytes';
import type { Companions } from './companions';
import type { Material } from './material';

export interface Bounds {
  readonly min: Vector;
  readonly max: Vector;
}

export interface Pose {
  readonly skin: number;
  readonly frame: number;
  readonly body?: number;
}

/** Three corners a triangle, counter-clockwise, with z up. In `uvs`, 0 0 is the picture's top left. */
export interface Mesh {
  readonly positions: number[];
  readonly uvs: number[];
  readonly material: Material;
}

export type Shape =
  | { readonly kind: 'meshes'; readonly meshes: readonly Mesh[] }
  | { readonly kind: 'sprite'; readonly material: Material }
  /** For three.js to load. Everything that the file refers to is in the text. */
  | { readonly kind: 'gltf'; readonly text: string }
  | {
      readonly kind: 'obj';
      readonly text: string;
      readonly materials: ReadonlyMap<string, Material>;
    };

export interface Drawing {
  readonly shape: Shape;
  /** A sprite is upright, with its width along y. */
  readonly bounds: Bounds;
  /** Why its bones could not be placed, so that it may lie on its side. It follows the file's name in a sentence. */
  readonly whyUnposed?: string;
}

export interface ModelFile {
  /** Such as "Quake MDL". */
  readonly format: string;
  readonly isSprite?: boolean;
  /** Absent where the format has no skins to choose from. */
  readonly skins?: number;
  readonly bodies?: number;
  /** The name of each frame, which may be empty. */
  readonly frames: readonly string[];
  /** It may have more frames than are listed. */
  readonly hasUnseenFrames?: boolean;
  /** The pose is within the counts. */
  readonly draw: (pose: Pose, files: Companions) => Drawing;
}

export const UNNAMED_FRAME: readonly string[] = [''];

const MAX_FRAMES = 10_000;

export function checkFrameCount(count: number): void {
  if (count < 1) throw damaged();
  if (count > MAX_FRAMES) throw new Unsupported(`is over the limit of ${MAX_FRAMES} frames`);
}

/** Positions are x, y and z in turn. */
export function boundsOf(lists: readonly (readonly number[])[]): Bounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const positions of lists) {
    positions.forEach((value, index) => {
      const axis = (index % 3) as 0 | 1 | 2;
      min[axis] = Math.min(min[axis], value);
      max[axis] = Math.max(max[axis], value);
    });
  }
  if (min[0] === Infinity) throw new Unsupported('has nothing to draw');
  if (![...min, ...max].every(Number.isFinite)) throw damaged();
  return { min, max };
}

/** `left` and `top` are where the picture's corner is, as seen from the front. */
export function spriteDrawing(
  material: Material,
  width: number,
  height: number,
  left = -width / 2,
  top = height / 2,
): Drawing {
  return {
    shape: { kind: 'sprite', material },
    bounds: { min: [0, left, top - height], max: [0, left + width, top] },
  };
}

/** glTF and OBJ have y up and face along z. TrenchBroom turns them like this. */
export const fromYUp = ([x, y, z]: Vector): Vector => [z, x, y];

export type ModelReader = (file: Bytes, files: Companions) => ModelFile;
