import assert from 'node:assert/strict';
import { expectDiagnostics } from '../../../support/fixture';

const key = (value, list) => `@PointClass = a [ k(choices) : "K" : «${value}» = [ ${list} ] ]`;
const NO_YES = '0 : "No" 1 : "Yes"';
const UP_DOWN = '"-90 0 0" : "Up" "90 0 0" : "Down"';

describe('a default that is not one of the choices', () => {
  for (const [value, list, message, fix] of [
    ['"No"', NO_YES, /^hint .* reads it as 0 all the same/, 'Change to 0'],
    ['"5 seconds"', '1 : "1 second" 5 : "5 seconds"', /^hint .* as 5 all/, 'Change to 5'],
    ['"Yes"', NO_YES, /^warning .* Did you mean 1\?/, 'Change to 1'],
    ['"2 bells"', '0 : "2 bells" 1 : "Gong"', /^warning .* Did you mean 0\?/, 'Change to 0'],
    // This key holds text, so the game gets the word.
    ['"None"', '"0" : "None" "axe" : "Axe"', /^warning .* Did you mean "0"/, 'Change to "0"'],
    ['"Maybe"', NO_YES, /^warning .* Add it to the list/],
    ['0', '1 : "Wood" 2 : "Iron"', /^hint .* what 0 means/],
    ['0', '"oak" : "Oak" "ash" : "Ash"', /^hint .* what 0 means/],
    ['-1', '0 : "Any" 2 : "Red"', /^hint .* not set/],
    ['-2', '0 : "Any" 3 : "Red"', /^warning /],
    ['7', '1 : "Wood" 2 : "Iron"', /^warning .* Add it to the list/],
    ['"0 0 0"', UP_DOWN, /^hint .* only special values/],
    ['"0 90 0"', UP_DOWN, /^hint .* only special values/],
    ['"0 90"', UP_DOWN, /^warning .* Add it to the list/],
    ['"0.25"', '"0.5" : "Half" "0.75" : "Most"', /^warning .* Add it to the list/],
    ['"1."', '"10" : "Ten" "2" : "Two"', /^warning .* Add it to the list/],
    ['"gong3.wav"', '"gong1.wav" : "A" "gong2.wav" : "B"', /^warning .* Add it to the list/],
    ['"gogn2.wav"', '"gong1.wav" : "A" "gong2.wav" : "B"', /^warning /, 'Change to "gong2.wav"'],
  ]) {
    it(`${value} for ${list}`, () => {
      const [found] = expectDiagnostics(key(value, list), [message], 'hammer4');
      assert.equal(found.fixes()[0]?.title, fix);
    });
  }
});

describe('a default that the game or the editor reads as its author meant', () => {
  const typed = (type, value) => `@PointClass = a [ k(${type}) : "K" : «${value}» ]`;
  const flag = (state) =>
    `@PointClass = a\n[\nspawnflags(flags) =\n[\n2 : "A" : «${state}»\n]\n]\n`;

  for (const [source, target, message] of [
    [typed('vector', '"0"'), 'hammer4', /^hint default-type/],
    [typed('color255', '"0 0"'), 'hammer4', /^hint default-type/],
    [typed('vector', '"0 30"'), 'hammer4', /^warning default-type/],
    [typed('vector', '"1 2 3 4"'), 'hammer4', /^hint default-type/],
    [typed('float', '"1 2 3 4"'), 'hammer4', /^warning default-type/],
    [flag('2'), 'trenchbroom', /^hint default-type: .* not '2'\.$/],
    [flag('2'), 'hammeraddons', /^warning default-type: .* only for 1/],
    [flag('00'), 'hammeraddons', /^hint default-type/],
    [flag('yes'), 'hammeraddons', /^warning default-type/],
    [flag('no'), 'hammeraddons', /^warning default-type/],
  ])
    it(`${source.replaceAll('\n', ' ')} for ${target}`, () =>
      expectDiagnostics(source, [message], target));
});
