/** Finds where a function gives an entity its box and its model. */
import { Slot, type Look } from '../facts';
import type { TokenRange } from '../tokens/tokens';
import type { Access, Body, LookNames } from './body';

const MODEL_PATH = /\.(?:mdl|md2|md3|iqm|obj|fm|spr|sp2|bsp)$/i;
const MAX_ARGUMENT_TOKENS = 40;

export const PLAIN_LOOKS: LookNames = {
  corner: /^(mins|maxs)$/,
  modelField: /^model$/,
  setsSize: /set_?size$/i,
  setsModel: /set_?model$/i,
  loadsModel: /precache\w*model/i,
};

export const isModelPath = (text: string | undefined): boolean => MODEL_PATH.test(text ?? '');

function look(body: Body, slot: number, what: Look['what'], value: TokenRange): Look {
  return { slot, what, isConditional: body.isConditional, ...body.written(value) };
}

const shortened = ([from, to]: TokenRange): TokenRange => [
  from,
  Math.min(to, from + MAX_ARGUMENT_TOKENS),
];

function pathIn({ tokens }: Body, range: TokenRange): TokenRange | undefined {
  const at = tokens.search(shortened(range), (index) => isModelPath(tokens.string(index)));
  return at === undefined ? undefined : [at, at + 1];
}

function isMapModel(body: Body, range: TokenRange): boolean {
  const { tokens } = body;
  const isIt = (at: number): boolean =>
    (tokens.is(at, 'model') && body.isField(at)) || tokens.is(at, 'GetModelName');
  return tokens.search(shortened(range), isIt) !== undefined;
}

export function looksInAssignment(
  body: Body,
  { slot, field, range: [start, end] }: Access,
): Look[] {
  const { tokens } = body;
  const corner = body.style.looks.corner.exec(field)?.[1] as 'mins' | 'maxs' | undefined;
  if (corner && tokens.is(start - 2, 'VectorSet')) {
    const { text, ...rest } = look(body, slot, corner, [end + 1, tokens.partner(start - 1)]);
    return [{ ...rest, text: `{ ${text} }` }];
  }
  if (!tokens.is(end, '=')) return [];
  if (corner) return [look(body, slot, corner, body.restOfStatement(end + 1))];
  if (field === 'solid' && tokens.is(end + 1, 'SOLID_BSP'))
    return [look(body, slot, 'solidBrush', [end + 1, end + 2])];
  const path =
    body.style.looks.modelField.test(field) && pathIn(body, body.restOfStatement(end + 1));
  return path ? [look(body, slot, 'model', path)] : [];
}

export function looksInCall(body: Body, callee: string, parts: readonly TokenRange[]): Look[] {
  const { setsSize, setsModel, loadsModel } = body.style.looks;
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return [];
  const slotBefore = (count: number): number =>
    parts.length > count ? body.slotIn(first) : Slot.Self;
  const corners = parts.slice(-2);
  if (setsSize.test(callee) && corners.length === 2)
    return corners.map((corner, index) =>
      look(body, slotBefore(2), index === 0 ? 'mins' : 'maxs', corner),
    );
  if (setsModel.test(callee))
    return [
      look(
        body,
        slotBefore(1),
        isMapModel(body, last) ? 'mapModel' : 'model',
        pathIn(body, last) ?? last,
      ),
    ];
  if (!loadsModel.test(callee)) return [];
  const path = pathIn(body, last);
  if (path) return [look(body, Slot.Self, 'path', path)];
  return isMapModel(body, last) ? [look(body, Slot.Self, 'loadsMapModel', last)] : [];
}
