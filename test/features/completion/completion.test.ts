import assert from 'node:assert/strict';
import { complete } from '../../../server/src/features/completion/index';
import { firstOffer, filledIn } from '../../support/first-offer';
import { applyTextEdits, fixture } from '../../support/fixture';

const BASE =
  '@BaseClass = Timed [\n\twait(integer) : "Wait" : 1\n\tinput Go(void)\n\tspawnflags(flags) = [ 4 : "A" : 0 ]\n]\n';
const body = (text) =>
  `${BASE}@PointClass base(Timed) = a\n[\n\town(string)\n\t${text}\n]\n@PointClass = later []`;

/** Text, labels that are offered, labels that are not, and the target. */
const CASES = [
  [body('k($0'), 'string choices studio', 'void', 'hammer4'],
  [body('k(str$0) : "L"'), 'string', 'studio', 'trenchbroom'],
  [body('k[P2]($0)'), 'string vec_dir', '', 'hammeraddons'],
  [body('k($0'), 'float vector', 'void'],
  [body('input Stop($0'), 'void bool', 'choices', 'hammer4'],
  [body('output OnStop($0)'), 'void', 'vector', 'trenchbroom'],
  [body('input Stop($0'), 'void', 'choices'],
  [body('k(string) $0'), 'readonly', 'report', 'trenchbroom'],
  [body('$0'), 'wait input', 'own Go'],
  [body('wa$0'), 'wait', 'own'],
  [body('input $0'), 'Go', 'wait'],
  [body('k(choices) : "L" : $0 =\n\t[\n\t\t-1 : "A"\n\t\t"b" : "B"\n\t]'), '-1 b', 'wait'],
  [body('k(choices) : "L" : "$0" = [ "b" : "B" ]'), 'b', ''],
  [body('spawnflags(flags) =\n\t[\n\t\t2 : "B" : 0\n\t\t$0\n\t]'), '8 1', '2 4'],
  [body('k[P2, $0](string)'), 'TF2 SINCE_P2', 'wait', 'hammeraddons'],
  [body('k(string) : "te$0xt"'), '', 'wait string'],
  [body('// wa$0'), '', 'wait'],
  [body('// fgd-disable-line $0'), 'quoting', 'wait'],
  ['@$0', '@PointClass @include', '@NPCClass', 'trenchbroom'],
  [`${BASE}@Poi$0`, '@PointClass', 'base'],
  ['@PointClass $0', 'base size offset', 'sphere', 'jack'],
  ['@PointClass size(1 1 1) co$0 = a []', 'color', ''],
  ['@PointClass = na$0', '', 'color'],
  [`${BASE}@PointClass base($0\n@PointClass = later []`, 'Timed later', 'base'],
  [`${BASE}@BaseClass = B []\n@PointClass base(B, $0) = a []`, 'Timed', 'B a'],
  [`${BASE}@PointClass base(Timed) sphere($0) = a []`, 'wait', 'Go'],
  [`${BASE}@PointClass base(Timed) model({ "path": $0 }) = a [ own(string) ]`, 'wait own', 'skin'],
  [`${BASE}@PointClass base(Timed) model({{ $0 }}) = a []`, 'wait', 'skin'],
  ['@PointClass model({ "path": "a", $0 }) = a []', 'skin frame scale', ''],
  ['@PointClass model({ "$0" }) = a []', 'path', ''],
  ['@PointClass appliesto($0) = a []', 'P2', ''],
  ['@snippet desc T = "x"\n@snippet kv K = k(string)\n@PointClass = a : #snippet $0', 'T', 'K'],
  [
    '@snippet desc T = "x"\n@snippet kv K = k(string)\n@PointClass = a [\n\t#snippet keyvalue $0\n]',
    'K',
    'T',
  ],
  [`${BASE}@AutoVisGroup = "P" [ "G" [ "$0" ] ]`, 'Timed', ''],
  [
    '@include "$0\n//- b.fgd\n//- parts/c.fgd\n//- notes.txt\n',
    'b.fgd parts/',
    'main.fgd notes.txt',
  ],
  ['@include "Parts\\$0"\n//- parts/c.fgd\n', 'c.fgd', 'parts/'],
];

