import assert from 'node:assert/strict';
import fc from 'fast-check';
import { closest, SpellingIndex } from '../../server/src/base/near-spellings';
import { settings } from '../support/random';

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
});
