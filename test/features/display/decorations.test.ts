import assert from 'node:assert/strict';
import { colorPresentations, colors } from '../../../server/src/features/display/colors';
import { itemsIn } from '../../../server/src/features/cursor';
import { entityAt } from '../../../server/src/features/panel/entity';
import { inlayHints } from '../../../server/src/features/display/inlay-hints';
import { semanticTokens, TOKEN_LEGEND } from '../../../server/src/features/display/semantic-tokens';
import { applyTextEdits, fixture } from '../../support/fixture';

function sitesOf(text, target?) {
  const { workspace, path } = fixture(text, target);
  return itemsIn(workspace, path);
}

describe('decorations', () => {
  it('pick a colour and keep the brightness', () => {
    const sites = sitesOf(
      '@PointClass color(255 0 0) = a [\n\tk(color255) : "K" : "0 255 0 300"\n\tl(color1) : "L" : "0 0 1"\n]',
    );
    const found = colors(sites);
    assert.deepEqual(
      found.map(({ color }) => [color.red, color.green, color.blue]),
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    );
    const edits = found.map(
      ({ range }) =>
        colorPresentations(sites, range, { red: 0.2, green: 0.4, blue: 1, alpha: 1 })[0].textEdit,
    );
    assert.equal(
      applyTextEdits(sites[0].file, edits),
      '@PointClass color(51 102 255) = a [\n\tk(color255) : "K" : "51 102 255 300"\n\tl(color1) : "L" : "0.2 0.4 1"\n]',
    );
  });

  it('hint at a caption, a total and a size', () => {
    const sites = sitesOf(
      '@PointClass size(-8 -8 0, 8 8 56) = a [\n\tk(choices) : "K" : 1 = [ 1 : "On" ]\n\tf(flags) = [ 1 : "A" : 1  2 : "B" : 0  4 : "C" : 1 ]\n]',
    );
    assert.deepEqual(
      inlayHints(sites).map(
        ({ label, position }) => `${position.line}:${position.character} ${label}`,
      ),
      ['0:33 16 × 16 × 56', '1:21 On', '2:9 default 5'],
    );
  });

  it('mark the names that resolve', () => {
    const data = semanticTokens(
      sitesOf('@BaseClass = B []\n@PointClass base(B, Gone) = a [ input Go(void) ]'),
    );
    assert.deepEqual(data.slice(0, 3), [0, 13, 1]);
    assert.deepEqual(
      data.filter((_, index) => index % 5 === 3).map((type) => TOKEN_LEGEND.tokenTypes[type]),
      ['interface', 'function', 'interface', 'class', 'method', 'type'],
    );
  });
});

describe("the entity panel's data", () => {
  const text = `
    @BaseClass size(0 0 0, 32 32 56) color(255 0 0) = Item [
      speed(integer) : "Speed" : 1
      __proto__(string) : "Odd" : "x"
    ]
    @PointClass base(Item, Gone) model({{ spawnflags & 2 -> { path: "big.bsp", skin: speed }, "small.bsp" }}) = heal$0th [
      speed(integer) : "Speed" : 5
      spawnflags(flags) = [ 1 : "Rotten" : 1  2 : "Mega" : 0 ]
      output OnTaken(void)
    ]
    @PointClass base(health) = child []`;
  const entity = (values = [], valuesOf = 'health', source = text) =>
    entityAt(fixture(source).cursor, { values, valuesOf }, ({ path, range }) => ({
      uri: path,
      ...range.start,
    }));

  it('holds the members with their origins, the box and the family', () => {
    const { keys, outputs, box, bases, children, problems } = entity();
    assert.deepEqual(
      keys.map(({ name, value, owner, overrides }) => [name, value, owner, overrides?.name]),
      [
        ['speed', '5', 'health', 'Item'],
        ['__proto__', 'x', 'Item', undefined],
        ['spawnflags', '1', 'health', undefined],
      ],
    );
    assert.deepEqual(
      [outputs[0].name, box.dimensions, box.color, children[0].name],
      ['OnTaken', '32 × 32 × 56', '#ff0000', 'child'],
    );
    assert.deepEqual(
      bases.map(({ location }) => location?.line),
      [0, undefined],
    );
    assert.match(problems[0], /'Gone' is not defined/);
  });

  it('evaluates the model and the result for the values that are set', () => {
    const { model, keys } = entity();
    assert.deepEqual(model.fields[0], ['path', 'small.bsp']);
    const ticked = entity([['spawnflags', keys[2].options[1].flag.toggled]]);
    assert.deepEqual(ticked.model.fields.slice(0, 2), [
      ['path', 'big.bsp'],
      ['skin', '5'],
    ]);
    assert.equal(
      ticked.mapText,
      '{\n"classname" "health"\n"origin" "0 0 0"\n"speed" "5"\n"__proto__" "x"\n"spawnflags" "3"\n}',
    );
  });

  it('names what keeps a class from being whole', () => {
    const problems = (source) => entity([], 'a', source).problems.join();
    assert.match(problems('@OverrideClass = a$0 []'), /adds to is not defined/);
    assert.match(
      problems('@BaseClass base(Gone) = B []\n@PointClass base(B) = a$0 []'),
      /from 'B'/,
    );
    assert.match(
      problems('@PointClass base(B) = a$0 []\n@BaseClass base(a) = B []'),
      /forms a cycle/,
    );
  });

  it('counts a patch as part of the class, and not as its child', () => {
    for (const [first, second] of [
      ['$0', ''],
      ['', '$0'],
    ]) {
      const source = `@BaseClass = B []\n@PointClass base(B) = a${first} []\n@OverrideClass = a${second} []`;
      const { bases, children } = entity([], 'a', source);
      assert.deepEqual([bases.map(({ name }) => name), children], [['B'], []]);
    }
  });

  it("ignores another class's values", () =>
    assert.equal(entity([['speed', '9']], 'other').keys[0].value, '5'));

  it('takes the path of an empty studio() from the model key', () =>
    assert.deepEqual(
      entity([['model', 'set.mdl']], 'a', '@NPCClass studio() = a$0 [ model(studio) ]').model
        .fields,
      [['path', 'set.mdl']],
    ));
});
