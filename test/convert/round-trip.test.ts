/** The output, as the target reads it, equals the input, as the source reads it, apart from what the notes name. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TARGET_IDS } from '../../server/src/dialects/index';
import { ROOT, workspaceOf } from '../support/fixture';
import { OTHER_FILE, settings, soundFgd } from '../support/random';
import { assertRoundTrip } from '../support/round-trip';

const pick = (...values) => fc.constantFrom(...values);
const some = (part, maxLength, separator) =>
  fc.array(part, { maxLength }).map((parts) => parts.join(separator));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

const name = pick('coat', 'coat', 'pace', 'report', 'readonly', 'key', '1', '1.5', 'a-b');
const description = pick(
  '',
  '',
  ' : "Text"',
  ' : "One\\nTwo"',
  ` : "${'word '.repeat(120)}" + "${'я'.repeat(211)}\\nend"`,
);
const flags = fc
  .subarray(['1 : "A" : 1', '2 : "B" : 0', '4 : "C" : 1', '33554432 : "High" : 0'])
  .map((list) => `spawnflags(flags) =\n[\n${list.join('\n')}\n]`);
const member = fc.oneof(
  joined(name, pick('(string)', '(float)', '(integer) : "I" : 2')),
  joined(name, pick('(float) : "F" : ""', '(float) : "F" : "0.5"'), description),
  joined(
    name,
    pick('(choices) : "C" : 1 =\n[\n', '(choices) =\n[\n'),
    pick('0 : "Off"\n]', '1 : "On"\n]'),
  ),
  joined(pick('input ', 'output '), name, pick('(void)', '(float)'), description),
  flags,
);
const helper = pick(
  'base(A)',
  'base(B)',
  'base(A, B)',
  'base(B, A)',
  'base(lamp)',
  'base(a)',
  'color(1 1 0)',
  'color(0 200 0)',
  'size(8 8 8)',
  'size(-4 -4 0, 4 4 16)',
  'studio("a.mdl")',
  'studio("b.mdl")',
  'sphere(pace)',
);
const declaration = (keyword, className) =>
  fc
    .tuple(keyword, some(helper, 3, ' '), className, description, some(member, 4, '\n'))
    .map(
      ([kind, helpers, title, text, body]) => `${kind} ${helpers} = ${title}${text}\n[\n${body}\n]`,
    );

/** Two bases and some entities, with few names, so that they often meet. */
const family = fc
  .tuple(
    pick('', '', `// ${'маяк '.repeat(150)}`, '@AutoVisGroup = "G"\n[\n]'),
    declaration(pick('@BaseClass'), pick('A')),
    declaration(pick('@BaseClass'), pick('B')),
    some(declaration(pick('@PointClass', '@SolidClass'), pick('lamp', 'door', 'A')), 3, '\n'),
  )
  .map((parts) => parts.join('\n'));

describe('a round trip', () => {
  const target = pick(...TARGET_IDS);
  for (const [title, source, runs] of [
    ['classes that inherit from each other', family, 1200],
    ['any text with no syntax error', soundFgd, 400],
  ]) {
    it(`keeps the meaning of ${title}`, () => {
      let compared = 0;
      fc.assert(
        fc.property(source, target, target, fc.boolean(), (text, from, to, hasTags) => {
          const path = `${ROOT}/main.fgd`;
          const files = new Map([
            [path, text],
            [`${ROOT}/other.fgd`, OTHER_FILE],
          ]);
          const tags = hasTags && from === 'hammeraddons' ? ['P2'] : undefined;
          compared += assertRoundTrip(workspaceOf(files, from), { paths: [path], tags }, to);
        }),
        settings(runs),
      );
      assert.ok(compared > 100, `Only ${compared} entities were compared.`);
    });
  }
});
