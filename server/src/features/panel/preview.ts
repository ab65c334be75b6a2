/** Makes a model ready for the panel. */
import { quoted } from '../../base/excerpts';
import type { DrawnModel, GameAssets } from '../../game/assets/game-assets';
import { base64Of, imageUrlOf } from '../../game/assets/images/data-url';
import { makeSolid, PREVIEW_SIDE, shrunk } from '../../game/assets/images/image';
import type { Material } from '../../game/assets/models/material';
import type { Shape } from '../../game/assets/models/model';
import { BadFile } from '../../game/bytes';
import type {
  PreviewMaterial,
  PreviewPose,
  PreviewRequest,
  PreviewResult,
  PreviewShape,
} from '../../protocol/preview';

const THUMBNAIL_SIDE = 128;

function materialOf({ image, ...rest }: Material, side: number): PreviewMaterial {
  if (!image || !('rgba' in image) || rest.blend === 'alpha')
    return { ...rest, image: image && imageUrlOf(image, side) };
  // Source keeps other things than opacity in the alpha channel.
  const small = shrunk(image, side);
  const solid = { ...small, rgba: new Uint8Array(small.rgba) };
  makeSolid(solid);
  return { ...rest, image: imageUrlOf(solid) };
}

const floats = (numbers: readonly number[]): string =>
  base64Of(new Uint8Array(new Float32Array(numbers).buffer));

function shapeOf(shape: Shape, side: number): PreviewShape {
  switch (shape.kind) {
    case 'meshes':
      return {
        kind: 'meshes',
        meshes: shape.meshes.map(({ positions, uvs, material }) => ({
          positions: floats(positions),
          uvs: floats(uvs),
          material: materialOf(material, side),
        })),
      };
    case 'sprite':
      return { kind: 'sprite', material: materialOf(shape.material, side) };
    case 'obj':
      return {
        ...shape,
        materials: [...shape.materials].map(([name, material]) => [
          name,
          materialOf(material, side),
        ]),
      };
    case 'gltf':
      return shape;
  }
}

/** What was asked for and could not be shown. */
function lacksOf(
  { skins, bodies, frames, pose, hasUnseenFrames }: DrawnModel,
  wanted: PreviewPose,
): string[] {
  const { skin, body = 0, frame, frameName } = wanted;
  const hasName = frames[pose.frame]?.toLowerCase() === frameName?.toLowerCase();
  const lacksFrame = frameName === undefined ? pose.frame !== frame : !hasName;
  const wantedFrame = frameName === undefined ? frame : quoted(frameName);
  return [
    skins !== undefined && pose.skin !== skin && `It has no skin ${skin}.`,
    bodies !== undefined && pose.body !== body && `It has no body ${body}.`,
    lacksFrame &&
      (hasUnseenFrames
        ? `The frame ${wantedFrame} is not among those that could be read.`
        : `It has no frame ${wantedFrame}.`),
  ].filter((lack) => lack !== false);
}

export function previewOf(
  assets: GameAssets,
  { path, isThumbnail, ...wanted }: Omit<PreviewRequest, 'uri'>,
): PreviewResult {
  const drawn = assets.draw(path, wanted);
  if (drawn instanceof BadFile) return { problem: `${quoted(path)} ${drawn.message}.` };
  const { shape, bounds, skins, bodies, frames, pose, notes, whyUnposed, missingPalette } = drawn;
  return {
    shape: shapeOf(shape, isThumbnail ? THUMBNAIL_SIDE : PREVIEW_SIDE),
    bounds,
    skins: skins ?? 1,
    bodies: bodies ?? 1,
    frames,
    ...pose,
    isPosed: whyUnposed === undefined,
    notes: [...lacksOf(drawn, wanted), ...notes],
    missingPalette,
  };
}
