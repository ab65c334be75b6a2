import assert from 'node:assert/strict';
import { lineAfterChange } from '../../../client/src/results/moved-lines';

const classOf = (name, key = 'speed(float)') => `@PointClass = ${name}\n[\n\t${key}\n]\n`;
const [DOOR, LIFT] = [classOf('door'), classOf('lift')];
const LIFT_HEADER = 4;
const LIFT_SPEED = 6;

describe('the line of a listed place', () => {
  for (const [change, text, line, expected] of [
    ['lines are added above', `// a\n// b\n${DOOR}${LIFT}`, LIFT_SPEED, 8],
    ['a class with the same key is added above', DOOR + classOf('gate') + LIFT, LIFT_SPEED, 10],
    ['a class is removed above', LIFT, LIFT_SPEED, 2],
    ['lines are added below', DOOR + LIFT + classOf('gate'), LIFT_SPEED, 6],
    ['it is changed too', `// a\n${DOOR}${classOf('lift', 'speed(integer)')}`, LIFT_SPEED, 7],
    ['its class is moved', LIFT + DOOR + DOOR, LIFT_HEADER, 0],
    ['the text is formatted', `\r\n${DOOR}\n${LIFT}`.replaceAll('\t', '  '), LIFT_SPEED, 8],
    ['it is removed with the end of the file', DOOR.trimEnd(), LIFT_SPEED, 3],
  ])
    it(`is found after ${change}`, () =>
      assert.equal(lineAfterChange(DOOR + LIFT, text, line), expected));

  it('is found after every line got other white space', () =>
    assert.equal(lineAfterChange('a:1\nb:2\nc:3', 'a : 1\n\n\nb : 2\nc : 3', 1), 3));

  it('keeps its place among several lines that are all changed', () =>
    assert.equal(lineAfterChange('a\nb\nc\nd\ne', 'new\na\nB\nC\nD\ne', 2), 3));

  it('does not go to its twin once it is removed', () =>
    assert.equal(lineAfterChange('x\na\nb\nx\nc', 'x\na\nb\nc', 3), 3));
});
