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
      const { members } = fixture(`@PointClass = a$0 [ ${key} old(string) ]`, 'hammer4').cursor
        .resolved;
      assert.deepEqual(
        VALUES.filter((value) => canHold(members.get('k'), value, members.get('old'))),
        suiting,
      );
    });
  }

  const COLORS = [
    '0 0 0',
    '1 0 0',
    '0.5 0 1',
    '255 9 0',
    '255 9 0 300',
    '256 0 0',
    '-1 0 0',
    '1 0',
  ];

  for (const [from, to, suiting] of [
    ['string', 'color1', ['0 0 0', '1 0 0', '0.5 0 1']],
    ['string', 'color255', ['0 0 0', '1 0 0', '255 9 0', '255 9 0 300']],
    ['color1', 'color255', ['0 0 0']],
    ['color255', 'color1', ['0 0 0']],
  ]) {
    it(`that was a ${from} and is a ${to} if it is one of ${suiting.join(', ')}`, () => {
      const { members } = fixture(`@PointClass = a$0 [ old(${from}) k(${to}) ]`).cursor.resolved;
      assert.deepEqual(
        COLORS.filter((value) => canHold(members.get('k'), value, members.get('old'))),
        suiting,
      );
    });
  }
});
