/** Makes a class's `size()` fit its model, or its hull in the game. */
import { defaultsOf } from '../../appearance/defaults';
import { shownModel } from '../../appearance/shown-model';
import { boxAround, tripleOf, type Box } from '../../base/boxes';
import { distinctBy } from '../../base/lists';
import { setBox } from '../../checks/fixes/set-box';
import type { Fix, ItemContext } from '../../checks/rule';
import { MODEL_HELPERS } from '../../dialects/helpers';
import { BadFile } from '../../game/bytes';
import { hullOfMonster } from '../../game/classes/hull';
import { resolveClass } from '../../model/classes/inheritance';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import { withSubclasses } from '../../model/load/links';
import {
  FIT_TO_HULL,
  fitToModelTitle,
  scaledBounds,
  type PreviewBounds,
} from '../../protocol/preview';
import { isClass, touches, type Edit, type Helper } from '../../syntax/tree';
import { codeAround } from '../navigation/implementation';
import { assetOf } from '../panel/shown-asset';

/** A model that ends a hair past a whole number does not need a larger box. */
const SLACK = 0.01;

const isBoxOrModel = ({ name }: Helper): boolean =>
  name.text.toLowerCase() === 'size' || MODEL_HELPERS.has(name.text.toLowerCase());

const boxHolding = (boxes: readonly PreviewBounds[]): Box =>
  boxAround(boxes.flatMap(({ min, max }) => [min, max]));

/** The class, and the subclasses that would get its box. A base with no box and no model gives none to its subclasses. */
function sharersOfBox({ load, entry }: ItemContext, resolved: ResolvedClass): ResolvedClass[] {
  const isDrawn = resolved.helpers().some(({ node }) => isBoxOrModel(node));
  if (!isDrawn) return [resolved];
  const source = resolved.helper('size')?.node;
  return [...withSubclasses(entry)]
    .flatMap((subclass) => resolveClass(load, subclass) ?? [])
    .filter((subclass) => subclass.helper('size')?.node === source);
}

/** What holds the hull of each monster that has this class's box. */
export function hullOf(context: ItemContext, resolved: ResolvedClass): PreviewBounds | undefined {
  const code = codeAround(context);
  const hulls = (code ? sharersOfBox(context, resolved) : []).flatMap(({ name, role }) =>
    code && role === 'point' ? (hullOfMonster(code, name) ?? []) : [],
  );
  return hulls.length > 0 ? boxHolding(hulls) : undefined;
}

/** An edit of the file, with the box grown to the hull and to whole units. */
function editFor(
  context: ItemContext,
  bounds: PreviewBounds,
  hull: PreviewBounds = bounds,
): Edit | undefined {
  const { min, max } = boxHolding([bounds, hull]);
  if (![...min, ...max].every(Number.isFinite)) return undefined;
  const lows = min.map((end) => Math.floor(end + SLACK));
  const highs = max.map((end, axis) => Math.max(Math.ceil(end - SLACK), (lows[axis] ?? 0) + 1));
  const [low, high] = [tripleOf(lows), tripleOf(highs)];
  return low && high && setBox(context, { min: low, max: high });
}

export function fitBox(context: ItemContext, bounds: PreviewBounds): Edit | undefined {
  const resolved = resolveClass(context.load, context.entry);
  return editFor(context, bounds, resolved && hullOf(context, resolved));
}

/** For a newly placed entity, before it is turned. Nothing for a picture, or for a model that cannot be read or posed. */
function modelBounds(
  { workspace, entry }: ItemContext,
  resolved: ResolvedClass,
): PreviewBounds | undefined {
  const { assets } = workspace.games.of(entry.path);
  const read = defaultsOf(resolved);
  const shown = assets && shownModel(resolved, read);
  const asset = shown && assetOf(workspace, entry.path, resolved, shown, read).asset;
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
  const resolved = helper && isBoxOrModel(helper) ? resolveClass(load, entry) : undefined;
  if (!resolved) return [];
  const hull = hullOf(context, resolved);
  const offers = [
    { title: FIT_TO_HULL, bounds: hull },
    { title: fitToModelTitle(hull !== undefined), bounds: modelBounds(context, resolved) },
  ].flatMap(({ title, bounds }) => {
    const edit = bounds && editFor(context, bounds, hull);
    return edit && file.slice(edit.start, edit.end) !== edit.text ? { title, edit } : [];
  });
  return distinctBy(offers, ({ edit }) => edit.text).map(({ title, edit }) => ({
    title,
    edits: [edit],
    safe: false,
  }));
}
