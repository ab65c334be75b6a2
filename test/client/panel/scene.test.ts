import assert from 'node:assert/strict';
import { Object3D, Vector3 } from 'three';
import { EntityScene } from '../../../client/src/panel/webview/view/entity-scene';

/** Where a model's point is drawn, in the panel and in a thumbnail. */
function drawnAt(point, angles) {
  const model = new Object3D();
  const view = new EntityScene();
  view.setModel(model);
  const preview = { shape: { kind: 'meshes' }, bounds: { min: [0, 0, 0], max: point } };
  view.arrange({ model: { preview, asset: { scale: [1, 1, 1], angles } }, guides: [] });
  const place = model.localToWorld(new Vector3(...point));
  return place.toArray().map((coordinate) => Math.round(coordinate) + 0);
}

describe('a drawn model', () => {
  for (const [turn, angles, place] of [
    ['dips its nose by its pitch', [90, 0, 0], [24, 16, -8]],
    ['turns left by its yaw', [0, 90, 0], [-16, 8, 24]],
    ['lifts its left side by its roll', [0, 0, 90], [8, -24, 16]],
    ['takes its roll first and its yaw last', [90, 90, 90], [24, 16, -8]],
  ])
    it(turn, () => assert.deepEqual(drawnAt([8, 16, 24], angles), place));
});
