/** The helpers of a class header, as the target writes them. */
import { boxOf, fullStrength, numericArguments } from '../../appearance/box';
import { defaultsOf } from '../../appearance/defaults';
import { modelOf } from '../../appearance/shown-model';
import { quoted } from '../../base/excerpts';
import { startsWithKeyword } from '../../detection/expression-constructs';
import { BARE_HELPERS, HELPERS, MODEL_HELPERS } from '../../dialects/helpers';
import { keysUsedBy } from '../../model/classes/key-uses';
import type { ResolvedClass, ResolvedHelper } from '../../model/classes/resolved-class';
import { BASE_HELPERS } from '../../syntax/keywords';
import { printExpression } from '../../syntax/print-expression';
import type { Expression, Helper } from '../../syntax/tree';
import type { Lose } from '../losses';
import type { Route } from '../route';

export const nameOf = (helper: Helper): string => helper.name.text.toLowerCase();

const isReadable = (route: Route, helper: Helper): boolean =>
  route.takes('keyword-prefix') || !keysUsedBy(helper).some(({ text }) => startsWithKeyword(text));

function convertSize(route: Route, helper: Helper, lose: Lose): string | undefined {
  const numbers = boxOf(helper) && numericArguments(helper);
  if (!numbers?.every((number) => Math.abs(number) < 1e9)) return undefined;
  const fitted = route.takes('decimal-box')
    ? numbers
    : numbers.map((number) => Math.round(number) + 0);
  if (fitted.some((number, index) => number !== numbers[index]))
    lose(helper, 'The box is rounded to whole numbers.');
  return `size(${[fitted.slice(0, 3).join(' '), fitted.slice(3).join(' ')].filter(Boolean).join(', ')})`;
}

function convertColor(route: Route, helper: Helper, lose: Lose): string | undefined {
  const parts = numericArguments(helper)?.slice(0, 3);
  if (parts?.length !== 3) return undefined;
  if (parts.some((part) => part < 0 || part > 255))
    lose(helper, 'The colour is brought within 0 to 255.');
  const scale = 255 / fullStrength(parts, route.from);
  const bytes = parts.map((part) => Math.round(Math.max(0, Math.min(255, part * scale))));
  // A target that also takes fractions would show the near black `1 1 1` as white.
  const written =
    fullStrength(bytes, route.to) === 1
      ? bytes.map((byte) => Number((byte / 255).toFixed(5)))
      : bytes;
  return `color(${written.join(' ')})`;
}

/** The one field of a map that has only a path, or the expression itself. */
function pathOnly(expression: Expression): Expression {
  const [pair, second] = expression.kind === 'map' ? expression.pairs : [];
  return pair?.key.text === 'path' && !second ? pair.value : expression;
}

function convertModel(
  route: Route,
  { node: helper }: ResolvedHelper,
  user: ResolvedClass,
  lose: Lose,
): string | undefined {
  const { from, to } = route;
  const name = nameOf(helper);
  const { expression, dictionary } = helper;
  if (expression && to.evaluatesModels && isReadable(route, helper))
    return `${name}(${printExpression(expression)})`;
  const core = expression && pathOnly(expression);
  const followsKey = core
    ? core.kind === 'name' && core.text === 'model'
    : helper.arguments.length === 0 && !dictionary;
  const path = followsKey ? undefined : modelOf(helper, defaultsOf(user), from)?.path;
  if (!followsKey && path === undefined) return undefined;
  const text = path === undefined ? '' : `"${route.value(path)}"`;
  if (text.length - 2 > (to.limits?.value ?? Infinity)) return undefined;
  if (core && !followsKey && core.kind !== 'literal')
    lose(helper, 'The model expression becomes the path that it gives by default.');
  else if (helper.arguments.length > 1) lose(helper, `${helper.name.text}() keeps only one path.`);
  const picture = MODEL_HELPERS.get(name) === 'picture' || /\.spr$/i.test(path ?? '');
  if (to.evaluatesModels && name !== 'sprite' && (!picture || followsKey))
    return `model({ "path": ${text || 'model'} })`;
  const kept = to.helpers.known.has(name) && (!picture || MODEL_HELPERS.get(name) === 'picture');
  return `${kept ? name : picture && text ? 'iconsprite' : to.modelHelper}(${text})`;
}

