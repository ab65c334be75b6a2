/** Valid classes, and the slips that a hand makes in them. */
import fc from 'fast-check';
import { diagnose } from '../../server/src/checks/engine/diagnose';
import { fixAll } from '../../server/src/checks/fixes/fix-all';
import { Bundle } from '../../server/src/bundle/bundle';
import { exportJson } from '../../server/src/convert/json/index';
import { lexemesOf } from '../../server/src/syntax/items';
import { SourceFile } from '../../server/src/syntax/source-file';
import { ROOT, workspaceOf } from './fixture';

const PATH = `${ROOT}/main.fgd`;
export const BASES = '@BaseClass = Named [ ]\n@BaseClass = Timed [ ]\n';

const HELPERS = ['base(Named)', 'base(Named, Timed)', 'size(-8 -8 0, 8 8 16)', 'color(200 90 0)'];
const KEYS = [
  'note(string)',
  'title(string) : "Title"',
  'scale(string) : "Gib Scale" : ""',
  'angles(string) : "Yaw" : "0 0 0"',
  'speed(integer) : "Speed" : 100',
  'count(integer) : "Count" : -1 : "How many there are."',
  'wait(integer) : "Wait" : : "Seconds until it returns."',
  '_light(color255) : "Brightness" : "255 255 128 200"',
  'sign(string) : "Sign" : "Keep out" : "What it says."',
  'noise(string) : "Noise" : : "Played once."',
  'style(choices) : "Style" : 1 =\n\t[\n\t\t0 : "Plain"\n\t\t1 : "Fancy"\n\t]',
  'kind(choices) : "Kind" : "oak" = [ "oak" : "Oak" "elm" : "Elm" ]',
  'spawnflags(flags) =\n\t[\n\t\t1 : "Parked" : 0\n\t\t2 : "Loaded" : 1\n\t]',
];
const JOINED = 'story(string) : "Story" : "x" : "It is long, " +\n\t\t"and goes on."';
const FLOAT = 'glow(float) : "Glow" : "0.5" : "How bright it is."';
const READONLY = 'id(string) readonly : "Id" : "a"';
const FLAG_HELP = 'options(flags) = [ 1 : "Lit" : 0 : "Burns at once." 2 : "Hot" : 1 ]';
const IO = ['input Stop(void) : "Stops it."', 'output OnStop(void) : "It has stopped."'];
const SOURCE = {
  helpers: [...HELPERS, 'studio("a.mdl")', 'halfgridsnap', 'light()'],
  members: [...KEYS, JOINED, FLOAT, READONLY, ...IO],
};

/** What each editor accepts without a word. */
export const PARTS = {
  hammer3: { helpers: HELPERS, members: KEYS.filter((key) => !/ : "[^"]*\."$/.test(key)) },
  jack: { helpers: [...HELPERS, 'studio("a.mdl")'], members: [...KEYS, FLOAT, FLAG_HELP] },
  hammer4: SOURCE,
  hammeraddons: { ...SOURCE, members: SOURCE.members.filter((key) => !key.endsWith('" ]')) },
  trenchbroom: {
    helpers: [
      ...HELPERS,
      'model({ "path": "a.mdl", "skin": 1 })',
      'model({{ angle == 1 -> "a.mdl", "b.mdl" }})',
    ],
    members: [...KEYS, JOINED, FLOAT, READONLY, FLAG_HELP, ...IO],
  },
};

export const classOf = (helpers, description, members) =>
  `@PointClass ${[...helpers, '='].join(' ')} cart${description}\n[\n${members.map((member) => `\t${member}\n`).join('')}]\n`;

const nameOf = (helper) => /\w+/.exec(helper)[0];

export const validClass = fc.constantFrom(...Object.keys(PARTS)).chain((target) =>
  fc.record({
    target: fc.constant(target),
    text: fc
      .tuple(
        fc.uniqueArray(fc.constantFrom(...PARTS[target].helpers), {
          maxLength: 2,
          selector: nameOf,
        }),
        fc.constantFrom('', ' : "A cart"'),
        fc.shuffledSubarray(PARTS[target].members, { minLength: 1, maxLength: 2 }),
      )
      .map((parts) => classOf(...parts)),
  }),
);

/** Keys that lie beside the right one, or that other languages would have there. */
const MARKS = [...':;,.-=+"\'()[]{}/\\^', '\uff1a'];

/** Every text that one slip makes of a class: a token is left out, doubled, swapped or mistyped. */
export function slipsOf(text) {
  const tokens = lexemesOf(SourceFile.parse(text).items[0]).filter(
    ({ kind }) => kind !== 'comment',
  );
  const slips = tokens.flatMap(({ kind, start, end }, index) => {
    const token = text.slice(start, end);
    const next = tokens[index + 1] ?? { start: end, end };
    const inItsPlace = [
      '',
      `${token} ${token}`,
      ...MARKS.flatMap((mark) => [mark, token + mark, mark + token]),
      ...(kind === 'string' ? [token.slice(1), token.slice(0, -1), token.slice(1, -1)] : []),
    ];
    const swapped = text.slice(next.start, next.end) + text.slice(end, next.start) + token;
    return [
      ...inItsPlace.map((typed) => text.slice(0, start) + typed + text.slice(end)),
      text.slice(0, start) + swapped + text.slice(next.end),
    ];
  });
  return [...new Set(slips)];
}

function open(text, target) {
  return workspaceOf(new Map([[PATH, text]]), target);
}

export const errorsIn = (text, target) =>
  diagnose(open(text, target), PATH).filter(({ severity }) => severity === 'error');

export const fixed = (text, target) => fixAll(open(text, target), PATH).text;

/** The exported JSON, less the places, which any edit moves. */
export function meaningOf(text, target) {
  const { classes } = exportJson(new Bundle(open(text, target), { paths: [PATH] }));
  return JSON.stringify(classes, (name, value) => (name === 'origin' ? undefined : value));
}

/**
 * What `--fix` makes of a slip, if that is a clean file with a new meaning. A slip that is valid
 * in itself has its own meaning, which may be kept too.
 */
export function harmfulFix(original, slip, target) {
  const result = fixed(BASES + slip, target);
  if (result === BASES + slip || errorsIn(result, target).length > 0) return undefined;
  const meant = errorsIn(BASES + slip, target).length > 0 ? [original] : [original, slip];
  const meaning = meaningOf(result, target);
  return meant.some((text) => meaningOf(BASES + text, target) === meaning)
    ? undefined
    : result.slice(BASES.length);
}