describe('completion', () => {
  for (const [text, offered, withheld, target] of CASES) {
    it(`offers '${offered}' and not '${withheld}' at ${JSON.stringify(/.*\$0.*/.exec(text)[0])}`, () => {
      const labels = complete(fixture(text, target).cursor).suggestions.map(({ label }) => label);
      const names = (list) => list.split(' ').filter(Boolean);
      assert.deepEqual(
        [...names(offered), ...names(withheld)].filter((name) => labels.includes(name)),
        names(offered),
      );
    });
  }

  for (const [text, label, expected] of [
    [body('wa$0'), 'wait', '\twait(integer) : "Wait" : 1\n]'],
    ['@Poi$0', '@PointClass', '@PointClass'],
    [body('k(choices) : "L" : $0 = [ "b" : "B" ]'), 'b', ': "b" = ['],
    ['@include "parts/c$0"\n//- parts/crate.fgd\n', 'crate.fgd', '"parts/crate.fgd"'],
  ]) {
    it(`types in ${JSON.stringify(expected)}`, () => {
      const { cursor, file } = fixture(text);
      const { suggestions, range } = complete(cursor);
      const result = applyTextEdits(file, [
        { range, newText: suggestions.find((one) => one.label === label).text ?? label },
      ]);
      assert.ok(result.includes(expected) && !result.includes('@@'), result);
    });
  }
});

describe('the first offer', () => {
  const accepted = (text, target) => {
    const { cursor } = fixture(text, target);
    const offer = firstOffer(complete(cursor), /(\w*)\$0/.exec(text)[1]);
    return offer.template ? filledIn(offer.template) : (offer.text ?? offer.label);
  };
  const TAKEN = '@BaseClass = B [ spawnflags(flags) = [ 1 : "A" : 0 2 : "B" : 0 8 : "C" : 0 ] ]\n';

  for (const [text, expected, target = 'hammer4'] of [
    ['@PointClass = a\n[\n\tspawnflags(fl$0)\n]', /^flags\) =\n\[\n\t1 : /],
    [`${TAKEN}@PointClass base(B) = a\n[\n\tspawnflags(fl$0)\n]`, /^flags\) =\n\[\n\t4 : /],
    [body('speed(fl$0)'), /^float$/],
    [body('wait($0)'), /^integer$/],
    [body('target(tar$0)'), /^target_destination$/],
    [body('targetname(tar$0)'), /^target_source$/],
    [body('k($0) : "L" : 0 = [ 0 : "A" ]'), /^choices$/],
    [body('k($0) = [ 1 : "A" : 0 ]'), /^flags$/],
    [body('k(c$0) : "L" : "1 2 3"'), /^color255$/],
    [body('k(string) readonly r$0 : "L"'), /^report$/],
    [
      '@BaseClass = B [ k(choices) : "L" : 1 = [ 1 : "A" ] ]\n@PointClass base(B) = a\n[\n\t$0\n]',
      /\[\n\t1 : "A"\n\]$/,
    ],
    ['@BaseClass base($0) = Hen []\n@BaseClass base(Hen) = Egg []\n@PointClass = z []', /^z$/],
    ['@PointClass size(1 1 1) s$0 = a []', /^sprite/, 'trenchbroom'],
    ['@PointClass model({ "path": "a", $0 }) = a []', /^"skin"/, 'trenchbroom'],
    ['@include "a.fgd"\n@include "$0"\n//- a.fgd\n//- b.fgd\n', /^b.fgd$/],
  ]) {
    it(`at ${JSON.stringify(/.*\$0.*/.exec(text)[0])} is ${expected.source}`, () =>
      assert.match(accepted(text, target), expected));
  }
});

it("offers 'float' first for a key whose default is a decimal without quotes", () => {
  const { cursor } = fixture(body('k($0) : "K" : 0.2'), 'trenchbroom');
  assert.equal(firstOffer(complete(cursor), '').label, 'float');
});

describe('completion after a comparison in a model expression', () => {
  const texts = (condition) => {
    const members = 'size(choices) = [ 0 : "Small" "big" : "Big" ] wait(integer)';
    const fgd = `@PointClass model({{ ${condition} -> "a.mdl" }}) = a [ ${members} ]`;
    const { suggestions } = complete(fixture(fgd, 'trenchbroom').cursor);
    return suggestions.map(({ text, label }) => text ?? label);
  };

  it("offers the key's choices", () => {
    assert.deepEqual(texts('size == $0'), ['0', '"big"']);
    assert.deepEqual(texts('wait == 1 && size != "b$0"'), ['0', 'big']);
  });

  it('offers the keys for any other key, and after the value', () => {
    assert.deepEqual(texts('wait == $0'), ['size', 'wait']);
    assert.deepEqual(texts('size == "big" && $0'), ['size', 'wait']);
  });
});
