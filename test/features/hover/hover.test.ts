import assert from 'node:assert/strict';
import { hover } from '../../../server/src/features/hover/hover';
import { signatureHelp } from '../../../server/src/features/hover/signature-help';
import { fixture } from '../../support/fixture';

const BASE =
  '@BaseClass = Timed : "Waits." [\n\twait(integer) : "Wait" : 1\n\toutput OnDone(void) : "Time is up."\n]\n';
const markdownAt = (text, target?) => hover(fixture(text, target).cursor)?.markdown;

describe('hover', () => {
  for (const [text, expected, target] of [
    [
      `${BASE}@PointClass base(Timed) = a [ wa$0it(integer) : "Pause" : 5 : "In seconds." ]`,
      /wait\(integer\)[^]*Pause[^]*In seconds\.[^]*`5`[^]*Overrides the key of `Timed`/,
    ],
    [BASE.replace('OnDone', 'On$0Done'), /output OnDone\(void\)[^]*Time is up\./],
    [
      `${BASE}@PointClass base(Ti$0med) = a []`,
      /@BaseClass = Timed[^]*Waits\.[^]*`wait\(integer\)`[^]*Outputs/,
    ],
    [
      `${BASE}@PointClass base(Timed) = a$0 [ own(string) ]`,
      /- `own\(string\)`\n- From Timed: `wait/,
    ],
    [`${BASE}@PointClass base(Timed) sphere(wa$0it) = a []`, /Inherited from `Timed`/],
    [
      '@PointClass = a [ k(choices) : "K" : 1 = [ 1 : "O$0n" : "Runs." ] ]',
      /\*\*On\*\*[^]*Runs\.[^]*It is the default/,
    ],
    ['@PointClass = a [ f(flags) = [ $02 : "Lit" : 1 ] ]', /Flag `2`.*Ticked by default/],
    [
      '@PointClass = a [ k(vec$0tor) ]',
      /Three numbers[^]*name\(vector\)[^]*Editors: Hammer 4[^]*Not known to TrenchBroom/,
      'trenchbroom',
    ],
    ['@PointClass off$0set(0 0 1) = a []', /offset\(0 0 24\)[^]*Editors: J\.A\.C\.K\./],
    ['@NPC$0Class = a []', /npcclass keys[^]*Editors: Hammer 4/],
    ['@PointClass model({ "sk$0in": 1 }) = a []', /index of the skin/],
    ['@snippet desc T = "Shared."\n@PointClass = a$0 : #snippet T []', /Shared\./],
    ['@PointClass = a$0 : "One.\\nTwo." []', /One\. {2}\nTwo\./, 'hammer4'],
  ]) {
    it(`explains ${/\S*\$0\S*/.exec(text)[0]}`, () =>
      assert.match(markdownAt(text, target), expected));
  }

  it('shows Markdown, HTML and links as text', () => {
    const markdown = markdownAt(
      '@PointClass = a$0 : "[x](command:y) <img src=x> **b** `c` http://e.com $(bug) _i_ snake_case" []',
    );
    assert.ok(
      markdown.endsWith(
        '\\[x\\](command:y) \\<img src=x\\> \\*\\*b\\*\\* \\`c\\` http\\://e.com \\$(bug) \\_i\\_ snake_case',
      ),
      markdown,
    );
  });

  it('lets no backtick end a code span', () =>
    assert.match(
      markdownAt('@PointClass = a [ k$0(string) : "L" : "`[x](y)" ]'),
      /`` `\[x\]\(y\) ``/,
    ));
  it('says nothing in a comment', () =>
    assert.equal(markdownAt('@PointClass = a [] // str$0ing'), undefined));
});

describe('signature help', () => {
  for (const [text, expected] of [
    ['@PointClass size(-8 -8 $0', 'minZ'],
    ['@PointClass size(-8 -8 0, $0) = a []', 'maxX'],
    ['@PointClass line(1 2 3, targetname, $0) = a []', 'key'],
    ['@PointClass = a [\n\tk(string) : $0\n]', 'label'],
    ['@PointClass = a [\n\tk(string) : "a : b" : $0\n]', 'default'],
    ['@PointClass = a [\n\tk(string) : "L" : : "x$0"\n]', 'description'],
    ['@PointClass = a [\n\tinput Go(void) : $0\n]', 'description'],
    ['@PointClass = a [\n\tf(flags) = [\n\t\t1 : "A" : $0\n\t]\n]', 'default'],
    ['@PointClass = a [\n\tk(string) : "L"\n\t$0\n]', undefined],
  ]) {
    it(`is at ${expected} in ${JSON.stringify(text)}`, () => {
      const help = signatureHelp(fixture(text).cursor);
      const signature = help?.signatures[0];
      assert.equal(
        signature?.label.slice(...signature.parameters[help.activeParameter].label),
        expected,
      );
    });
  }
});
