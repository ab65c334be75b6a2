import assert from 'node:assert/strict';
import { fgd, folderWith } from '../support/command';
import { entity } from '../support/games/maps';
import { rmf } from '../support/games/saved-maps';

describe('a map with too many keys', () => {
  const keys = Object.fromEntries(Array.from({ length: 99 }, (_, index) => [`k${index}`, index]));
  const entities = Array.from({ length: 10_100 }, () => ({ classname: 'lamp', keys }));

  for (const [name, content] of [
    ['a.map', () => entity('lamp', keys).repeat(60_000)],
    ['a.rmf', () => rmf({ entities })],
  ] as const) {
    it(`is named as not read, within a small heap, as ${name}`, () => {
      const folder = folderWith({ 'a.fgd': '@PointClass = lamp []', [`maps/${name}`]: content() });
      const { status, out } = fgd(folder, 'report -f json --maps maps a.fgd');
      assert.equal(status, 0);
      assert.match(JSON.parse(out).unread[0].message, /is over the limit of 1,000,000 keys/);
    });
  }
});
