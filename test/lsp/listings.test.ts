import assert from 'node:assert/strict';
import { connect } from '../support/client';
import { fgd, FGD, folderWith } from '../support/command';
import { entity } from '../support/games/maps';

const FILES = {
  'fgdconfig.json': '{ "game": { "code": ["qc"], "maps": ["maps"] } }',
  'a.fgd': '\n@PointClass = buoy [\n\tpaint(integer)\n]\n@PointClass = gull []\n',
  'old.fgd':
    '@PointClass = buoy [ depth(float) paint(string) ]\n@PointClass = gull []\n@PointClass = raft []\n',
  'qc/sea.qc':
    '.float paint, tide;\nvoid() buoy = { if (self.tide) self.paint = 1; };\nvoid() gull = {};\nvoid() misc_wreck = {};\n',
  'maps/a.map': entity('buoy', { depth: 2 }) + entity('raft'),
};

describe('the rows of a list', () => {
  let client;
  let folder;
  const start = async (files) => (client = await connect(FGD, (folder = folderWith(files))));
  afterEach(() => client.stop());

  const flat = (rows) => rows.flatMap((row) => [row, ...flat(row.children ?? [])]);
  function placeOf({ rows }, label) {
    const { uri, range } = flat(rows).find((row) => label.test(row.label)).location;
    return `${uri.split('/').pop()}:${range.start.line + 1}`;
  }

  it('of changes lead to the member or class, and to the map entities', async () => {
    await start(FILES);
    const listing = await client.request('fgd/diff', {
      uri: client.uri('a.fgd'),
      oldUri: client.uri('old.fgd'),
    });
    assert.deepEqual(
      [/^buoy.*paint/, /^buoy.*depth/, /^raft/, /^a\.map/].map((label) => placeOf(listing, label)),
      ['a.fgd:3', 'a.fgd:2', 'old.fgd:3', 'a.map:3'],
    );
    assert.equal(listing.text, fgd(folder, 'diff old.fgd a.fgd').out);
  });

  it('of the report lead to the code, the class or the map', async () => {
    await start(FILES);
    const listing = await client.request('fgd/report', { uri: client.uri('a.fgd') });
    assert.deepEqual(
      [/^misc_wreck/, /^key tide/, /^gull/, /^raft/].map((label) => placeOf(listing, label)),
      ['sea.qc:4', 'sea.qc:2', 'a.fgd:5', 'a.map:6'],
    );
    assert.equal(listing.text, fgd(folder, 'report a.fgd').out);
  });

  it('give way to advice, where no game is linked', async () => {
    await start({ 'a.fgd': FILES['a.fgd'] });
    assert.match(
      (await client.request('fgd/report', { uri: client.uri('a.fgd') })).problem,
      /Link the game/,
    );
  });
});
