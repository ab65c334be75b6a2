import assert from 'node:assert/strict';
import { join } from 'node:path';
import { URI } from 'vscode-uri';
import { connect, WITH_CODE_ACTIONS } from '../support/client';
import { FGD, folderWith } from '../support/command';

const FILES = {
  'fgdconfig.json': '{ "targets": ["jack"], "game": { "code": ["qc"] } }',
  'qc/sea.qc': '.float depth, spin;\nvoid() misc_buoy = { Bob(self.depth, self.spin); };\n',
};

describe('what the server writes from the game', () => {
  let client;
  const start = async (options = {}, files = {}) =>
    (client = await connect(FGD, folderWith({ ...FILES, ...files }), {
      options,
      capabilities: WITH_CODE_ACTIONS,
    }));
  afterEach(() => client.stop());

  it('answers other requests while it imports code', async () => {
    const classes = Array.from({ length: 500 }, (_, index) => [
      `qc/${index}.qc`,
      `void() misc_raft${index} = { Bob(self.depth); };`,
    ]);
    await start({}, Object.fromEntries(classes));
    const imported = client.request('fgd/importCode', { folders: [client.uri('qc')] });
    const other = client.request('fgd/targets', {}).then(() => 'the other request');
    assert.equal(await Promise.race([imported, other]), 'the other request');
    assert.match((await imported).text, /= misc_raft499/);
  });

  it('imports nothing from outside a workspace that is not trusted', async () => {
    await start({ trusted: false });
    const folders = [URI.file(join(folderWith(FILES), 'qc')).toString()];
    const { text, failure } = await client.request('fgd/importCode', { folders });
    assert.equal(text, undefined);
    assert.match(failure, /Trust the workspace/);
  });

  async function addMembersAction(options) {
    await start(options);
    client.open('a.fgd', '@PointClass = misc_buoy []\n');
    await client.request('fgd/report', { uri: client.uri('a.fgd') });
    const at = { line: 0, character: 16 };
    const actions = await client.ask('codeAction', 'a.fgd', {
      range: { start: at, end: at },
      context: { diagnostics: [], only: ['source'] },
    });
    return actions.find(({ title }) => title.startsWith('Add the 2 members'));
  }

  it('gives other clients one edit with every missing member', async () => {
    const { edit, command } = await addMembersAction({});
    assert.equal(command, undefined);
    assert.match(edit.changes[client.uri('a.fgd')][0].newText, /depth\(float\)[^]*spin\(float\)/);
  });

  it('lets our extension choose among the missing members', async () => {
    const { edit, command } = await addMembersAction({ vscodeCommands: true });
    assert.equal(edit, undefined);
    const [at] = command.arguments;
    const [depth, spin] = await client.request('fgd/missingMembers', at);
    assert.deepEqual([depth.name, spin.name], ['depth', 'spin']);
    const edits = await client.request('fgd/addMembers', {
      ...at,
      declarations: [spin.declaration],
    });
    assert.equal(edits[0].newText, '\n\tspin(float) : "spin"\n');
  });
});
