/** Makes a class's `size()` fit its model. */
import { tripleOf } from '../../appearance/box';
import { defaultsOf } from '../../appearance/defaults';
import { shownModel } from '../../appearance/shown-model';
import { setBox } from '../../checks/fixes/set-box';
import type { Fix, ItemContext } from '../../checks/rule';
import { MODEL_HELPERS } from '../../dialects/helpers';
import { BadFile } from '../../game/bytes';
import { resolveClass } from '../../model/classes/inheritance';
import { scaledBounds, type PreviewBounds } from '../../protocol/preview';
import { isClass, touches, type Edit } from '../../syntax/tree';
import { assetOf } from '../panel/preview';

/** A model that ends a hair past a whole number does not need a larger box. */
const SLACK = 0.01;

/** An edit of the file, with the box grown to whole units. */
export function fitBox(context: ItemContext, { min, max }: PreviewBounds): Edit | undefined {
  if (![...min, ...max].every(Number.isFinite)) return undefined;
  const lows = min.map((end) => Math.floor(end + SLACK));
  const highs = max.map((end, axis) => Math.max(Math.ceil(end - SLACK), (lows[axis] ?? 0) + 1));
  const [low, high] = [tripleOf(lows), tripleOf(highs)];
  return low && high && setBox(context, { min: low, max: high });
}

/** Offered on `size()` and on the model's helper, for the model of a newly placed entity. */
export function fitBoxAction(context: ItemContext, at: number): Fix | undefined {
  const { workspace, load, entry } = context;
  const { assets } = workspace.games.of(entry.path);
  const helper = isClass(entry.item)
    ? entry.item.node.helpers.find((one) => touches(one, at))
    : undefined;
  const name = helper?.name.text.toLowerCase() ?? '';
  const resolved =
    assets && (name === 'size' || MODEL_HELPERS.has(name)) ? resolveClass(load, entry) : undefined;
  const shown = resolved && shownModel(resolved, defaultsOf(resolved));
  const asset = shown && assetOf(context, shown).asset;
  const drawn = asset && assets?.draw(asset.path, asset, false);
  if (!drawn || drawn instanceof BadFile || drawn.isSprite) return undefined;
  const edit = fitBox(context, scaledBounds(drawn.bounds, asset.scale));
  if (!edit || context.file.slice(edit.start, edit.end) === edit.text) return undefined;
  return { title: 'Fit size() to the model', edits: [edit], safe: false };
}
