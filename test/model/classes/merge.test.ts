import assert from 'node:assert/strict';
import { fixture } from '../../support/fixture';

function membersOf(inherited, own) {
  const source = `@BaseClass = B [\n${inherited}\n]\n@PointClass base(B) = c$0 [\n${own}\n]`;
  return [...fixture(source, 'hammeraddons').cursor.resolved.members.values()];
}

describe('a key that is declared again', () => {
  it('replaces the one with the same tags, in any order and letter case', () =>
    assert.deepEqual(
      membersOf('k[P2, TF2](string)', 'k[tf2, P2](string)').map(({ owner }) => owner),
      ['c'],
    ));

  it('adds to the inherited list only if it keeps the type', () => {
    const valuesOver = (inherited) =>
      membersOf(inherited, 'k(choices) : "K" : 0 = [ 0 : "Off" ]')[0].options.map(
        ({ node }) => node.value.text,
      );
    assert.deepEqual(valuesOver('k(choices) : "K" : 4 = [ 4 : "Lit" ]'), ['0', '4']);
    assert.deepEqual(valuesOver('k(flags) = [ 4 : "Lit" : 0 ]'), ['0']);
  });
});
