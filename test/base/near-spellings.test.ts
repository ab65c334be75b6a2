import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  closest,
  nearest,
  NearestIndex,
  SpellingIndex,
} from '../../server/src/base/near-spellings';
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

  it('leads to the nearest in length, with an index or without', () => {
    for (const [name, expected] of [
      ['onnext', 'OnNextPoint'],
      ['hp', 'SetHp'],
      ['my_own_func_door', 'func_door'],
      ['func_door_of_another_kind', undefined],
      ['func', undefined],
    ]) {
      assert.equal(nearest(name, NAMES), expected);
      assert.equal(new NearestIndex(NAMES).nearest(name), expected);
    }
  });

  it('gets the same answer from both, in any list', () => {
    const part = fc.constantFrom('set', 'door', 'Door', 'on', 'lamp_');
    const word = fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
    const words = fc.array(word, { maxLength: 20, size: 'max' });
    const property = fc.property(words, words, (candidates, names) => {
      const index = new NearestIndex(candidates);
      for (const name of names) assert.equal(index.nearest(name), nearest(name, candidates), name);
    });
    fc.assert(property, settings(100));
  });
});
