import assert from 'node:assert/strict';
import { fgd, folderWith } from '../support/command';

const DEF = '/*QUAKED lamp (1 0 0) (-8 -8 -8) (8 8 8)\n*/\n/*QUAKED gate (0 1 0) ?\n*/\n';
const FGD = '@PointClass = lamp []\n@SolidClass = gate []\n';

describe("Radiant's definitions, given as an FGD", () => {
  const folder = folderWith({
    'a.def': DEF,
    'mixed.def': `${DEF}@PointClass = pasted []\n`,
    'a.fgd': FGD,
    'documented.fgd': DEF + FGD,
  });

  for (const args of ['diff a.def a.fgd', 'diff a.fgd mixed.def', 'report --maps . a.def']) {
    it(`end 'fgd ${args}' with exit code 2`, () => {
      const { status, out, err } = fgd(folder, args);
      assert.deepEqual([status, out], [2, '']);
      assert.match(err, /\.def' is not an FGD file: .*QUAKED.*Import it first/);
    });
  }

  it('are compared once they are imported, and may stand in an FGD as comments', () => {
    const { out } = fgd(folder, 'diff - documented.fgd', {}, fgd(folder, 'import a.def').out);
    assert.equal(out, 'No changes.\n');
  });
});
