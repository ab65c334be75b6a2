import assert from 'node:assert/strict';
import { connect } from '../support/client';
import { FGD, folderWith } from '../support/command';
import { entity } from '../support/games/maps';

const TEXT =
  '@BaseClass = Floating []\n@PointClass base(Floating) = buoy []\n@PointClass base(Floating) = raft []\n';
const FILES = {
  'fgdconfig.json': '{ "game": { "code": ["qc"], "maps": ["maps"] } }',
  'qc/sea.qc': 'void() buoy = {};\nvoid() raft = {};\n',
  'maps/a.map': entity('buoy') + entity('buoy'),
};

describe('code lenses', () => {
  let client;
  afterEach(() => client.stop());

  async function open(files, options) {
    client = await connect(FGD, folderWith(files), { options });
    client.open('a.fgd', TEXT);
    await client.request('fgd/report', { uri: client.uri('a.fgd') });
  }
  async function commands() {
    const lenses = await client.ask('codeLens', 'a.fgd');
    assert.ok(lenses.every(({ command }) => command === undefined));
    const resolved = await Promise.all(
      lenses.map((lens) => client.request('codeLens/resolve', lens)),
    );
    return resolved.map(({ range, command }) => ({
      ...command,
      title: `${range.start.line}: ${command.title}`,
    }));
  }

  it('lead to the entity, the subclasses, the uses in maps and the code', async () => {
    await open(FILES, { vscodeCommands: true });
    const found = await commands();
    assert.deepEqual(
      found.map(({ title }) => title),
      [
        '0: 2 subclasses',
        '1: Show Entity',
        '1: 2 uses in 1 map',
        '1: sea.qc:1',
        '2: Show Entity',
        '2: in no map',
        '2: sea.qc:2',
      ],
    );
    assert.deepEqual(
      found[2].arguments[1].map(({ uri }) => uri),
      [client.uri('maps/a.map'), client.uri('maps/a.map')],
    );
    assert.equal(found[5].command, '');
  });

  it('say that a map was not read, and name no command that the client lacks', async () => {
    await open({ ...FILES, 'maps/b.vmap': '' }, {});
    const found = await commands();
    assert.ok(found.some(({ title }) => title === '2: in no map that could be read (1 could not)'));
    assert.ok(
      found.every(({ command, title }) => command === '' && !title.includes('Show Entity')),
    );
  });

  it('can be turned off', async () => {
    await open(FILES, { fgd: { codeLens: false } });
    assert.deepEqual(await commands(), []);
  });
});
