/** Makes an entity get the same helpers from its bases, where two editors pass on different ones. */
import { defaultsOf } from '../../appearance/defaults';
import { shownModel } from '../../appearance/shown-model';
import { quoted } from '../../base/excerpts';
import { MODEL_HELPERS } from '../../dialects/helpers';
import type { ResolvedClass, ResolvedHelper } from '../../model/classes/resolved-class';
import { convertHelper, nameOf } from './helpers';
import type { Route } from '../route';

const textOf = ({ owner, node }: ResolvedHelper): string =>
  owner.item.text.slice(node.start, node.end);

/** What a helper gives the entity: its box, its colour, its model, or something of its own. */
function purposeOf({ node }: ResolvedHelper): string {
  const name = nameOf(node);
  if (name === 'bbox') return 'size';
  return MODEL_HELPERS.has(name) ? 'model' : name;
}

/** A solid class is drawn by its brushes. */
function hasEffect(helper: ResolvedHelper, { role }: ResolvedClass): boolean {
  return role !== 'solid' || !['size', 'model'].includes(purposeOf(helper));
}

function effectiveHelper(resolved: ResolvedClass, purpose: string): ResolvedHelper | undefined {
  return purpose === 'model'
    ? shownModel(resolved, defaultsOf(resolved))?.helper
    : resolved.helpers().find((helper) => purposeOf(helper) === purpose);
}

/** Whether only the nearest helper with this purpose counts. */
function isSingle({ from, to }: Route, purpose: string): boolean {
  const showsEveryModel = from.inheritance.copiedHelpers !== undefined && !to.evaluatesModels;
  return purpose === 'size' || purpose === 'color' || (purpose === 'model' && !showsEveryModel);
}

/** The helpers that the source editor takes from a base, where the target would not. */
export function missingHelpers(
  route: Route,
  source: ResolvedClass,
  target: ResolvedClass,
): string[] {
  if (source.role === 'base') return [];
  const present = new Set(target.helpers().map(textOf));
  const missing = source.helpers().flatMap((helper) => {
    const { owner, node } = helper;
    const purpose = purposeOf(helper);
    const single = isSingle(route, purpose);
    if (source.hasLayer(owner) || !hasEffect(helper, source)) return [];
    if (!route.bundle.variants.matches(node.tags)) return [];
    if (single && effectiveHelper(source, purpose)?.node !== node) return [];
    const other = single ? effectiveHelper(target, purpose) : undefined;
    if (other?.owner === target) {
      const message = `${quoted(source.name)} no longer falls back on the helper ${quoted(node.name.text)}.`;
      route.losses.in(owner)(node.name, message);
      return [];
    }
    const text = convertHelper(route, helper, source);
    if (text === undefined) return [];
    return (single ? other && textOf(other) === text : present.has(text)) ? [] : text;
  });
  return [...new Set(missing)].reverse();
}

/** The helpers that the target takes from bases, for a purpose that the entity lacks in the source. */
function gainedHelpers(source: ResolvedClass, target: ResolvedClass): ResolvedHelper[] {
  if (source.role === 'base') return [];
  const purposes = new Set(source.helpers().map(purposeOf));
  return target
    .helpers()
    .filter((helper) => helper.owner !== target && hasEffect(helper, source))
    .filter((helper) => !purposes.has(purposeOf(helper)));
}

/** Where the source's parser is closed, it may well pass such a helper on, so the base stays. */
export function basesThatAddHelpers(
  { from }: Route,
  source: ResolvedClass,
  target: ResolvedClass,
): ResolvedClass[] {
  if (!from.strictReader) return [];
  const owners = gainedHelpers(source, target).map(({ owner }) => owner);
  return target.bases.filter((base) => owners.some((owner) => base.ancestry().includes(owner)));
}

export function noteGainedHelpers(
  route: Route,
  source: ResolvedClass,
  target: ResolvedClass,
): void {
  const { name, keyword } = source.item.node;
  for (const { node, owner } of gainedHelpers(source, target)) {
    route.losses.in(source)(
      name ?? keyword,
      `${quoted(source.name)} inherits the helper ${quoted(node.name.text)} of ${quoted(owner.name)} in ${route.to.name}, though ${route.from.name} may not pass it on.`,
    );
  }
}
