import assert from 'node:assert/strict';
import { printExpression } from '../../server/src/syntax/print-expression';
import { SourceFile } from '../../server/src/syntax/source-file';
import { dedent } from '../support/fixture';

function nodesOf(text) {
  const { items } = SourceFile.parse(dedent(text));
  assert.deepEqual(
    items.flatMap(({ errors }) => errors),
    [],
  );
  return items.map(({ node }) => node);
}

const texts = (tokens) => tokens.map((token) => token?.text);
const memberOf = (line) => nodesOf(`@PointClass = a [\n${line}\n]`)[0].body.members[0];
const expressionOf = (text) =>
  nodesOf(`@PointClass model(${text}) = a []`)[0].helpers[0].expression;

function grouped(node) {
  if (node.kind === 'binary')
    return `(${grouped(node.left)} ${node.operator} ${grouped(node.right)})`;
  return printExpression(node);
}

describe('the parser', () => {
  it('reads a header over several lines, in any letter case', () => {
    const [node] = nodesOf(
      '@pointCLASS base(A,B)\n  size(-1 -2 -3, 1 2 3) halfgridsnap\n  = lamp\n  : "A " + "lamp" : "https://example.com/lamp" []',
    );
    assert.deepEqual(texts([node.name, node.description, node.url, ...node.bases]), [
      'lamp',
      'A lamp',
      'https://example.com/lamp',
      'A',
      'B',
    ]);
    assert.deepEqual(
      node.helpers.map(({ name, arguments: values }) => [name.text, values.length]),
      [
        ['base', 2],
        ['size', 6],
        ['halfgridsnap', 0],
      ],
    );
  });

  for (const [line, fields] of [
    ['k(string)', [undefined, undefined, undefined]],
    ['k(string) : "L" : : "D"', ['L', undefined, 'D']],
    ['k(float) readonly report : "L" : -0.5', ['L', '-0.5', undefined]],
    ['k(string) : : "x"', [undefined, 'x', undefined]],
    ['k(string) : "L" : "" : "a" +\n "b"', ['L', '', 'ab']],
    ['k(string) : "L" : "c:\\" : "say \\"hi\\" now"', ['L', 'c:\\', 'say \\"hi\\" now']],
    ['k(string) : "L" : "" : "two\nlines"', ['L', '', 'two\nlines']],
    ['output OnGo(void) : "D"', [undefined, undefined, 'D']],
  ]) {
    it(`puts the fields of ${JSON.stringify(line)} in their slots`, () => {
      const member = memberOf(line);
      assert.deepEqual(texts([member.label, member.default, member.description]), fields);
    });
  }

  it('reads choices and flags with help text and tags', () => {
    const [flag] = memberOf('spawnflags(flags) = [ 4 : "Lit" : 1 : "Help" [+P2] ]').list.options;
    const [choice] = memberOf('k(choices) : "L" : "a" = [ "a" : "A" : "Help" ]').list.options;
    assert.deepEqual(texts([flag.value, flag.state, flag.help, ...flag.tags.names]), [
      '4',
      '1',
      'Help',
      '+P2',
    ]);
    assert.deepEqual(texts([choice.value, choice.state, choice.help]), ['a', undefined, 'Help']);
  });

  it("reads Source 2's types, attributes and dictionaries", () => {
    const { type, metadata } = memberOf(
      'k(array:struct:row) [ group="G", report ] { on = { values = [1, "b"] } } : "L"',
    );
    assert.equal(type.text, 'array:struct:row');
    assert.deepEqual(texts(metadata[0].entries.map(({ name }) => name)), ['group', 'report']);
    assert.deepEqual(texts(metadata[1].entries[0].value.entries[0].value.values), ['1', 'b']);
  });

  it('reads snippets and resources', () => {
    const [snippet, user] = nodesOf(
      '@snippet input Io = Go(void)\n@PointClass = a : #snippet Text\n[\n#snippet input Io\n@resources [\nmodel "a.mdl" [P2]\n]\n]',
    );
    assert.equal(snippet.body.members[0].kind, 'input');
    assert.deepEqual(
      texts([
        user.description,
        user.body.snippetUses[0].name,
        user.body.resources[0].entries[0].path,
      ]),
      ['Text', 'Io', 'a.mdl'],
    );
  });

  it('reads every other directive', () => {
    const nodes = nodesOf(`
      @mapsize(-8, 8)
      @MaterialExclusion (P2) [ "a" "b" ]
      @AutoVisGroup = "P" [ "G" [ "lamp" ] ]
      @Main = [ palette : "p.lmp" ]
      @version(7)
      @exclude old
      @EntityGroup "T" { open = true }
      @colorvar warm[P2] = 1 2 3 : "Warm"
      @helpinfo("a", "a.txt")`);
    assert.deepEqual(
      nodes.map(({ values }) => texts(values).join()),
      ['-8,8', 'a,b', 'P', 'palette,p.lmp', '7', 'old', 'T', 'warm,1,2,3,Warm', 'a,a.txt'],
    );
    assert.equal(nodes[2].groups[0].classes[0].text, 'lamp');
  });

  it("follows TrenchBroom's precedence", () => {
    assert.equal(
      grouped(expressionOf('a & 2 == 2 || b + 1 * 3 << 1 -> c')),
      '(((a & (2 == 2)) || ((b + (1 * 3)) << 1)) -> c)',
    );
  });

  it('reads switches, maps, subscripts and ranges', () => {
    const text = '{{ !a[0, 1.., ..2] -> { "path": "x", "m": { "n": [1..3, null] } }, (-1) }}';
    assert.equal(printExpression(expressionOf(text)), text);
  });

  it('reads the legacy model syntax as the expression that it means', () => {
    assert.equal(
      printExpression(expressionOf('"a.mdl", "b.mdl" 1 2 style = 1, pathKey = "model"')),
      '{{ { "path": model }, style == 1 -> { "path": "b.mdl", "skin": 1, "frame": 2 }, { "path": "a.mdl" } }}',
    );
  });
});
