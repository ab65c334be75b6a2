import assert from 'node:assert/strict';
import { readKeyValues } from '../../server/src/project/key-values';

describe('KeyValues text', () => {
  it('keeps the values before one that is followed by a block', () => {
    assert.deepEqual(readKeyValues('Sprite { Size 2 $baseTexture "bell" {} }'), [
      { path: ['sprite', 'size'], value: '2' },
    ]);
  });
});
