import assert from 'node:assert/strict';
import { diagnose } from '../../../server/src/checks/engine/diagnose';
import { fixture } from '../../support/fixture';
import { entity, vmfEntity, withMaps } from '../../support/games/maps';

/** The codes before and after one edit of the first file, which must equal those of a fresh check. */
function codesAround(source, old, now) {
  const { workspace, path, file } = fixture(source, 'hammer4');
  const shown = (from) =>
    diagnose(from, path).map(({ code, range, message }) => ({ code, range, message }));
  workspace.open(path, file.text);
  const before = shown(workspace);
  const start = file.text.indexOf(old);
  workspace.edit(path, { start, end: start + old.length, text: now });
  const after = shown(workspace);
  assert.deepEqual(after, shown(fixture(source.replace(old, now), 'hammer4').workspace));
  return [before, after].map((found) => found.map(({ code }) => code).join());
}

describe('an edit within one item', () => {
  const windy = (members) =>
    withMaps(`@PointClass = fan [ ${members} ]`, { 'a.map': entity('fan', { wind: '0 0 8' }) });

  it("has the maps judged again when it changes a key's type", () =>
    assert.deepEqual(codesAround(windy('wind(vector)'), 'vector', 'float'), ['', 'map-value']));

  it("has the maps judged again when it changes a member's name", () => {
    assert.deepEqual(codesAround(windy('gust(float)'), 'gust', 'wind'), ['', 'map-value']);
    const relay = withMaps('@PointClass = relay [ output OnFired(void) ]', {
      'a.vmf': vmfEntity('relay', {}, [['OnFire', 'nobody,Open,,0,-1']]),
    });
    assert.deepEqual(codesAround(relay, 'OnFired', 'OnFire'), ['map-connection', '']);
  });

  it('has the maps judged again when it fixes a syntax error', () =>
    assert.deepEqual(codesAround(windy('wind(float) ) '), ') ) ', ') '), ['syntax', 'map-value']));

  it('can close a cycle of bases', () => {
    const source = '@BaseClass = A []\n@BaseClass base(A) = B []\n@PointClass base(B) = c []';
    assert.deepEqual(codesAround(source, '= A', 'base(B) = A'), ['', 'inheritance-cycle']);
  });

  it('can make an include name another file', () => {
    const source =
      '@include "a.fgd"\n@PointClass base(B) = c []\n//- a.fgd\n\n//- b.fgd\n@BaseClass = B []';
    assert.deepEqual(codesAround(source, 'a.fgd', 'b.fgd'), ['undefined-base', '']);
  });
});
