import assert from 'node:assert/strict';
import { convert } from '../../server/src/convert/index';
import { requireDialect } from '../../server/src/dialects/index';
import { fixture } from '../support/fixture';
import { assertConverts } from '../support/invariants';

function converted(text, from, to, tags?) {
  const { workspace, path } = fixture(text, from);
  assertConverts(workspace, { paths: [path], tags }, to);
  const result = convert(workspace, { paths: [path], tags }, requireDialect(to));
  return {
    text: result.text,
    losses: result.notes
      .filter(({ kind }) => kind === 'loss')
      .map(({ range, message }) => `${range.start.line + 1}: ${message}`),
  };
}

describe('convert', () => {
  it('writes a boolean that Hammer 4 would refuse as a list, and a label within its bytes', () => {
    const { workspace, path } = fixture(
      `@PointClass = a\n[\nlit(boolean) : "Lit"\non(boolean) : "${'é'.repeat(100)}" : "yes"\n]`,
      'hammeraddons',
    );
    const text = assertConverts(workspace, { paths: [path] }, 'hammer4');
    assert.match(text, /lit\(choices\) : "Lit" =[^]*0 : "No"[^]*on\(boolean\) : "é{62}\.\.\." : 1/);
  });

  it('inlines includes once, puts bases first, and keeps comments', () => {
    const source =
      '@include "b.fgd"\n@include "b.fgd"\n// About a.\n@PointClass base(Late, B) = a [\n\t// Above.\n\tk(float) : "K" : 0.5 // Beside.\n]\n/* Late. */\n@BaseClass = Late []\n//- b.fgd\n@BaseClass = B []';
    assert.deepEqual(converted(source, 'trenchbroom', 'hammer4'), {
      text: '@BaseClass = B []\n\n// Late.\n@BaseClass = Late []\n\n// About a.\n@PointClass base(Late, B) = a\n[\n\t// Above.\n\tk(float) : "K" : "0.5" // Beside.\n]\n',
      losses: [],
    });
  });

  it('keeps a line break in a message, and mends a path', () => {
    const source =
      '@PointClass = a [\n\tm(string) : "M" : "Locked\\nSorry"\n\ts(sound) : "S" : "doors\\noise"\n]';
    const { text, losses } = converted(source, 'hammer3', 'hammer4');
    assert.match(text, /"Locked\\nSorry"[^]*"doors\/noise"/);
    assert.deepEqual(losses, ["3: The default of 's' becomes 'doors/noise'."]);
  });

  it('lists a flag and a choice that TrenchBroom loads, and a mapper cannot pick', () => {
    const source =
      '@PointClass = a [\nspawnflags(flags) = [ 8388608 : "A" : 0\n16777216 : "B" : 0 ]\nk(choices) : "K" = [ "a:b" : "C" "c" : "D:" ]\n]';
    const { text, losses } = converted(source, 'hammer4', 'trenchbroom');
    assert.match(text, /16777216[^]*"a:b"/);
    assert.match(losses.join('\n'), /^3: .* no checkbox for it\.\n4: .* at its colon .*$/);
    assert.deepEqual(converted(source, 'trenchbroom', 'trenchbroom').losses, []);
    assert.deepEqual(converted(source, 'hammer4', 'jack').losses, []);
  });

  it('lists an input that gives way to a key of its name in TrenchBroom', () =>
    assert.deepEqual(
      converted(
        '@PointClass = a [\n\tinput Jet(void)\n\tJet(integer) : "J"\n]',
        'hammer4',
        'trenchbroom',
      ),
      {
        text: '@PointClass = a\n[\n\tJet(integer) : "J"\n]\n',
        losses: [
          "2: The input 'Jet' is dropped: in TrenchBroom it cannot share the name of the key.",
        ],
      },
    ));

  it('lists a decal expression, a modifier and a map size that the target cannot read', () =>
    assert.deepEqual(
      converted(
        '@mapsize(8)\n@PointClass decal({ texture: "a" }) = a [\n\tinput Go(void) readonly\n]',
        'trenchbroom',
        'hammer4',
      ),
      {
        text: '@PointClass decal() = a\n[\n\tinput Go(void)\n]\n',
        losses: [
          "1: '@mapsize' is dropped: Hammer 4 cannot read a @mapsize that is not two integers.",
          '2: The expression in decal() is dropped.',
          "3: 'readonly' on 'Go' is dropped.",
        ],
      },
    ));

  it('maps kinds, types and models for TrenchBroom', () => {
    const source =
      '@mapsize(-8, 8)\n@NPCClass studio("a.mdl") sphere(on) = a : "One\\nTwo" [\n\ton(boolean) report : "On" : 1\n\tinput Aim(vector) : "Aim"\n]';
    assert.deepEqual(converted(source, 'hammer4', 'trenchbroom'), {
      text: '@PointClass model({ "path": "a.mdl" }) = a : "One Two"\n[\n\ton(choices) : "On" : 1 =\n\t[\n\t\t0 : "No"\n\t\t1 : "Yes"\n\t]\n\tinput Aim(string) : "Aim"\n]\n',
      losses: [
        "1: '@mapsize' is dropped: TrenchBroom does not have it.",
        "2: '@NPCClass' becomes '@PointClass'.",
        "2: The helper 'sphere' is dropped.",
        "3: 'report' on 'on' is dropped.",
        "4: The type 'vector' of 'Aim' becomes 'string'.",
      ],
    });
  });

  it('gives Hammer 3 the default path of an inherited expression, and drops help and I/O', () => {
    const source =
      '@BaseClass model({{ big == 1 -> "big.mdl", "small.mdl" }}) = B [ spawnflags(flags) = [ 1 : "A" : 0 : "Help" ] ]\n@PointClass base(B) = a [ big(integer) : "Big" : 1 output On(void) ]';
    const { text, losses } = converted(source, 'trenchbroom', 'hammer3');
    assert.equal(
      text,
      '@BaseClass studio("small.mdl") = B\n[\n\tspawnflags(flags) =\n\t[\n\t\t1 : "A" : 0\n\t]\n]\n\n@PointClass base(B) studio("big.mdl") = a\n[\n\tbig(integer) : "Big" : 1\n]\n',
    );
    assert.equal(losses.length, 3);
  });

  it('keeps the default where the other base would win', () => {
    const source =
      '@BaseClass = A [ k(integer) : "K" : 1 ]\n@BaseClass = B [ k(integer) : "K" : 2 ]\n@PointClass base(A, B) = c []';
    assert.ok(
      converted(source, 'trenchbroom', 'hammer4').text.endsWith(
        'base(A, B) = c\n[\n\tk(integer) : "K" : 1\n]\n',
      ),
    );
    assert.ok(
      converted(source, 'hammer4', 'trenchbroom').text.endsWith(
        'base(A, B) = c\n[\n\tk(integer) : "K" : 2\n]\n',
      ),
    );
  });

  it('writes a base out where the target cannot override its type', () =>
    assert.ok(
      converted(
        '@BaseClass = A [ k(integer) l(string) ]\n@PointClass base(A) = c [ k(float) ]',
        'trenchbroom',
        'hammer4',
      ).text.endsWith('@PointClass = c\n[\n\tk(float)\n\tl(string)\n]\n'),
    ));

  it('applies overrides and exclusions', () =>
    assert.equal(
      converted(
        '@PointClass = a [ k(string) ]\n@PointClass = b []\n@OverrideClass = a [ l(resource:model) ]\n@exclude b',
        'source2',
        'jack',
      ).text,
      '@PointClass = a\n[\n\tk(string)\n\tl(studio)\n]\n',
    ));

  it('selects variants by tags, and expands snippets', () => {
    const source =
      '@snippet desc T = "Text"\n@PointClass = a : #snippet T [\n\tk(integer) : "K" : 1\n\tk[since_L4D](integer) : "K" : 2\n\tl[+VScript, !TF2](string)\n]\n@PointClass appliesto(TF2) = b []';
    assert.equal(
      converted(source, 'hammeraddons', 'hammer4', ['P2']).text,
      '@PointClass = a : "Text"\n[\n\tk(integer) : "K" : 2\n\tl(string)\n]\n',
    );
    assert.equal(
      converted(source, 'hammeraddons', 'hammer4', ['TF2']).text,
      '@PointClass = a : "Text"\n[\n\tk(integer) : "K" : 1\n]\n\n@PointClass = b []\n',
    );
  });

  it("lists what the target's limits cost", () => {
    const { losses } = converted(
      `@PointClass = a-b [\n\tk(string) : "${'x'.repeat(200)}"\n\tl.m(string)\n\tkey(string)\n]`,
      'trenchbroom',
      'hammer4',
    );
    assert.deepEqual(
      losses.map((loss) => /renamed|cut|dropped/.exec(loss)[0]),
      ['renamed', 'cut', 'dropped'],
    );
  });

  it('refuses a syntax error in an included file, even with the rule off', () => {
    const { workspace, path } = fixture(
      '@include "b.fgd"\n//- b.fgd\n@PointClass = a [ // fgd-disable-file',
    );
    const { text, notes } = convert(workspace, { paths: [path] }, 'json');
    assert.deepEqual([text, notes.map((note) => note.path)], [undefined, ['/mod/b.fgd']]);
  });

  it('exports format version 1', () => {
    const { workspace, path } = fixture(
      '@include "b.fgd"\n@PointClass base(B) size(1 2 3) = a : "A" [ input Go(Void) : "G" ]\n//- b.fgd\n@BaseClass = B [ f(flags) = [ 2 : "F" : 1 ] ]',
      'hammer4',
    );
    const { formatVersion, target, classes } = JSON.parse(
      convert(workspace, { paths: [path] }, 'json').text,
    );
    const [inB, inA] = [
      (column) => ({ class: 'B', file: 'b.fgd', line: 1, column }),
      (column) => ({ class: 'a', file: 'main.fgd', line: 2, column }),
    ];
    assert.deepEqual([formatVersion, target], [1, 'hammer4']);
    assert.deepEqual(classes[1], {
      name: 'a',
      kind: 'PointClass',
      role: 'point',
      description: 'A',
      url: null,
      bases: ['B'],
      helpers: [{ name: 'size', arguments: ['1', '2', '3'], source: null, origin: inA(21) }],
      keys: [
        {
          name: 'f',
          type: 'flags',
          description: '',
          tags: [],
          origin: inB(18),
          label: '',
          default: '2',
          modifiers: [],
          choices: [],
          flags: [
            { value: 2, default: true, caption: 'F', description: '', tags: [], origin: inB(31) },
          ],
        },
      ],
      inputs: [{ name: 'Go', type: 'void', description: 'G', tags: [], origin: inA(51) }],
      outputs: [],
      origin: inA(35),
    });
  });
});
