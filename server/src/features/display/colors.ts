/** Finds the colours in a file, and writes a picked colour back. */
import type { Color, ColorInformation, ColorPresentation } from 'vscode-languageserver-types';
import { fullStrength, numericArguments } from '../../appearance/box';
import { tripleOf } from '../../base/boxes';
import type { ItemContext } from '../../checks/rule';
import { valueShapeOf } from '../../dialects/types';
import { helpersNamed } from '../../model/classes/resolved-class';
import { numbersIn } from '../../syntax/literals';
import type { Range } from '../../syntax/source-file';
import { isClass, membersOf, type Span } from '../../syntax/tree';
import { rangeIn } from '../cursor';

/** It spans red, green and blue alone, so the picker leaves a brightness part as it is. */
interface Swatch extends Span {
  readonly parts: readonly number[] | undefined;
  readonly full: 1 | 255;
}

function swatchesIn({ entry: { item }, load }: ItemContext): Swatch[] {
  const inHelpers = (isClass(item) ? helpersNamed(item, 'color') : []).flatMap((helper) => {
    const [first, , third] = helper.arguments;
    const parts = numericArguments(helper);
    return first && third && parts
      ? { start: first.start, end: third.end, parts, full: fullStrength(parts, load.dialect) }
      : [];
  });
  const inDefaults = membersOf(item).flatMap(({ type, default: value }): Swatch | never[] => {
    const shape = valueShapeOf(type?.text);
    if ((shape !== 'color255' && shape !== 'color1') || value?.kind !== 'string' || value.parts)
      return [];
    const [whole, lead = ''] = /^(\s*)\S+\s+\S+\s+\S+/.exec(value.text) ?? [];
    if (whole === undefined) return [];
    const start = value.start + 1;
    return {
      start: start + lead.length,
      end: start + whole.length,
      parts: numbersIn(whole),
      full: shape === 'color1' ? 1 : 255,
    };
  });
  return [...inHelpers, ...inDefaults];
}

export function colors(sites: readonly ItemContext[]): ColorInformation[] {
  return sites.flatMap((context) =>
    swatchesIn(context).flatMap((swatch) => {
      const color = tripleOf(swatch.parts?.map((part) => Math.min(1, part / swatch.full)));
      if (!color || color.some((part) => part < 0)) return [];
      return {
        range: rangeIn(context, swatch),
        color: { red: color[0], green: color[1], blue: color[2], alpha: 1 },
      };
    }),
  );
}

export function colorPresentations(
  sites: readonly ItemContext[],
  range: Range,
  { red, green, blue }: Color,
): ColorPresentation[] {
  return sites.flatMap((context) => {
    const at = context.file.offsetAt(range.start) - context.offset;
    const swatch = swatchesIn(context).find(({ start, end }) => start - 1 <= at && at <= end);
    if (!swatch) return [];
    const label = [red, green, blue]
      .map((part) => (swatch.full === 1 ? Number(part.toFixed(3)) : Math.round(part * 255)))
      .join(' ');
    return { label, textEdit: { range: rangeIn(context, swatch), newText: label } };
  });
}
