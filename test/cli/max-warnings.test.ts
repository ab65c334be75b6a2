import assert from 'node:assert/strict';
import { fgd, folderWith } from '../support/command';

describe('--max-warnings', () => {
  const WARNING = '@BaseClass = Unused []\n@PointClass = a [ k(color255) : "K" : "1 2" ]\n';
  const folder = folderWith({ 'a.fgd': WARNING, 'b.fgd': WARNING, 'c.fgd': '@PointClass' });
  const check = (rest) => fgd(folder, `check -t jack -f json --max-warnings${rest}`);

  it('fails for more warnings than that in all the files, and says why', () => {
    const [enough, tooFew] = [check('=2 a.fgd b.fgd'), check('=1 a.fgd b.fgd')];
    assert.deepEqual([enough.status, enough.err], [0, '']);
    assert.deepEqual(
      [tooFew.status, tooFew.err, tooFew.out],
      [1, 'fgd: Found 2 warnings, and --max-warnings allows 1.\n', enough.out],
    );
  });

  it('takes 0, and lets no error through', () => {
    assert.deepEqual([check(' 0 a.fgd').status, check(' 9 c.fgd').status], [1, 1]);
  });

  it('takes only a whole number', () => {
    for (const value of ['-1', '1.5', '']) {
      const { status, out, err } = check(`=${value} a.fgd`);
      assert.deepEqual([status, out], [2, '']);
      assert.match(err, /^fgd: --max-warnings takes a whole number/);
    }
  });
});
