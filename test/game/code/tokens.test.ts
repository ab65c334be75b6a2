import fc from 'fast-check';
import assert from 'node:assert/strict';
import { Constants, macrosIn } from '../../../server/src/game/code/tokens/constants';
import { tokenize } from '../../../server/src/game/code/tokens/tokenize';
import { settings } from '../../support/random';

const textsOf = (text) => {
  const tokens = tokenize(text);
  return Array.from({ length: tokens.count }, (_, at) => tokens.text(at));
};

describe('the tokens of game code', () => {
  for (const [what, text, expected] of [
    ['operators and numbers', "a->b<<=.5f+1'000", ['a', '->', 'b', '<<', '=', '.5f', '+', "1'000"]],
    ['a raw string that holds a comment', 'R"x(/* )" )x" a', ['"x(/* )" )x"', 'a']],
    ['an include that holds a comment', '#include <maps/*.h>\na /* b */', ['a']],
    ['a macro of several lines', '#define A \\\r\n b /* c\n */ d\ne', ['e']],
    ['a dead branch', "#if 0\na '\n#ifdef X\nb\n#else\nc\n#endif\n#else\nd\n#endif\ne", ['d', 'e']],
    ['a string that is not closed', 'a "b\nc', ['a', 'c']],
    [
      'QuakeC',
      "$frame a b\nx = '0 0 1' + $a; y = #12",
      ['x', '=', "'0 0 1'", '+', '$', 'a', ';', 'y', '=', '#', '12'],
    ],
  ] as const) {
    it(`are right for ${what}`, () => assert.deepEqual(textsOf(text), expected));
  }

  it('leave a bracket that is open in its block', () => {
    const tokens = tokenize('{ f( } )');
    assert.deepEqual(
      [0, 2, 4].map((at) => tokens.partner(at)),
      [3, 2, 4],
    );
  });

  it('count a block once, if each branch of an #if opens it', () => {
    const tokens = tokenize('{\n#if A\na {\n#else\nb {\n#endif\n}\n} c');
    assert.equal(tokens.text(tokens.after(0)), 'c');
  });

  it('lie in order inside any text, and their brackets nest', () => {
    const piece = fc.constantFrom(
      ...'{}()[]"\'\\\n#$ a1.',
      '/*',
      '*/',
      '//',
      'R"(',
      ')"',
      '\n#if 0\n',
      '\n#if A\n',
      '\n#else\n',
      '\n#endif\n',
      '\n#define A ',
      'é',
    );
    const property = fc.property(fc.array(piece, { maxLength: 60 }), (pieces) => {
      const text = pieces.join('');
      const tokens = tokenize(text);
      const open = [];
      for (let at = 0; at < tokens.count; at++) {
        assert.ok(
          tokens.end(at - 1) <= tokens.start(at) &&
            tokens.start(at) < tokens.end(at) &&
            tokens.end(at) <= text.length,
        );
        if (tokens.partner(at) > at) open.push(at);
        else if (tokens.partner(at) < at) assert.equal(open.pop(), tokens.partner(at));
      }
      assert.deepEqual(open, []);
    });
    fc.assert(property, settings(3000));
  });
});

describe('a constant', () => {
  function constantsOf(files) {
    const constants = new Constants();
    for (const [path, text] of Object.entries<string>(files))
      constants.add(path, macrosIn(tokenize(text)));
    return constants;
  }

  for (const [value, expected] of [
    ['(1<<3)', 8],
    ['0x10 | ONE', 17],
    ['BIT(2)', 4],
    ['3_spawnflag_bit', 8],
    ['8 - 2 - ONE * -2.5f', 8.5],
    ['Vector( -16, 0, ONE )', [-16, 0, 1]],
    ["'-16 0 1.5'", [-16, 0, 1.5]],
    ['"heat"', 'heat'],
    ['1 / 0', undefined],
    ['rand()', undefined],
  ] as const) {
    it(`${value} is ${expected}`, () => {
      assert.deepEqual(
        constantsOf({ a: `#define ONE 1\n#define A ${value} // a note` }).valueOf('A', 'b'),
        expected,
      );
    });
  }

  it("is the file's own, and has no value where other files disagree", () => {
    const constants = constantsOf({ a: '#define OFF 1', b: '#define OFF 2' });
    assert.deepEqual(
      ['a', 'b', 'c'].map((path) => constants.valueOf('OFF', path)),
      [1, 2, undefined],
    );
  });

  it('has no value if it refers to itself, and macros that refer to each other always end', () => {
    const constants = constantsOf({ a: '#define A (A|A)\n#define B C\n#define C B' });
    assert.deepEqual(
      [constants.valueOf('A', 'a'), constants.valueOf('B', 'a'), constants.expand('B', 'a')],
      [undefined, undefined, 'B'],
    );
    const name = fc.constantFrom(...'ABCD');
    const body = fc.array(fc.oneof(name, fc.constantFrom(...'()|+-1,', '<<', 'BIT', 'Vector')), {
      maxLength: 9,
    });
    const property = fc.property(fc.array(fc.tuple(name, body), { maxLength: 8 }), (macros) => {
      const all = constantsOf({
        a: macros.map(([one, parts]) => `#define ${one} ${parts.join(' ')}`).join('\n'),
      });
      assert.ok([all.valueOf('A', 'a') ?? 0].flat().every(Number.isFinite));
      assert.match(all.expand('A', 'a'), /^\w+$/);
    });
    fc.assert(property, settings(2000));
  });
});
