/** Finds where a function gives an entity its box and its model. */
import { Slot, type Look } from '../facts';
import type { TokenRange } from '../tokens/tokens';
import type { Access, Body } from './body';

const MODEL_PATH = /\.(?:mdl|md2|md3|iqm|obj|fm|spr|sp2|bsp)$/i;
/** Some mods keep the corners in fields of their own until the monster wakes. */
const CORNER = /^(?:bb|bbox_)?(mins|maxs)$/;
const MODEL_FIELD = /^(?:model|mdl|mdl_body|s\.modelindex)$/;
const SETS_SIZE = /set_?(?:my)?size$/i;
const SETS_MODEL = /set_?(?:my)?model$|body_model$/i;
const LOADS_MODEL = /precache\w*model/i;
const MAX_ARGUMENT_TOKENS = 40;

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
  const corner = CORNER.exec(field)?.[1] as 'mins' | 'maxs' | undefined;
  if (corner && tokens.is(start - 2, 'VectorSet')) {
    const { text, ...rest } = look(body, slot, corner, [end + 1, tokens.partner(start - 1)]);
    return [{ ...rest, text: `{ ${text} }` }];
  }
  if (!tokens.is(end, '=')) return [];
  if (corner) return [look(body, slot, corner, body.restOfStatement(end + 1))];
  const path = MODEL_FIELD.test(field) && pathIn(body, body.restOfStatement(end + 1));
  return path ? [look(body, slot, 'model', path)] : [];
}

export function looksInCall(body: Body, callee: string, parts: readonly TokenRange[]): Look[] {
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return [];
  const slotBefore = (count: number): number =>
    parts.length > count ? body.slotIn(first) : Slot.Self;
  const corners = parts.slice(-2);
  if (SETS_SIZE.test(callee) && corners.length === 2)
    return corners.map((corner, index) =>
      look(body, slotBefore(2), index === 0 ? 'mins' : 'maxs', corner),
    );
  if (SETS_MODEL.test(callee))
    return [
      look(
        body,
        slotBefore(1),
        isMapModel(body, last) ? 'mapModel' : 'model',
        pathIn(body, last) ?? last,
      ),
    ];
  if (!LOADS_MODEL.test(callee)) return [];
  const path = pathIn(body, last);
  if (path) return [look(body, Slot.Self, 'path', path)];
  return isMapModel(body, last) ? [look(body, Slot.Self, 'loadsMapModel', last)] : [];
}
