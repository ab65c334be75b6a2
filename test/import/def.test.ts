import fc from 'fast-check';
import assert from 'node:assert/strict';
import { DIALECTS, requireDialect } from '../../server/src/dialects/index';
import { parseDefinition } from '../../server/src/game/radiant/definition';
import { importDefinitions } from '../../server/src/import/def/index';
import { assertLoadsCleanly } from '../support/imported';
import { anyEdit, placed, settings } from '../support/random';

const withText = (text) => parseDefinition(`/*QUAKED gate (0 .5 1) ? SHUT loud\n${text}\n*/`);
const imported = (text, to?) => importDefinitions([{ path: '/a.def', text }], to);
const linesOf = ({ notes }) => notes.map((note) => `${note.range.start.line + 1}: ${note.message}`);

describe('a Radiant definition', () => {
  it('has a colour, a box and flags by position', () => {
    const { role, name, color, box, flags } = parseDefinition(
      '/*QUAKED kiln(1 .5 0)(-8 -8 0) (8 8 24.5) START_HOT x - ? unused1 NOT_IN_DM*/',
    );
    assert.deepEqual([role, name, color], ['point', 'kiln', [255, 128, 0]]);
    assert.deepEqual(box, { min: [-8, -8, 0], max: [8, 8, 24.5] });
    assert.deepEqual(
      flags.map(({ bit, caption }) => `${bit} ${caption}`),
      ['1 Start hot', '32 Not in DM'],
    );
  });

  it('is a brush without a box, and a base without a colour', () => {
    for (const mark of ['?', '']) {
      const { role, flags } = parseDefinition(`/*QUAKED gate (0 128 255) ${mark} x SHUT\r\n*/`);
      assert.deepEqual([role, flags[0].bit], ['solid', 2]);
    }
    assert.equal(parseDefinition('/*QUAKED _hinged\n*/').role, 'base');
  });

  for (const [text, type, value, description] of [
    ['"pace" how fast (100 default)', 'float', '100', 'how fast (100 default)'],
    ['"pace"\n how fast,\n 30 is default', 'float', '30', 'how fast,\n30 is default'],
    ['pace\tdefault .5', 'float', '.5', 'default .5'],
    ["--- KEYS ---\npace  : Drift (def='0 0 8')", 'vector', '0 0 8', "Drift (def='0 0 8')"],
    ['Keys:\nPace - a word (default "slow")', 'string', 'slow', 'a word (default "slow")'],
    ['.pace = <float> - in units', 'float', undefined, 'in units'],
    ['pace(integer) : "How fast"', 'integer', undefined, 'How fast'],
    ['"pace" by default 1-5 at random', 'string', undefined, 'by default 1-5 at random'],
    ['"pace" wait (3 default, -1 = never)', 'float', '3', 'wait (3 default, -1 = never)'],
  ])
    it(`has the key in ${JSON.stringify(text)}`, () => {
      assert.deepEqual(withText(text).members, [
        { kind: 'key', name: 'pace', label: 'Pace', type, default: value, description },
      ]);
    });

  for (const text of [
    '"tone"\n1) wood\n2) iron (default)',
    'tone\n1 = wood\n2 = iron (default)',
    'Set "tone" to one of these:\n1 - wood\n2 - iron (default)',
    'tone : 1=wood, 2=iron (default)',
    'tone(choices) : "Tone"\n1 : "wood"\n2 : "iron (default)"',
    '{\nchoice "tone"\n(\n(1,"wood")\n(2,"iron (default)")\n);\ndefault("tone", "2");\n}',
  ])
    it(`has the choices in ${JSON.stringify(text)}`, () => {
      const [{ name, choices, default: value }] = withText(text).members;
      assert.deepEqual(
        [name, value, choices.map((choice) => `${choice.value} ${choice.caption}`)],
        ['tone', '2', ['1 wood', '2 iron (default)']],
      );
    });

  it('keeps prose, and the help of flags, apart from keys', () => {
    const { description, members, flags } = withText(
      'A gate. It needs a\n"target" to open.\nNote: heavy\n\nSHUT starts\nclosed\n' +
        '---- Spawn flags ----\nloud : Creaks.\nquiet : Is gone.\n---- NOTES ----\nOil it.',
    );
    assert.equal(
      description,
      'A gate. It needs a "target" to open.\nNote: heavy quiet : Is gone.\nOil it.',
    );
    assert.deepEqual(members, []);
    assert.deepEqual(
      flags.map((flag) => flag.description),
      ['starts closed', 'Creaks.'],
    );
  });

  for (const [text, model, modelExpression] of [
    ['model="models/gate.md3"', 'models/gate.md3'],
    ['{ model(":progs/gate.mdl"); }', 'progs/gate.mdl'],
    [
      '{\nmodel ({{ spawnflags & 1 -> "a",\n"b" }});\n}',
      undefined,
      '{{ spawnflags & 1 -> "a", "b" }}',
    ],
  ])
    it(`has the model in ${JSON.stringify(text)}`, () => {
      const draft = withText(text);
      assert.deepEqual(
        [draft.model, draft.modelExpression, draft.description],
        [model, modelExpression, undefined],
      );
    });
});

