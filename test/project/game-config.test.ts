import assert from 'node:assert/strict';
import { scaleInGame } from '../../server/src/appearance/shown-model';
import { entityAt } from '../../server/src/features/panel/entity';
import { readGameConfig } from '../../server/src/game/assets/game-config';
import { parseGameConfig } from '../../server/src/project/game-config';
import { ASSETS, withAssets } from '../support/games/assets';

const config = (scale) => `{
  "faceattribs": { "defaults": { "scale": [0.5, 0.5] } }, // "scale": 7
  "name": "\\"scale\\": 9",
  "entities": { "scale": ${scale}, "setDefaultProperties": true },
  "materials": { "palette": "a.lmp" }
}`;

function scaleWith(expression, keys = {}, hasScale = false) {
  const model = { path: 'a.obj', skin: 0, frame: 0, scale: [1, 1, 1], hasScale } as const;
  const { scale } = readGameConfig(config(expression), '/');
  return scaleInGame(model, scale, (name) => keys[name] ?? '').join(' ');
}

describe('the scale in GameConfig.cfg', () => {
  for (const [expression, withoutKey, withKey] of [
    ['32', '32 32 32', '32 32 32'],
    ['"1 2 3"', '1 2 3', '1 2 3'],
    ['size', '1 1 1', '4 4 4'],
    ['[ size, 32 ]', '32 32 32', '4 4 4'],
    ['{{ size == "" -> 32, size * 2 }}', '32 32 32', '8 8 8'],
    ['size[{}] * {}', '1 1 1', '1 1 1'],
    ['0', '1 1 1', '1 1 1'],
  ]) {
    it(`may be ${expression}, and hides nothing that follows`, () => {
      assert.deepEqual(
        [scaleWith(expression), scaleWith(expression, { size: '4' })],
        [withoutKey, withKey],
      );
      const text = config(expression);
      assert.equal(parseGameConfig(text).valueAt('entities', 'setDefaultProperties'), true);
      assert.equal(readGameConfig(text, '/').palette, 'a.lmp');
    });
  }

  it('reaches the model that the panel shows', () => {
    const { cursor } = withAssets(
      '@PointClass model("progs/quake.mdl") = a$0 [ size(float) : "Size" : "4" ]',
      { ...ASSETS, 'GameConfig.cfg': config('[ size, 32 ]') },
    );
    const { model } = entityAt(cursor, { values: [], valuesOf: 'a' }, () => undefined);
    assert.deepEqual(model.asset.scale, [4, 4, 4]);
  });

  it('is only for a model with no scale of its own', () =>
    assert.equal(scaleWith('32', {}, true), '1 1 1'));
});
