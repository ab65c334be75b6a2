import assert from 'node:assert/strict';
import { canHold } from '../../server/src/diff/types';
import { fixture } from '../support/fixture';

describe('a value in a map suits a key', () => {
  const VALUES = ['0', '1', '2', '-1', '0.5', '1 0 0', 'on'];

  for (const [key, suiting] of [
    ['k(boolean)', ['0', '1']],
    ['k(integer)', ['0', '1', '2', '-1']],
    ['k(float)', ['0', '1', '2', '-1', '0.5']],
    ['k(vector)', ['0', '1', '2', '-1', '0.5', '1 0 0']],
    ['k(choices) : "K" : 2 = [ 2 : "Two" "on" : "On" ]', ['2', 'on']],
    ['k(string)', VALUES],
  ]) {
    it(`${key} if it is one of ${suiting.join(', ')}`, () => {
      const { members } = fixture(`@PointClass = a$0 [ ${key} ]`, 'hammer4').cursor.resolved;
      assert.deepEqual(
        VALUES.filter((value) => canHold(members.get('k'), value)),
        suiting,
      );
    });
  }
});
