import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { complete } from '../../../server/src/features/completion/index';
import { applyTextEdits, fixture } from '../../support/fixture';
import { acceptedByEnter } from '../../support/line-ends';

const TYPED = readFileSync(join(__dirname, '../../fixtures/cases/typed-by-hand.fgd'), 'utf8');
const BASES = '@BaseClass = Lit [ skin(integer) modelscale(float) ]\n@BaseClass = Lit2 []\n';
const body = (text) => `${BASES}@PointClass base(Lit) = a\n[\n\t${text}\n]\n`;

function accepted(text, target?) {
  const { workspace, path, position } = fixture(text, target);
  return acceptedByEnter(workspace, path, position);
}

describe('Enter at the end of a line', () => {
  it('starts a new line all through a file that is typed from the top', () => {
    for (const { index } of TYPED.matchAll(/$/gm)) {
      for (const closers of ['', ']', '}})'])
        assert.equal(
          accepted(`${TYPED.slice(0, index)}$0${closers}`),
          undefined,
          TYPED.slice(0, index),
        );
    }
  });

  for (const text of [
    '@PointClass$0',
    `${BASES}@PointClass base(Lit,$0)`,
    `${BASES}@PointClass base(\n\tLit$0\n)`,
    `${BASES}@PointClass base(Lit) model($0)`,
    `${BASES}@PointClass base(Lit) model({\n\t"path": model$0\n}) = a []`,
    `${BASES}@PointClass base(Lit) model({ "path": "a",$0})`,
    '@PointClass halfgridsnap$0',
    '@PointClass = lamp2 []\n@OverrideClass = lamp$0',
    '@PointClass = a :\n\t"Text" [$0]',
    body('k(string) readonly$0'),
    body('k(boolean) : "K" : 1$0'),
    body('k(choices) : "K" : 1$0\n\t= [ 10 : "A" ]'),
    body('k(choices) : "K" : "a"$0\n\t= [ "a" : "A" ]'),
    body('k(string) // fgd-disable-line quoting$0'),
  ]) {
    it(`starts a new line after ${/.*\$0.*/.exec(text)[0].trim()}`, () =>
      assert.equal(accepted(text, 'hammer4'), undefined));
  }

  for (const [text, label] of [
    ['@$0', '@BaseClass'],
    ['@Poi$0', '@PointClass'],
    ['solid$0', '@SolidClass'],
    [`${BASES}@PointClass base($0)`, 'Lit'],
    [`${BASES}@PointClass base(Lit,$0) = a []`, 'Lit2'],
    [`${BASES}@PointClass base(Lit) model({ "$0"})`, 'path'],
    [body('skin$0'), 'skin'],
    [body('k(flags$0)'), 'flags'],
    [body('k(string) read$0'), 'readonly'],
    [body('k[$0]'), 'HL2'],
    ['@include "$0"\n//- b.fgd\n', 'b.fgd'],
  ]) {
    it(`accepts ${label} after ${/.*\$0.*/.exec(text)[0].trim()}`, () =>
      assert.equal(accepted(text, 'hammer4'), label));
  }
});

describe('writing a class quickly', () => {
  function written(text, label) {
    const { cursor, file } = fixture(text);
    const { suggestions, range } = complete(cursor);
    const { template = label, templateRange = range } = suggestions.find(
      (one) => one.label === label,
    );
    const newText = template.replace(/\$\{\d:(\w+)\}|\$0/g, '$1');
    return applyTextEdits(file, [{ range: templateRange, newText }]);
  }

  for (const [text, label, expected] of [
    [
      '@Poi$0\n// Next.\n@BaseClass = B []',
      '@PointClass',
      '@PointClass = name : "Description"\n[\n\t\n]\n// Next.',
    ],
    ['@BaseClass = B []\n$0', '@BaseClass', '[]\n@BaseClass = name\n[\n\t\n]'],
    ['@Sol$0\n\tbase(B) = a []', '@SolidClass', '@SolidClass\n\tbase(B) = a []'],
    [
      body('k(ch$0)'),
      'choices',
      'k(choices) : "Label" : 0 =\n[\n\t0 : "First"\n\t1 : "Second"\n]\n]',
    ],
    [body('k($0'), 'flags', 'k(flags) =\n[\n\t1 : "First" : 0\n]\n]'],
    [body('k(ch$0) : "K"'), 'choices', 'k(choices) : "K"\n]'],
    [body('k(fl$0)\n\t= []'), 'flags', 'k(flags)\n\t= []'],
  ]) {
    it(`writes ${JSON.stringify(expected)}`, () =>
      assert.ok(written(text, label).includes(expected), written(text, label)));
  }

  it('lists the common types first in a new file, each with a summary', () => {
    const { suggestions } = complete(fixture('@PointClass = a [\n\tk($0').cursor);
    const first = suggestions.toSorted((a, b) => a.rank - b.rank).slice(0, 3);
    assert.deepEqual(
      first.map(({ label, detail }) => `${label}: ${detail}`),
      ['string: Any text', 'integer: A whole number', 'float: A number that may have a fraction'],
    );
  });
});
