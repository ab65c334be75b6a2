/** Describes the model, sprite or sound that is named under the cursor. */
import { assetReferences } from '../../appearance/asset-references';
import { countOf } from '../../base/english';
import type { DrawnModel } from '../../game/assets/game-assets';
import { imageUrlOf } from '../../game/assets/images/data-url';
import type { Image } from '../../game/assets/images/image';
import type { StoredFile } from '../../game/assets/stores';
import { BadFile } from '../../game/bytes';
import { describeBounds } from '../../protocol/preview';
import { touches, type Span } from '../../syntax/tree';
import type { Cursor } from '../cursor';
import { code, paragraphs, plain } from './markdown';

const PICTURE_SIDE = 128;
/** VS Code cuts a hover's Markdown at 100,000 characters. */
const MAX_URL_LENGTH = 95_000;
const MAX_FRAME_NAMES = 8;

/** Gives the URI of a file. Without it, the client shows no pictures. */
export type UriOf = (path: string) => string;

function pictureOf({ shape }: DrawnModel, file: StoredFile, uriOf: UriOf): string | undefined {
  const image = shape.kind === 'sprite' ? shape.material.image : undefined;
  if (!image) return undefined;
  const isSmall = 'rgba' in image || (image.file.length * 4) / 3 < MAX_URL_LENGTH;
  if (isSmall)
    return `![](${imageUrlOf(image, PICTURE_SIDE)}${'rgba' in image ? '' : sizeOf(image)})`;
  const uri = uriOf(file.diskPath).replaceAll('(', '%28').replaceAll(')', '%29');
  return file.isLoose ? `![](${uri}${sizeOf(image)})` : undefined;
}

/** VS Code reads a size after the URL. */
function sizeOf({ width, height }: Image): string {
  if (Math.max(width, height) <= PICTURE_SIDE) return '';
  return `|${width > height ? 'width' : 'height'}=${PICTURE_SIDE}`;
}

function factsOf({
  format,
  isSprite,
  skins,
  frames,
  hasUnseenFrames,
  bounds,
  whyUnposed,
}: DrawnModel): string {
  const [, width = 0, height = 0] = bounds.max.map((end, axis) => end - (bounds.min[axis] ?? 0));
  const facts = [
    format,
    isSprite && `${width} × ${height}`,
    skins !== undefined && countOf(skins, 'skin'),
    !hasUnseenFrames && (!isSprite || frames.length > 1) && countOf(frames.length, 'frame'),
  ];
  const names = frames
    .slice(0, MAX_FRAME_NAMES)
    .flatMap((name, index) => (name ? `${index} ${code(name)}` : []));
  return paragraphs(
    facts.filter(Boolean).join(', '),
    names.length > 0 &&
      `Frames: ${names.join(', ')}${frames.length > MAX_FRAME_NAMES ? ', ...' : ''}`,
    !isSprite && whyUnposed === undefined && `Bounds: ${code(describeBounds(bounds))}`,
  );
}

export function describeAsset(
  { workspace, load, entry, item, at }: Cursor,
  uriOf: UriOf | undefined,
): { markdown: string; span: Span } | undefined {
  const { assets } = workspace.games.of(entry.path);
  const reference = assets && assetReferences(item).find((one) => touches(one, at));
  const path = reference && assets.locate(reference.text, reference.kind, load.dialect);
  const file = path === undefined ? undefined : assets?.find(path);
  if (!reference || path === undefined || !file) return undefined;
  const where = file.isLoose ? code(file.diskPath) : `${code(path)} in ${code(file.diskPath)}`;
  if (reference.kind === 'sound') return { markdown: where, span: reference };
  const summary = assets.summarize(path);
  const pose = { skin: 0, frame: Math.max(0, Math.trunc(reference.frames[0]?.value ?? 0)) };
  const drawn =
    summary instanceof BadFile ? summary : assets.draw(path, pose, summary.isSprite === true);
  const about =
    drawn instanceof BadFile
      ? [plain(`It ${drawn.message}.`)]
      : [uriOf && pictureOf(drawn, file, uriOf), factsOf(drawn), ...drawn.notes.map(plain)];
  return { markdown: paragraphs(...about, where), span: reference };
}