describe('a file of Radiant definitions', () => {
  const FILE = `// /*QUAKED old (0 0 0) ? */
/*QUAKED gate (0 .5 .8) ? SHUT x LOUD
{ base("_hinged"); choice "tone" ((1, "wood") (2, "iron")); }
A gate.
"wait" seconds (default 3)
SHUT - starts closed
*/
/*QUAKED _hinged
{ default("lip", "8"); }
*/
/*QUAKED kiln (1 0 0) (-8 -8 0) (8 8 16) HOT
{ model({{ spawnflags & 1 -> { "path": "hot.mdl", "skin": 1 }, "cold.mdl" }}); }
-------- KEYS --------
targetname : its name
fuel : 1=wood (def), 2=coal
*/
`;

  it('puts bases first, and skips what is commented out', () => {
    const { text, notes } = imported(FILE);
    assert.deepEqual(notes, []);
    assert.deepEqual(text.match(/(?<== )\w+|base\(\w+\)/g), [
      '_hinged',
      'base(_hinged)',
      'gate',
      'kiln',
    ]);
  });

  it("keeps a model's expression, or the path that it gives", () => {
    assert.match(imported(FILE).text, /model\(\{\{ spawnflags & 1 -> /);
    assert.match(imported(FILE, requireDialect('jack')).text, /studio\("cold.mdl"\)/);
  });

  for (const expression of [
    '"a.mdl" 1 2',
    '{ "path": "a.mdl" "skin" }',
    '{ path: "a.mdl", sikn: 1 }',
    '{{ spawnflag & 1 -> "a.mdl" }}',
  ])
    it(`keeps only the path of the model ${expression}, and says so`, () => {
      const { text, losses } = imported(
        `/*QUAKED a (0 0 0) (0 0 0) (8 8 8) BIG\n{ model(${expression}); }*/`,
      );
      assert.match(text, /model\(\{ "path": "a.mdl" \}\)/);
      assert.match(losses.join(), /^The model of 'a' keeps only its path/);
    });

  for (const [broken, note] of [
    ['/*QUAKED */', /^2: This definition has no name/],
    ['/*QUAKED a#b (0 0 0) ? */', /^2: The name 'a#b'/],
    ['/*QUAKED a (0 0 300) ? */', /^2: The colour of 'a'/],
    ['/*QUAKED a (0 0 0) (1 2 3) */', /^2: The box of 'a'/],
    ['/*QUAKED a (0 0 0) ?\n{ model("a.mdl");\n*/', /^2: In 'a': The block/],
    ['/*QUAKED a (0 0 0) ?\nText.', /^2: The definition of 'a' is not closed/],
    ['/*QUAKED First (0 0 0) ? */', /^2: 'First' is already defined/],
    ['/*QUAKED a\n{ base("gone"); }*/', /^2: The base 'gone' of 'a' is not defined/],
    ['/*QUAKED a\n{ base("a"); }*/', /^2: The base 'a' of 'a' leads to a loop/],
  ])
    it(`has one note for ${JSON.stringify(broken)}`, () => {
      const result = imported(`/*QUAKED first (0 0 0) ? */\n${broken}\n/*QUAKED last (0 0 0) ? */`);
      assert.equal(result.notes.length, 1);
      assert.match(linesOf(result)[0], note);
      assert.match(result.text, /= first[^]*= last/);
    });

  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

  it('writes a flag that many definitions copy once', () => {
    const { text } = imported(many(8, (index) => `/*QUAKED c${index} (0 0 0) ? x NOT_EASY */`));
    assert.equal(text.match(/2 : "Not easy"/g).length, 1);
    assert.equal(text.match(/base\(WithNotEasy\)/g).length, 8);
  });

  it('cuts a chain of bases that is too long, and loses no class', () => {
    const { text } = imported(
      many(300, (index) => `/*QUAKED c${index} (0 0 0) ?\n{ base("c${index + 1}"); }*/`),
    );
    assert.equal(text.match(/@SolidClass/g).length, 300);
    assertLoadsCleanly(text, 'trenchbroom');
  });

  it('loads cleanly in every editor after any damage', () => {
    const damaged = fc.array(fc.noBias(anyEdit), { maxLength: 6 }).map((edits) =>
      edits.reduce((text, edit) => {
        const { start, end, text: inserted } = placed(edit, text.length);
        return text.slice(0, start) + inserted + text.slice(end);
      }, FILE),
    );
    fc.assert(
      fc.property(damaged, fc.constantFrom(...DIALECTS), (source, to) => {
        const { text = '' } = imported(`${source}\n/*QUAKED sound_one (0 0 0) ? */`, to);
        assert.match(text, /= sound_one/);
        assertLoadsCleanly(text, to.id);
      }),
      settings(500),
    );
  });
});
