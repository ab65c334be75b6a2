import assert from 'node:assert/strict';
import { finish } from '../../server/src/base/steps';
import { readMap } from '../../server/src/game/maps/read-map';
import { diskHost } from '../../server/src/host/disk-host';
import { Disk } from '../../server/src/project/disk';
import { GAMES } from './corpus';

const SAVED = [
  ...new Disk(diskHost).walk(GAMES, undefined, (name) => /\.[rj]mf$/i.test(name)),
].flat();

describe('the RMF and JMF files in `games`, beside the corpus', () => {
  it('each give one world and a place for the player', function () {
    if (diskHost.kindOf(GAMES) === undefined) this.skip();
    assert.ok(SAVED.length > 0);
    for (const path of SAVED) {
      const entities = finish(readMap(diskHost, path));
      assert.ok(Array.isArray(entities), `${path} ${entities.message}`);
      const ofClass = (name) => entities.filter(({ className }) => className.value === name);
      assert.equal(ofClass('worldspawn').length, 1, path);
      const origin = ofClass('info_player_start')[0].keys.find(({ key }) => key === 'origin');
      assert.match(origin.value, /^-?\d{1,4} -?\d{1,4} -?\d{1,4}$/, path);
    }
  });
});
