import assert from 'node:assert/strict';
import { requireDialect } from '../../../server/src/dialects/index';

const hammer4 = requireDialect('hammer4');
const refusalOf = (text) => hammer4.strictReader(text, hammer4)?.message;
const inClass = (member) => `@PointClass = a\n[\n\t${member}\n]\n`;
const letters = (count) => 'x'.repeat(count);

describe('the strict reader of Hammer 4', () => {
  for (const [what, limit, write] of [
    ['label', 128, (text) => inClass(`k(string) : "${text}"`)],
    ['default', 127, (text) => inClass(`k(string) : "K" : "${text}"`)],
    ['choice', 127, (text) => inClass(`k(choices) : "K" = [ "${text}" : "C" ]`)],
    ['caption', 127, (text) => inClass(`k(choices) : "K" = [ 0 : "${text}" ]`)],
    ["helper's string", 127, (text) => `@PointClass studio("${text}") = a []`],
    ['path', 127, (text) => `@include "${text}"`],
    ["class's description", 8191, (text) => `@PointClass = a : "${text}" []`],
    [
      'joined description',
      8191,
      (text) => inClass(`k(string) : "K" : : "${text.match(/.{1,1000}/g).join('" +\n"')}"`),
    ],
  ]) {
    it(`takes a ${what} of ${limit} characters, and no more`, () => {
      assert.equal(refusalOf(write(letters(limit))), undefined);
      assert.equal(
        refusalOf(write(letters(limit + 1))),
        `This text has ${limit + 1} characters, and the limit is ${limit}.`,
      );
    });
  }

  it('passes over 1023 characters of a comment, and reads the rest', () => {
    assert.equal(refusalOf(`//${letters(1023)}\n`), undefined);
    assert.equal(refusalOf(`//${letters(1024)}\n`), "Expected '@', but found 'x'.");
  });
});
