/** Makes a class's `size()` fit its model, or its hull in the game. */
import { tripleOf } from '../../appearance/box';
import { defaultsOf } from '../../appearance/defaults';
import { shownModel } from '../../appearance/shown-model';
import type { Box } from '../../base/boxes';
import { distinctBy } from '../../base/lists';
import { setBox } from '../../checks/fixes/set-box';
import type { Fix, ItemContext } from '../../checks/rule';
import { MODEL_HELPERS } from '../../dialects/helpers';
import { BadFile } from '../../game/bytes';
import { resolveClass } from '../../model/classes/inheritance';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import {
  FIT_TO_HULL,
  fitToModelTitle,
  scaledBounds,
  type PreviewBounds,
} from '../../protocol/preview';
import { isClass, touches, type Edit } from '../../syntax/tree';
import { codeAround } from '../navigation/implementation';
import { assetOf } from '../panel/shown-asset';

/** A model that ends a hair past a whole number does not need a larger box. */
const SLACK = 0.01;

export function hullOf(context: ItemContext, { name, role }: ResolvedClass): Box | undefined {
  const hull = role === 'point' ? codeAround(context)?.hullOfMonster(name) : undefined;
  return hull && { min: hull.min, max: hull.max };
}

/** An edit of the file, with the box grown to whole units, and to the hull if the game's code gives one. */
export function fitBox(context: ItemContext, bounds: PreviewBounds): Edit | undefined {
  const resolved = resolveClass(context.load, context.entry);
  const hull = (resolved && hullOf(context, resolved)) ?? bounds;
  const min = bounds.min.map((end, axis) => Math.min(end, hull.min[axis] ?? end));
  const max = bounds.max.map((end, axis) => Math.max(end, hull.max[axis] ?? end));
  if (![...min, ...max].every(Number.isFinite)) return undefined;
  const lows = min.map((end) => Math.floor(end + SLACK));
  const highs = max.map((end, axis) => Math.max(Math.ceil(end - SLACK), (lows[axis] ?? 0) + 1));
  const [low, high] = [tripleOf(lows), tripleOf(highs)];
  return low && high && setBox(context, { min: low, max: high });
}

/** For a newly placed entity, before it is turned. Nothing for a picture, or for a model that cannot be read or posed. */
function modelBounds(context: ItemContext, resolved: ResolvedClass): PreviewBounds | undefined {
  const { assets } = context.workspace.games.of(context.entry.path);
  const read = defaultsOf(resolved);
  const shown = assets && shownModel(resolved, read);
  const asset = shown && assetOf(context, resolved, shown, read).asset;
  const drawn = asset && assets.draw(asset.path, asset, false);
  if (!drawn || drawn instanceof BadFile || drawn.isSprite || drawn.whyUnposed !== undefined)
    return undefined;
  return scaledBounds(drawn.bounds, asset.scale);
}

/** Offered on `size()` and on the model's helper. The hull comes first. */
export function fitBoxActions(context: ItemContext, at: number): Fix[] {
  const { load, entry, file } = context;
  const helper = isClass(entry.item)
    ? entry.item.node.helpers.find((one) => touches(one, at))
    : undefined;
  const name = helper?.name.text.toLowerCase() ?? '';
  const resolved =
    name === 'size' || MODEL_HELPERS.has(name) ? resolveClass(load, entry) : undefined;
  if (!resolved) return [];
  const hull = hullOf(context, resolved);
  const offers = [
    { title: FIT_TO_HULL, bounds: hull },
    { title: fitToModelTitle(hull !== undefined), bounds: modelBounds(context, resolved) },
  ].flatMap(({ title, bounds }) => {
    const edit = bounds && fitBox(context, bounds);
    return edit && file.slice(edit.start, edit.end) !== edit.text ? { title, edit } : [];
  });
  return distinctBy(offers, ({ edit }) => edit.text).map(({ title, edit }) => ({
    title,
    edits: [edit],
    safe: false,
  }));
}
