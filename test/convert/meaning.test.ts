import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Bundle } from '../../server/src/bundle/bundle';
import { diff } from '../../server/src/diff/index';
import { convert } from '../../server/src/convert/index';
import { requireDialect } from '../../server/src/dialects/index';
import { entityAt } from '../../server/src/features/panel/entity';
import { fixture, ROOT, workspaceOf } from '../support/fixture';

const CASES = join(__dirname, '../fixtures/conversion');
const textOf = (name) => readFileSync(join(CASES, name), 'utf8');

function convertedFiles(files, from, to, tags?) {
  const target = to === 'json' ? to : requireDialect(to);
  const paths = [...files.keys()];
  const { text, notes } = convert(workspaceOf(files, from), { paths, tags }, target);
  assert.ok(text !== undefined, notes[0]?.message);
  return { text, notes: notes.map(({ message }) => message).join('\n') };
}

const converted = (text, from, to, tags?) =>
  convertedFiles(new Map([[`${ROOT}/main.fgd`, text]]), from, to, tags);

const classIn = (json, name) => JSON.parse(json.text).classes.find((one) => one.name === name);

/** A class as an editor builds it. */
const built = (text, editor, name, tags?) => classIn(converted(text, editor, 'json', tags), name);

/** A class as the target builds it from the converted text. */
const rebuilt = (text, from, to, name) => built(converted(text, from, to).text, to, name);

const names = (members) => members.map(({ name }) => name);
const helpersOf = ({ helpers }) =>
  helpers.map(({ name, arguments: values }) => `${name}(${values.join(' ')})`);
const flagsOf = ({ flags }) => flags.map((flag) => [flag.value, flag.caption, flag.default]);

function panelOf(text, editor, name) {
  const { cursor } = fixture(text.replace(`= ${name} `, `= $0${name} `), editor);
  return entityAt(cursor, { values: [], valuesOf: undefined }, () => undefined);
}

