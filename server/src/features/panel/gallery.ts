/** Every entity of an FGD at once, and what looks wrong with each. */
import { colorOf, entityBox } from '../../appearance/box';
import { defaultsOf } from '../../appearance/defaults';
import { shownModel } from '../../appearance/shown-model';
import { boxAround, cornersBetween } from '../../base/boxes';
import { quoted } from '../../base/excerpts';
import type { GameAssets } from '../../game/assets/game-assets';
import { apply, fromAngles } from '../../game/assets/models/transform';
import { BadFile, Unsupported } from '../../game/bytes';
import { NO_GAME, type Game } from '../../game/game';
import { unreadNote } from '../../game/unread';
import type { Workspace } from '../../game/workspace';
import { finalClass } from '../../model/classes/inheritance';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import { shownText } from '../../model/classes/values';
import type { Entry } from '../../model/load/entry';
import { finalClasses } from '../../model/load/links';
import type { Place } from '../../model/workspace';
import { nameOf } from '../../project/paths';
import type { Location } from '../../protocol/entity';
import type { Gallery, GalleryClass, Mark, ReviewRequest } from '../../protocol/gallery';
import { describeBounds, scaledBounds, type PreviewBounds } from '../../protocol/preview';
import { assetOf, whyNoAssets } from './shown-asset';

const MAX_DESCRIPTION_LENGTH = 300;
/** A model is far outside its box if, along one axis, less than this share of it is inside, */
const MIN_SHARE_INSIDE = 1 / 3;
/** and it sticks out by more than this many units. */
const MAX_OVERHANG = 12;
const ITEM_START = { start: 0, end: 0 };

type Look = Omit<GalleryClass, 'location'>;

/** What holds while a game's assets stay the same. After an edit, only the classes that it changed are new. */
interface Known {
  readonly version: number;
  readonly looks: WeakMap<ResolvedClass, Look>;
}

const knownByAssets = new WeakMap<object, Known>();
/** It starts at the time, so that a restarted server repeats no version. */
let nextVersion = Date.now();

function knownOf({ assets }: Game): Known {
  const known = knownByAssets.get(assets ?? NO_GAME) ?? {
    version: nextVersion++,
    looks: new WeakMap(),
  };
  knownByAssets.set(assets ?? NO_GAME, known);
  return known;
}

function lookOf(workspace: Workspace, path: string, resolved: ResolvedClass): Look {
  const read = defaultsOf(resolved);
  const isBrush = resolved.role === 'solid';
  const shown = isBrush ? undefined : shownModel(resolved, read);
  const {
    asset,
    isMissing,
    unshown = '',
  } = shown ? assetOf(workspace, path, resolved, shown, read) : {};
  const failure = shown?.problem && {
    label: 'No model',
    reason: `The expression fails: ${shown.problem}.`,
  };
  return {
    name: resolved.name,
    description: shownText(resolved.description, resolved.dialect).slice(0, MAX_DESCRIPTION_LENGTH),
    isBrush,
    box: entityBox(resolved),
    color: colorOf(resolved),
    path: shown?.model?.path,
    asset,
    mark: isMissing ? { label: 'Not found', reason: unshown } : failure || undefined,
  };
}

/** The classes that the editor ends up with. The file's own come before those that it includes. */
export function galleryOf(
  workspace: Workspace,
  path: string,
  locate: (place: Place) => Location,
): Gallery {
  const problem = workspace.files.problemWith(path);
  if (problem !== undefined) {
    const note = `${quoted(nameOf(path))} ${problem}.`;
    return { classes: [], note, needsAssets: false, assetsVersion: 0 };
  }
  const load = workspace.mainLoad(path);
  const entries = finalClasses(load, () => true);
  const isOwn = (entry: Entry): boolean => entry.path === path;
  const game = workspace.games.of(path);
  const { version, looks } = knownOf(game);
  const classes = [...entries.filter(isOwn), ...entries.filter((entry) => !isOwn(entry))].flatMap(
    (entry) => {
      const resolved = finalClass(load, entry);
      if (resolved?.role !== 'point' && resolved?.role !== 'solid') return [];
      // An included file is seen with the game of the file that is browsed.
      const look = looks.get(resolved) ?? lookOf(workspace, path, resolved);
      looks.set(resolved, look);
      return { ...look, location: locate(workspace.placeOf(entry, ITEM_START)) };
    },
  );
  const { unshown, needsAssets = false } = whyNoAssets(workspace, path) ?? {};
  const note = needsAssets ? undefined : (unshown ?? unreadNote(game, 'assets'));
  return { classes, note, needsAssets, assetsVersion: version };
}

/** The bounds of a box that is turned by pitch, yaw and roll. */
function turned({ min, max }: PreviewBounds, angles: readonly number[]): PreviewBounds {
  const [pitch = 0, yaw = 0, roll = 0] = angles.map((degrees) => (degrees * Math.PI) / 180);
  const turn = fromAngles([roll, pitch, yaw], [0, 0, 0]);
  return boxAround(cornersBetween(min, max).map((corner) => apply(turn, corner)));
}

function isFarOutside(model: PreviewBounds, box: PreviewBounds): boolean {
  return [0, 1, 2].some((axis) => {
    const [low = 0, high = 0, boxLow = 0, boxHigh = 0] = [
      model.min,
      model.max,
      box.min,
      box.max,
    ].map((corner) => corner[axis]);
    const inside = Math.min(high, boxHigh) - Math.max(low, boxLow);
    const overhang = Math.max(boxLow - low, high - boxHigh);
    return inside < (high - low) * MIN_SHARE_INSIDE && overhang > MAX_OVERHANG;
  });
}

/** Reads an asset, without its pictures, to see whether it can be shown and whether it suits its box. */
export function reviewOf(
  assets: GameAssets,
  { asset, box }: Omit<ReviewRequest, 'uri'>,
): Mark | undefined {
  const drawn = assets.draw(asset.path, asset, false);
  if (drawn instanceof BadFile)
    return {
      label: drawn instanceof Unsupported ? 'Not shown' : 'Damaged',
      reason: `${quoted(asset.path)} ${drawn.message}.`,
    };
  if (drawn.whyUnposed !== undefined)
    return { label: 'Not posed', reason: `${quoted(asset.path)} ${drawn.whyUnposed}.` };
  const bounds = turned(scaledBounds(drawn.bounds, asset.scale), asset.angles);
  if (drawn.isSprite || !box || !isFarOutside(bounds, box)) return undefined;
  return {
    label: 'Outside its box',
    reason: `The model is ${describeBounds(bounds)}, and the box is ${describeBounds(box)}.`,
  };
}
