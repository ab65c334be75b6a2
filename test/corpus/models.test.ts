import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gameReaders } from '../../server/src/game/readers';
import { Workspace } from '../../server/src/game/workspace';
import { diskHost } from '../../server/src/host/disk-host';
import { GAMES } from './corpus';

describe('the sample Source models', () => {
  it('stand in the box that their first sequence records', function () {
    if (diskHost.kindOf(GAMES) === undefined) this.skip();
    const folder = join(GAMES, 'source');
    const { assets } = new Workspace(diskHost, gameReaders, {
      overrides: { assets: [folder] },
    }).games.of(join(folder, 'a.fgd'));
    const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
      path.endsWith('.mdl'),
    );
    const animated = paths.filter((path) => (assets.read(path).i32(152) & 0x10) === 0);
    assert.ok(animated.length > 0);
    for (const path of animated) {
      const file = assets.read(path);
      const [low, high] = [32, 44].map((field) => file.vector(file.i32(192) + field));
      const { min, max } = assets.draw(path, { skin: 0, frame: 0 }, false).bounds;
      assert.ok(
        [0, 1, 2].every((axis) => min[axis] > low[axis] - 1 && max[axis] < high[axis] + 1),
        path,
      );
    }
  });
});
