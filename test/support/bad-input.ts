import assert from 'node:assert/strict';
import { fgd, folderWith } from './command';

export const lines = (count, line) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

export const chainOfBases = (count) => ({
  'a.fgd': lines(
    count,
    (n) => `@BaseClass ${n ? `base(B${n - 1})` : ''} = B${n} [ k${n}(string) ]`,
  ),
});

/** One test for each input: its files, and what checking `a.fgd` must say. */
export function itSurvives(inputs) {
  for (const [name, [files, expected]] of Object.entries<[object, RegExp]>(inputs)) {
    it(`${name} is checked, formatted and converted with no crash`, () => {
      const folder = folderWith(files);
      const results = ['check -t hammer4', 'check', 'format', 'convert --to trenchbroom'].map(
        (command) => fgd(folder, `${command} a.fgd`),
      );
      for (const { status, err } of results)
        assert.ok(status === 0 || status === 1, err.slice(0, 500));
      assert.match(results[1].out, expected);
    });
  }
}

export function assertNotConverted([files, expected]) {
  const { status, out, err } = fgd(folderWith(files), 'convert --to json a.fgd');
  assert.deepEqual([status, out], [1, '']);
  assert.match(err, expected);
}