function convertOther(route: Route, { node: helper, owner }: ResolvedHelper): string | undefined {
  const { from, to } = route;
  const name = nameOf(helper);
  const related =
    (from.extends ?? from.id) === (to.extends ?? to.id) && from.modelHelper === to.modelHelper;
  if (!to.helpers.known.has(name) && (HELPERS.has(name) || !related || to.helpers.other))
    return undefined;
  if (helper.dictionary)
    return route.takes('dictionary') ? owner.item.text.slice(helper.start, helper.end) : undefined;
  if (helper.expression) {
    if (to.evaluatesModels && !helper.legacy && isReadable(route, helper))
      return `${name}(${printExpression(helper.expression)})`;
    route.losses.in(owner)(helper, `The expression in ${name}() is dropped.`);
    return `${name}()`;
  }
  if (BARE_HELPERS.has(name)) return name;
  if (to.helperCounts?.get(name)?.includes(helper.arguments.length) === false) return undefined;
  const parts = helper.arguments.map((argument, index) => {
    const previous = helper.arguments[index - 1];
    const comma = previous && helper.commas.some((at) => at >= previous.end && at < argument.start);
    const bare =
      argument.kind !== 'string' && (/^[\w.-]+$/.test(argument.text) || route.takes('tags'));
    return (
      (previous ? (comma ? ', ' : ' ') : '') +
      (bare ? argument.text : `"${route.value(argument.text)}"`)
    );
  });
  return `${HELPERS.has(name) ? name : helper.name.text}(${parts.join('')})`;
}

/** `user` is the class whose defaults a model expression reads. */
export function convertHelper(
  route: Route,
  helper: ResolvedHelper,
  user: ResolvedClass,
): string | undefined {
  const { node, owner } = helper;
  const name = nameOf(node);
  const lose = route.losses.in(owner);
  const drawn = name === 'size' || MODEL_HELPERS.has(name);
  let text: string | undefined;
  if (drawn && user.role === 'solid' && !route.takes('drawn-solid')) text = undefined;
  else if (name === 'size' || name === 'bbox') text = convertSize(route, node, lose);
  else if (name === 'color') text = convertColor(route, node, lose);
  else
    text =
      drawn && !(node.dictionary && route.takes('dictionary'))
        ? convertModel(route, helper, user, lose)
        : convertOther(route, helper);
  if (text === undefined) lose(node.name, `The helper ${quoted(node.name.text)} is dropped.`);
  return text;
}

/** Helpers of one slot replace each other. */
function slotOf(route: Route, helper: Helper): string | undefined {
  const name = nameOf(helper);
  if (name === 'size' || name === 'color') return name;
  return MODEL_HELPERS.has(name) && (route.to.evaluatesModels ?? route.from.evaluatesModels)
    ? 'model'
    : undefined;
}

/** Those that the class and its patches write, in their order. Bases and selectors are left out. */
export function ownHelpers(route: Route, resolved: ResolvedClass): string[] {
  const slots = new Set<string>();
  const written = resolved.helpers().filter(({ node, owner }) => {
    const name = nameOf(node);
    const selects = (name === 'appliesto' && !route.keepsTags) || name === 'noinherit';
    return (
      resolved.hasLayer(owner) &&
      !BASE_HELPERS.has(name) &&
      !selects &&
      route.bundle.variants.matches(node.tags)
    );
  });
  const hasModel = written.some(({ node }) => MODEL_HELPERS.get(nameOf(node)) === 'model');
  return written
    .flatMap((helper) => {
      const slot = slotOf(route, helper.node);
      const yields =
        slot === 'model' &&
        hasModel &&
        !route.from.evaluatesModels &&
        MODEL_HELPERS.get(nameOf(helper.node)) === 'picture';
      if (slot !== undefined && (slots.has(slot) || yields)) {
        route.losses.in(helper.owner)(
          helper.node.name,
          `The helper ${quoted(helper.node.name.text)} is dropped: another helper replaces it.`,
        );
        return [];
      }
      if (slot !== undefined) slots.add(slot);
      return convertHelper(route, helper, resolved) ?? [];
    })
    .reverse();
}
