import assert from 'node:assert/strict';
import { Bytes } from '../../server/src/game/bytes';
import { i32 } from '../support/games/binary';

describe('the bytes of a file', () => {
  it('give an offset past 2 GB as a positive number', () =>
    assert.equal(new Bytes(i32(-1)).u32(0), 2 ** 32 - 1));

  it('limit the rows of all tables together', () => {
    const file = new Bytes(new Uint8Array(1_000_000));
    const table = () => file.rows(0, file.size, 1).length;
    assert.equal(table() + table(), 2_000_000);
    assert.throws(() => file.rows(0, 1, 1), /too many parts/);
  });
});
