import fc from 'fast-check';
import { i32 } from './games/binary';

/** Fixed, unless FGD_FUZZ_SECONDS asks for a longer run of each property with new seeds. */
export function settings(numRuns) {
  const seconds = Number(process.env.FGD_FUZZ_SECONDS ?? 0);
  return seconds > 0
    ? { numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000 }
    : { numRuns, seed: 20_261_221 };
}

const pick = (...values) => fc.constantFrom(...values);
const joined = (part, maxLength, separator) =>
  fc.array(part, { maxLength }).map((parts) => parts.join(separator));
const sequence = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const maybe = (part) => fc.oneof(fc.constant(''), part);

const className = pick('A', 'B', 'C', 'lamp', 'Lamp', 'door', '__proto__');
const keyName = pick('speed', 'Speed', 'model', 'skin', 'spawnflags', 'constructor');
const text = pick(
  '"Text"',
  '""',
  '"a" + "b"',
  '"x // y"',
  '"né 😀"',
  '"a\\nb"',
  '"it\\\'s"',
  '"dir\\file.wav"',
);
const value = pick(
  '',
  '1',
  '0',
  '-5',
  '0.5',
  '"1"',
  '"0.5"',
  '"1 2 3"',
  '"two words here"',
  'bare',
  '"a\\nb"',
  '""',
);
const blank = pick(' ', ' ', '  ', '\t');
const lineEnd = pick('\n', '\n', '\n', '\n\n', ' // note\n', '\n// note\n', ' \n');
const tags = pick('', '', '', '', '[P2]', '[+HL2, !P2]');

const option = sequence(
  blank,
  pick('0', '1', '2', '3', '"a"'),
  ' : ',
  text,
  pick('', ' : 0', ' : 1', ' : 0 : "Help"'),
  lineEnd,
);
const key = sequence(
  keyName,
  tags,
  '(',
  pick('string', 'integer', 'float', 'boolean', 'color255', 'vector', 'studio', 'strnig'),
  ')',
  pick('', '', ' readonly', ' report'),
  maybe(sequence(blank, ':', blank, text, maybe(sequence(' : ', value, ' : ', text)))),
);
const list = sequence(
  keyName,
  pick('(choices) : "L" : 1 =', '(flags) =', '(flags)='),
  pick(' ', '\n'),
  '[\n',
  joined(option, 3, ''),
  ']',
);
const connection = sequence(
  pick('input ', 'output '),
  pick('Go', 'speed'),
  pick('(void)', '(vector)', '(void) readonly'),
  ' : ',
  text,
);
const member = sequence(
  blank,
  fc.oneof(key, key, list, connection, fc.constant('#snippet keyvalue S')),
  lineEnd,
);
const helper = fc.oneof(
  sequence('base(', className, maybe(sequence(pick(', ', ',', ' '), className)), ')'),
  sequence('base(', className, ')'),
  pick(
    'size(-8 -8 0, 8 8 16)',
    'size( 8 8 8.5 )',
    'color(1 2 300)',
    'studio("a.mdl")',
    'studio()',
    'sphere(speed)',
    'decal({ texture: nullify, texture: 1 })',
    'decal("a" 1)',
    'model("a.mdl" 1 2)',
    'metadata { a = [1, "b"] }',
  ),
  pick(
    'model({ "path": model, skin: skin })',
    'model({{ spawnflags & 1 -> "a", speed[0..2] == "x" -> {"path":"b" } , -1 }})',
  ),
);
const klass = sequence(
  pick('@BaseClass', '@PointClass', '@PointClass', '@SolidClass', '@OverrideClass'),
  ' ',
  joined(helper, 3, ' '),
  ' = ',
  className,
  maybe(sequence(' : ', text)),
  pick(' ', '\n'),
  '[\n',
  joined(member, 4, ''),
  ']',
);
const directive = pick(
  '@include "other.fgd"',
  '@include "gone.fgd"',
  '@mapsize(-1, 1)',
  '@mapsize(1)',
  '@exclude lamp',
  '@snippet keyvalue S = skin(integer) : "S"',
  '@AutoVisGroup = "G" [ "H" [ "lamp" ] ]',
);

/** Text with no syntax error, though with many of every other kind. */
export const soundFgd = joined(
  sequence(fc.oneof({ weight: 6, arbitrary: klass }, { weight: 1, arbitrary: directive }), lineEnd),
  7,
  '',
);

export const OTHER_FILE = '@BaseClass = C\n[\n\tspeed(integer) : "Speed" : 3\n]\n';

const scrap = fc.oneof(
  pick(
    '',
    '',
    '"',
    "'",
    '[',
    ']',
    '(',
    ')',
    '{',
    '}',
    '{{',
    ':',
    '=',
    '+',
    ',',
    '@',
    '#',
    '\n',
    '\r',
    '\r\n',
    ' ',
    '//',
    '/*',
    '*/',
    '\\',
    'a',
    'B',
    '1',
    '“',
    '😀',
    '\x1a',
    '\xa0',
    '\ufeff',
    '\n@PointClass ',
    '// fgd-disable-line',
  ),
  klass,
  member,
);

/** Its places are fractions, so that it fits text of any length. */
export const anyEdit = fc.record({
  at: fc.nat(9999),
  length: pick(0, 0, 1, 1, 2, 5, 40),
  text: scrap,
});

export function placed({ at, length, text: inserted }, size) {
  const start = Math.floor((at / 10_000) * (size + 1));
  return { start, end: Math.min(size, start + length), text: inserted };
}

export const brokenFgd = fc
  .tuple(soundFgd, fc.array(anyEdit, { maxLength: 4 }))
  .map(([sound, edits]) =>
    edits.reduce((current, edit) => {
      const { start, end, text: inserted } = placed(edit, current.length);
      return current.slice(0, start) + inserted + current.slice(end);
    }, sound),
  );

export const anyTarget = pick(
  undefined,
  'hammer3',
  'jack',
  'hammer4',
  'hammer++',
  'source2',
  'trenchbroom',
  'hammeraddons',
  'hammer4,trenchbroom',
);

const NASTY_NUMBERS = [-1, 0, 1, 2, 255, 4096, 65_535, 2 ** 20, 2 ** 31 - 1, -(2 ** 31)];

/** A binary file with some bytes and numbers replaced, and perhaps cut short. */
export function damage(file) {
  const place = fc.integer({ min: 0, max: 2 ** 30 }).map((number) => number % file.length);
  const change = fc.oneof(
    fc.tuple(place, fc.uint8Array({ minLength: 1, maxLength: 2 })),
    fc.tuple(
      place.map((at) => at - (at % 4)),
      pick(...NASTY_NUMBERS).map((number) => i32(number)),
    ),
  );
  return fc
    .tuple(fc.array(fc.noBias(change), { maxLength: 4 }), fc.option(fc.noBias(place), { freq: 2 }))
    .map(([changes, cut]) => {
      const bytes = Buffer.from(file);
      for (const [at, part] of changes) Buffer.from(part).copy(bytes, at);
      return bytes.subarray(0, cut ?? undefined);
    });
}
