/** Finds the file that an entity shows, and makes it ready for the panel. */
import type { ShownModel } from '../../appearance/shown-model';
import { quoted, type ItemContext } from '../../checks/rule';
import { MODEL_HELPERS } from '../../dialects/helpers';
import { pathsFor } from '../../game/assets/asset-names';
import type { GameAssets } from '../../game/assets/game-assets';
import { base64Of, imageUrlOf } from '../../game/assets/images/data-url';
import { PREVIEW_SIDE, shrunk } from '../../game/assets/images/image';
import type { Material } from '../../game/assets/models/material';
import type { Shape } from '../../game/assets/models/model';
import { BadFile } from '../../game/bytes';
import type { EntityModel } from '../../protocol/entity';
import type {
  PreviewMaterial,
  PreviewRequest,
  PreviewResult,
  PreviewShape,
} from '../../protocol/preview';

/** The asset for a model, or why there is none. */
export function assetOf(
  { workspace, entry, load }: ItemContext,
  { helper, model }: ShownModel,
): Pick<EntityModel, 'asset' | 'unshown' | 'needsAssets' | 'isMissing'> {
  if (!model) return {};
  const { assets, problems } = workspace.games.of(entry.path);
  if (workspace.configs.settingsFor(entry.path).assets.length === 0)
    return { unshown: "Link the game's assets to see it.", needsAssets: true };
  if (!assets)
    return {
      unshown:
        problems.find(({ part }) => part === 'assets')?.message ??
        "The game's assets are not read yet.",
    };
  const helperName = helper.node.name.text.toLowerCase();
  const kind = MODEL_HELPERS.get(helperName) ?? 'model';
  const path = assets.locate(model.path, kind, load.dialect);
  if (path === undefined) {
    const [wanted = model.path] = pathsFor(model.path, kind, load.dialect);
    return { unshown: `${quoted(wanted)} was not found in the game's assets.`, isMissing: true };
  }
  const gameScale = model.hasScale ? 1 : (assets.config?.scale ?? 1);
  const scale = model.scale.map((factor) => factor * gameScale);
  return {
    asset: {
      path,
      skin: model.skin,
      frame: model.frame,
      scale,
      isIcon: helperName === 'iconsprite',
    },
  };
}

function materialOf({ image, ...rest }: Material): PreviewMaterial {
  if (!image || !('rgba' in image) || rest.blend === 'alpha')
    return { ...rest, image: image && imageUrlOf(image) };
  // Source keeps other things than opacity in the alpha channel.
  const small = shrunk(image, PREVIEW_SIDE);
  return {
    ...rest,
    image: imageUrlOf({
      ...small,
      rgba: small.rgba.map((byte, at) => (at % 4 === 3 ? 255 : byte)),
    }),
  };
}

const floats = (numbers: readonly number[]): string =>
  base64Of(new Uint8Array(new Float32Array(numbers).buffer));

function shapeOf(shape: Shape): PreviewShape {
  switch (shape.kind) {
    case 'meshes':
      return {
        kind: 'meshes',
        meshes: shape.meshes.map(({ positions, uvs, material }) => ({
          positions: floats(positions),
          uvs: floats(uvs),
          material: materialOf(material),
        })),
      };
    case 'sprite':
      return { kind: 'sprite', material: materialOf(shape.material) };
    case 'obj':
      return {
        ...shape,
        materials: [...shape.materials].map(([name, material]) => [name, materialOf(material)]),
      };
    case 'gltf':
      return shape;
  }
}

export function previewOf(
  assets: GameAssets,
  { path, ...wanted }: Omit<PreviewRequest, 'uri'>,
): PreviewResult {
  const drawn = assets.draw(path, wanted);
  if (drawn instanceof BadFile) return { problem: `${quoted(path)} ${drawn.message}.` };
  const { shape, bounds, skins, frames, pose, notes, hasUnseenFrames } = drawn;
  const lacks = [
    skins !== undefined && pose.skin !== wanted.skin && `It has no skin ${wanted.skin}.`,
    !hasUnseenFrames && pose.frame !== wanted.frame && `It has no frame ${wanted.frame}.`,
  ];
  return {
    shape: shapeOf(shape),
    bounds,
    skins: skins ?? 1,
    frames,
    ...pose,
    notes: [...lacks.filter((lack) => lack !== false), ...notes],
  };
}
