import assert from 'node:assert/strict';
import fc from 'fast-check';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { Bundle } from '../../../server/src/bundle/bundle';
import { exportJson } from '../../../server/src/convert/json/index';
import { entityAt } from '../../../server/src/features/panel/entity';
import { hover } from '../../../server/src/features/hover/hover';
import { expectDiagnostics, fixture } from '../../support/fixture';
import { settings } from '../../support/random';

const classesOf = ({ workspace, path }) =>
  exportJson(new Bundle(workspace, { paths: [path] })).classes;
const exported = (text, target) =>
  classesOf(fixture(text, target)).find(({ name }) => name === 'kiln');
const keysOf = (text, target) =>
  exported(text, target).keys.map((key) => `${key.name}=${key.default}`);

const OVEN = '@BaseClass = Oven [ heat(integer) : "Heat" : 5 ]\n';
const KILN = '@PointClass base(Oven) = kiln []\n';

describe('a base that Hammer 4 reads again', () => {
  const shifted = `${OVEN}@PointClass base(Oven) = ki$0ln []\n@BaseClass = Oven [ door(string) : "Door" : "a"  heat(integer) : "Heat" ]`;

  it('gives an earlier class the key that now has the position, in the JSON, the hover and the panel', () => {
    assert.deepEqual(keysOf(shifted, 'hammer4'), ['door=a']);
    const { cursor } = fixture(shifted, 'hammer4');
    assert.match(hover(cursor).markdown, /From Oven: `door\(string\)`$/);
    assert.deepEqual(
      entityAt(cursor, {}, () => undefined).keys.map(({ name }) => name),
      ['door'],
    );
  });

  it('passes a new default on to an earlier class', () =>
    assert.deepEqual(keysOf(`${OVEN}${KILN}${OVEN.replace('5', '9')}`, 'hammer4'), ['heat=9']));

  it('does not crash on fewer keys where every heir is replaced too', () =>
    expectDiagnostics(
      `@include "old.fgd"\n@BaseClass = «Oven» []\n@PointClass base(Oven) = «kiln» []\n//- old.fgd\n${OVEN}${KILN}`,
      [/^hint duplicate-class/, /^hint duplicate-class/],
      'hammer4',
    ));

  for (const target of ['hammer4', 'trenchbroom']) {
    it(`is the original after a second include, in ${target}`, () => {
      const text = `@include "old.fgd"\n${OVEN.replace('5', '9')}@include "old.fgd"\n${KILN}//- old.fgd\n${OVEN}`;
      assert.deepEqual(keysOf(text, target), ['heat=5']);
    });
  }

  it('is reported at the include that leads to the second one', () =>
    expectDiagnostics(
      `@include "old.fgd"\n${OVEN.replace('Oven', '«Oven»')}@include «"more.fgd"»\n//- more.fgd\n@include "old.fgd"\n//- old.fgd\n${OVEN}`,
      [/^hint duplicate-class/, /^warning skipped-include: .*undoes the redefinition of 'Oven'/],
      'hammer4',
    ));

  it('gives the same answers after edits as when read afresh', () => {
    const some = (values, maxLength) => fc.uniqueArray(fc.constantFrom(...values), { maxLength });
    const NAMES = ['A', 'B', 'A', 'C', 'B', 'kiln', 'A', 'kiln'];
    const content = fc.tuple(
      some(['A', 'B', 'C', 'Gone'], 2),
      some(
        [
          'x(string)',
          'y(float)',
          'x(integer)',
          'target(string)',
          'n(target_source)',
          'output Go(void)',
        ],
        3,
      ),
    );
    const line = (index, [bases, members]) =>
      `@${NAMES[index] === 'kiln' ? 'Point' : 'Base'}Class ${bases.length > 0 ? `base(${bases}) ` : ''}= ${NAMES[index]} [ ${members.join(' ')} ]\n`;
    const answers = (made) =>
      JSON.stringify([diagnose(made.workspace, made.path), classesOf(made)]);
    const property = fc.property(
      fc.constantFrom('hammer4', 'hammer4', 'trenchbroom'),
      fc.array(content, { minLength: NAMES.length, maxLength: NAMES.length }),
      fc.array(fc.tuple(fc.nat(NAMES.length - 1), content), { maxLength: 6 }),
      (target, contents, edits) => {
        // Half of the classes inherit only from earlier ones, so that many loads have no cycle.
        const sound = (index, [bases, members]) => [
          bases.filter(
            (name) => members.length === 3 || NAMES.indexOf(name) < NAMES.indexOf(NAMES[index]),
          ),
          members,
        ];
        const lines = contents.map((one, index) => line(index, sound(index, one)));
        const made = fixture(lines.join(''), target);
        made.workspace.open(made.path, lines.join(''));
        answers(made);
        for (const [index, changed] of edits) {
          const start = lines.slice(0, index).join('').length;
          const text = line(index, sound(index, changed));
          made.workspace.edit(made.path, {
            start,
            end: start + lines[index].length - 1,
            text: text.trimEnd(),
          });
          lines[index] = text;
          assert.equal(answers(made), answers(fixture(lines.join(''), target)));
        }
      },
    );
    fc.assert(property, settings(400));
  });
});

describe('inheritance as the parsers do it', () => {
  it('uses the first of two inputs in Hammer 4', () => {
    const text =
      '@BaseClass = Oven [ input Go(void) ]\n@PointClass base(Oven) = kiln [ input Go(float) ]';
    assert.deepEqual(
      exported(text, 'hammer4').inputs.map(({ type }) => type),
      ['void'],
    );
    assert.deepEqual(
      exported(text, 'trenchbroom').inputs.map(({ type }) => type),
      ['float'],
    );
  });

  it("takes a base's description in TrenchBroom, unless the class has even an empty one", () => {
    const bases = '@BaseClass = Bare []\n@BaseClass = Oven : "Hot" []\n';
    const description = (rest, target) =>
      exported(`${bases}@PointClass base(Bare, Oven) = kiln ${rest}`, target).description;
    assert.deepEqual(
      [
        description('[]', 'trenchbroom'),
        description(': "" []', 'trenchbroom'),
        description('[]', 'hammer4'),
      ],
      ['Hot', '', ''],
    );
  });

  it('keeps one flag for each low bit when TrenchBroom merges', () => {
    const text =
      '@BaseClass = Oven [ spawnflags(flags) = [ 1 : "a" ] ]\n@PointClass base(Oven) = kiln [ spawnflags(flags) = [ 2 : "b" 2 : "c" 6 : "d" 16777216 : "e" ] ]';
    assert.deepEqual(
      exported(text, 'trenchbroom').keys[0].flags.map(({ caption }) => caption),
      ['a', 'b'],
    );
  });
});
