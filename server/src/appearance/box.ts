/** The box and the colour that a class's helpers give it. */
import { tripleOf, type Box } from '../base/boxes';
import type { Dialect } from '../dialects/dialect';
import type { ResolvedClass } from '../model/classes/resolved-class';
import type { EntityBox } from '../protocol/entity';
import { isNumber } from '../syntax/scanner';
import type { Helper } from '../syntax/tree';

export function numericArguments(helper: Helper): number[] | undefined {
  return helper.arguments.every(({ text }) => isNumber(text))
    ? helper.arguments.map(({ text }) => Number(text))
    : undefined;
}

/** One triple is a width, depth and height around the origin. */
export function boxOf(size: Helper): Box | undefined {
  const numbers = numericArguments(size);
  const first = tripleOf(numbers);
  const second = tripleOf(numbers?.slice(3));
  if (!first || (numbers?.length !== 3 && numbers?.length !== 6)) return undefined;
  if (second) return { min: first, max: second };
  const [x, y, z] = first;
  return { min: [-x / 2, -y / 2, -z / 2], max: [x / 2, y / 2, z / 2] };
}

export function dimensionsOf({ min, max }: Box): string {
  return max.map((end, axis) => Number(Math.abs(end - (min[axis] ?? 0)).toFixed(3))).join(' × ');
}

/** The number that stands for full strength in a `color()`. TrenchBroom also takes parts from 0 to 1. */
export function fullStrength(parts: readonly number[], dialect: Dialect): 1 | 255 {
  const fractions =
    dialect.evaluatesModels === true || parts.some((part) => !Number.isInteger(part));
  return fractions && parts.every((part) => part <= 1) && parts.some((part) => part > 0) ? 1 : 255;
}

/** `full` is the number that stands for full strength. */
export function hexOf(parts: readonly number[] | undefined, full: number): string | undefined {
  const bytes = tripleOf(parts)?.map((part) =>
    Math.round(Math.max(0, Math.min(1, part / full)) * 255),
  );
  return bytes && `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

export function colorOf(resolved: ResolvedClass): string | undefined {
  const color = resolved.helper('color')?.node;
  const parts = color && numericArguments(color);
  return parts && hexOf(parts, fullStrength(parts, resolved.dialect));
}

export function entityBox(resolved: ResolvedClass): EntityBox | undefined {
  const [size, offset] = ['size', 'offset'].map((name) => resolved.helper(name)?.node);
  const box = size && boxOf(size);
  if (!box || [...box.min, ...box.max].some((end) => !Number.isFinite(end))) return undefined;
  return {
    ...box,
    offset: tripleOf(offset && numericArguments(offset)) ?? [0, 0, 0],
    dimensions: dimensionsOf(box),
    color: colorOf(resolved),
  };
}