describe('a HammerAddons build', () => {
  const database = new Map(
    readdirSync(join(CASES, 'db'), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.fgd'))
      .map((name) => [`${ROOT}/${name.replaceAll('\\', '/')}`, textOf(`db/${name}`)]),
  );
  const build = (to, ...tags) => convertedFiles(database, undefined, to, tags);
  const kettles = () => [
    classIn(build('json', 'TF2'), 'item_kettle'),
    built(build('hammer4', 'TF2').text, 'hammer4', 'item_kettle'),
  ];

  it('gives a class its own key and flag before an inherited one with more tags', () => {
    for (const { keys } of kettles()) {
      assert.deepEqual(names(keys), ['reach', 'spawnflags']);
      assert.equal(keys[0].default, '200');
      assert.deepEqual(flagsOf(keys[1]), [[1, 'Boiling', true]]);
    }
  });

  it('copies the helpers of a base into the class', () => {
    for (const kettle of kettles()) assert.deepEqual(helpersOf(kettle), ['sphere(reach)']);
  });

  it('has the classes of the post-compiler, unless their tag is turned off', () => {
    assert.match(build('hammer4', 'TF2').text, /comp_steam/);
    for (const off of ['-SRCTOOLS', '!srctools'])
      assert.doesNotMatch(build('hammer4', 'TF2', off).text, /comp_steam/);
  });

  it("takes the last base's model, and leaves out what is replaced or is for other tags", () => {
    const source = `@BaseClass autovis(Things) studio("a.mdl") sphere[P2](far) = A []
      @BaseClass studio("b.mdl") iconsprite("b.vmt") color(1 2 3) = B []
      @PointClass base(A, B) color(9 9 9) = c []`;
    const expected = ['color(9 9 9)', 'iconsprite(b.vmt)', 'studio(b.mdl)'];
    assert.deepEqual(helpersOf(built(source, 'hammeraddons', 'c', ['TF2'])).sort(), expected);
    assert.match(
      converted(source, 'hammeraddons', 'hammer4', ['TF2']).text,
      /base\(A, B\) color\(9 9 9\) studio\("b.mdl"\) iconsprite\("b.vmt"\) = c/,
    );
  });
});

describe('a class is what its editor builds', () => {
  it('an input hides an inherited key in TrenchBroom', () => {
    const source = textOf('input-hides-key.fgd');
    for (const { keys, inputs } of [built, panelOf].map((view) =>
      view(source, 'trenchbroom', 'fence_post'),
    ))
      assert.deepEqual([names(keys), names(inputs)], [[], ['coat']]);
  });

  it('Hammer 4 merges a list of flags that is written twice', () => {
    const source = textOf('flags-twice.fgd');
    for (const { keys } of [
      built(source, 'hammer4', 'sluice'),
      rebuilt(source, 'hammer4', 'hammer4', 'sluice'),
    ]) {
      assert.equal(keys[0].default, '1');
      assert.deepEqual(flagsOf(keys[0]), [
        [2, 'Silent', false],
        [1, 'Starts open', true],
      ]);
    }
    assert.equal(panelOf(source, 'hammer4', 'sluice').keys[0].value, '1');
  });

  it('a base is the declaration that TrenchBroom keeps', () => {
    const source = textOf('ignored-namesake.fgd');
    for (const { keys } of [
      built(source, 'trenchbroom', 'buoy_red'),
      rebuilt(source, 'trenchbroom', 'hammer4', 'buoy_red'),
      panelOf(source, 'trenchbroom', 'buoy_red'),
    ])
      assert.deepEqual(names(keys), ['depth']);
  });

  it('TrenchBroom first drops the repeats of each kind, and then the later kind', () => {
    const source = '@BaseClass = a [ x(string) ]\n@PointClass = a [ y(string) ]\n@BaseClass = a []';
    assert.deepEqual(names(built(source, 'trenchbroom', 'a').keys), ['y']);
  });

  it('TrenchBroom does not find a base in another letter case', () => {
    const source = textOf('base-wrong-case.fgd');
    const json = converted(source, 'trenchbroom', 'json');
    const { keys, helpers } = classIn(json, 'flagpole');
    assert.deepEqual([keys, helpers], [[], []]);
    assert.match(json.notes, /'named' is declared as 'Named'/);
    assert.deepEqual(panelOf(source, 'trenchbroom', 'flagpole').problems, [
      "The base class 'named' is declared as 'Named', so its keys are missing here.",
    ]);
  });

  it('a diff sees the key that such a base takes away', () => {
    const wrong = textOf('base-wrong-case.fgd');
    const [old, now] = [wrong.replace('(named)', '(Named)'), wrong].map((text) => {
      const { workspace, path } = fixture(text, 'trenchbroom');
      return new Bundle(workspace, { paths: [path] });
    });
    assert.deepEqual(
      diff(old, now).map(({ text }) => text),
      ["The key 'targetname' was removed."],
    );
  });

  it('TrenchBroom reads an empty float default as 0', () => {
    const { keys } = rebuilt(textOf('empty-float.fgd'), 'trenchbroom', 'hammer4', 'waypoint');
    assert.equal(keys[0].default, '0');
  });
});

describe('a conversion keeps the meaning', () => {
  it('drops an input that would hide an inherited key', () => {
    const { text, notes } = converted(textOf('input-hides-key.fgd'), 'hammer4', 'trenchbroom');
    assert.deepEqual(names(built(text, 'trenchbroom', 'fence_post').keys), ['coat']);
    assert.match(notes, /^The input 'coat' is dropped: in TrenchBroom/);
  });

  it('drops an input of one base that would hide a key of another', () => {
    const source = `@BaseClass = A [ input coat(void) ]\n@BaseClass = B [ coat(string) ]
      @PointClass base(A, B) = c []`;
    const { text, notes } = converted(source, 'hammer4', 'trenchbroom');
    assert.deepEqual(names(built(text, 'trenchbroom', 'c').keys), ['coat']);
    assert.match(notes, /^The input 'coat' is dropped from 'c'/);
  });

  it('leaves out an empty float default for TrenchBroom', () =>
    assert.match(
      converted(textOf('empty-float.fgd'), 'hammer4', 'trenchbroom').text,
      /pace\(float\) : "Pace" : : "Empty/,
    ));

  it('splits a comment by its bytes', () => {
    const source = textOf('long-comment.fgd');
    const commentsIn = (text) => text.match(/(?<=^\/\/).*/gm);
    const comments = commentsIn(converted(source, 'trenchbroom', 'hammer4').text);
    assert.ok(comments.every((comment) => Buffer.byteLength(comment) < 1023));
    assert.equal(comments.join(''), commentsIn(source).join('').trimEnd());
  });

  it("labels a key whose neighbour's name would be its modifier", () => {
    const source = textOf('key-named-report.fgd');
    assert.match(
      converted(source, 'trenchbroom', 'hammer4').text,
      /desk\(string\) : "desk"\n\treport\(/,
    );
    assert.match(
      converted(source.replace('report', 'readonly'), 'hammeraddons', 'trenchbroom').text,
      /desk\(string\) : "desk"\n\treadonly\(/,
    );
  });

  it('drops a visgroup that has no groups', () =>
    assert.deepEqual(converted(textOf('empty-visgroup.fgd'), 'hammeraddons', 'hammer4'), {
      text: '@PointClass = crane []\n',
      notes: "'@AutoVisGroup' is dropped: Hammer 4 cannot read one that has no groups.",
    }));

  it('writes a directive anew if the target refuses the way that it is written', () =>
    assert.equal(
      converted('@MaterialExclusion [ /* Old. */\n\t"debug"\n]', 'hammer3', 'hammer4').text,
      '// Old.\n@MaterialExclusion [\n\t"debug"\n]\n',
    ));

  it('drops the members whose names TrenchBroom takes for numbers', () => {
    const { text, notes } = converted(textOf('number-names.fgd'), 'hammeraddons', 'trenchbroom');
    assert.equal(text, '@PointClass = abacus []\n');
    assert.match(notes, /key '1.5' is dropped[^]*input '1' is dropped/);
  });

  it('keeps each string under 1023 bytes', () => {
    const source = textOf('joined-escape.fgd');
    const { text } = converted(source, 'hammer4', 'hammer4');
    assert.ok(text.match(/"[^"]*"/g).every((string) => Buffer.byteLength(string) < 1023));
    const [before, after] = [source, text].map((one) => built(one, 'hammer4', 'scroll'));
    assert.equal(after.description, before.description);
  });

  it('never splits a string inside an escape or a character', () => {
    for (const rest of ['\\nend', '😀end']) {
      const source = `@PointClass = a : "${'x'.repeat(999)}${rest}" []`;
      assert.ok(converted(source, 'hammer4', 'hammer4').text.includes(`x" + "${rest}"`));
    }
  });

  it('writes a colour that is nearly black as fractions for TrenchBroom', () =>
    assert.equal(
      converted(textOf('dark-colour.fgd'), 'hammer4', 'trenchbroom').text,
      '@PointClass color(0.00392 0.00392 0.00392) = soot []\n',
    ));

  it('gives an entity no colour or description that it lacked', () => {
    const source = textOf('gained-colour.fgd');
    const hedge = rebuilt(source, 'hammer4', 'trenchbroom', 'hedge');
    assert.deepEqual([hedge.helpers, hedge.description], [[], '']);
    const uncoloured = source.replace('color(0 200 0)', '');
    assert.match(converted(uncoloured, 'hammer4', 'trenchbroom').text, /Green\) = hedge : "" \[\]/);
  });

  it('keeps the base and lists the helper, where it is not known what the source inherits', () => {
    const source = '@PointClass studio("imp.mdl") = imp []\n@PointClass base(imp) = ice_imp []';
    const { text, notes } = converted(source, 'jack', 'trenchbroom');
    assert.match(text, /base\(imp\) = ice_imp/);
    assert.match(notes, /^'ice_imp' inherits the helper 'model' of 'imp' in TrenchBroom/);
  });

  it('labels a list of choices for HammerAddons', () =>
    assert.match(
      converted('@PointClass = a [ k(choices) = [ 0 : "Off" ] ]', 'hammer4', 'hammeraddons').text,
      /k\(choices\) : "k" =/,
    ));

  it("gives no text that the target's reader refuses, and names the class", () => {
    const { workspace, path } = fixture('@PointClass = a []\n@PointClass = b [ k(string) ]');
    // An editor with a refusal that the converter does not know of.
    const strictReader = (text) =>
      text.includes('k(') ? { start: text.indexOf('k('), end: 0, message: 'No k.' } : undefined;
    const to = { ...requireDialect('hammer4'), strictReader };
    const { text, failure, notes } = convert(workspace, { paths: [path] }, to);
    assert.equal(text, undefined);
    assert.equal(failure, 'Nothing was converted, because Hammer 4 would refuse the result.');
    assert.deepEqual(
      notes.map(({ range, message }) => [range.start.line, message]),
      [[1, 'Hammer 4 would refuse what this is converted to. No k.']],
    );
  });
});
