/** A model as the panel draws it. It is all plain JSON, and names no file that the panel would have to load. */

export interface PreviewMaterial {
  /** A `data:` URL. */
  readonly image?: string | undefined;
  readonly color?: readonly number[] | undefined;
  readonly blend?: 'alpha' | 'add' | undefined;
  readonly isOneSided?: boolean | undefined;
}

export interface PreviewMesh {
  /** 32-bit floats, in Base64. */
  readonly positions: string;
  readonly uvs: string;
  readonly material: PreviewMaterial;
}

export type PreviewShape =
  | { readonly kind: 'meshes'; readonly meshes: readonly PreviewMesh[] }
  | { readonly kind: 'sprite'; readonly material: PreviewMaterial }
  | { readonly kind: 'gltf'; readonly text: string }
  | {
      readonly kind: 'obj';
      readonly text: string;
      readonly materials: readonly (readonly [string, PreviewMaterial])[];
    };

export interface PreviewBounds {
  readonly min: readonly number[];
  readonly max: readonly number[];
}

export interface Preview {
  readonly shape: PreviewShape;
  /** Before the entity's scale. */
  readonly bounds: PreviewBounds;
  readonly skins: number;
  readonly frames: readonly string[];
  readonly bodies: number;
  readonly skin: number;
  readonly frame: number;
  readonly body: number;
  /** Without its pose, a model's bounds say nothing about its box. */
  readonly isPosed: boolean;
  readonly notes: readonly string[];
  /** The game's palette, if the model is grey for the lack of it. */
  readonly missingPalette: string | undefined;
}

export type PreviewResult = Preview | { readonly problem: string };

export interface PreviewPose {
  readonly skin: number;
  readonly frame: number;
  readonly body?: number | undefined;
  /** Where the model has a frame of this name, it counts in place of the number. */
  readonly frameName?: string | undefined;
}

export interface PreviewRequest extends PreviewPose {
  /** The FGD, whose settings say where the assets are. */
  readonly uri: string;
  readonly path: string;
  /** Small pictures will do. */
  readonly isThumbnail?: boolean;
}

export function scaledBounds({ min, max }: PreviewBounds, scale: readonly number[]): PreviewBounds {
  const ends = (pick: typeof Math.min): number[] =>
    scale.map((factor, axis) => pick((min[axis] ?? 0) * factor, (max[axis] ?? 0) * factor));
  return { min: ends(Math.min), max: ends(Math.max) };
}

export function describeBounds({ min, max }: PreviewBounds): string {
  return [min, max]
    .map((corner) => corner.map((end) => Number(end.toFixed(1))).join(' '))
    .join(' to ');
}

export const FIT_TO_HULL = "Fit size() to the game's hull";

/** With a hull, the box holds both, so that the fit never causes a `game-size` warning. */
export const fitToModelTitle = (hasHull: boolean): string =>
  hasHull ? 'Fit size() to the model and the hull' : 'Fit size() to the model';
