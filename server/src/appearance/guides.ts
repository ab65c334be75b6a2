/** The shapes that helpers such as `sphere()` draw around an entity. */
import { tripleOf, type Triple } from '../base/boxes';
import { distinctBy } from '../base/lists';
import { GUIDES } from '../dialects/looks';
import type { ResolvedClass } from '../model/classes/resolved-class';
import type { EntityGuide } from '../protocol/entity';
import { numbersIn } from '../syntax/literals';
import type { Helper } from '../syntax/tree';
import { hexOf } from './box';
import type { KeyReader } from './evaluate';
import { anglesOf } from './turning';

const MAX_GUIDES = 12;
/** Far beyond any level. A camera cannot frame more. */
const MAX_DISTANCE = 1e7;
const ORIGIN: Triple = [0, 0, 0];

/** The two corners of a box, the ends of a line, or the corners of the cube around a sphere. */
function endsOf(
  shape: EntityGuide['shape'],
  values: readonly string[],
): [Triple, Triple] | undefined {
  const [first, second] = values.map(numbersIn);
  if (shape === 'sphere') {
    const [radius = 0] = first ?? [];
    return radius > 0
      ? [
          [-radius, -radius, -radius],
          [radius, radius, radius],
        ]
      : undefined;
  }
  const [from, to] =
    shape === 'line' ? [ORIGIN, tripleOf(first)] : [tripleOf(first), tripleOf(second)];
  return from && to && from.join() !== to.join() ? [from, to] : undefined;
}

function guideOf(
  helper: Helper,
  resolved: ResolvedClass,
  read: KeyReader,
): EntityGuide | undefined {
  const name = helper.name.text.toLowerCase();
  const facts = resolved.dialect.helpers.known.has(name) ? GUIDES.get(name) : undefined;
  if (!facts) return undefined;
  const { shape, usualKey = '', turns } = facts;
  const written = helper.arguments.map(({ text }) => text);
  const keys = written.length > 0 ? written.slice(0, shape === 'box' ? 2 : 1) : [usualKey];
  const values = keys.map(read);
  const ends = endsOf(shape, values);
  if (!ends || ends.flat().some((part) => Math.abs(part) > MAX_DISTANCE)) return undefined;
  return {
    shape,
    helper: `${name}(${keys.join(', ')})`,
    value: values.join(' to '),
    from: ends[0],
    to: ends[1],
    angles: turns ? anglesOf(resolved, read) : ORIGIN,
    color: hexOf(numbersIn(written.slice(keys.length, keys.length + 3).join(' ')), 255),
  };
}

/** A helper whose keys give no shape, such as a radius of 0, is left out. */
export function guidesOf(resolved: ResolvedClass, read: KeyReader): EntityGuide[] {
  const guides = resolved.helpers().flatMap(({ node }) => guideOf(node, resolved, read) ?? []);
  return distinctBy(guides, ({ helper }) => helper)
    .sort((a, b) => a.helper.localeCompare(b.helper))
    .slice(0, MAX_GUIDES);
}
