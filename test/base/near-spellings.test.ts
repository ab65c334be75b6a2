import assert from 'node:assert/strict';
import fc from 'fast-check';
import { distance } from 'fastest-levenshtein';
import { SpellingIndex } from '../../server/src/base/near-spellings';
import { settings } from '../support/random';

const isSwap = (a, b) =>
  [...a].some((_, at) => at > 0 && a.slice(0, at - 1) + a[at] + a[at - 1] + a.slice(at + 1) === b);

/** Goes through the whole list. */
function closest(name, candidates) {
  const lower = name.toLowerCase();
  const apart = (other) => Math.min(distance(lower, other), isSwap(lower, other) ? 1 : Infinity);
  const allowed = name.length < 3 ? 0 : name.length < 8 ? 1 : 2;
  return candidates
    .filter((other) => other !== name && apart(other.toLowerCase()) <= allowed)
    .sort((a, b) => apart(a.toLowerCase()) - apart(b.toLowerCase()))[0];
}

describe('an index of spellings', () => {
  it('gives what a search of the whole list gives', () => {
    const word = fc.string({ unit: fc.constantFrom(...'aaabbBc'), maxLength: 10, size: 'max' });
    const words = fc.array(word, { maxLength: 200, size: 'max' });
    const property = fc.property(words, words, (candidates, names) => {
      const index = new SpellingIndex(candidates);
      for (const name of names) assert.equal(index.closest(name), closest(name, candidates), name);
    });
    fc.assert(property, settings(100));
  });

  it('passes over a name that is not wanted', () => {
    const index = new SpellingIndex(['speed', 'sped2']);
    assert.equal(
      index.closest('sped', (name) => name !== 'speed'),
      'sped2',
    );
  });
});

describe('a name that is cut short or runs on', () => {
  const NAMES = ['OnNextPointOfPath', 'OnNextPoints', 'OnNextPoint', 'SetHp', 'func_door'];

  it('leads to the nearest in length', () => {
    for (const [name, expected] of [
      ['onnext', 'OnNextPoint'],
      ['hp', 'SetHp'],
      ['my_own_func_door', 'func_door'],
      ['func_door_of_another_kind', undefined],
      ['func', undefined],
    ]) {
      assert.equal(new SpellingIndex(NAMES).nearest(name), expected);
    }
  });
});
